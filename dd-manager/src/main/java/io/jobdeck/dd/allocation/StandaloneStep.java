package io.jobdeck.dd.allocation;

import io.jobdeck.dd.catalog.Catalog;
import io.jobdeck.dd.codepage.CodePage;
import io.jobdeck.dd.io.Disk;
import io.jobdeck.dd.record.Dcb;
import io.jobdeck.dd.source.Card;
import io.jobdeck.dd.source.Diagnostic;
import io.jobdeck.dd.step.Dd;
import io.jobdeck.dd.step.LocalClock;
import io.jobdeck.dd.step.MemoryBudget;
import io.jobdeck.dd.step.StepContext;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A step without JCL, on files or on records in memory. Closing it removes its work files.
 *
 * <pre>{@code
 * try (StandaloneStep step = new StandaloneStep("SORT")) {
 *     step.addMemory("SORTIN", Dcb.of(Recfm.FB, 10)).fill("B", "A");
 *     MemoryDd out = step.addMemory("SORTOUT", Dcb.UNKNOWN);
 *     step.addCards("SYSIN", " SORT FIELDS=(1,1,CH,A)").allocateSysout("SYSOUT");
 *     int code = program.run(step);
 *     List<String> sorted = out.lines();
 * }
 * }</pre>
 */
public final class StandaloneStep implements StepContext, Closeable {
    private static final String JOB_NAME = "JOBDECK";

    private final String programName;
    private final Dds factory;
    private final List<Dd> dds = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Map<String, String> settings;
    private final Map<String, String> systemSymbols = new HashMap<>(Map.of("JOBNAME", JOB_NAME));
    private String parm = "";
    private Clock clock = LocalClock.get();
    private long memory = MemoryBudget.standard();
    private @Nullable Path workParent;
    private @Nullable Path workDirectory;

    /** A step in the default code page, without a catalog. */
    public StandaloneStep(String programName) {
        this(programName, new Dds(CodePage.IBM_1047));
    }

    /** A step with the code page, settings and catalog of the factory that makes its DDs. */
    public StandaloneStep(String programName, Dds factory) {
        this.programName = programName;
        this.factory = factory;
        settings = new HashMap<>(factory.settings());
    }

    public synchronized StandaloneStep add(Dd dd) {
        dds.add(dd);
        return this;
    }

    /** Adds in-stream data. */
    public StandaloneStep addCards(String name, String... lines) {
        return add(factory.inStream(name, Card.numbered(name, List.of(lines)), Dcb.UNKNOWN));
    }

    /** Adds an empty data set in memory, and returns it to be filled or read. */
    public MemoryDd addMemory(String name, Dcb attributes) {
        MemoryDd dd = factory.memory(name, attributes);
        add(dd);
        return dd;
    }

    /** Adds a SYSOUT that is kept in memory. */
    @Override
    public MemoryDd allocateSysout(String name) {
        MemoryDd dd = new MemoryDd(name, Dd.Kind.SYSOUT, Dcb.UNKNOWN, codePage());
        add(dd);
        return dd;
    }

    public StandaloneStep withParm(String text) {
        parm = text;
        return this;
    }

    public StandaloneStep withClock(Clock newClock) {
        clock = newClock;
        return this;
    }

    public StandaloneStep withMemory(long bytes) {
        memory = bytes;
        return this;
    }

    /** Puts the work files under a folder other than the JVM's temporary one. */
    public StandaloneStep withWorkFilesIn(Path folder) {
        workParent = folder;
        return this;
    }

    public StandaloneStep withSetting(String key, String value) {
        settings.put(key, value);
        return this;
    }

    public StandaloneStep withSystemSymbol(String name, String value) {
        systemSymbols.put(name, value);
        return this;
    }

    /** What the program has reported so far. */
    public synchronized List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    @Override
    public String jobName() {
        return JOB_NAME;
    }

    @Override
    public String stepName() {
        return programName;
    }

    @Override
    public String procStepName() {
        return "";
    }

    @Override
    public String programName() {
        return programName;
    }

    @Override
    public Card parm() {
        return new Card("PARM", 1, parm);
    }

    @Override
    public synchronized @Nullable Dd dd(String name) {
        for (Dd dd : dds) {
            if (dd.name().equals(name)) {
                return dd;
            }
        }
        return null;
    }

    @Override
    public synchronized List<Dd> dds() {
        return List.copyOf(dds);
    }

    @Override
    public Catalog catalog() throws IOException {
        return factory.catalog();
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public CodePage codePage() {
        return factory.codePage();
    }

    @Override
    public Map<String, String> settings() {
        return Collections.unmodifiableMap(settings);
    }

    @Override
    public Map<String, String> systemSymbols() {
        return Collections.unmodifiableMap(systemSymbols);
    }

    @Override
    public long memory() {
        return memory;
    }

    @Override
    public synchronized Path workDirectory() throws IOException {
        if (workDirectory == null) {
            workDirectory = workParent == null
                    ? Files.createTempDirectory("jobdeck")
                    : Files.createTempDirectory(workParent, "jobdeck");
        }
        return workDirectory;
    }

    @Override
    public synchronized void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    @Override
    public synchronized void close() throws IOException {
        if (workDirectory != null) {
            Disk.REAL.delete(workDirectory);
        }
    }
}
