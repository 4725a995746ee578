package io.jobdeck.runner.standalone;

import io.jobdeck.dd.allocation.Dds;
import io.jobdeck.dd.allocation.MemoryDd;
import io.jobdeck.dd.allocation.PathDd;
import io.jobdeck.dd.allocation.StandaloneStep;
import io.jobdeck.dd.catalog.DataSetName;
import io.jobdeck.dd.io.BufferBudget;
import io.jobdeck.dd.io.ByteInput;
import io.jobdeck.dd.io.ByteOutput;
import io.jobdeck.dd.io.Destination;
import io.jobdeck.dd.io.FileData;
import io.jobdeck.dd.io.Layout;
import io.jobdeck.dd.record.Dcb;
import io.jobdeck.dd.source.Card;
import io.jobdeck.dd.source.Diagnostic;
import io.jobdeck.dd.step.Dd;
import io.jobdeck.dfsort.step.SortCall;
import io.jobdeck.icetool.Icetool;
import io.jobdeck.icetool.IcetoolResult;
import io.jobdeck.runner.SystemSymbols;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.output.ProxyOutputStream;

/** One run of DFSORT or ICETOOL on a caller's files, streams and records. Closing it removes its work files. */
public final class Session implements Closeable {
    private static final List<String> ASCII_SETTINGS = List.of("ascii.order", "ascii.signs");

    private final Encoding encoding;
    private final Dds dds;
    private final StandaloneStep step;
    private final LineStyle style = new LineStyle();
    private final BufferBudget buffers = BufferBudget.forJob();

    public Session(String program, Encoding encoding) {
        this.encoding = encoding;
        dds = new Dds(encoding.codePage());
        step = new StandaloneStep(program, dds);
    }

    /** The step, for its clock, memory and settings. */
    public StandaloneStep step() {
        return step;
    }

    public static boolean isDdname(String name) {
        return DataSetName.isValidMember(name);
    }

    /** Refuses a key of {@code installation.properties} that would change nothing in a session. */
    public static void checkSetting(String key) {
        if (!key.startsWith("dfsort.") && !key.startsWith("symbol.") && !ASCII_SETTINGS.contains(key)) {
            throw new IllegalArgumentException("'" + key
                    + "' is no setting of a sort; those are dfsort.OPTION, symbol.NAME, ascii.order and ascii.signs");
        }
    }

    public void addCards(String ddname, List<Card> cards) {
        step.add(dds.inStream(ddname, encoding.asSeen(cards), Dcb.UNKNOWN));
    }

    /** Adds all input DDs at once, each a concatenation, since text without an LRECL gets one for all. */
    public void addInputs(Map<String, List<Source>> inputs) throws IOException {
        LineWidth width = new LineWidth(step);
        IdentityHashMap<Source, LineWidth.Measured> measured = new IdentityHashMap<>();
        for (List<Source> sources : inputs.values()) {
            for (Source source : sources) {
                if (LineWidth.isUnknownFor(source)) {
                    measured.put(source, width.measure(source));
                }
            }
        }
        for (Map.Entry<String, List<Source>> input : inputs.entrySet()) {
            List<Dd> parts = new ArrayList<>();
            for (Source source : input.getValue()) {
                LineWidth.Measured text = measured.get(source);
                parts.add(
                        text == null
                                ? input(input.getKey(), source)
                                : measuredInput(input.getKey(), text, width.complete(source.dcb())));
            }
            step.add(dds.concatenation(parts));
        }
    }

    private Dd measuredInput(String ddname, LineWidth.Measured text, Dcb dcb) {
        return dds.fromCaller(ddname, dcb, () -> layout(Target.Form.TEXT, false).reader(text.open(), dcb));
    }

    private Dd input(String ddname, Source source) {
        Dcb dcb = source.dcb();
        if (source instanceof Source.File file) {
            return file(ddname, file.path(), dcb, formOf(file.text()), false).withAccess(true, false);
        } else if (source instanceof Source.Stream stream) {
            Source.OneTimeStream bytes = stream.stream();
            Layout layout = layout(formOf(stream.text()), false);
            return dds.fromCaller(ddname, dcb, () -> layout.reader(ByteInput.of(bytes.name(), bytes.take()), dcb));
        } else if (source instanceof Source.Records records) {
            return dds.fromCaller(ddname, dcb, () -> SuppliedRecords.of(ddname, records));
        }
        return dds.fromCaller(ddname, dcb, () -> SuppliedRecords.of(ddname, (Source.Lines) source, encoding));
    }

