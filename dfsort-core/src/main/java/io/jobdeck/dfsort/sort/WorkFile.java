package io.jobdeck.dfsort.sort;

import io.jobdeck.dd.io.Disk;
import io.jobdeck.dd.record.Rdw;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Slots on disk. */
final class WorkFile implements Closeable {
    /** Large enough that system calls cost little, small enough to stay in the processor's cache. */
    static final int BUFFER = 1 << 17;

    private static final String NAME = "a sort work file";

    private final SlotLayout layout;
    private final Scratch scratch;
    private long size;

    WorkFile(SlotLayout layout, Scratch scratch) {
        this.layout = layout;
        this.scratch = scratch;
    }

    /** Appends whole slots. */
    void append(byte[] slots, int length) throws IOException {
        try {
            for (int done = 0; done < length; done += BUFFER) {
                scratch.append(ByteBuffer.wrap(slots, done, Math.min(BUFFER, length - done)));
            }
        } catch (IOException failure) {
            throw Disk.explain(NAME, failure);
        }
        size += length;
    }

    /** Fills the file with the rest of a reader whose records lie in slots of its layout. */
    void fill(KeyedReader slots) throws IOException {
        byte[] buffer = newBuffer();
        int used = 0;
        while (slots.next()) {
            int length = layout.recordOffset() + slots.length();
            if (used + length > buffer.length) {
                append(buffer, used);
                used = 0;
            }
            System.arraycopy(slots.bytes(), slots.offset() - layout.recordOffset(), buffer, used, length);
            used += length;
        }
        append(buffer, used);
        try {
            scratch.finish();
        } catch (IOException failure) {
            throw Disk.explain(NAME, failure);
        }
    }

    long size() {
        return size;
    }

    /** Reads from the start. Closing the reader leaves the file open. */
    KeyedReader read() {
        return new Reader();
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }

    private byte[] newBuffer() {
        return new byte[Math.max(BUFFER, layout.maxLength()) + Rdw.LENGTH + Prefix.LENGTH];
    }

    private final class Reader extends KeyedReader {
        private final byte[] buffer = newBuffer();
        private final Scratch.Source source = scratch.read();
        private long position;
        private int next;
        private int end;

        Reader() {
            super(layout.keyLength());
        }

        @Override
        public boolean next() throws IOException {
            if (end - next < layout.maxLength() && position < size) {
                refill();
            }
            if (next == end) {
                return false;
            }
            showSlot(layout, buffer, next);
            next = offset() + length();
            return true;
        }

        private void refill() throws IOException {
            System.arraycopy(buffer, next, buffer, 0, end - next);
            end -= next;
            next = 0;
            int length = (int) Math.min(buffer.length - Prefix.LENGTH - end, size - position);
            source.fill(ByteBuffer.wrap(buffer, end, length));
            position += length;
            end += length;
        }

        @Override
        public void close() {
            position = size;
            next = end;
        }
    }
}
