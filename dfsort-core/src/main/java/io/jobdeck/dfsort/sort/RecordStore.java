package io.jobdeck.dfsort.sort;

import io.jobdeck.dd.record.RecordReader;
import io.jobdeck.dd.record.RecordSink;
import io.jobdeck.dfsort.format.RecordShape;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Holds records, such as a group of equal keys, to be read again in order. What exceeds its memory goes to disk. */
public final class RecordStore implements RecordSink, Closeable {
    /** Past this size, a file that the system caches is about as quick as an array. */
    private static final int LARGEST_BUFFER = 1 << 23;

    private final SlotLayout layout;
    private final WorkSpace space;
    private final int limit;
    private final BufferReader bufferReader = new BufferReader();
    private byte[] buffer;
    private int used;
    private long count;
    private @Nullable WorkFile file;

    public RecordStore(RecordShape shape, WorkSpace space) {
        layout = SlotLayout.withoutKey(shape);
        this.space = space;
        limit = (int) Math.min(LARGEST_BUFFER, space.memory() / 2);
        buffer = new byte[shape.maxLength()];
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) throws IOException {
        if (used + length > buffer.length) {
            if (2 * buffer.length <= limit) {
                buffer = Arrays.copyOf(buffer, 2 * buffer.length);
            } else {
                flush();
            }
        }
        System.arraycopy(bytes, offset, buffer, used, length);
        used += length;
        count++;
    }

    public long count() {
        return count;
    }

    /** Reads the records from the first. The reader needs no closing, and is valid until the store is used again. */
    public RecordReader replay() throws IOException {
        if (file != null) {
            return flush().read();
        }
        bufferReader.next = 0;
        return bufferReader;
    }

    /** Forgets all records. */
    public void clear() throws IOException {
        used = 0;
        count = 0;
        if (file != null) {
            file.close();
            file = null;
        }
    }

    @Override
    public void close() throws IOException {
        clear();
    }

    private WorkFile flush() throws IOException {
        if (file == null) {
            file = new WorkFile(layout, new CachedScratch(space.newFile()));
        }
        file.append(buffer, used);
        used = 0;
        return file;
    }

    private final class BufferReader extends KeyedReader {
        private int next;

        BufferReader() {
            super(0);
        }

        @Override
        public boolean next() {
            if (next == used) {
                return false;
            }
            showSlot(layout, buffer, next);
            next += length();
            return true;
        }

        @Override
        public void close() {
            next = used;
        }
    }
}
