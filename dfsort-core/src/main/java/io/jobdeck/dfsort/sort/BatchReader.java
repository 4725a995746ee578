package io.jobdeck.dfsort.sort;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Batch} in key order, with its records where they lie, while other threads sort the partitions ahead. */
final class BatchReader extends KeyedReader {
    /** A partition larger than this would push its own start out of the cache. */
    private static final int LARGEST_WARMED = 1 << 22;

    /** Of a larger one, so many slots are fetched at a time. */
    private static final int WARMED_AHEAD = 64;

    /** With this many partitions in hand for each thread, one slow partition does not stall the reader. */
    private static final int AHEAD_EACH = 2;

    private final SlotLayout layout;
    private final Arena arena;
    private final List<Partition> partitions;
    private final @Nullable Executor pool;

    /** Partition {@code n} goes through lane {@code n} modulo their number. */
    private final Lane[] lanes;

    private int nextPartition;
    private int[] addresses = {};
    private int count;
    private int next;

    /** How many of the partition's slots, in key order, have been brought into the cache. */
    private int warmed;

    @SuppressWarnings("UnusedVariable") // See Partition.warm.
    private int warmth;

    BatchReader(SlotLayout layout, Arena arena, List<Partition> partitions, int threads) {
        super(layout.keyLength());
        this.layout = layout;
        this.arena = arena;
        this.partitions = partitions;
        pool = threads > 1 && partitions.size() > 1 ? Workers.pool(threads - 1) : null;
        lanes = new Lane[pool == null ? 1 : AHEAD_EACH * threads];
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] = new Lane(new PartitionSort(layout, arena, threads));
            lanes[i].start(i);
        }
    }

    @Override
    public boolean next() throws IOException {
        if (next == count && !takePartition()) {
            return false;
        }
        if (next == warmed) {
            warmed = Math.min(count, next + WARMED_AHEAD);
            warmth += warm(next, warmed);
        }
        int address = addresses[next++];
        showSlot(layout, arena.chunk(address), Arena.offset(address));
        return true;
    }

    /** As {@link Partition#warm}, for the next few slots: the processor waits for them together, not one by one. */
    private int warm(int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += arena.chunk(addresses[i])[Arena.offset(addresses[i])];
        }
        for (int i = from; i < to; i++) {
            byte[] slots = arena.chunk(addresses[i]);
            int slot = Arena.offset(addresses[i]);
            int last = layout.length(slots, slot) - 1;
            sum += slots[slot + last / 2] + slots[slot + last];
        }
        return sum;
    }

    private boolean takePartition() throws IOException {
        if (nextPartition == partitions.size()) {
            return false;
        } else if (nextPartition > 0) {
            lanes[(nextPartition - 1) % lanes.length].start(nextPartition - 1 + lanes.length);
        }
        Partition partition = partitions.get(nextPartition);
        warmed = 0;
        if (partition.footprint() <= LARGEST_WARMED) {
            warmth += partition.warm();
            warmed = partition.count();
        }
        addresses = lanes[nextPartition++ % lanes.length].finish();
        count = partition.count();
        next = 0;
        return true;
    }

    @Override
    public void close() {
        nextPartition = partitions.size();
        next = count;
    }

    private final class Lane {
        private final PartitionSort sort;
        private FutureTask<int[]> task = new FutureTask<>(() -> new int[0]);

        Lane(PartitionSort sort) {
            this.sort = sort;
        }

        void start(int index) {
            if (index < partitions.size()) {
                task = new FutureTask<>(() -> sort.sort(partitions.get(index)));
                if (pool != null) {
                    pool.execute(task);
                }
            }
        }

        /** Does the sort on this thread unless another has begun it. */
        int[] finish() throws IOException {
            task.run();
            return Workers.await(task);
        }
    }
}
