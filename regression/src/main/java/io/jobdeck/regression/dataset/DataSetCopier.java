package io.jobdeck.regression.dataset;

import io.jobdeck.dd.catalog.Entry;
import io.jobdeck.dd.catalog.EntryFile;
import io.jobdeck.dd.catalog.KeyValueFile;
import io.jobdeck.dd.codepage.CodePage;
import io.jobdeck.dd.io.BufferBudget;
import io.jobdeck.dd.io.ByteInput;
import io.jobdeck.dd.io.ByteOutput;
import io.jobdeck.dd.io.Destination;
import io.jobdeck.dd.io.Disk;
import io.jobdeck.dd.io.Layout;
import io.jobdeck.dd.io.PlainFile;
import io.jobdeck.dd.io.TextLayout;
import io.jobdeck.dd.record.Dcb;
import io.jobdeck.dd.record.Recfm;
import io.jobdeck.dd.record.RecordReader;
import io.jobdeck.dd.record.RecordWriter;
import io.jobdeck.regression.compare.Characters;
import io.jobdeck.runner.result.Counts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Copies data sets into a folder that is meant for version control: as text wherever that loses nothing. */
public record DataSetCopier(CodePage codePage) {
    /** Writes a file whole or not at all, with the folders above it. */
    public static void write(Path file, byte[] content) throws IOException {
        try (Destination destination = destination(file)) {
            destination.write(ByteBuffer.wrap(content));
            destination.complete();
        }
    }

    /** Copies a file likewise. */
    public static void copyFile(Path source, Path target) throws IOException {
        try (InputStream in = Files.newInputStream(source);
                Destination destination = destination(target)) {
            byte[] buffer = new byte[ByteInput.WINDOW];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                destination.write(ByteBuffer.wrap(buffer, 0, count));
            }
            destination.complete();
        }
    }

    private static Destination destination(Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        return PlainFile.destination(file, false);
    }

    /** Makes or replaces the data set at {@code target}, and tells what it holds, as in {@code 3 records, text}. */
    public String copy(StoredDataSet source, Path target) throws IOException {
        boolean text = isText(source);
        if (source.isGenerationGroup() || source.isLibrary() != Files.isDirectory(target)) {
            Disk.REAL.delete(target);
        }
        String content = source.isGenerationGroup()
                ? "a generation data group"
                : (source.isLibrary()
                                ? Counts.of(copyMembers(source, target, text), "member")
                                : Counts.of(copyRecords(source, target, text), "record"))
                        + (text ? ", text" : ", binary");
        write(StoredDataSet.attributesOf(target), KeyValueFile.format(attributes(source.entry(), text)));
        return content;
    }

    /** A block size is left out, as it would only tie the test to a tuning value; but it bounds undefined records. */
    private static Map<String, String> attributes(Entry entry, boolean text) {
        Map<String, String> values = EntryFile.valuesOf(entry);
        Recfm recfm = entry.dcb().recfm();
        if (recfm == null || recfm.kind() != Recfm.Kind.U) {
            values.remove("blksize");
        }
        values.compute("filedata", (key, old) -> text ? "text" : null);
        return values;
    }

    private int copyMembers(StoredDataSet library, Path target, boolean text) throws IOException {
        List<String> members = library.members();
        for (String member : members) {
            copyRecords(library.member(member), target.resolve(member), text);
        }
        Set<String> kept = new HashSet<>(members);
        for (Path file : CatalogFolder.visibleFiles(target)) {
            if (!kept.contains(String.valueOf(file.getFileName()))) {
                Files.delete(file);
            }
        }
        return members.size();
    }

    private long copyRecords(StoredDataSet source, Path target, boolean text) throws IOException {
        Layout layout = text ? TextLayout.utf8(codePage) : Layout.BINARY;
        try (RecordReader reader = open(source);
                ByteOutput output = new ByteOutput(
                        target.toString(),
                        destination(target),
                        BufferBudget.forJob().cachedOnly())) {
            RecordWriter writer = layout.writer(output, source.entry().dcb());
            long count = reader.transferTo(writer);
            writer.finish();
            return count;
        }
    }

    private boolean isText(StoredDataSet source) throws IOException {
        if (source.entry() instanceof Entry.Cluster || !source.entry().dcb().isComplete()) {
            return false;
        }
        if (!source.isLibrary()) {
            return hasOnlyText(source);
        }
        for (String member : source.members()) {
            if (!hasOnlyText(source.member(member))) {
                return false;
            }
        }
        return true;
    }

    private boolean hasOnlyText(StoredDataSet source) throws IOException {
        int start = source.entry().dcb().dataOffset();
        try (RecordReader reader = open(source)) {
            while (reader.next()) {
                for (int i = start; i < reader.length(); i++) {
                    if (!Characters.isVisible(codePage.decode(reader.bytes()[reader.offset() + i]))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private RecordReader open(StoredDataSet source) throws IOException {
        return source.records(Dcb.UNKNOWN, codePage).opener().open();
    }
}
