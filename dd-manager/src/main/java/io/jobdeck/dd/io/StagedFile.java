package io.jobdeck.dd.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A new file that is put to use only when it is complete, and is removed if it never is. */
public final class StagedFile implements Destination {
    /** A large file is forced in steps of this size while it is written, so that little is left for the end. */
    private static final long SYNC_STEP = 32 << 20;

    /** What becomes of the complete file, which it owns from then on. */
    @FunctionalInterface
    public interface Completion {
        void take(Path file) throws IOException;
    }

    private final Disk disk;
    private final Path file;
    private final boolean durable;
    private final Completion completion;
    private FileChannel channel;
    private long unsynced;
    private boolean complete;
    private volatile @Nullable Helper syncer;
    private @Nullable UncachedWriter uncached;

    /** Makes the file; a {@code durable} one is forced to disk before its completion. */
    public StagedFile(Disk disk, Path file, boolean durable, Completion completion) throws IOException {
        this.disk = disk;
        this.file = file;
        this.durable = durable;
        this.completion = completion;
        channel = disk.open(file);
    }

    @Override
    public void write(ByteBuffer bytes) throws IOException {
        if (uncached != null) {
            uncached.write(bytes);
            return;
        }
        unsynced += bytes.remaining();
        disk.write(channel, bytes);
        if (durable && unsynced >= SYNC_STEP) {
            Helper helper = Objects.requireNonNullElseGet(syncer, Helper::new);
            syncer = helper;
            if (!helper.isBusy()) {
                unsynced = 0;
                helper.start(() -> disk.sync(channel));
            }
        }
    }

    /** A file that is not durable may never need to reach the disk at all. */
    @Override
    public boolean bypassCache(AlignedBuffers buffers) throws IOException {
        uncached = durable ? UncachedWriter.open(disk, file, channel, buffers) : null;
        return uncached != null;
    }

    @Override
    public void flush() throws IOException {
        try (UncachedWriter ending = uncached) {
            uncached = null;
            if (ending != null) {
                ending.finish();
            }
        }
    }

    /** While nothing has been written, the other file simply becomes this one. */
    @Override
    public void take(Path other) throws IOException {
        flush();
        if (channel.position() > 0) {
            disk.copy(other, channel);
            disk.delete(other);
        } else {
            channel.close();
            disk.rename(other, file);
            channel = disk.open(file);
            channel.position(channel.size());
        }
    }

    @Override
    public void complete() throws IOException {
        flush();
        if (durable) {
            disk.sync(channel);
        }
        Helper helper = syncer;
        if (helper != null) {
            // The system reports a failed write-back only once, perhaps to the helper.
            helper.await();
        }
        channel.close();
        complete = true;
        completion.take(file);
    }

    @Override
    public void close() throws IOException {
        Helper helper = syncer;
        if (helper != null) {
            helper.close();
        }
        UncachedWriter abandoned = uncached;
        uncached = null;
        IOUtils.close(abandoned, channel);
        if (!complete) {
            disk.delete(file);
        }
    }
}
