package io.jobdeck.dfsort.sort;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.commons.io.IOUtils;

/**
 * Merges sorted readers with a tree of losers, in constant memory and log k comparisons a record. It is stable: of equal
 * keys, the one from the earlier reader comes first.
 */
public final class Merger extends KeyedReader {
    private final KeyedReader[] inputs;

    /** The start of each input's current key, less a bit so that differences do not overflow; it settles most comparisons. */
    private final long[] prefixes;

    private final boolean[] ended;

    /** For each inner node the input that lost there. The inputs are the leaves, from index {@code inputs.length} on. */
    private final int[] losers;

    private int winner = -1;

    private Merger(List<KeyedReader> readers) {
        super(readers.get(0).keyLength());
        inputs = readers.toArray(new KeyedReader[0]);
        prefixes = new long[inputs.length];
        ended = new boolean[inputs.length];
        losers = new int[inputs.length];
    }

    /** Merges one or more readers whose keys have one length. Closing the result closes them. */
    public static KeyedReader of(List<KeyedReader> inputs) {
        return inputs.size() == 1 ? inputs.get(0) : new Merger(inputs);
    }

    @Override
    public boolean next() throws IOException {
        winner = winner < 0 ? play(1) : replay(winner);
        if (ended[winner]) {
            return false;
        }
        showCurrentOf(inputs[winner]);
        return true;
    }

    /** Reads the first record of each input below a node, and gives the input that wins there. */
    private int play(int node) throws IOException {
        if (node >= inputs.length) {
            advance(node - inputs.length);
            return node - inputs.length;
        }
        int left = play(2 * node);
        int right = play(2 * node + 1);
        boolean leftWins = compare(left, right) < 0;
        losers[node] = leftWins ? right : left;
        return leftWins ? left : right;
    }

    /** Moves an input on, and repeats the matches on its way to the root. */
    private int replay(int input) throws IOException {
        advance(input);
        int best = input;
        for (int node = (input + inputs.length) >>> 1; node > 0; node >>>= 1) {
            int rival = losers[node];
            // Who wins cannot be predicted, so the two change places by arithmetic rather than by a branch.
            int swap = (rival ^ best) & (int) (compare(rival, best) >> (Long.SIZE - 1));
            losers[node] = rival ^ swap;
            best ^= swap;
        }
        return best;
    }

    private void advance(int index) throws IOException {
        KeyedReader input = inputs[index];
        if (!ended[index] && input.next()) {
            prefixes[index] = input.head() >>> 1;
        } else {
            ended[index] = true;
            prefixes[index] = Long.MAX_VALUE;
        }
    }

    /** Below zero if the first input's record comes first. */
    private long compare(int first, int second) {
        long difference = prefixes[first] - prefixes[second];
        return difference != 0 ? difference : breakTie(first, second);
    }

    private int breakTie(int first, int second) {
        if (ended[first] || ended[second]) {
            return ended[second] ? -1 : 1;
        }
        int order = inputs[first].compareKey(inputs[second]);
        return order != 0 ? order : first - second;
    }

    @Override
    public void close() throws IOException {
        IOUtils.close((Closeable[]) inputs);
    }
}
