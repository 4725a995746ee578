package io.jobdeck.dfsort.step;

import static io.jobdeck.dfsort.message.IceMessage.ICE077A;
import static io.jobdeck.dfsort.message.IceMessage.ICE195A;
import static io.jobdeck.dfsort.message.IceMessage.ICE217A;
import static io.jobdeck.dfsort.message.IceMessage.ICE218A;

import io.jobdeck.dd.record.ForwardingReader;
import io.jobdeck.dd.record.RecordReader;
import io.jobdeck.dd.record.RecordSink;
import io.jobdeck.dd.source.Position;
import io.jobdeck.dd.step.Abend;
import io.jobdeck.dfsort.message.InvalidDecimalException;
import io.jobdeck.dfsort.message.SortException;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows which record a run is working on, so that an error in the data can name it. */
final class Trail {
    private static final int DATA_EXCEPTION = 0x0C7;
    private static final int INTERRUPTION_CODE = 7;

    private @Nullable Counted current;

    /** Counts the records of a reader; {@code origin} is what follows "record 12" where one is named. */
    Counted follow(RecordReader records, String origin) {
        return new Counted(records, origin, false);
    }

    /** The same for a reader that works on a record before it shows it, and may fail while it does. */
    Counted followAhead(RecordReader records, String origin) {
        return new Counted(records, origin, true);
    }

    /** Notes a record that was in hand on another machine. */
    void markAt(long record, String origin) {
        Counted elsewhere = follow(RecordReader.of(List.of()), origin);
        elsewhere.count = record;
        current = elsewhere;
    }

    /** The abend that z/OS meets invalid decimal data with. */
    Abend dataException(InvalidDecimalException invalid) {
        return Abend.system(DATA_EXCEPTION, INTERRUPTION_CODE, whereabouts() + invalid.getMessage());
    }

    /** The error again, with the record that was in hand if it is one that a record can cause. */
    SortException locate(SortException error) {
        if (!List.of(ICE217A, ICE218A, ICE195A, ICE077A).contains(error.id())) {
            return error;
        }
        SortException.Draft draft = new SortException.Draft(error.id(), error.text());
        String explanation = whereabouts() + error.explanation();
        Position position = error.position();
        return position == null ? draft.because(explanation) : draft.at(position, explanation);
    }

    private String whereabouts() {
        return current == null ? "" : "at record " + current.count + " " + current.origin + ": ";
    }

    /** A reader that leaves its mark on the trail with each record. */
    final class Counted extends ForwardingReader {
        private final String origin;
        private final boolean ahead;
        private long count;

        private Counted(RecordReader records, String origin, boolean ahead) {
            super(records);
            this.origin = origin;
            this.ahead = ahead;
        }

        @Override
        public boolean next() throws IOException {
            begin();
            return end(source.next());
        }

        /**
         * Calls the source itself. A merge's inputs and its output are all followed, and if they shared one call, the
         * compiler would take much longer over what looks like a recursion.
         */
        @Override
        public long transferTo(RecordSink sink) throws IOException {
            long before = count;
            while (sink.wantsMore()) {
                begin();
                if (!end(source.next())) {
                    break;
                }
                sink.accept(source.bytes(), source.offset(), source.length());
            }
            return count - before;
        }

        private void begin() {
            count++;
            if (ahead) {
                current = this;
            }
        }

        private boolean end(boolean found) {
            if (found) {
                current = this;
            } else {
                count--;
            }
            return found;
        }

        long count() {
            return count;
        }
    }
}
