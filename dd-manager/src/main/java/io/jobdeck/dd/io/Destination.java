package io.jobdeck.dd.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Where written bytes go. Closing a destination that is not complete discards whatever can be discarded. */
public interface Destination extends Closeable {
    void write(ByteBuffer bytes) throws IOException;

    /** Adds the bytes of a work file on the same file system, which is used up; only a {@link StagedFile} can. */
    default void take(Path file) throws IOException {
        throw new UnsupportedOperationException("this destination takes no files");
    }

    /** Tries to write the rest past the system's cache; if so, {@link #write} only copies, and is quick. */
    default boolean bypassCache(AlignedBuffers buffers) throws IOException {
        return false;
    }

    /** Hands the system all that was written, so that a full disk shows now. */
    default void flush() throws IOException {}

    /** Called once, after the last byte. */
    void complete() throws IOException;

    /** A stream, pipe or device, which cannot take back what it was given. It is closed with the destination. */
    static Destination of(OutputStream stream) {
        return new Destination() {
            @Override
            public void write(ByteBuffer bytes) throws IOException {
                stream.write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
            }

            @Override
            public void complete() throws IOException {
                stream.close();
            }

            @Override
            public void close() throws IOException {
                stream.close();
            }
        };
    }
}
