package io.jobdeck.dfsort.format;

/**
 * The lengths in bytes that a format allows for one use.
 *
 * @param doubling whether only the shortest length and its doublings are allowed, as in 2, 4 or 8
 */
public record Lengths(int shortest, int longest, boolean doubling) {
    static final Lengths NONE = range(1, 0);

    static Lengths range(int shortest, int longest) {
        return new Lengths(shortest, longest, false);
    }

    static Lengths only(int... doublings) {
        return new Lengths(doublings[0], doublings[doublings.length - 1], true);
    }

    boolean isEmpty() {
        return shortest > longest;
    }

    public boolean contains(int length) {
        return length >= shortest && length <= longest && (!doubling || Integer.bitCount(length) == 1);
    }

    @Override
    public String toString() {
        if (shortest == longest) {
            return Integer.toString(shortest);
        } else if (!doubling) {
            return shortest + " to " + longest;
        }
        return shortest + (2 * shortest < longest ? ", " + 2 * shortest : "") + " or " + longest;
    }
}
