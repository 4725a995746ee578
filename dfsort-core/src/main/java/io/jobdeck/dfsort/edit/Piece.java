package io.jobdeck.dfsort.edit;

import io.jobdeck.dfsort.format.Decimal;
import io.jobdeck.dfsort.format.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * Up to eight bytes of an edited number that are written at once: some digits that stand side by side, and the
 * characters around them.
 *
 * @param group which {@linkplain Decimal#digitWord word of digits} they come from
 * @param rotation by how many bits that word turns left to bring them to their places
 * @param mask those places
 */
record Piece(int offset, int length, int group, int rotation, long mask) {
    /** Cuts an output into pieces, from the right. A digit whose place is below zero is not shown. */
    static Piece[] cut(int length, int[] places) {
        List<Piece> pieces = new ArrayList<>();
        int digit = places.length - 1;
        for (int end = length; end > 0; ) {
            Piece piece = new Piece(end, 0, (places.length - 1 - digit) / Words.LENGTH, 0, 0);
            while (piece.offset > 0 && piece.length < Words.LENGTH) {
                if (digit < 0 || places[digit] != piece.offset - 1) {
                    piece = new Piece(piece.offset - 1, piece.length + 1, piece.group, piece.rotation, piece.mask);
                } else if (piece.takes(places.length - 1 - digit)) {
                    piece = piece.withDigit(places.length - 1 - digit--);
                } else {
                    break;
                }
            }
            pieces.add(piece);
            end = piece.offset;
        }
        return pieces.toArray(new Piece[0]);
    }

    /** This piece's share of a word of digits. */
    long digitsOf(long word) {
        return Long.rotateLeft(word, rotation) & mask;
    }

    /** Whether the digit for this power of ten can be the next byte on the left. */
    private boolean takes(int power) {
        return mask == 0 || (power / Words.LENGTH == group && rotationFor(power) == rotation);
    }

    private Piece withDigit(int power) {
        return new Piece(offset - 1, length + 1, group, rotationFor(power), mask | 0xFFL << (Byte.SIZE * length));
    }

    private int rotationFor(int power) {
        return Byte.SIZE * (length - power % Words.LENGTH);
    }
}
