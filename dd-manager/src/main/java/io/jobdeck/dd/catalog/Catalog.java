package io.jobdeck.dd.catalog;

import io.jobdeck.dd.codepage.CodePage;
import io.jobdeck.dd.io.BufferBudget;
import io.jobdeck.dd.io.Disk;
import io.jobdeck.dd.lock.LockMode;
import io.jobdeck.dd.lock.Locks;
import io.jobdeck.dd.record.DataSetException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One job's view of a catalog: what is cataloged, the job's own new and temporary data sets, and its locks. Every change
 * is made whole or not at all. Closing releases the locks and drops whatever was not kept.
 */
public final class Catalog implements Closeable {
    /** A job that holds locks must not wait for more without end, as the other job may be waiting for it. */
    private static final long PATIENCE_MILLIS = 5000;

    /** A shorter wait than this is not worth a message. */
    private static final long QUIET_MILLIS = 100;

    private final Path root;
    private final Disk disk;
    private final Map<String, String> settings;
    private final CodePage codePage;
    private final Locks locks;
    private final WorkArea workArea;
    private final Journal journal;
    private final Entries entries;
    private final Map<DataSetName, Draft> drafts = Collections.synchronizedMap(new HashMap<>());
    private final Map<DataSetName, Version> clustersRead = Collections.synchronizedMap(new HashMap<>());
    private final BufferBudget buffers = BufferBudget.forJob();

    /** Null for all data sets. */
    private @Nullable Set<String> keptInCache;

    private Catalog(Path root, Disk disk) throws IOException {
        this.root = root;
        this.disk = disk;
        settings = Settings.read(root);
        codePage = Settings.codePage(root, settings);
        locks = new Locks(root);
        workArea = new WorkArea(root, disk, locks);
        journal = new Journal(root, disk, locks, workArea);
        entries = new Entries(root, journal);
    }

    /** Opens a catalog, making it if need be, and clears up after jobs that died. */
    public static Catalog open(Path directory) throws IOException {
        return open(directory, Disk.REAL);
    }

    public static Catalog open(Path directory, Disk disk) throws IOException {
        if (Files.exists(directory) && !Files.isDirectory(directory)) {
            throw new IOException(directory + " is a file, but a catalog is a folder");
        }
        if (!Files.exists(directory)) {
            Files.createDirectories(directory);
        }
        Catalog catalog = new Catalog(directory.toRealPath(), disk);
        try {
            // Claimed first: a job that dies later may leave an intent record that needs its folder.
            List<Path> abandoned = catalog.workArea.claimAbandoned();
            catalog.journal.settle();
            for (Path folder : abandoned) {
                disk.delete(folder);
            }
            return catalog;
        } catch (IOException failure) {
            catalog.locks.close();
            throw failure;
        }
    }

    public Path directory() {
        return root;
    }

    /** The content of {@code installation.properties}. */
    public Map<String, String> settings() {
        return settings;
    }

    public CodePage codePage() {
        return codePage;
    }

    /** What all of the job's outputs share, in the catalog or outside it. */
    public BufferBudget buffers() {
        return buffers;
    }

    /** A folder for work files that only this user can enter, and that goes when the catalog is closed. */
    public Path workDirectory() throws IOException {
        return Files.createDirectories(workArea.directory().resolve("files"));
    }

    /**
     * Takes all of a job's locks, in name order so that no two jobs wait for each other. A generation stands for its
     * whole group. {@code waitingFor} hears each name that another job holds.
     */
    public void enqueue(Map<DataSetName, LockMode> needs, Consumer<String> waitingFor) throws IOException {
        Map<String, LockMode> ordered = new TreeMap<>();
        for (Map.Entry<DataSetName, LockMode> need : needs.entrySet()) {
            if (ordered.get(lockName(need.getKey())) != LockMode.EXCLUSIVE) {
                ordered.put(lockName(need.getKey()), need.getValue());
            }
        }
        for (Map.Entry<String, LockMode> need : ordered.entrySet()) {
            if (!locks.tryAcquire(need.getKey(), need.getValue(), QUIET_MILLIS)) {
                waitingFor.accept(need.getKey());
                locks.acquire(need.getKey(), need.getValue());
            }
        }
    }

