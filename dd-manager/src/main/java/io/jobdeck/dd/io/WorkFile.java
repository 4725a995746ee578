package io.jobdeck.dd.io;

import io.jobdeck.dd.record.Dcb;
import io.jobdeck.dd.record.Rdw;
import io.jobdeck.dd.record.Recfm;
import io.jobdeck.dd.record.RecordReader;
import io.jobdeck.dd.record.RecordWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Records in a plain file that need not survive a crash. A writer uses 64 KB, or with a budget of 2 MB or more, that
 * much and a helper thread once the file proves large.
 */
public final class WorkFile {
    private WorkFile() {}

    /** Writes records of {@code fixedLength}, or for 0, with RDWs. Closing without finishing removes the file. */
    public static RecordWriter write(Path file, int fixedLength, int bufferBytes) throws IOException {
        Files.deleteIfExists(file);
        Destination destination = new StagedFile(Disk.REAL, file, false, complete -> {});
        ByteOutput output = new ByteOutput(nameOf(file), destination, BufferBudget.of(bufferBytes));
        return Layout.BINARY.writer(output, attributes(fixedLength));
    }

    public static RecordReader read(Path file, int fixedLength) throws IOException {
        return Layout.BINARY.reader(ByteInput.of(nameOf(file), file), attributes(fixedLength));
    }

    private static String nameOf(Path file) {
        return "work file " + file;
    }

    private static Dcb attributes(int fixedLength) {
        return fixedLength > 0 ? Dcb.of(Recfm.FB, fixedLength) : Dcb.of(Recfm.VB, Rdw.LONGEST_RECORD);
    }
}
