package io.jobdeck.dd.allocation;

import io.jobdeck.dd.catalog.Catalog;
import io.jobdeck.dd.catalog.DataSetReference;
import io.jobdeck.dd.codepage.CodePage;
import io.jobdeck.dd.io.BufferBudget;
import io.jobdeck.dd.io.FileData;
import io.jobdeck.dd.record.Dcb;
import io.jobdeck.dd.source.Card;
import io.jobdeck.dd.step.Dd;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the DDs of one job. Each takes its ddname and the attributes that were coded on its statement. */
public final class Dds {
    private final @Nullable Catalog catalog;
    private final CodePage codePage;
    private final BufferBudget buffers;

    public Dds(Catalog catalog) {
        this.catalog = catalog;
        codePage = catalog.codePage();
        buffers = catalog.buffers();
    }

    /** For a step without a catalog, which can have every kind of DD but data sets. */
    public Dds(CodePage codePage) {
        catalog = null;
        buffers = BufferBudget.forJob();
        this.codePage = codePage;
    }

    /** A data set that is cataloged or that this job has allocated; with {@code mod}, output is added to its end. */
    public Dd dataSet(String name, DataSetReference reference, Dcb coded, boolean mod) throws IOException {
        return new DataSetDd(name, catalog(), reference, coded, mod);
    }

    public Dd inStream(String name, List<Card> cards, Dcb coded) {
        return new InStreamDd(name, cards, coded, codePage);
    }

    /** A spool file, which is made when it is first opened, and extended each time. */
    public SysoutDd sysout(String name, Path file, Dcb coded) {
        return new SysoutDd(name, file, coded, codePage);
    }

    public Dd dummy(String name, Dcb coded) {
        return new DummyDd(name, coded, codePage);
    }

    /** A file, named pipe or device outside the catalog. */
    public PathDd path(String name, Path path, Dcb coded, FileData fileData, boolean append) {
        return new PathDd(name, path, coded, fileData, append, codePage, buffers);
    }

    /** Records that the program's caller supplies. */
    public Dd fromCaller(String name, Dcb attributes, CallerDd.Source source) {
        return new CallerDd(name, attributes, source, null, codePage);
    }

    /** Records that the program's caller takes. */
    public Dd toCaller(String name, Dcb coded, CallerDd.Target target) {
        return new CallerDd(name, coded, null, target, codePage);
    }

    /** Records held in memory; at first there are none. */
    public MemoryDd memory(String name, Dcb coded) {
        return new MemoryDd(name, Dd.Kind.DATA_SET, coded, codePage);
    }

    /** The DDs read one after another, under the name of the first. */
    public Dd concatenation(List<Dd> dds) {
        List<Dd> parts = new ArrayList<>();
        for (Dd dd : dds) {
            parts.addAll(dd.concatenation());
        }
        return parts.size() == 1 ? parts.get(0) : new Concatenation(List.copyOf(parts));
    }

    Catalog catalog() throws IOException {
        if (catalog == null) {
            throw new IOException("this step runs without a catalog");
        }
        return catalog;
    }

    Map<String, String> settings() {
        return catalog == null ? Map.of() : catalog.settings();
    }

    CodePage codePage() {
        return codePage;
    }
}
