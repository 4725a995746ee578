package io.jobdeck.dfsort.format;

import io.jobdeck.dfsort.message.InvalidDecimalException;

/** Reads PD fields. */
final class PackedReader implements NumberReader {
    /** The whole bytes that, with the digit beside the sign, make 17 digits. */
    private static final int LOW_BYTES = 8;

    private static final long SEVENTEEN_DIGITS = 100_000_000_000_000_000L;

    private final Field field;
    private final int last;
    private final int highBytes;
    private final boolean signedZero;

    PackedReader(Field field, Conventions conventions) {
        this.field = field;
        last = field.length() - 1;
        highBytes = Math.max(0, last - LOW_BYTES);
        signedZero = conventions.signedZero();
    }

    @Override
    public void read(byte[] bytes, int at, Decimal into) {
        long leading = value(bytes, at, at + highBytes);
        long tens = value(bytes, at + highBytes, at + last);
        int units = bytes[at + last] >> 4 & 0xF;
        if ((leading | tens) < 0 || units > 9) {
            throw new InvalidDecimalException(field.toString(), bytes, at, field.length());
        }
        long high = leading / 10;
        long low = leading % 10 * SEVENTEEN_DIGITS + 10 * tens + units;
        into.set(ZonedCode.isMinus(bytes[at + last] & 0xF) && (signedZero || (high | low) != 0), high, low);
    }

    /** The value of up to eight bytes with two digits each, or -1 if a digit is invalid. */
    private static long value(byte[] bytes, int from, int to) {
        return from == to ? 0 : DigitWords.valueOfPacked(Words.read(bytes, from, to - from));
    }

    @Override
    public boolean hasValidDigits(byte[] bytes, int at) {
        return (value(bytes, at, at + highBytes) | value(bytes, at + highBytes, at + last)) >= 0
                && (bytes[at + last] >> 4 & 0xF) <= 9;
    }

    @Override
    public boolean hasValidSign(byte[] bytes, int at) {
        return (bytes[at + last] & 0xF) > 9;
    }
}
