package io.jobdeck.dd.catalog;

import io.jobdeck.dd.codepage.CodePage;
import io.jobdeck.dd.io.BufferBudget;
import io.jobdeck.dd.io.ByteInput;
import io.jobdeck.dd.io.ByteOutput;
import io.jobdeck.dd.io.Destination;
import io.jobdeck.dd.io.Disk;
import io.jobdeck.dd.io.Layout;
import io.jobdeck.dd.io.PlainFile;
import io.jobdeck.dd.io.StagedFile;
import io.jobdeck.dd.io.TextLayout;
import io.jobdeck.dd.record.BlockSize;
import io.jobdeck.dd.record.DataSetException;
import io.jobdeck.dd.record.DataSetException.Problem;
import io.jobdeck.dd.record.Dcb;
import io.jobdeck.dd.record.RecordReader;
import io.jobdeck.dd.record.RecordWriter;
import io.jobdeck.dd.record.VsamAttributes;
import io.jobdeck.dd.record.VsamLoad;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The records of a data set or member, with the attributes that it had when it was looked up. */
public final class DataSet {
    private final DataSetReference reference;
    private final Entry entry;
    private final Storage storage;
    private final CodePage codePage;
    private final KeyOrder keyOrder;
    private final BufferBudget buffers;

    /** The clusters that the job has read and not written since. Decks update them under DISP=SHR, without a lock. */
    private final Map<DataSetName, Version> clustersRead;

    DataSet(
            DataSetReference reference,
            Entry entry,
            Storage storage,
            CodePage codePage,
            KeyOrder keyOrder,
            BufferBudget buffers,
            Map<DataSetName, Version> clustersRead) {
        this.reference = reference;
        this.entry = entry;
        this.storage = storage;
        this.codePage = codePage;
        this.keyOrder = keyOrder;
        this.buffers = buffers;
        this.clustersRead = clustersRead;
    }

    public Entry entry() {
        return entry;
    }

    /** The file of the records, or the directory of a whole library. It is only to be read. */
    public Path file() {
        return reference.member() == null ? storage.data() : storage.data().resolve(reference.member());
    }

    /** Whether this names a member that its library does not have. */
    public boolean isMissingMember() {
        return reference.member() != null && !Files.isRegularFile(file());
    }

    /** The size of the file in bytes; 0 if there is none. */
    public long size() throws IOException {
        return Files.isRegularFile(file()) ? Files.size(file()) : 0;
    }

    List<String> members() throws IOException {
        if (!(entry instanceof Entry.Library)) {
            throw Problem.UNSUITABLE.because(reference.name() + " is not a library, so it has no members");
        }
        if (Files.isRegularFile(storage.data())) {
            throw Problem.DAMAGED.because(
                    reference.name() + " has dsorg=PO, but " + storage.data() + " is not a folder");
        }
        List<String> members = new ArrayList<>();
        for (Path file : Disk.list(storage.data())) {
            String name = String.valueOf(file.getFileName());
            if (DataSetName.isValidMember(name)) {
                members.add(name);
            }
        }
        members.sort(DataSetName::collate);
        return members;
    }

    /** Reads all records, which also checks them, and tells how many there are. */
    public long count() throws IOException {
        try (RecordReader records = read()) {
            return records.transferTo((bytes, offset, length) -> {});
        }
    }

    public RecordReader read() throws IOException {
        return read(entry.dcb());
    }

    /** Reads the file as records with the given attributes; of a cluster, the records that it has. */
    public RecordReader read(Dcb dcb) throws IOException {
        return entry instanceof Entry.Cluster cluster
                ? new ClusterReader(readSlots(), cluster.vsam(), keyOrder, reference.toString())
                : readFile(dcb);
    }

    /** As {@link #read}, with a bare RDW for each empty slot of an RRDS. */
    public RecordReader readSlots() throws IOException {
        return readFile(entry.dcb());
    }

