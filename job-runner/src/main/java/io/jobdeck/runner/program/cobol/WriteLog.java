package io.jobdeck.runner.program.cobol;

import io.jobdeck.dd.io.ByteInput;
import io.jobdeck.dd.record.DataSetException.Problem;
import io.jobdeck.dd.record.Dcb;
import io.jobdeck.dd.record.RecordSink;
import io.jobdeck.runner.program.exchange.Conversion;
import io.jobdeck.runner.program.exchange.DataRules;
import io.jobdeck.runner.program.exchange.DdContent;
import io.jobdeck.runner.program.exchange.Refit;
import io.jobdeck.runner.program.exchange.Written;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The host's log of the WRITE statements for one OPEN: a byte that tells whether any had ADVANCING, then for each its
 * ADVANCING phrase, its length and its data.
 */
record WriteLog(DdContent content, Path path, OpenRequest file, DataRules rules) implements Written {
    private static final int HEADER = 2 * Integer.BYTES;

    /** The host makes the log only if the OPEN succeeds. */
    @Override
    public boolean isChanged() {
        return Files.exists(path);
    }

    @Override
    public Dcb attributes() throws IOException {
        return isPrinted() ? Carriage.attributes(file) : file.attributes(0);
    }

    @Override
    public Conversion conversion() throws IOException {
        return isPrinted() ? rules.forPrinting() : rules.forRecords(content.dd());
    }

    /** A print file is known by its ADVANCING, or by a DD that has room for a control character. */
    private boolean isPrinted() throws IOException {
        Dcb dcb = content.dd().dcb();
        if (dcb.hasAnsiControl() && dcb.lrecl() == file.attributes(1).lrecl()) {
            return true;
        }
        try (InputStream log = Files.newInputStream(path)) {
            return log.read() > 0;
        }
    }

    @Override
    public void copyTo(RecordSink data, Dcb target) throws IOException {
        RecordSink sink =
                file.isLines() ? Refit.trimming(conversion().programPage().blank(), data) : data;
        Carriage carriage = isPrinted() ? new Carriage(content.subject(), file, target, data) : null;
        if (carriage == null && !file.isLines() && target.isFixed() && target.lrecl() != file.longest()) {
            throw Problem.UNSUITABLE.because(content.subject() + " has " + target.describe()
                    + ", but the records of the FD have " + file.longest() + " bytes");
        }
        try (ByteInput log = ByteInput.of(content.subject(), path)) {
            log.take(log.require(1) ? 1 : 0);
            // Only the log of a program that was killed can end inside a record.
            while (log.require(HEADER)) {
                int advancing = takeNumber(log);
                int length = takeNumber(log);
                if (!log.require(length)) {
                    break;
                }
                int offset = log.take(length);
                if (carriage == null) {
                    sink.accept(log.bytes(), offset, length);
                } else {
                    carriage.write(advancing, log.bytes(), offset, length);
                }
            }
        }
    }

    private static int takeNumber(ByteInput log) {
        int at = log.take(Integer.BYTES);
        int number = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            number = (number << Byte.SIZE) | (log.bytes()[at + i] & 0xFF);
        }
        return number;
    }
}