    /**
     * Lets large data sets be written past the system's cache, but for those that will soon be read; a group stands for
     * its generations. This changes only the speed.
     */
    public void bypassCacheExceptFor(Set<DataSetName> reread) {
        Set<String> names = new HashSet<>();
        for (DataSetName name : reread) {
            names.add(lockName(name));
        }
        keptInCache = names;
    }

    /** Takes one more lock while the job runs, as dynamic allocation does, or fails with IN_USE. */
    public void reserve(DataSetName name, LockMode mode) throws IOException {
        if (!drafts.containsKey(name) && !locks.tryAcquire(lockName(name), mode, PATIENCE_MILLIS)) {
            throw DataSetException.Problem.IN_USE.because(name + " is in use by another job");
        }
    }

    private static String lockName(DataSetName name) {
        return Objects.requireNonNullElse(name.generationBase(), name).toString();
    }

    /** The entry of a cataloged data set or of one of this job's own; null if there is none. */
    public @Nullable Entry find(DataSetName name) throws IOException {
        Draft draft = drafts.get(name);
        if (draft != null) {
            return draft.entry();
        }
        journal.settle();
        return entries.find(name);
    }

    /** As {@link #find}, but fails with NOT_FOUND. */
    public Entry entry(DataSetName name) throws IOException {
        Entry entry = find(name);
        if (entry == null) {
            throw Entries.notCataloged(name);
        }
        return entry;
    }

    /** All cataloged names, in EBCDIC order. */
    public List<DataSetName> names() throws IOException {
        journal.settle();
        return entries.names("");
    }

    /** The generations in a group, oldest first. */
    public List<DataSetName> generations(DataSetName base) throws IOException {
        journal.settle();
        return entries.generations(base);
    }

    /** The members of a library, in EBCDIC order. */
    public List<String> members(DataSetName library) throws IOException {
        return dataSet(DataSetReference.of(library)).members();
    }

    /** The records of a data set or member; fails with NOT_FOUND if the data set is unknown. */
    public DataSet dataSet(DataSetReference reference) throws IOException {
        DataSetName name = reference.name();
        Entry entry = entry(name);
        if (reference.member() != null && !(entry instanceof Entry.Library)) {
            throw DataSetException.Problem.UNSUITABLE.because(name + " is not a library, so it has no members");
        }
        Draft draft = drafts.get(name);
        Storage storage = draft != null
                ? new DraftStorage(draft, disk, workArea)
                : new CatalogedStorage(name, entries, journal, disk, workArea);
        KeyOrder keyOrder = KeyOrder.of(reference.name().toString(), codePage, settings);
        BufferBudget budget =
                keptInCache == null || keptInCache.contains(lockName(name)) ? buffers.cachedOnly() : buffers;
        return new DataSet(reference, entry, storage, codePage, keyOrder, budget, clustersRead);
    }

    /** Makes an empty data set that only this job sees until it is {@linkplain #keep kept}. */
    public void allocate(DataSetName name, Entry entry) throws IOException {
        reserve(name, LockMode.EXCLUSIVE);
        journal.settle();
        entries.requireFree(name);
        draft(name, entry, Draft.Purpose.NEW);
    }

    /** As {@link #allocate}, for a data set that, once kept, takes the place of any that has its name. */
    public void allocateReplacement(DataSetName name, Entry entry) throws IOException {
        reserve(name, LockMode.EXCLUSIVE);
        if (!Files.exists(entries.attributesOf(name))) {
            entries.requireFree(name);
        }
        draft(name, entry, Draft.Purpose.REPLACEMENT);
    }

    /** Makes an empty data set that is never cataloged or forced to disk. */
    public void allocateTemporary(DataSetName name, Entry entry) throws IOException {
        draft(name, entry, Draft.Purpose.TEMPORARY);
    }

