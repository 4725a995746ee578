package io.jobdeck.dfsort.format.key;

import io.jobdeck.dfsort.format.FieldConverter;
import io.jobdeck.dfsort.format.Words;

/** Reverses the order of a key. */
record DescendingKey(FieldConverter ascending, int length) implements FieldConverter {
    DescendingKey(FieldConverter ascending) {
        this(ascending, ascending.length());
    }

    @Override
    public void convert(byte[] in, int at, byte[] out, int to) {
        if (ascending instanceof PlainKey) {
            // Reading back what was just written would stall the processor.
            invert(in, at, out, to, length);
        } else {
            ascending.convert(in, at, out, to);
            invert(out, to, length);
        }
    }

    static void invert(byte[] key, int at, int length) {
        invert(key, at, key, at, length);
    }

    private static void invert(byte[] in, int at, byte[] out, int to, int length) {
        for (int done = 0; done < length; done += Words.LENGTH) {
            int count = Math.min(Words.LENGTH, length - done);
            Words.write(~Words.read(in, at + done, count), out, to + done, count);
        }
    }
}
