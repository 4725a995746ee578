package io.jobdeck.runner.program.exchange;

import io.jobdeck.dd.io.BufferBudget;
import io.jobdeck.dd.io.ByteInput;
import io.jobdeck.dd.io.ByteOutput;
import io.jobdeck.dd.io.Destination;
import io.jobdeck.dd.io.Layout;
import io.jobdeck.dd.io.PrefixLayout;
import io.jobdeck.dd.record.Dcb;
import io.jobdeck.dd.record.RecordSink;
import io.jobdeck.dd.record.RecordWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.function.UnaryOperator;

/**
 * A DD's records as a program reads and writes them by itself.
 *
 * @param subject what messages call the records
 */
public record ProgramFile(String subject, Path path, Layout layout, Dcb attributes, Conversion conversion)
        implements Written {
    /** No write leaves this time on a file, however coarse the file system's clock. */
    private static final FileTime UNTOUCHED = FileTime.fromMillis(86_400_000);

    /** GnuCOBOL's sequential files: fixed records back to back, and others each behind the length of their data. */
    public static Layout recordLayout(Dcb format) {
        return format.isFixed() ? Layout.BINARY : PrefixLayout.DATA_LENGTH;
    }

    /** Makes the file, with what the DD holds so far. */
    public void fill(DdContent content) throws IOException {
        fill(content, UnaryOperator.identity());
    }

    /** As {@link #fill(DdContent)}, through a stage that gets the bare data before it is converted. */
    public void fill(DdContent content, UnaryOperator<RecordSink> stage) throws IOException {
        try (ByteOutput output =
                        new ByteOutput(subject, Destination.of(Files.newOutputStream(path)), BufferBudget.of(0));
                RecordWriter writer = layout.writer(output, attributes)) {
            byte blank = content.codePage().blank();
            content.copyTo(stage.apply(new Refit(subject, conversion.toProgram(), blank, attributes, writer)));
            writer.finish();
        }
        Files.setLastModifiedTime(path, UNTOUCHED);
    }

    public void createEmpty() throws IOException {
        Files.setLastModifiedTime(Files.createFile(path), UNTOUCHED);
    }

    @Override
    public boolean isChanged() throws IOException {
        return Files.exists(path) && !Files.getLastModifiedTime(path).equals(UNTOUCHED);
    }

    @Override
    public void copyTo(RecordSink data, Dcb target) throws IOException {
        Refit.unwrap(layout.reader(ByteInput.of(subject, path), attributes), attributes, data);
    }
}
