package io.jobdeck.dfsort.sort;

import io.jobdeck.dd.record.RecordReader;
import io.jobdeck.dfsort.format.KeyEncoder;
import java.util.function.LongFunction;

/** A reader whose current record comes with its encoded key, so that later stages need not encode it again. */
public abstract class KeyedReader implements RecordReader {
    private static final byte[] NOTHING = {};

    private final int keyLength;
    private byte[] bytes = NOTHING;
    private int offset;
    private int length;
    private byte[] key = NOTHING;
    private int keyOffset;
    private long head;

    KeyedReader(int keyLength) {
        this.keyLength = keyLength;
    }

    /** Adds keys to a reader's records. */
    public static KeyedReader of(RecordReader records, KeyEncoder encoder) {
        return new EncodingReader(records, encoder, null);
    }

    /** Adds keys, and fails with the exception for its number at the first record that is out of sequence. */
    public static KeyedReader checked(
            RecordReader records, KeyEncoder encoder, LongFunction<RuntimeException> outOfSequence) {
        return new EncodingReader(records, encoder, outOfSequence);
    }

    @Override
    public final byte[] bytes() {
        return bytes;
    }

    @Override
    public final int offset() {
        return offset;
    }

    @Override
    public final int length() {
        return length;
    }

    public final int keyLength() {
        return keyLength;
    }

    /** Compares the current key with that of another reader, whose keys are as long. */
    public final int compareKey(KeyedReader other) {
        long mine = head;
        long theirs = other.head;
        for (int depth = Prefix.LENGTH; mine == theirs && depth < keyLength; depth += Prefix.LENGTH) {
            mine = keyPrefix(depth);
            theirs = other.keyPrefix(depth);
        }
        return Long.compareUnsigned(mine, theirs);
    }

    /** The first eight bytes of the current key, which settle most comparisons. */
    final long head() {
        return head;
    }

    /** The eight bytes of the current key that start at {@code depth}. */
    final long keyPrefix(int depth) {
        return Prefix.read(key, keyOffset + depth, keyLength - depth);
    }

    /** Makes a record the current one. Its key's array must have room for a whole prefix after any byte of the key. */
    final void show(byte[] recordBytes, int recordOffset, int recordLength, byte[] keyBytes, int keyStart) {
        bytes = recordBytes;
        key = keyBytes;
        offset = recordOffset;
        length = recordLength;
        keyOffset = keyStart;
        head = keyLength == 0 ? 0 : keyPrefix(0);
    }

    final void showCurrentOf(KeyedReader other) {
        bytes = other.bytes;
        key = other.key;
        offset = other.offset;
        length = other.length;
        keyOffset = other.keyOffset;
        head = other.head;
    }

    final void showSlot(SlotLayout layout, byte[] slots, int slot) {
        show(slots, slot + layout.recordOffset(), layout.recordLength(slots, slot), slots, slot + layout.keyOffset());
    }
}
