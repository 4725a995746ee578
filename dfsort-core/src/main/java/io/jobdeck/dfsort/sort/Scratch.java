package io.jobdeck.dfsort.sort;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The bytes of a {@link WorkFile}. The file has no name once it is open, so even a crash leaves nothing. */
interface Scratch extends Closeable {
    /** A pass over the bytes, from the first. */
    @FunctionalInterface
    interface Source {
        /** Gives the next bytes, which the file must have, until the buffer is full. */
        void fill(ByteBuffer room) throws IOException;
    }

    void append(ByteBuffer bytes) throws IOException;

    /** Ends the writing. */
    default void finish() throws IOException {}

    Source read();
}
