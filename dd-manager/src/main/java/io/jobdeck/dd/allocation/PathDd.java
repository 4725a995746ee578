package io.jobdeck.dd.allocation;

import io.jobdeck.dd.codepage.CodePage;
import io.jobdeck.dd.io.BufferBudget;
import io.jobdeck.dd.io.ByteInput;
import io.jobdeck.dd.io.ByteOutput;
import io.jobdeck.dd.io.Disk;
import io.jobdeck.dd.io.FileData;
import io.jobdeck.dd.io.Layout;
import io.jobdeck.dd.io.PlainFile;
import io.jobdeck.dd.record.DataSetException;
import io.jobdeck.dd.record.Dcb;
import io.jobdeck.dd.record.RecordReader;
import io.jobdeck.dd.record.RecordWriter;
import io.jobdeck.dd.source.Card;
import io.jobdeck.dd.source.TextFile;
import io.jobdeck.dd.step.Dd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/** PATH=: a file, named pipe or device. It has no attributes but those of the DD. */
public final class PathDd extends SingleDd {
    private final Path path;
    private final FileData fileData;
    private final boolean append;
    private final BufferBudget buffers;
    private Dcb dcb;
    private Layout layout;
    private boolean readable = true;
    private boolean writable = true;

    PathDd(
            String name,
            Path path,
            Dcb coded,
            FileData fileData,
            boolean append,
            CodePage codePage,
            BufferBudget buffers) {
        super(name, Kind.PATH, codePage);
        this.path = path;
        this.fileData = fileData;
        this.append = append;
        this.buffers = buffers;
        dcb = coded;
        layout = fileData.layout(codePage);
    }

    /** The access that PATHOPTS allows: ORDONLY forbids writing, and OWRONLY reading. */
    public PathDd withAccess(boolean read, boolean write) {
        readable = read;
        writable = write;
        return this;
    }

    /** Reads and writes the file by other rules than FILEDATA has for its kind. */
    public PathDd withLayout(Layout other) {
        layout = other;
        return this;
    }

    @Override
    public String dataSetName() {
        return path.toString();
    }

    @Override
    public Dcb dcb() {
        return dcb;
    }

    @Override
    public boolean appends() {
        return append;
    }

    @Override
    public Dd appending(boolean extend) {
        return new PathDd(name(), path, dcb, fileData, extend, codePage, buffers)
                .withAccess(readable, writable)
                .withLayout(layout);
    }

    @Override
    public OptionalLong size() throws IOException {
        return fileData == FileData.BINARY && Files.isRegularFile(path)
                ? OptionalLong.of(Files.size(path))
                : OptionalLong.empty();
    }

    @Override
    public RecordReader openInput() throws IOException {
        if (!dcb.isComplete()) {
            throw openFailure(0x34, "a file has no RECFM and LRECL of its own; code them on the DD");
        }
        requireFile();
        return layout.reader(ByteInput.of(label(), path), dcb);
    }

    @Override
    public List<Card> cards() throws IOException {
        requireFile();
        return fileData == FileData.TEXT || !dcb.isComplete() ? cardsOf(TextFile.lines(path)) : super.cards();
    }

    private void requireFile() throws IOException {
        if (!readable) {
            throw openFailure(0xC0, "the program reads it, but PATHOPTS allows only writing");
        }
        if (!Files.exists(path) || Files.isDirectory(path)) {
            throw DataSetException.Problem.NOT_FOUND.because(name() + " names " + path + ", but there is no such file");
        }
        PlainFile.settle(path);
    }

    @Override
    RecordWriter write(Dcb attributes) throws IOException {
        if (!writable) {
            throw openFailure(0xC0, "the program writes to it, but PATHOPTS allows only reading");
        }
        try {
            PlainFile.settle(path);
            boolean unended = append && fileData == FileData.TEXT && PlainFile.lacksLastLineEnd(path);
            ByteOutput output = new ByteOutput(label(), PlainFile.destination(path, append), buffers);
            if (unended) {
                output.write(new byte[] {'\n'});
            }
            dcb = attributes;
            return layout.writer(output, attributes);
        } catch (IOException failure) {
            throw Disk.explain(label(), failure);
        }
    }
}
