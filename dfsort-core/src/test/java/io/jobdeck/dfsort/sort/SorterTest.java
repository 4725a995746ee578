package io.jobdeck.dfsort.sort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.jobdeck.dd.record.Rdw;
import io.jobdeck.dd.record.RecordReader;
import io.jobdeck.dfsort.format.KeyEncoder;
import io.jobdeck.dfsort.format.RecordShape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SorterTest {
    private static final int KEY_START = 4;
    private static final int TAIL = 9;
    private static final long AMPLE = 1 << 28;

    /** Input shaped to hurt a radix sort. */
    enum Keys {
        RANDOM,
        ALL_EQUAL,
        TWO_VALUES_A_BYTE,
        LONG_SHARED_PREFIX,
        MOSTLY_HIGHEST,
        DESCENDING;

        byte at(int record, int index, int length, Random random) {
            return (byte)
                    switch (this) {
                        case RANDOM -> random.nextInt();
                        case ALL_EQUAL -> 7;
                        case TWO_VALUES_A_BYTE -> random.nextBoolean() ? 0x7F : 0x80;
                        case LONG_SHARED_PREFIX -> index < length - 2 ? 0 : random.nextInt();
                        case MOSTLY_HIGHEST -> random.nextInt(20) == 0 ? random.nextInt() : 0xFF;
                        case DESCENDING -> ~record >> (8 * Math.min(3, length - 1 - index));
                    };
        }
    }

    private record PlainKey(int length, int offsetInRecord) implements KeyEncoder {
        @Override
        public void encode(byte[] record, int offset, int recordLength, byte[] key, int keyOffset) {
            System.arraycopy(record, offset + KEY_START, key, keyOffset, length);
        }
    }

    @Property(seed = "11", tries = 300)
    void sortsAsTheJdkDoesWhateverTheBudget(
            @ForAll Keys keys,
            @ForAll @IntRange(max = 3000) int count,
            @ForAll @IntRange(min = 1, max = 40) int keyLength,
            @ForAll @IntRange(min = 12, max = 26) int budgetBits,
            @ForAll boolean variable,
            @ForAll boolean keyInRecord)
            throws IOException {
        Path directory = Path.of(System.getProperty("java.io.tmpdir"));
        check(
                keys,
                count,
                new PlainKey(keyLength, keyInRecord ? KEY_START : -1),
                variable,
                new WorkSpace(1L << budgetBits, () -> directory, 2));
    }

    @ParameterizedTest
    @EnumSource
    void sortsOnSeveralThreads(Keys keys, @TempDir Path directory) throws IOException {
        assertThat(check(keys, 80_000, new PlainKey(19, KEY_START), false, new WorkSpace(AMPLE, () -> directory, 3)))
                .isFalse();
    }

    /** A sort that expects more than any cache holds writes its runs past it, and merges those of one generation. */
    @ParameterizedTest
    @CsvSource({"18, 30000, true", "24, 90000, false", "24, 90000, true"})
    void runsThatBypassTheCacheGiveTheSameOrder(int budgetBits, int count, boolean variable, @TempDir Path directory)
            throws IOException {
        WorkSpace space = new WorkSpace(1L << budgetBits, () -> directory, 2);
        assertThat(check(Keys.RANDOM, count, new PlainKey(200, KEY_START), variable, space, Long.MAX_VALUE))
                .isTrue();
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void spillingLeavesNoFiles(@TempDir Path directory) throws IOException {
        assertThat(check(Keys.RANDOM, 20_000, new PlainKey(2, -1), true, new WorkSpace(1 << 15, () -> directory, 2)))
                .isTrue();
        assertThat(directory).isEmptyDirectory();
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "DESCENDING"})
    void aCheckedReaderRefusesAFallingKey(Keys keys, @TempDir Path directory) throws IOException {
        try (RecordStore store = store(records(keys, 50, 3, false), false, new WorkSpace(AMPLE, () -> directory, 1))) {
            KeyedReader reader = KeyedReader.checked(
                    store.replay(), new PlainKey(3, -1), number -> new IllegalStateException("at " + number));
            assertThatIllegalStateException().isThrownBy(() -> drain(reader)).withMessageMatching("at [234]");
        }
    }

    @Property(seed = "13", tries = 1000)
    void keysOfAnyLengthCompareAsTheirBytesDo(
            @ForAll @IntRange(min = 1, max = 40) int length, @ForAll boolean keyInRecord, @ForAll Random random)
            throws IOException {
        byte[] earlier = new byte[KEY_START + length + TAIL];
        random.nextBytes(earlier);
        byte[] later = earlier.clone();
        later[KEY_START + random.nextInt(length + 2)] = (byte) random.nextInt();
        int order = Arrays.compareUnsigned(earlier, 0, KEY_START + length, later, 0, KEY_START + length);
        PlainKey key = new PlainKey(length, keyInRecord ? KEY_START : -1);
        KeyedReader first = KeyedReader.of(RecordReader.of(List.of(earlier)), key);
        KeyedReader second = KeyedReader.of(RecordReader.of(List.of(later)), key);
        assertThat(first.next() && second.next()).isTrue();
        HeldKey held = new HeldKey(length);
        held.hold(first);

        assertThat(Integer.signum(first.compareKey(second))).isEqualTo(Integer.signum(order));
        assertThat(held.matches(second)).isEqualTo(order == 0);
        assertThat(held.exceeds(second)).isEqualTo(order > 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsAPartitionThatOutgrowsTheCache(boolean variable, @TempDir Path directory) throws IOException {
        WorkSpace space = new WorkSpace(AMPLE, () -> directory, 2);
        assertThat(check(Keys.DESCENDING, 30_000, new PlainKey(300, KEY_START), variable, space))
                .isFalse();
    }

    @Property(seed = "12", tries = 40)
    void aStoreReplaysItsRecordsAgainAndAgain(
            @ForAll @IntRange(max = 9000) int count,
            @ForAll @IntRange(min = 6, max = 22) int budgetBits,
            @ForAll boolean variable)
            throws IOException {
        List<byte[]> records = records(Keys.RANDOM, count, 3, variable);
        WorkSpace space = new WorkSpace(1L << budgetBits, () -> Path.of(System.getProperty("java.io.tmpdir")), 1);
        try (RecordStore store = store(records, variable, space)) {
            assertSame(drain(store.replay()), records);
            assertSame(drain(store.replay()), records);
            store.clear();
            assertThat(drain(store.replay())).isEmpty();
        }
    }

    /** Sorts made-up records, holds the result to the JDK's stable sort, and tells whether the sorter spilled. */
    private static boolean check(Keys keys, int count, PlainKey key, boolean variable, WorkSpace space)
            throws IOException {
        return check(keys, count, key, variable, space, count % 2 == 0 ? count * 1000L : space.memory());
    }

    private static boolean check(Keys keys, int count, PlainKey key, boolean variable, WorkSpace space, long expected)
            throws IOException {
        List<byte[]> records = records(keys, count, key.length(), variable);
        try (Sorter sorter = new Sorter(key, new RecordShape(variable, KEY_START + key.length() + TAIL), space)) {
            sorter.expect(expected);
            for (byte[] record : records) {
                sorter.accept(record, 0, record.length);
            }
            int end = KEY_START + key.length();
            Comparator<byte[]> byKey = (a, b) -> Arrays.compareUnsigned(a, KEY_START, end, b, KEY_START, end);
            records.sort(byKey);
            assertSame(drain(sorter.sorted()), records);
            return sorter.spilled();
        }
    }

    private static RecordStore store(List<byte[]> records, boolean variable, WorkSpace space) throws IOException {
        RecordStore store = new RecordStore(new RecordShape(variable, KEY_START + 3 + TAIL), space);
        for (byte[] record : records) {
            store.accept(record, 0, record.length);
        }
        return store;
    }

    private static List<byte[]> records(Keys keys, int count, int keyLength, boolean variable) {
        Random random = new Random(count);
        List<byte[]> records = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            byte[] record = new byte[KEY_START + keyLength + (variable ? random.nextInt(TAIL + 1) : TAIL)];
            random.nextBytes(record);
            Rdw.write(record, 0, record.length);
            for (int i = 0; i < keyLength; i++) {
                record[KEY_START + i] = keys.at(number, i, keyLength, random);
            }
            records.add(record);
        }
        return records;
    }

    private static List<byte[]> drain(RecordReader reader) throws IOException {
        List<byte[]> records = new ArrayList<>();
        reader.transferTo((bytes, offset, length) -> records.add(Arrays.copyOfRange(bytes, offset, offset + length)));
        return records;
    }

    private static void assertSame(List<byte[]> actual, List<byte[]> expected) {
        assertThat(Arrays.mismatch(actual.toArray(new byte[0][]), expected.toArray(new byte[0][]), Arrays::compare))
                .as("index of the first wrong record")
                .isEqualTo(-1);
    }
}
