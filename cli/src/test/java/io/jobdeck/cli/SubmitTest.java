package io.jobdeck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmitTest {
    private static final String ONE_STEP = "//PAY JOB\n//S1 EXEC PGM=MINE\n//OUT DD SYSOUT=*\n";

    @TempDir
    private Path catalog;

    private Call submit(String deck, String... options) {
        List<String> args = new ArrayList<>(List.of("submit", "-", "--catalog", catalog.toString()));
        args.addAll(List.of(options));
        return Call.withInput(deck, args.toArray(String[]::new));
    }

    @Test
    void aMisspeltSettingGetsAWarning() throws IOException {
        Files.writeString(catalog.resolve("installation.properties"), "code-page=ASCII\nuser=ANN\nsymbol.SITE=A\n");
        Call call = submit(ONE_STEP, "--stub=MINE=0");
        assertThat(call.status()).isZero();
        assertThat(call.out()).containsOnlyOnce("UNKNOWN SETTING").contains("warning: UNKNOWN SETTING code-page");
    }

    @Test
    void jsonIsOneLineAJob() {
        Call call = submit(ONE_STEP + ONE_STEP, "--json", "--stub", "mine=4");
        assertThat(call.err()).isEmpty();
        assertThat(call.out().replace(catalog.toString(), "").replace('"', '\'').lines())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("{'jobname':'PAY','jobid':'JOB00001','retcode':'CC 0004','steps':"
                        + "[{'stepname':'S1','procstep':null,'program':'MINE','retcode':'CC 0004'}],'spool':"
                        + "[{'stepname':'JES2','procstep':null,'ddname':'JESMSGLG','path':'/.spool/JOB00001/")
                .contains("{'stepname':'S1','procstep':null,'ddname':'OUT','path':");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --stub=MINE=12          | 12  | CC 0012
            --stub=MINE=4095        | 250 | CC 4095
            --from=S9               | 251 | JCL ERROR
            --no-paths              | 252 | ABEND S806
            --stub=MINE=4096        | 253 | from 0 to 4095
            --memory=lots           | 253 | such as 256m
            --memory=99999999999g   | 253 | such as 256m
            --clock=yesterday       | 253 | 2005-06-21T16:42:45
            --set=NOTHING           | 253 | NAME=VALUE
            --user=9LIVES           | 253 | no user id
            --proclib=/no/such      | 253 | no such folder
            --spool=                | 253 | empty
            --jsn                   | 253 | --json
            missing.jcl             | 253 | missing.jcl: no such file
            NO.LIB(MEMBER)          | 253 | no such member
            """)
    void theStatusTellsHowFarTheJobCame(String argument, int status, String words) {
        Call call = submit(ONE_STEP, argument);
        assertThat(call.status()).isEqualTo(status);
        assertThat(status == 253 ? call.err() : call.out()).contains(words);
    }

    @Test
    void aMistakeIsShownUnderItsCard() {
        assertThat(submit("//PAY JOB\n//S1 EXEC PGM=MINE\n//IN DD DSN=&HLQ..LOST,DISP=SHR\n", "--set", "HLQ=MY")
                        .out())
                .contains("(standard input):3:", "  3 | //IN DD DSN=&HLQ..LOST,DISP=SHR\n    |         ")
                .contains("^\nerror: IEFA107I PAY S1 IN - DATA SET MY.LOST NOT FOUND\n  DISP=SHR needs");
    }

    @Test
    void recordsCannotSteerTheTerminal() {
        String deck = """
                //PAY JOB
                //S1 EXEC PGM=SORT
                //SYSOUT DD DUMMY
                //SORTIN DD *
                A\u001b[2JB\u009bC
                //SORTOUT DD SYSOUT=*
                //SYSIN DD *
                 OPTION COPY
                """;
        assertThat(submit(deck).out()).contains("[2JB").doesNotContain("\u001b", "\u009b");
        assertThat(Call.run(deck, true, "submit", "-", "--catalog=" + catalog).out())
                .contains("\u001b[32mCC 0000")
                .doesNotContain("\u001b[2J", "\u009b");
    }

    @Test
    void optionsAlsoWorkInACallThatIsNotPlain() {
        assertThat(Call.withInput(ONE_STEP, "submit", "--json", "--stub=MINE=9", "--catalog=" + catalog, "--", "-")
                        .out())
                .contains("\"retcode\":\"CC 0009\"");
    }

    @Test
    void aDeckMayBeAMember() throws IOException {
        Files.writeString(Files.createDirectory(catalog.resolve("MY.JCL")).resolve("PAY"), ONE_STEP);
        Files.writeString(catalog.resolve("MY.JCL.properties"), "dsorg=PO\nrecfm=FB\nlrecl=80\nfiledata=text\n");
        assertThat(Call.of("submit", "my.jcl(pay)", "--catalog=" + catalog, "--stub=MINE=7")
                        .status())
                .isEqualTo(7);
    }

    @Test
    void theRehearsalReachesItsLastStep() throws IOException {
        try (InputStream deck = Rehearsal.class.getResourceAsStream("rehearsal.jcl")) {
            Call call = submit(new String(deck.readAllBytes(), StandardCharsets.UTF_8));
            assertThat(call.out()).doesNotContain("FLUSH", "ABEND S").contains("MISTAKE   SORT      CC 0016");
        }
    }

    @Test
    void theRehearsalOfLargeJobsRunsCleanly() throws IOException {
        try (InputStream deck = Rehearsal.class.getResourceAsStream("rehearsal-large.jcl")) {
            Call call = submit(new String(deck.readAllBytes(), StandardCharsets.UTF_8));
            assertThat(call.out()).contains("NUMBER OF BYTES SORTED: 20000000", "TOOL      ICETOOL   CC 0000");
            assertThat(call.status()).isZero();
        }
    }
}
