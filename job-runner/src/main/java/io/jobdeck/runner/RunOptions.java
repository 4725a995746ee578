package io.jobdeck.runner;

import io.jobdeck.dd.step.LocalClock;
import io.jobdeck.dd.step.MemoryBudget;
import io.jobdeck.runner.condition.StepSelection;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where and how jobs run. Start from {@link #builder}.
 *
 * @param spool null for the one inside the catalog
 * @param user null for the installation's setting, or else the login name
 * @param memory the budget in bytes for records and buffers; the heap caps it
 * @param procedureFolders plain folders of procedures, searched before the installation's libraries
 * @param programFolders plain folders of users' programs, searched after STEPLIB or JOBLIB
 * @param symbols values for JCL symbols and scheduler variables
 * @param stubs for each program that is not to run, the condition code of its steps
 * @param pathsAllowed whether a DD may name a file with PATH=
 * @param shellAllowed whether BPXBATCH may run commands, whatever the installation's setting says
 * @param throwAway whether the catalog serves one test, so that nothing in it need be forced to disk
 * @param sparkMaster the cluster for large sorts; null to run all of them here
 */
public record RunOptions(
        Path catalog,
        @Nullable Path spool,
        Clock clock,
        @Nullable String user,
        long memory,
        List<Path> procedureFolders,
        List<Path> programFolders,
        Map<String, String> symbols,
        Map<String, Integer> stubs,
        StepSelection selection,
        boolean pathsAllowed,
        boolean shellAllowed,
        boolean throwAway,
        @Nullable String sparkMaster) {
    public RunOptions {
        procedureFolders = List.copyOf(procedureFolders);
        programFolders = List.copyOf(programFolders);
        symbols = Map.copyOf(symbols);
        stubs = Map.copyOf(stubs);
    }

    public static Builder builder(Path catalog) {
        return new Builder(catalog);
    }

    /** Gathers the options that differ from their defaults. */
    public static final class Builder {
        private final Path catalog;
        private @Nullable Path spool;
        private @Nullable Clock clock;
        private @Nullable String user;
        private long memory = MemoryBudget.standard();
        private List<Path> procedureFolders = List.of();
        private List<Path> programFolders = List.of();
        private Map<String, String> symbols = Map.of();
        private Map<String, Integer> stubs = Map.of();
        private StepSelection selection = StepSelection.WHOLE_JOB;
        private boolean pathsAllowed = true;
        private boolean shellAllowed;
        private boolean throwAway;
        private @Nullable String sparkMaster;

        private Builder(Path catalog) {
            this.catalog = catalog;
        }

        public Builder spool(@Nullable Path value) {
            spool = value;
            return this;
        }

        public Builder clock(@Nullable Clock value) {
            clock = value;
            return this;
        }

        public Builder user(@Nullable String value) {
            user = value;
            return this;
        }

        public Builder memory(long bytes) {
            memory = bytes;
            return this;
        }

        public Builder procedureFolders(List<Path> value) {
            procedureFolders = value;
            return this;
        }

        public Builder programFolders(List<Path> value) {
            programFolders = value;
            return this;
        }

        public Builder symbols(Map<String, String> value) {
            symbols = value;
            return this;
        }

        public Builder stubs(Map<String, Integer> value) {
            stubs = value;
            return this;
        }

        public Builder selection(StepSelection value) {
            selection = value;
            return this;
        }

        public Builder pathsAllowed(boolean value) {
            pathsAllowed = value;
            return this;
        }

        public Builder throwAway(boolean value) {
            throwAway = value;
            return this;
        }

        public Builder shellAllowed(boolean value) {
            shellAllowed = value;
            return this;
        }

        public Builder sparkMaster(@Nullable String value) {
            sparkMaster = value;
            return this;
        }

        public RunOptions build() {
            return new RunOptions(
                    catalog,
                    spool,
                    clock != null ? clock : LocalClock.get(),
                    user,
                    MemoryBudget.withinHeap(memory),
                    procedureFolders,
                    programFolders,
                    symbols,
                    stubs,
                    selection,
                    pathsAllowed,
                    shellAllowed,
                    throwAway,
                    sparkMaster);
        }
    }
}
