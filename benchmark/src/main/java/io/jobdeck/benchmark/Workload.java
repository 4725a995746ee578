package io.jobdeck.benchmark;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The workloads. Each makes its data and names its contenders. */
enum Workload {
    SORT,
    SPILL,
    SUM,
    PREFIX,
    FEW_KEYS,
    SORTED,
    REVERSED,
    VARIABLE,
    COPY,
    MERGE,
    JOIN,
    SELECT,
    LARGE,
    START_UP;

    private static final String BY_KEY = " SORT FIELDS=(1,10,CH,A)";
    private static final int MERGE_INPUTS = 8;
    private static final int RDW = 4;

    /** How many times the usual number of records it has. */
    int scale() {
        return this == LARGE ? 10 : 1;
    }

    Contest prepare(Bench bench) throws IOException {
        Lines lines = new Lines();
        int count = bench.records();
        return switch (this) {
            case SORT -> {
                bench.dataSet("IN", count, number -> lines.withRandomKey());
                yield Contest.of(
                        bench.sortStep(BY_KEY),
                        bench.gnuSort("-S 4G", Lines.KEY_LENGTH, "IN"),
                        bench.duckDb("FROM lines('IN') ORDER BY line[1:10]"));
            }
            case SPILL -> spill(bench, count, "256");
            case LARGE -> spill(bench, scale() * count, "1024");
            case SUM -> sum(bench);
            case PREFIX -> hardKeys(bench, 30 + Lines.KEY_LENGTH, number -> lines.withCommonPrefix());
            case FEW_KEYS -> hardKeys(bench, Lines.KEY_LENGTH, number -> lines.withKeyNumber(lines.below(100), 100));
            case SORTED -> hardKeys(bench, Lines.KEY_LENGTH, number -> lines.withKeyInPart(number, count));
            case REVERSED ->
                hardKeys(bench, Lines.KEY_LENGTH, number -> lines.withKeyInPart(count - 1 - number, count));
            case VARIABLE -> variable(bench);
            case COPY -> copy(bench);
            case MERGE -> merge(bench);
            case JOIN -> join(bench);
            case SELECT -> select(bench);
            case START_UP -> startUp(bench);
        };
    }

    private static Contest spill(Bench bench, int count, String megabytes) throws IOException {
        Lines lines = new Lines();
        bench.dataSet("IN", count, number -> lines.withRandomKey());
        return Contest.of(
                bench.sortStep(BY_KEY, "--memory", megabytes + "m"),
                bench.gnuSort("-S " + megabytes + "M", Lines.KEY_LENGTH, "IN"));
    }

    private static Contest sum(Bench bench) throws IOException {
        Accounts accounts = new Accounts();
        bench.dataSet("IN", bench.records(), number -> accounts.next());
        Contender jobdeck = bench.sortStep(Accounts.STATEMENTS);
        return new Contest(jobdeck, List.of(), () -> accounts.matches(jobdeck.output()), 1);
    }

    private static Contest hardKeys(Bench bench, int keyLength, IntFunction<byte[]> record) throws IOException {
        bench.dataSet("IN", bench.records(), record);
        return Contest.of(
                bench.sortStep(" SORT FIELDS=(1," + keyLength + ",CH,A)"), bench.gnuSort("-S 4G", keyLength, "IN"));
    }

    /** Records of 40 to 160 bytes; GNU sort gets them without their RDWs. */
    private static Contest variable(Bench bench) throws IOException {
        Lines text = new Lines();
        bench.file("lines", bench.records(), number -> text.withRandomKey(36 + text.below(121)));
        Lines same = new Lines();
        bench.dataSet("IN", "recfm=VB\nlrecl=160", bench.records(), number -> {
            byte[] line = same.withRandomKey(36 + same.below(121));
            return ByteBuffer.allocate(RDW + line.length)
                    .putInt((RDW + line.length) << Short.SIZE)
                    .put(line)
                    .array();
        });
        Contender jobdeck = bench.sortStep(" SORT FIELDS=(5,10,CH,A)");
        Contender sort = bench.gnuSort("-S 4G", Lines.KEY_LENGTH, "lines");
        return new Contest(
                jobdeck, List.of(sort), () -> sameWithoutRdws(jobdeck.output(), sort.output(), bench.records()), 1);
    }

    private static boolean sameWithoutRdws(Path framed, Path plain, int count) throws IOException {
        try (DataInputStream records = new DataInputStream(new BufferedInputStream(Files.newInputStream(framed)));
                InputStream lines = new BufferedInputStream(Files.newInputStream(plain))) {
            for (int number = 0; number < count; number++) {
                int length = (records.readInt() >>> Short.SIZE) - RDW;
                if (!Arrays.equals(records.readNBytes(length), lines.readNBytes(length))) {
                    return false;
                }
            }
            return records.read() < 0 && lines.read() < 0;
        }
    }

