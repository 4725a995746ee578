package io.jobdeck.dd.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Gathers small writes into large ones. Once the output has proved large, it goes past the system's cache if its
 * destination can; and if not, a helper thread writes one buffer while the next is filled.
 */
public final class ByteOutput implements Closeable {
    private final String name;
    private final Destination destination;
    private final BufferBudget budget;
    private byte[] bytes = new byte[BufferBudget.SMALL_BUFFER];
    private byte[] spare = new byte[0];
    private int position;
    private long written;
    private boolean uncached;
    private @Nullable IOException failure;
    private @Nullable Helper helper;

    public ByteOutput(String name, Destination destination, BufferBudget budget) {
        this.name = name;
        this.destination = destination;
        this.budget = budget;
    }

    public String name() {
        return name;
    }

    /** Writes up to 64 KB. */
    public void write(byte[] source, int offset, int length) throws IOException {
        int at = reserve(length);
        System.arraycopy(source, offset, bytes, at, length);
    }

    public void write(byte[] source) throws IOException {
        write(source, 0, source.length);
    }

    /** Makes room for up to 64 KB, and returns its place in {@link #bytes} for the caller to fill. */
    public int reserve(int length) throws IOException {
        if (length > bytes.length - position) {
            drain();
        }
        int at = position;
        position += length;
        return at;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Adds the bytes of a work file, which is used up. */
    void take(Path file) throws IOException {
        drain();
        try {
            awaitHelper();
            destination.take(file);
        } catch (IOException cause) {
            throw failed(cause);
        }
    }

    /** Writes what is left and completes the destination. */
    public void finish() throws IOException {
        flush();
        try {
            destination.complete();
        } catch (IOException cause) {
            throw failed(cause);
        }
    }

    void flush() throws IOException {
        requireSound();
        try {
            awaitHelper();
            destination.write(ByteBuffer.wrap(bytes, 0, position));
            position = 0;
            destination.flush();
        } catch (IOException cause) {
            throw failed(cause);
        }
    }

    private void drain() throws IOException {
        requireSound();
        ByteBuffer full = ByteBuffer.wrap(bytes, 0, position);
        written += position;
        position = 0;
        try {
            if (helper == null) {
                destination.write(full);
                if (!uncached && written >= BufferBudget.LARGE_FILE) {
                    overlap();
                }
            } else {
                helper.start(() -> destination.write(full));
                bytes = spare;
                spare = full.array();
            }
        } catch (IOException cause) {
            throw failed(cause);
        }
    }

    private IOException failed(IOException cause) {
        failure = cause;
        return Disk.explain(name, cause);
    }

    /** After a failed write there is a gap, so the output must never be completed, whatever its user makes of the error. */
    private void requireSound() throws IOException {
        if (failure != null) {
            throw Disk.explain(name, new IOException(failure.getMessage(), failure));
        }
    }

    private void overlap() throws IOException {
        uncached = destination.bypassCache(budget.aligned());
        if (!uncached && budget.tryTake()) {
            helper = new Helper();
            bytes = new byte[BufferBudget.LARGE_BUFFER - BufferBudget.ARRAY_HEADER];
            spare = new byte[bytes.length];
        }
    }

    private void awaitHelper() throws IOException {
        if (helper != null) {
            helper.await();
        }
    }

    @Override
    public void close() throws IOException {
        if (helper != null) {
            helper.close();
            helper = null;
            budget.giveBack();
        }
        destination.close();
    }
}
