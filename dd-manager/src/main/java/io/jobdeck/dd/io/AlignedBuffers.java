package io.jobdeck.dd.io;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Lends the direct buffers that an {@link UncachedWriter} needs. They are kept, since only a collection frees one. */
public final class AlignedBuffers {
    static final int SIZE = 16 << 20;

    /** A huge page. A disk takes a buffer that lies on such pages in few pieces, and may be twice as quick for it. */
    private static final int ALIGNMENT = 2 << 20;

    private final Deque<ByteBuffer> free = new ArrayDeque<>();
    private int unmade;

    AlignedBuffers(int most) {
        unmade = most;
    }

    /** Null if all are in use, or the JVM has no direct memory to spare. */
    synchronized @Nullable ByteBuffer take() {
        if (free.isEmpty() && unmade > 0) {
            unmade--;
            try {
                return ByteBuffer.allocateDirect(SIZE + ALIGNMENT).alignedSlice(ALIGNMENT);
            } catch (OutOfMemoryError limited) {
                unmade = 0;
            }
        }
        return free.poll();
    }

    synchronized void giveBack(ByteBuffer buffer) {
        free.push(buffer);
    }
}
