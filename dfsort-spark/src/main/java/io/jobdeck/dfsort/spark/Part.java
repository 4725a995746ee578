package io.jobdeck.dfsort.spark;

import io.jobdeck.dd.io.WorkFile;
import io.jobdeck.dd.record.RecordReader;
import io.jobdeck.dd.record.RecordWriter;
import io.jobdeck.dfsort.format.RecordShape;
import java.io.IOException;
import java.io.Serializable;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;

/** A file of records that one task has written. */
record Part(String file, long size) implements Serializable {
    /** Enough for a helper thread to overlap the file system with the work. */
    private static final int BUFFERS = 2 << 20;

    /** A part's place in a whole file. */
    private record Placement(Part part, String whole, long offset) implements Serializable {
        /** Doing it twice does no harm, and so neither does a task that Spark has given up for lost. */
        long copy() throws IOException {
            try (FileChannel from = FileChannel.open(Path.of(part.file()));
                    FileChannel to = FileChannel.open(Path.of(whole), StandardOpenOption.WRITE)) {
                if (from.size() != part.size()) {
                    throw new IOException(part.file() + " has " + from.size() + " of its " + part.size() + " bytes");
                }
                to.position(offset);
                long copied = 0;
                while (copied < part.size()) {
                    copied += from.transferTo(copied, part.size() - copied, to);
                }
                to.force(false);
                return copied;
            }
        }
    }

    /** A name that no other attempt at any task has, so that only the parts of those that succeeded are ever used. */
    static Path pathFor(String folder, String name) {
        return Path.of(folder, name + "." + TaskContext.get().taskAttemptId());
    }

    static Part of(Path file) throws IOException {
        return new Part(file.toString(), Files.size(file));
    }

    static RecordWriter write(Path file, RecordShape shape) throws IOException {
        return WorkFile.write(file, shape.variable() ? 0 : shape.maxLength(), BUFFERS);
    }

    static RecordReader read(Path file, RecordShape shape) throws IOException {
        return WorkFile.read(file, shape.variable() ? 0 : shape.maxLength());
    }

    /** Has the executors copy parts, one behind the other, into a new file. */
    static Path assemble(Session session, String name, List<Part> parts) throws IOException {
        Path whole = Files.createFile(session.folder().resolve(name));
        List<Placement> placements = new ArrayList<>();
        long offset = 0;
        for (Part part : parts) {
            if (part.size() > 0) {
                placements.add(new Placement(part, whole.toString(), offset));
                offset += part.size();
            }
        }
        session.map(placements, Placement::copy);
        return whole;
    }
}
