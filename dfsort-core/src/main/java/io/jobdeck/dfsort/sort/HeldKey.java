package io.jobdeck.dfsort.sort;

/** The key of a record that a reader has moved on from. Until it holds one, it is the lowest key of all. */
public final class HeldKey {
    /** Most keys fit two words, which are fields so that they cost no loop. */
    private static final int SHORT_KEY = 2 * Prefix.LENGTH;

    private final long[] rest;
    private long head;
    private long second;

    public HeldKey(int keyLength) {
        rest = new long[Math.max(0, keyLength - SHORT_KEY + Prefix.LENGTH - 1) / Prefix.LENGTH];
    }

    /** Takes the reader's current key. */
    public void hold(KeyedReader reader) {
        head = reader.head();
        second = secondOf(reader);
        for (int i = 0; i < rest.length; i++) {
            rest[i] = reader.keyPrefix(SHORT_KEY + i * Prefix.LENGTH);
        }
    }

    /** Whether the reader's current key equals this one. */
    public boolean matches(KeyedReader reader) {
        return head == reader.head() && compareBehindHead(reader) == 0;
    }

    /** Whether the reader's current key is lower than this one. */
    boolean exceeds(KeyedReader reader) {
        return (head != reader.head() ? Long.compareUnsigned(head, reader.head()) : compareBehindHead(reader)) > 0;
    }

    private int compareBehindHead(KeyedReader reader) {
        long mine = second;
        long theirs = secondOf(reader);
        for (int i = 0; mine == theirs && i < rest.length; i++) {
            mine = rest[i];
            theirs = reader.keyPrefix(SHORT_KEY + i * Prefix.LENGTH);
        }
        return Long.compareUnsigned(mine, theirs);
    }

    private static long secondOf(KeyedReader reader) {
        return reader.keyLength() > Prefix.LENGTH ? reader.keyPrefix(Prefix.LENGTH) : 0;
    }
}
