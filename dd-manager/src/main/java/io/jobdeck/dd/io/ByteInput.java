package io.jobdeck.dd.io;

import io.jobdeck.dd.record.DataSetException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;

/**
 * A window that slides over a file or stream, so that records can be used where they lie. It is filled on the reader's
 * own thread: the system reads ahead by itself, and bytes that another core has fetched are slower to use.
 */
public final class ByteInput implements Closeable {
    /** The most bytes that can be {@linkplain #require required} at once. */
    public static final int WINDOW = BufferBudget.SMALL_BUFFER;

    private static final long UNKNOWN_SIZE = Long.MAX_VALUE;

    private final String name;
    private final ReadableByteChannel channel;
    private final long size;
    private final byte[] bytes;
    private int position;
    private int limit;
    private long fetched;

    private ByteInput(String name, ReadableByteChannel channel, long size) {
        this.name = name;
        this.channel = channel;
        this.size = size;
        bytes = new byte[(int) Math.min(size, WINDOW)];
    }

    /** Reads a pipe to its end, or as much of a file as it holds now. */
    public static ByteInput of(String name, Path file) throws IOException {
        FileChannel channel = FileChannel.open(file);
        long size = Files.isRegularFile(file) ? channel.size() : 0;
        // Pipes, devices and the files of /proc all claim to be empty.
        return new ByteInput(name, channel, size > 0 ? size : UNKNOWN_SIZE);
    }

    /** Reads the bytes of a file from {@code start} up to {@code end}; offsets count from {@code start}. */
    public static ByteInput of(String name, Path file, long start, long end) throws IOException {
        return new ByteInput(name, FileChannel.open(file).position(start), end - start);
    }

    public static ByteInput of(String name, InputStream stream) {
        return new ByteInput(name, Channels.newChannel(stream), UNKNOWN_SIZE);
    }

    public String name() {
        return name;
    }

    public OptionalLong size() {
        return size == UNKNOWN_SIZE ? OptionalLong.empty() : OptionalLong.of(size);
    }

    /** Makes {@code count} bytes available at {@link #position} of {@link #bytes}; false if the input ends before. */
    public boolean require(int count) throws IOException {
        return limit - position >= count || refill(count);
    }

    public byte[] bytes() {
        return bytes;
    }

    public int position() {
        return position;
    }

    public int available() {
        return limit - position;
    }

    /** Passes over available bytes and returns where they start. They stay in place until the next {@link #require}. */
    public int take(int count) {
        int start = position;
        position += count;
        return start;
    }

    /** Where the next byte lies in the file. */
    public long offset() {
        return fetched - available();
    }

    /** The error for what lies at the current offset. */
    public DataSetException damaged(String fault) {
        return DataSetException.Problem.DAMAGED.because(name + " at offset " + offset() + ": " + fault);
    }

    private boolean refill(int count) throws IOException {
        while (available() < count && fetched < size) {
            int added = readBehindRest();
            if (added <= 0) {
                if (size == UNKNOWN_SIZE) {
                    return false;
                }
                throw DataSetException.Problem.DAMAGED.because(
                        name + " shrank while it was read: it had " + size + " bytes and ends at offset " + fetched);
            }
            fetched += added;
        }
        return available() >= count;
    }

    private int readBehindRest() throws IOException {
        System.arraycopy(bytes, position, bytes, 0, available());
        limit = available();
        position = 0;
        int added = channel.read(ByteBuffer.wrap(bytes, limit, (int) Math.min(bytes.length - limit, size - fetched)));
        limit += Math.max(added, 0);
        return added;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
