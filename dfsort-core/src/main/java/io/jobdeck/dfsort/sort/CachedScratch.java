package io.jobdeck.dfsort.sort;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** An ordinary file, which with luck never leaves the system's cache. It may be extended after it has been read. */
final class CachedScratch implements Scratch {
    private final FileChannel channel;

    CachedScratch(Path file) throws IOException {
        channel = FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE);
    }

    @Override
    public void append(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    @Override
    public Source read() {
        return new Source() {
            private long position;

            @Override
            public void fill(ByteBuffer room) throws IOException {
                position = readFully(channel, room, position);
            }
        };
    }

    /** Fills a buffer from a position, and gives the position after what was read. */
    static long readFully(FileChannel channel, ByteBuffer room, long from) throws IOException {
        long position = from;
        while (room.hasRemaining()) {
            int read = channel.read(room, position);
            if (read < 0) {
                throw new EOFException("a sort work file has lost its end");
            }
            position += read;
        }
        return position;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