    private static Contest copy(Bench bench) throws IOException {
        Lines lines = new Lines();
        bench.dataSet("IN", bench.records(), number -> lines.withRandomKey());
        String statements = """
                 OPTION COPY
                 INCLUDE COND=(12,1,CH,LT,C't')
                 OUTREC BUILD=(1,10,C':',13,9,ZD,EDIT=(IIIIIIT.TT),22,7,ZD,M10,29,72)\
                """;
        String awk = """
                awk 'substr($0,12,1) < "t" { printf "%s:%7d.%s%7d%s\\n", substr($0,1,10), substr($0,13,7), \
                substr($0,20,2), substr($0,22,7), substr($0,29) }' IN\
                """;
        return Contest.of(bench.sortStep(statements), bench.shell("awk", awk));
    }

    private static Contest merge(Bench bench) throws IOException {
        Lines lines = new Lines();
        int each = bench.records() / MERGE_INPUTS;
        StringBuilder cards = new StringBuilder();
        for (int input = 1; input <= MERGE_INPUTS; input++) {
            // Random keys in order, as if each input had been sorted on its own.
            int[] parts = new int[each];
            Arrays.setAll(parts, number -> lines.below(Integer.MAX_VALUE));
            Arrays.sort(parts);
            bench.dataSet("IN" + input, each, number -> lines.withKeyNumber(parts[number], Integer.MAX_VALUE));
            cards.append("//SORTIN0" + input + " DD DSN=IN" + input + ",DISP=SHR\n");
        }
        return Contest.of(
                bench.step("SORT", cards + "//SYSIN DD *\n MERGE FIELDS=(1,10,CH,A)"),
                bench.gnuSort("-m", Lines.KEY_LENGTH, "IN?"));
    }

    /** Each file has a different five sixths or so of the keys, once each and shuffled. */
    private static Contest join(Bench bench) throws IOException {
        Lines lines = new Lines();
        int each = bench.records() / 2;
        int keys = each / 5 * 6;
        bench.dataSet("IN1", each, number -> lines.withKeyNumber(number * 2_147_483_629L % keys, keys));
        bench.dataSet("IN2", each, number -> lines.withKeyNumber(number * 1_000_000_007L % keys, keys));
        String cards = """
                //SORTJNF1 DD DSN=IN1,DISP=SHR
                //SORTJNF2 DD DSN=IN2,DISP=SHR
                //SYSIN DD *
                 JOINKEYS FILE=F1,FIELDS=(1,10,A)
                 JOINKEYS FILE=F2,FIELDS=(1,10,A)
                 REFORMAT FIELDS=(F1:1,99,F2:11,90)
                 OPTION COPY\
                """;
        return Contest.of(
                bench.step("SORT", cards),
                bench.shell("sort and join", "join <(sort -s -S 2G -k1,1 IN1) <(sort -s -S 2G -k1,1 IN2)"),
                bench.duckDb("SELECT a.line || b.line[11:] FROM lines('IN1') a JOIN lines('IN2') b"
                        + " ON a.line[1:10] = b.line[1:10] ORDER BY a.line[1:10]"));
    }

    private static Contest select(Bench bench) throws IOException {
        Lines lines = new Lines();
        bench.dataSet("IN", bench.records(), number -> lines.withRandomKey());
        String cards = """
                //TOOLMSG DD SYSOUT=*
                //DFSMSG DD SYSOUT=*
                //IN DD DSN=IN,DISP=SHR
                //TOOLIN DD *
                 SELECT FROM(IN) TO(SORTOUT) ON(1,4,CH) FIRST\
                """;
        return Contest.of(bench.step("ICETOOL", cards), bench.gnuSort("-u -S 4G", 4, "IN"));
    }

    private static Contest startUp(Bench bench) throws IOException {
        Lines lines = new Lines();
        List<byte[]> sorted = List.of(lines.withKeyInPart(0, 3), lines.withKeyInPart(1, 3), lines.withKeyInPart(2, 3));
        bench.dataSet("IN", 3, number -> sorted.get(2 - number));
        bench.file("expected", 3, sorted::get);
        Contender jobdeck = bench.sortStep(BY_KEY);
        Contender java = new Contender(
                "java -version", List.of("java", "-version"), bench.directory().resolve("none"));
        return new Contest(
                jobdeck,
                List.of(java),
                () -> Files.mismatch(jobdeck.output(), bench.directory().resolve("expected")) < 0,
                7);
    }
}
