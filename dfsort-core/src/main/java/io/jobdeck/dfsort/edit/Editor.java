package io.jobdeck.dfsort.edit;

import io.jobdeck.dd.codepage.CodePage;
import io.jobdeck.dfsort.format.Decimal;
import io.jobdeck.dfsort.format.NumberWriter;
import io.jobdeck.dfsort.format.Words;
import java.util.Arrays;

/**
 * A compiled {@link EditPattern}. All that depends on the sign and the number of leading zeros is worked out beforehand,
 * as pictures with a zero for each digit shown; editing adds the digits to one, a {@link Piece} at a time.
 */
final class Editor implements NumberWriter {
    private final int length;
    private final int digits;
    private final Piece[] pieces;

    /** By the number of leading zeros, the word for each piece. */
    private final long[][] positive;

    private final long[][] negative;
    private final Decimal rightmost = new Decimal();

    Editor(EditPattern pattern, int length, CodePage page) {
        this.length = length;
        int[] places = pattern.digitPlaces();
        digits = places.length;
        for (int i = 0; i < digits; i++) {
            places[i] += length - pattern.length();
        }
        pieces = Piece.cut(length, places);
        positive = inPieces(pictures(pattern, false, length, page));
        negative = inPieces(pictures(pattern, true, length, page));
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public boolean fits(Decimal value) {
        return value.fits(digits);
    }

    @Override
    public void write(Decimal value, byte[] out, int at) {
        Decimal shown = fits(value) ? value : truncated(value);
        long[] picture = (value.isNegative() ? negative : positive)[shown.isZero() ? digits : digits - shown.digits()];
        int group = 0;
        long word = shown.digitWord(0);
        for (int i = 0; i < pieces.length; i++) {
            Piece piece = pieces[i];
            if (piece.group() != group) {
                group = piece.group();
                word = shown.digitWord(group);
            }
            Words.write(picture[i] + piece.digitsOf(word), out, at + piece.offset(), piece.length());
        }
    }

    private Decimal truncated(Decimal value) {
        rightmost.set(value);
        rightmost.truncate(digits);
        return rightmost;
    }

    private long[][] inPieces(byte[][] pictures) {
        long[][] words = new long[pictures.length][pieces.length];
        for (int zeros = 0; zeros < pictures.length; zeros++) {
            for (int i = 0; i < pieces.length; i++) {
                words[zeros][i] = Words.read(pictures[zeros], pieces[i].offset(), pieces[i].length());
            }
        }
        return words;
    }

    private static byte[][] pictures(EditPattern pattern, boolean negative, int length, CodePage page) {
        int[] places = pattern.digitPlaces();
        byte[] whole = PatternText.encode(pattern.picture(negative), page);
        for (int place : places) {
            whole[place] = page.encode('0');
        }
        byte[][] pictures = new byte[places.length + 1][];
        for (int zeros = 0; zeros <= places.length; zeros++) {
            boolean anyShown = zeros < places.length || places[zeros - 1] >= pattern.significanceStart();
            int start = Math.min(zeros < places.length ? places[zeros] : whole.length, pattern.significanceStart());
            int floating = anyShown ? places[0] : 0;
            byte[] padded = new byte[length + whole.length];
            Arrays.fill(padded, page.blank());
            System.arraycopy(whole, 0, padded, length + start - floating, floating);
            System.arraycopy(whole, start, padded, length + start, whole.length - start);
            pictures[zeros] = Arrays.copyOfRange(padded, whole.length, padded.length);
        }
        return pictures;
    }
}