    public void addOutput(String ddname, Target target) throws IOException {
        step.add(output(ddname, target));
    }

    private Dd output(String ddname, Target target) throws IOException {
        if (target instanceof Target.File file) {
            return file(ddname, file.path(), file.coded(), file.form(), file.append());
        } else if (target instanceof Target.Temporary temporary) {
            Path path = step.workDirectory().resolve("dd." + ddname);
            return file(ddname, path, Dcb.UNKNOWN, Target.Form.BINARY, temporary.append());
        } else if (target instanceof Target.Stream stream) {
            return dds.toCaller(
                    ddname,
                    stream.coded(),
                    dcb -> layout(stream.form(), false)
                            .writer(new ByteOutput(ddname, Destination.of(leftOpen(stream.stream())), buffers), dcb));
        } else if (target instanceof Target.Records records) {
            return dds.toCaller(ddname, Dcb.UNKNOWN, dcb -> Delivery.ofRecords(dcb, records.consumer()));
        }
        Target.Lines lines = (Target.Lines) target;
        return dds.toCaller(ddname, Dcb.UNKNOWN, dcb -> Delivery.ofLines(ddname, dcb, encoding, lines.consumer()));
    }

    private static OutputStream leftOpen(OutputStream stream) {
        return new ProxyOutputStream(stream) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    private PathDd file(String ddname, Path path, Dcb dcb, Target.Form form, boolean append) {
        FileData fileData = form == Target.Form.BINARY ? FileData.BINARY : FileData.TEXT;
        return dds.path(ddname, path, dcb, fileData, append).withLayout(layout(form, append));
    }

    private static Target.Form formOf(boolean text) {
        return text ? Target.Form.TEXT : Target.Form.BINARY;
    }

    private Layout layout(Target.Form form, boolean append) {
        return form == Target.Form.BINARY
                ? Layout.BINARY
                : new LineLayout(encoding, style, form == Target.Form.PADDED_TEXT, append);
    }

    /** The call that runs these statements, each whole on its card. */
    public SortCall sort(List<Card> statements) {
        keepMessages("SYSOUT");
        defineSystemSymbols();
        return new SortCall(step, encoding.asSeen(statements));
    }

    public IcetoolResult icetool(List<String> statements) throws IOException {
        keepMessages("TOOLMSG");
        keepMessages("DFSMSG");
        defineSystemSymbols();
        // Folded as the program sees them, since a character may take several of its columns.
        List<String> seen = new ArrayList<>();
        for (Card card : encoding.asSeen(FreeForm.numbered("", statements))) {
            seen.add(card.text());
        }
        return new Icetool().call(step, FreeForm.toolStatements(seen));
    }

    private void defineSystemSymbols() {
        if (step.dd("SYMNAMES") != null) {
            SystemSymbols.now(step.clock(), step.settings()).forEach(step::withSystemSymbol);
        }
    }

    private void keepMessages(String ddname) {
        if (step.dd(ddname) == null) {
            step.allocateSysout(ddname);
        }
    }

    /** What was printed to a message DD, without control characters; nothing if the caller gave that DD an output. */
    public List<String> messages(String ddname) throws IOException {
        List<String> lines = new ArrayList<>();
        if (step.dd(ddname) instanceof MemoryDd printed) {
            for (String line : printed.lines()) {
                lines.add(encoding.asTyped(line.substring(Math.min(1, line.length()))));
            }
        }
        return lines;
    }

    public List<Diagnostic> diagnostics() {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Diagnostic diagnostic : step.diagnostics()) {
            diagnostics.add(encoding.asTyped(diagnostic));
        }
        diagnostics.addAll(style.warnings());
        return diagnostics;
    }

    @Override
    public void close() throws IOException {
        step.close();
    }
}
