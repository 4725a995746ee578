package io.jobdeck.dd.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jobdeck.dd.Records;
import io.jobdeck.dd.codepage.CodePage;
import io.jobdeck.dd.record.Dcb;
import io.jobdeck.dd.record.Rdw;
import io.jobdeck.dd.record.Recfm;
import io.jobdeck.dd.record.RecordReader;
import io.jobdeck.dd.record.RecordWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    private static final Layout TEXT = TextLayout.utf8(CodePage.IBM_1047);
    private static final List<ByteBuffer> ABC =
            List.of(ByteBuffer.wrap(HexFormat.of().parseHex("00070000c1c2c3")));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "LITTLE_ENDIAN_RDW, 07000000",
        "DATA_LENGTH, 00030000",
        "LITTLE_ENDIAN_DATA_LENGTH, 03000000",
        "FULLWORD, 00000003",
        "HALFWORD, 0003"
    })
    void eachPrefixHasItsBytes(PrefixLayout layout, String prefix) throws IOException {
        assertThat(HexFormat.of().formatHex(LayoutPropertyTest.write(layout, Records.VB20, ABC)))
                .isEqualTo(prefix + "c1c2c3");
    }

    @Test
    void aSpannedRecordHasAFirstAMiddleAndALastSegment() throws IOException {
        byte[] file = LayoutPropertyTest.write(
                SegmentLayout.BLOCKED, new Dcb(Recfm.parse("VBS").orElseThrow(), 20, 9), ABC);
        assertThat(HexFormat.of().formatHex(file))
                .isEqualTo("0009000000050100c1" + "0009000000050300c2" + "0009000000050200c3");
    }

    @ParameterizedTest
    @CsvSource({
        "00050000c100030000, offset 5: the RDW X'00030000' gives a length of 3",
                "00050000c1c1c2c3c4, offset 5: X'C1C2C3C4' is no RDW",
        "00080000c1, offset 0: the file ends after 5 bytes", "0004000000, offset 4: the file ends inside an RDW"
    })
    void aBadRdwIsReportedWithItsOffset(String file, String message) {
        assertThatThrownBy(() -> LayoutPropertyTest.read(
                        Layout.BINARY, Records.VB20, HexFormat.of().parseHex(file)))
                .hasMessageContaining(message);
    }

    @Test
    void linesEndInAnyWay() throws IOException {
        assertThat(lines("\uFEFFA\r\n\r\nB\rC\n\nD        \n\u001A".getBytes(UTF_8)))
                .containsExactly("A", "", "B", "C", "", "D");
    }

    @Test
    void textIsNeverCutOrReplaced() {
        assertThatThrownBy(() -> lines("A\nABCDEF".getBytes(UTF_8)))
                .hasMessageContaining("line 2: longer than the 5 characters");
        assertThatThrownBy(() -> lines("A\nB€".getBytes(UTF_8)))
                .hasMessageContaining("line 2, column 2")
                .hasMessageContaining("U+20AC");
        assertThatThrownBy(() -> lines("A\nBé\n".getBytes(ISO_8859_1)))
                .hasMessageContaining("offset 3: line 2 is not UTF-8");
        assertThatThrownBy(() -> LayoutPropertyTest.write(
                        TEXT, Dcb.of(Recfm.FB, 2), List.of(ByteBuffer.wrap(new byte[] {1, 0x25}))))
                .hasMessageContaining("record 1 for file has X'25' in position 2");
    }

    private static List<String> lines(byte[] file) throws IOException {
        return Records.read(
                TEXT.reader(ByteInput.of("file", new ByteArrayInputStream(file)), Records.FB5), Records.FB5);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 4000000", "977, 0", "977, 4000000"})
    void aLargeFileIsTheSameWithAndWithoutHelperThreads(int fixedLength, int buffers) throws IOException {
        Path file = writeLarge(fixedLength, buffers);
        Random random = new Random(1);
        int count = 0;
        try (RecordReader reader = WorkFile.read(file, fixedLength)) {
            for (; reader.next(); count++) {
                byte[] expected = record(random, fixedLength);
                assertThat(Arrays.equals(
                                reader.bytes(),
                                reader.offset(),
                                reader.offset() + reader.length(),
                                expected,
                                0,
                                expected.length))
                        .isTrue();
            }
        }
        assertThat(count).isEqualTo(24_000);
    }

    @Test
    void aFileThatShrinksWhileItIsReadIsAnError() throws IOException {
        Path file = writeLarge(977, 0);
        try (RecordReader reader = WorkFile.read(file, 977);
                FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.truncate(977L * 5000);
            assertThatThrownBy(() -> reader.transferTo((bytes, offset, length) -> {}))
                    .hasMessageContaining("shrank while it was read");
        }
    }

    @Test
    void anOutputWithAGapCanNeverBeFinished() throws IOException {
        AtomicInteger writes = new AtomicInteger();
        Disk disk = new Disk(operation -> {
            if (operation == Disk.Operation.WRITE && writes.incrementAndGet() == 1) {
                throw new IOException("No space left on device");
            }
        });
        Path file = folder.resolve("out");
        try (ByteOutput output =
                new ByteOutput("OUT", new StagedFile(disk, file, true, done -> {}), BufferBudget.of(0))) {
            output.write(new byte[60_000]);
            assertThatThrownBy(() -> output.write(new byte[60_000]))
                    .hasMessageContaining("OUT cannot be written: the disk is full");
            assertThatThrownBy(output::finish).hasMessageContaining("the disk is full");
        }
        assertThat(file).doesNotExist();
    }

    private Path writeLarge(int fixedLength, int buffers) throws IOException {
        Path file = folder.resolve("work");
        Random random = new Random(1);
        try (RecordWriter writer = WorkFile.write(file, fixedLength, buffers)) {
            for (int i = 0; i < 24_000; i++) {
                byte[] record = record(random, fixedLength);
                writer.accept(record, 0, record.length);
            }
            writer.finish();
        }
        return file;
    }

    private static byte[] record(Random random, int fixedLength) {
        byte[] record = new byte
                [fixedLength > 0
                        ? fixedLength
                        : random.nextInt(100) == 0 ? Rdw.LONGEST_RECORD : 4 + random.nextInt(900)];
        random.nextBytes(record);
        Rdw.write(record, 0, record.length);
        return record;
    }
}
