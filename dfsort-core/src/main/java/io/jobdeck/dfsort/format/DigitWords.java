package io.jobdeck.dfsort.format;

/**
 * Converts between numbers and {@link Words} of decimal digits. Each step halves or doubles the number of lanes in the
 * word, and works on all lanes with one multiplication.
 */
final class DigitWords {
    /** The first number that has more digits than a word has bytes. */
    static final long LIMIT = 100_000_000;

    static final long LOW_HALVES = 0x0F * Words.EACH_BYTE;

    private static final long EVEN_BYTES = 0x00FF_00FF_00FF_00FFL;
    private static final long EVEN_PAIRS = 0x0000_FFFF_0000_FFFFL;

    private DigitWords() {}

    /** Whether each byte, which must be below 16, is a digit. */
    static boolean areDigits(long digits) {
        return ((digits + 6 * Words.EACH_BYTE) & ~LOW_HALVES) == 0;
    }

    /** The value of eight digits, one to a byte. */
    static long valueOf(long digits) {
        long pairs = (10 * (digits >>> 8) + digits) & EVEN_BYTES;
        long fours = (100 * (pairs >>> 16) + pairs) & EVEN_PAIRS;
        return 10_000 * (fours >>> 32) + (int) fours;
    }

    /** The value of sixteen digits, two to a byte; or -1 if one is invalid. */
    static long valueOfPacked(long packed) {
        long left = packed >>> 4 & LOW_HALVES;
        long right = packed & LOW_HALVES;
        long pairs = 10 * left + right;
        long fours = 100 * (pairs >>> 8 & EVEN_BYTES) + (pairs & EVEN_BYTES);
        long eights = 10_000 * (fours >>> 16 & EVEN_PAIRS) + (fours & EVEN_PAIRS);
        return areDigits(left) && areDigits(right) ? LIMIT * (eights >>> 32) + (int) eights : -1;
    }

    /** Eight digits, one to a byte, as two to a byte in the low half of a word. */
    static long packed(long digits) {
        long pairs = (digits >>> 4 | digits) & EVEN_BYTES;
        long fours = (pairs >>> 8 | pairs) & EVEN_PAIRS;
        return (fours >>> 16 | fours) & 0xFFFF_FFFFL;
    }

    /** The eight digits of a number below {@link #LIMIT}, one to a byte. */
    static long of(long value) {
        long upper = value / 10_000;
        long fours = upper << 32 | (value - 10_000 * upper);
        // In these ranges, 10486 / 2^20 is as good as a hundredth, and 103 / 2^10 as a tenth.
        long hundreds = (fours * 10_486) >>> 20 & 0x0000_007F_0000_007FL;
        long pairs = hundreds << 16 | (fours - 100 * hundreds);
        long tens = (pairs * 103) >>> 10 & 0x000F_000F_000F_000FL;
        return tens << 8 | (pairs - 10 * tens);
    }
}
