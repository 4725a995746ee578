package io.jobdeck.dfsort.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes as one number, the first of them highest, so that they can be worked on at once. */
public final class Words {
    public static final int LENGTH = Long.BYTES;

    /** Multiplied by a byte, gives a word that has it in every place. */
    static final long EACH_BYTE = 0x0101_0101_0101_0101L;

    private static final VarHandle BIG_ENDIAN =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle BIG_ENDIAN_HALF =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private Words() {}

    public static long read(byte[] bytes, int offset) {
        return (long) BIG_ENDIAN.get(bytes, offset);
    }

    /** Writes the low end of a word, from 1 to 8 bytes, and touches no others. */
    public static void write(long word, byte[] bytes, int offset, int count) {
        if (count >= Integer.BYTES) {
            int rest = count - Integer.BYTES;
            BIG_ENDIAN_HALF.set(bytes, offset, (int) (word >>> (Byte.SIZE * rest)));
            BIG_ENDIAN_HALF.set(bytes, offset + rest, (int) word);
        } else {
            bytes[offset] = (byte) (word >>> (Byte.SIZE * (count - 1)));
            bytes[offset + count / 2] = (byte) (word >>> (Byte.SIZE * ((count - 1) / 2)));
            bytes[offset + count - 1] = (byte) word;
        }
    }

    /** From 1 to 8 bytes as the low end of a word, wherever they lie in their array. */
    public static long read(byte[] bytes, int offset, int count) {
        if (offset + LENGTH <= bytes.length) {
            return read(bytes, offset) >>> (Byte.SIZE * (LENGTH - count));
        }
        long word = 0;
        for (int i = 0; i < count; i++) {
            word = word << Byte.SIZE | (bytes[offset + i] & 0xFF);
        }
        return word;
    }
}
