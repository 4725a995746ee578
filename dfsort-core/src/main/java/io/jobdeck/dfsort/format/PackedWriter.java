package io.jobdeck.dfsort.format;

/** Writes PD fields. */
final class PackedWriter implements NumberWriter {
    private final int plus;
    private final int length;

    PackedWriter(int length, int plus) {
        this.plus = plus;
        this.length = length;
    }

    @Override
    public int length() {
        return length;
    }

    /** Eight digits fill four bytes; the sign shifts them all, so the leftmost is carried to the next four. */
    @Override
    public void write(Decimal value, byte[] out, int at) {
        long carried = value.isNegative() ? ZonedCode.MINUS : plus;
        int group = 0;
        for (int left = length; left > 0; left -= Integer.BYTES) {
            long halfBytes = DigitWords.packed(value.digitWord(group++)) << 4 | carried;
            int taken = Math.min(left, Integer.BYTES);
            Words.write(halfBytes, out, at + left - taken, taken);
            carried = halfBytes >>> Integer.SIZE;
        }
    }

    @Override
    public boolean fits(Decimal value) {
        return value.fits(2 * length - 1);
    }
}
