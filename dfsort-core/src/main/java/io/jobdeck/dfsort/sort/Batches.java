package io.jobdeck.dfsort.sort;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Where a sort's slots lie. While they fit, that is one {@link Batch} with the whole budget. Once they do not, the
 * budget is halved between two: one fills while another thread sorts the other and writes it as a run.
 */
final class Batches implements Closeable {
    /** What is planned for when nobody says how much will come. */
    private static final long UNKNOWN_SIZE = 1 << 28;

    private final SlotLayout layout;
    private final WorkSpace space;
    private final Runs runs;
    private Batch filling;
    private @Nullable Future<Batch> writing;
    private boolean halved;
    private boolean spilled;

    Batches(SlotLayout layout, WorkSpace space) {
        this.layout = layout;
        this.space = space;
        runs = new Runs(layout, space);
        filling = new Batch(layout, space.memory(), UNKNOWN_SIZE, space.threads());
    }

    /** Plans for this many bytes, before the first have come. */
    void expect(long bytes) {
        runs.expect(bytes);
        if (bytes > space.memory()) {
            halve();
        } else {
            filling = new Batch(layout, space.memory(), bytes, space.threads());
        }
    }

    /** Takes the slots that lie back to back up to {@code end}. */
    void add(byte[] slots, int end) throws IOException {
        for (int taken = filling.add(slots, 0, end); taken < end; taken = filling.add(slots, taken, end)) {
            spill();
        }
    }

    /** Merges the runs with the last batch, which stays in memory. */
    KeyedReader sorted() throws IOException {
        KeyedReader last = filling.sorted(space.threads());
        awaitRun();
        List<KeyedReader> readers = runs.readers();
        readers.add(last);
        return Merger.of(readers);
    }

    boolean spilled() {
        return spilled;
    }

    @Override
    public void close() throws IOException {
        try (runs) {
            awaitRun();
        }
    }

    private void spill() throws IOException {
        Batch full = filling;
        spilled = true;
        if (halved) {
            Batch emptied = awaitRun();
            filling = emptied != null ? emptied : halfBatch();
            writing = Workers.start(() -> writeRun(full, Math.max(1, space.threads() - 1)));
        } else {
            writeRun(full, space.threads());
            halve();
        }
    }

    private Batch writeRun(Batch batch, int threads) throws IOException {
        runs.add(batch.sorted(threads));
        batch.clear();
        return batch;
    }

    private @Nullable Batch awaitRun() throws IOException {
        Future<Batch> pending = writing;
        writing = null;
        return pending == null ? null : Workers.await(pending);
    }

    private void halve() {
        filling = halfBatch();
        halved = true;
    }

    /** An eighth of the budget is left for the buffers of merging. */
    private Batch halfBatch() {
        return new Batch(layout, space.memory() / 16 * 7, Long.MAX_VALUE, space.threads());
    }
}
