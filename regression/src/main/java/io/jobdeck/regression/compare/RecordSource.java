package io.jobdeck.regression.compare;

import io.jobdeck.dd.codepage.CodePage;
import io.jobdeck.dd.io.ByteInput;
import io.jobdeck.dd.io.Layout;
import io.jobdeck.dd.io.TextLayout;
import io.jobdeck.dd.record.Dcb;
import io.jobdeck.dd.record.Rdw;
import io.jobdeck.dd.record.Recfm;
import io.jobdeck.dd.record.RecordReader;
import java.io.IOException;
import java.nio.file.Path;

/** The records on one side of a comparison. */
public record RecordSource(Form form, Opener opener) {
    /** What a record is made of. */
    public enum Form {
        BARE,
        BEHIND_RDW,
        /** Text without an RDW, whose trailing blanks do not count. */
        LINE
    }

    /** Starts reading at the first record. */
    @FunctionalInterface
    public interface Opener {
        RecordReader open() throws IOException;
    }

    public static RecordSource of(Path file, Layout layout, Dcb dcb) {
        return new RecordSource(
                dcb.isFixed() ? Form.BARE : Form.BEHIND_RDW,
                () -> layout.reader(ByteInput.of(file.toString(), file), dcb));
    }

    /** The lines of a UTF-8 file, converted to the code page. */
    public static RecordSource lines(Path file, CodePage codePage) {
        return of(file, TextLayout.utf8(codePage), Dcb.of(Recfm.VB, Dcb.MAX_LRECL))
                .as(Form.LINE);
    }

    /** The same records in a form without RDWs. */
    public RecordSource as(Form wanted) {
        return new RecordSource(wanted, form == Form.BEHIND_RDW ? () -> new WithoutRdw(opener.open()) : opener);
    }

    private record WithoutRdw(RecordReader source) implements RecordReader {
        @Override
        public boolean next() throws IOException {
            return source.next();
        }

        @Override
        public byte[] bytes() {
            return source.bytes();
        }

        @Override
        public int offset() {
            return source.offset() + Rdw.LENGTH;
        }

        @Override
        public int length() {
            return source.length() - Rdw.LENGTH;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