    private RecordReader readFile(Dcb dcb) throws IOException {
        requireRecords();
        requireFile();
        if (!dcb.isComplete()) {
            if (size() == 0) {
                return RecordReader.of(List.of());
            }
            throw Problem.DAMAGED.because(reference + " holds data, but its attributes lack recfm or lrecl");
        }
        if (entry instanceof Entry.Cluster) {
            clustersRead.put(reference.name(), Version.of(file()));
        }
        return layout().reader(openFile(), dcb);
    }

    /** Under DISP=SHR, another job may have put records of another kind in place since the attributes were read. */
    private ByteInput openFile() throws IOException {
        ByteInput input = ByteInput.of(reference.toString(), file());
        try {
            if (entry.dcb().isComplete() && !entry.dcb().isLike(storage.entry().dcb())) {
                throw changedMeanwhile();
            }
            return input;
        } catch (IOException failure) {
            input.close();
            throw failure;
        }
    }

    /** Replaces the records, and gives the data set the attributes that they are written with. */
    public RecordWriter write(Dcb dcb) throws IOException {
        requireRecords();
        if (entry instanceof Entry.Cluster) {
            return load(dcb, VsamLoad.ADD);
        }
        Dcb written = checked(dcb);
        return writer(storage.stage(false, staged -> replace(staged, written, null)), written);
    }

    /** The attributes to write with, once it is clear that the data set can take them. */
    private Dcb checked(Dcb dcb) throws IOException {
        Dcb written = BlockSize.settle(dcb);
        EntryFile.format(reference.name(), revised(entry, written));
        return written;
    }

    private Entry revised(Entry current, Dcb written) throws IOException {
        if (current instanceof Entry.Library) {
            return new Entry.Library(hasOtherMembers() ? widened(current.dcb(), written) : written, entry.text());
        }
        return current instanceof Entry.Cluster ? current : new Entry.Sequential(written, entry.text());
    }

    /** Commits new records. If they were made from old ones, the {@code basis}, those must still be there. */
    private void replace(Path staged, Dcb written, @Nullable Version basis) throws IOException {
        storage.replace(staged, file(), current -> {
            if (basis != null && !basis.equals(Version.of(file()))) {
                throw changedMeanwhile();
            }
            return revised(current, written);
        });
        clustersRead.remove(reference.name());
    }

    /** Commits more records. Another DD may have given the data set other attributes since this one was opened. */
    private void extend(Path staged, Dcb written) throws IOException {
        Dcb current = storage.entry().dcb();
        if (!current.isLike(written) || current.longestRecord() < written.longestRecord()) {
            throw changedMeanwhile();
        }
        storage.append(staged, file(), separator());
        clustersRead.remove(reference.name());
    }

    private DataSetException changedMeanwhile() {
        return Problem.IN_USE.because(reference + " was changed by another job or DD while it was in use here;"
                + " that change stands. DISP=OLD keeps other jobs out");
    }

    /** Adds records at the end, as DISP=MOD does. */
    public RecordWriter append(Dcb dcb) throws IOException {
        if (!(entry instanceof Entry.Sequential)) {
            return write(dcb);
        }
        requireFile();
        if (size() == 0) {
            return extension(checked(dcb));
        }
        Dcb written = widened(entry.dcb(), dcb);
        if (written.longestRecord() != entry.dcb().longestRecord()
                || !Objects.equals(written.recfm(), entry.dcb().recfm())) {
            return rewrite(checked(written));
        }
        // Records behind half a record would be out of step for ever; opening checks the size of fixed ones.
        read().close();
        return extension(written);
    }

    private RecordWriter extension(Dcb written) throws IOException {
        return size() == 0 ? fill(written) : writer(storage.stage(true, staged -> extend(staged, written)), written);
    }

    /** The first records bring their attributes, unless another DD is finished sooner. */
    private RecordWriter fill(Dcb written) throws IOException {
        StagedFile.Completion completion = staged -> {
            Version now = Version.of(file());
            if (now.size() == 0) {
                replace(staged, written, now);
            } else {
                extend(staged, written);
            }
        };
        return writer(storage.stage(false, completion), written);
    }

    private byte[] separator() throws IOException {
        return entry.text() && PlainFile.lacksLastLineEnd(file()) ? new byte[] {'\n'} : new byte[0];
    }

