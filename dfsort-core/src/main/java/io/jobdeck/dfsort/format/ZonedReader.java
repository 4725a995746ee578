package io.jobdeck.dfsort.format;

import io.jobdeck.dfsort.message.InvalidDecimalException;

/** Reads ZD fields. The zones of all bytes but the last are ignored, so a blank is a zero. */
final class ZonedReader implements NumberReader {
    private final Field field;
    private final int last;
    private final int highDigits;
    private final ZonedCode code;
    private final boolean signedZero;

    /** A word of the character 0. */
    private final long zeros;

    ZonedReader(Field field, Conventions conventions) {
        this.field = field;
        last = field.length() - 1;
        highDigits = Math.max(0, field.length() - Decimal.HALF_DIGITS);
        code = new ZonedCode(conventions);
        signedZero = conventions.signedZero();
        zeros = (conventions.codePage().encode('0') & 0xFF) * Words.EACH_BYTE;
    }

    @Override
    public void read(byte[] bytes, int at, Decimal into) {
        long high = value(bytes, at, at + highDigits);
        long tens = value(bytes, at + highDigits, at + last);
        int units = code.signedDigit(bytes[at + last]);
        if ((high | tens) < 0 || units > 9) {
            throw new InvalidDecimalException(field.toString(), bytes, at, field.length());
        }
        long low = 10 * tens + units;
        into.set(ZonedCode.isMinus(code.sign(bytes[at + last])) && (signedZero || (high | low) != 0), high, low);
    }

    /** The value of a run of digits, or -1 if one is invalid. */
    private long value(byte[] bytes, int from, int to) {
        int count = to - from;
        if (count == 0) {
            return 0;
        } else if (count <= Words.LENGTH) {
            return valueOfWord(bytes, from, count);
        }
        long leading = value(bytes, from, to - Words.LENGTH);
        long trailing = valueOfWord(bytes, to - Words.LENGTH, Words.LENGTH);
        return (leading | trailing) < 0 ? -1 : DigitWords.LIMIT * leading + trailing;
    }

    private long valueOfWord(byte[] bytes, int from, int count) {
        long digits = Words.read(bytes, from, count) ^ (zeros >>> (Byte.SIZE * (Words.LENGTH - count)));
        boolean plain = (digits & ~DigitWords.LOW_HALVES) == 0 && DigitWords.areDigits(digits);
        return plain ? DigitWords.valueOf(digits) : valueByteByByte(bytes, from, from + count);
    }

    private long valueByteByByte(byte[] bytes, int from, int to) {
        long value = 0;
        int invalid = 0;
        for (int i = from; i < to; i++) {
            int digit = code.digit(bytes[i]);
            invalid |= 9 - digit;
            value = 10 * value + digit;
        }
        return invalid < 0 ? -1 : value;
    }

    @Override
    public boolean hasValidDigits(byte[] bytes, int at) {
        return (value(bytes, at, at + highDigits) | value(bytes, at + highDigits, at + last)) >= 0
                && code.signedDigit(bytes[at + last]) <= 9;
    }

    @Override
    public boolean hasValidSign(byte[] bytes, int at) {
        return code.sign(bytes[at + last]) > 9;
    }
}
