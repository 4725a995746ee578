package io.jobdeck.runner.standalone;

import io.jobdeck.dd.allocation.StandaloneStep;
import io.jobdeck.dd.io.ByteInput;
import io.jobdeck.dd.io.Disk;
import io.jobdeck.dd.record.Dcb;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Finds the one LRECL of all fixed text that was given without any: that of the longest line, and at least a card's.
 * This takes a pass over the lines, so what can be read only once is first put aside.
 */
final class LineWidth {
    private static final int CARD_LENGTH = 80;

    /** A pipe that holds less than this needs no work file. */
    private static final int IN_MEMORY = 256 << 10;

    private final StandaloneStep step;
    private int lrecl = CARD_LENGTH;

    LineWidth(StandaloneStep step) {
        this.step = step;
    }

    /** Text that has been measured, and can be read again. */
    @FunctionalInterface
    interface Measured {
        ByteInput open() throws IOException;
    }

    static boolean isUnknownFor(Source source) {
        return source.dcb().lrecl() == 0;
    }

    Measured measure(Source source) throws IOException {
        Measured text;
        if (source instanceof Source.File file && Files.isRegularFile(file.path())) {
            text = () -> ByteInput.of(file.path().toString(), file.path());
        } else if (source instanceof Source.File pipe) {
            text = putAside(pipe.path().toString(), Files.newInputStream(pipe.path()));
        } else {
            Source.OneTimeStream stream = ((Source.Stream) source).stream();
            text = putAside(stream.name(), stream.take());
        }
        try (ByteInput input = text.open()) {
            lrecl = Math.max(lrecl, new LineScanner(input, new LineStyle()).longest());
        }
        return text;
    }

    private Measured putAside(String name, InputStream stream) throws IOException {
        try (stream) {
            byte[] first = stream.readNBytes(IN_MEMORY);
            if (first.length < IN_MEMORY) {
                return () -> ByteInput.of(name, new ByteArrayInputStream(first));
            }
            Path copy = Files.createTempFile(step.workDirectory(), "lines", "");
            try (OutputStream out = Files.newOutputStream(copy)) {
                for (int count = first.length; count > 0; count = stream.readNBytes(first, 0, first.length)) {
                    out.write(first, 0, count);
                }
            } catch (IOException failure) {
                throw Disk.explain("the work file for " + name, failure);
            }
            return () -> ByteInput.of(name, copy);
        }
    }

    /** The attributes of measured text, once all of it has been measured. */
    Dcb complete(Dcb coded) {
        return new Dcb(coded.recfm(), lrecl, 0);
    }
}