    /** An append that changes the attributes writes all records anew, so that both change together. */
    private RecordWriter rewrite(Dcb dcb) throws IOException {
        Version basis = Version.of(file());
        RecordWriter writer = writer(storage.stage(false, staged -> replace(staged, dcb, basis)), dcb);
        try (RecordReader old = read()) {
            old.transferTo(writer);
            return writer;
        } catch (IOException failure) {
            writer.close();
            throw failure;
        }
    }

    /** Writes to a cluster. Records come bare if {@code dcb} is fixed, and else behind an RDW. */
    public RecordWriter load(Dcb dcb, VsamLoad load) throws IOException {
        if (!(entry instanceof Entry.Cluster cluster)) {
            throw Problem.UNSUITABLE.because(reference + " is not a VSAM cluster");
        }
        requireFile();
        VsamAttributes vsam = cluster.vsam();
        boolean merges = vsam.recorg() == VsamAttributes.Recorg.KS
                || (vsam.recorg() == VsamAttributes.Recorg.RR && load.slots());
        RecordWriter target = merges || load.reset() ? reload(load.reset()) : extension(entry.dcb());
        RecordReader old = !merges || load.reset()
                ? RecordReader.of(List.of())
                : load.slots() && vsam.keyLength() == 0 ? readSlots() : read();
        return new ClusterWriter(reference.toString(), vsam, keyOrder, dcb, load, old, target);
    }

    /** Writes a cluster anew. Even after a reset, the records may be those that the job read from it, updated. */
    private RecordWriter reload(boolean reset) throws IOException {
        Version basis = reset ? clustersRead.get(reference.name()) : Version.of(file());
        return writer(storage.stage(false, staged -> replace(staged, entry.dcb(), basis)), entry.dcb());
    }

    void deleteMember() throws IOException {
        requireFile();
        storage.delete(file());
    }

    void renameMember(DataSet renamed) throws IOException {
        requireFile();
        if (!renamed.isMissingMember()) {
            throw Problem.DUPLICATE_NAME.because(renamed.reference + " already exists");
        }
        storage.rename(file(), renamed.file());
    }

    private boolean hasOtherMembers() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(storage.data())) {
            for (Path file : files) {
                if (!file.equals(file()) && DataSetName.isValidMember(String.valueOf(file.getFileName()))) {
                    return true;
                }
            }
            return false;
        } catch (NoSuchFileException empty) {
            return false;
        }
    }

    /** Attributes that suit both the records that stay and new ones. z/OS would let the old ones become unreadable. */
    private Dcb widened(Dcb old, Dcb dcb) throws DataSetException {
        if (!old.isComplete()) {
            throw Problem.DAMAGED.because(reference.name() + " holds data, but its attributes lack recfm or lrecl");
        }
        if (!old.isLike(dcb)) {
            throw Problem.UNSUITABLE.because(reference.name() + " holds records of " + old.describe()
                    + ", which could no longer be read if records of " + dcb.describe() + " were added");
        }
        return dcb.longestRecord() > old.longestRecord() ? BlockSize.settle(dcb) : old;
    }

    private RecordWriter writer(Destination destination, Dcb dcb) throws IOException {
        return layout().writer(new ByteOutput(reference.toString(), destination, buffers), dcb);
    }

    private Layout layout() {
        return entry.text() ? TextLayout.utf8(codePage) : Layout.BINARY;
    }

    private void requireRecords() throws DataSetException {
        if (entry instanceof Entry.GenerationGroup) {
            throw Problem.UNSUITABLE.because(reference + " is a generation data group: name one of its generations");
        }
        if (entry instanceof Entry.Library && reference.member() == null) {
            throw Problem.UNSUITABLE.because(
                    reference + " is a library: name a member, as in " + reference + "(MEMBER)");
        }
    }

    private void requireFile() throws DataSetException {
        if (isMissingMember()) {
            throw Problem.NOT_FOUND.because(reference.name() + " has no member " + reference.member());
        }
        if (!Files.isRegularFile(file())) {
            throw Problem.DAMAGED.because(reference + " is cataloged, but " + file() + " is missing or is not a file");
        }
    }
}
