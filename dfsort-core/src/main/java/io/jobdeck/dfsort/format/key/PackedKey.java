package io.jobdeck.dfsort.format.key;

import io.jobdeck.dfsort.format.FieldConverter;
import io.jobdeck.dfsort.format.Words;
import io.jobdeck.dfsort.format.ZonedCode;

/** The short way from a PD field to its {@link DecimalKey}: the sign moves from the end to the front. */
record PackedKey(int length, boolean signedZero) implements FieldConverter {
    @Override
    public void convert(byte[] in, int at, byte[] out, int to) {
        if (length > Words.LENGTH) {
            convertLong(in, at, out, to);
            return;
        }
        long packed = Words.read(in, at, length);
        long magnitude = packed >>> 4;
        long key = magnitude | 1L << (Byte.SIZE * length - 1);
        boolean reversed = ZonedCode.isMinus((int) packed & 0xF) && (signedZero || magnitude != 0);
        Words.write(reversed ? ~key : key, out, to, length);
    }

    private void convertLong(byte[] in, int at, byte[] out, int to) {
        int carried = 0;
        for (int i = 0; i < length; i++) {
            int pair = in[at + i] & 0xFF;
            out[to + i] = (byte) (carried << 4 | pair >> 4);
            carried = pair & 0xF;
        }
        DecimalKey.applySign(ZonedCode.isMinus(carried), signedZero, out, to, length);
    }
}