    private void draft(DataSetName name, Entry entry, Draft.Purpose purpose) throws IOException {
        if (drafts.containsKey(name)) {
            throw DataSetException.Problem.DUPLICATE_NAME.because(name + " has already been made by this job");
        }
        if (purpose != Draft.Purpose.TEMPORARY) {
            journal.requireWritable();
        }
        EntryFile.format(name, entry);
        Path data = workArea.newPath();
        if (entry instanceof Entry.Library) {
            disk.createDirectory(data);
        } else if (!(entry instanceof Entry.GenerationGroup)) {
            disk.open(data).close();
        }
        clustersRead.remove(name);
        drafts.put(name, new Draft(purpose, data, entry));
    }

    /** Catalogs a data set that this job allocated, and returns the generations that rolled off to make room for it. */
    public List<DataSetName> keep(DataSetName name) throws IOException {
        return keep(name, Set.of());
    }

    /** As {@link #keep(DataSetName)}, where generations that are about to be deleted take no room in their group. */
    public List<DataSetName> keep(DataSetName name, Set<DataSetName> doomed) throws IOException {
        Draft draft = drafts.get(name);
        if (draft == null || draft.purpose() == Draft.Purpose.TEMPORARY) {
            return List.of();
        }
        List<DataSetName> rolledOff = new ArrayList<>();
        drafts.remove(name);
        journal.change(name.toString(), actions -> {
            if (draft.purpose() == Draft.Purpose.REPLACEMENT) {
                entries.discard(name, actions);
            } else {
                entries.requireFree(name);
            }
            if (Files.isDirectory(draft.data())) {
                disk.syncDirectory(draft.data());
            }
            if (Files.exists(draft.data())) {
                actions.add(new Action.Move(draft.data(), entries.dataOf(name)));
            }
            actions.add(journal.replace(entries.attributesOf(name), EntryFile.format(name, draft.entry())));
            rolledOff.addAll(entries.rollIn(name, doomed, actions));
        });
        return rolledOff;
    }

    /** Catalogs an empty data set, cluster or group at once. */
    public void define(DataSetName name, Entry entry) throws IOException {
        allocate(name, entry);
        keep(name);
    }

    /** Deletes a data set, even a damaged one. A group goes with the generations in it. */
    public void delete(DataSetName name) throws IOException {
        Draft draft = drafts.remove(name);
        if (draft != null) {
            disk.delete(draft.data());
            return;
        }
        reserve(name, LockMode.EXCLUSIVE);
        journal.change(name.toString(), actions -> entries.delete(name, actions));
    }

    /** Gives a cataloged data set other attributes; a group's lower limit rolls off the oldest, which it returns. */
    public List<DataSetName> alter(DataSetName name, Entry entry) throws IOException {
        reserve(name, LockMode.EXCLUSIVE);
        List<DataSetName> rolledOff = new ArrayList<>();
        journal.change(name.toString(), actions -> rolledOff.addAll(entries.alter(name, entry, actions)));
        return rolledOff;
    }

    public void rename(DataSetName name, DataSetName newName) throws IOException {
        reserve(name, LockMode.EXCLUSIVE);
        reserve(newName, LockMode.EXCLUSIVE);
        if (drafts.containsKey(newName)) {
            throw DataSetException.Problem.DUPLICATE_NAME.because(newName + " has already been made by this job");
        }
        journal.change(name.toString(), actions -> entries.rename(name, newName, actions));
        clustersRead.remove(newName);
    }

    public void deleteMember(DataSetName library, String member) throws IOException {
        dataSet(new DataSetReference(library, member)).deleteMember();
    }

    public void renameMember(DataSetName library, String member, String newMember) throws IOException {
        dataSet(new DataSetReference(library, member)).renameMember(dataSet(new DataSetReference(library, newMember)));
    }

    @Override
    public void close() throws IOException {
        // The locks must go even when a cancelled job closes its catalog, and an interrupted thread can use no channel.
        boolean interrupted = Thread.interrupted();
        try (locks) {
            // A commit that failed half way still needs its files in the work area.
            journal.settle();
            drafts.clear();
            workArea.remove();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
