package io.jobdeck.dfsort.format.key;

import io.jobdeck.dfsort.format.FieldConverter;
import io.jobdeck.dfsort.format.Words;

/** The key of a field that collates as it stands. */
record PlainKey(int length) implements FieldConverter {
    @Override
    public void convert(byte[] in, int at, byte[] out, int to) {
        if (length > Words.LENGTH) {
            System.arraycopy(in, at, out, to, length);
        } else {
            Words.write(Words.read(in, at, length), out, to, length);
        }
    }
}
