package io.jobdeck.dfsort.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Property(seed = "1", tries = 300)
    void bytesAreReadAndWrittenAnywhereAndNoOthersChange(
            @ForAll long word,
            @ForAll @IntRange(min = 1, max = 8) int count,
            @ForAll @IntRange(max = 9) int before,
            @ForAll @IntRange(max = 9) int after) {
        byte[] bytes = new byte[before + count + after];
        Arrays.fill(bytes, (byte) 0x5A);
        String written = HexFormat.of().toHexDigits(word, 2 * count);

        Words.write(word, bytes, before, count);

        assertThat(HexFormat.of().formatHex(bytes)).isEqualTo("5a".repeat(before) + written + "5a".repeat(after));
        assertThat(Words.read(bytes, before, count)).isEqualTo(HexFormat.fromHexDigitsToLong(written));
    }

    /** The two halves of a word are worked on apart, so this covers every number. */
    @Test
    void everyFourDigitsAreSpreadAndGatheredInEitherHalf() {
        for (long half = 0; half < 10_000; half++) {
            long value = 10_000 * half + (9999 - half);
            String text = String.format(Locale.ROOT, "%08d", value);
            long digits = DigitWords.of(value);
            assertThat(HexFormat.of().toHexDigits(digits)).isEqualTo(text.replaceAll(".", "0$0"));
            assertThat(DigitWords.valueOf(digits)).isEqualTo(value);
            assertThat(DigitWords.packed(digits)).isEqualTo(Long.parseLong(text, 16));
        }
    }

    @Property(seed = "2", tries = 1000)
    void aPackedWordIsReadUnlessAHalfByteIsNoDigit(@ForAll Random random) {
        StringBuilder text = new StringBuilder();
        while (text.length() < 16) {
            text.append(Character.forDigit(random.nextInt(random.nextInt(12) == 0 ? 16 : 10), 16));
        }
        assertThat(DigitWords.valueOfPacked(HexFormat.fromHexDigitsToLong(text)))
                .isEqualTo(text.toString().matches("[0-9]*") ? Long.parseLong(text.toString()) : -1);
    }

    @Property(seed = "3", tries = 2000)
    void aZonedFieldIsReadByItsDigitsWhateverItsZones(
            @ForAll @IntRange(min = 1, max = 31) int length, @ForAll Random random) {
        byte[] bytes = new byte[length + random.nextInt(9)];
        random.nextBytes(bytes);
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < length; i++) {
            int digit = random.nextInt(random.nextInt(40) == 0 ? 16 : 10);
            digits.append(Character.forDigit(digit, 16));
            bytes[i] = (byte) ((i < length - 1 && random.nextInt(10) == 0 ? random.nextInt(16) : 0xF) << 4 | digit);
        }
        NumberReader reader = NumberReader.of(Samples.field(length, Format.ZD), Samples.EBCDIC);

        boolean valid = digits.toString().matches("[0-9]*");
        assertThat(reader.hasValidDigits(bytes, 0)).isEqualTo(valid);
        if (valid) {
            Decimal value = new Decimal();
            reader.read(bytes, 0, value);
            assertThat(value.toBigInteger()).isEqualTo(new BigInteger(digits.toString()));
        }
    }
}
