package io.jobdeck.dfsort.sort;

import io.jobdeck.dfsort.format.Words;

/** Eight bytes of a key as a number, whose unsigned order is theirs. */
final class Prefix {
    static final int LENGTH = Words.LENGTH;

    private Prefix() {}

    /** Reads eight bytes, which the array must have, and zeroes those past the key's {@code remaining} ones. */
    static long read(byte[] bytes, int offset, int remaining) {
        long prefix = Words.read(bytes, offset);
        return remaining >= LENGTH ? prefix : prefix & ~(-1L >>> (Byte.SIZE * remaining));
    }
}
