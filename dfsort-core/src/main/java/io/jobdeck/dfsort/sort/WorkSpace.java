package io.jobdeck.dfsort.sort;

import io.jobdeck.dd.step.StepContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What the engine may use.
 *
 * @param memory the budget in bytes for records, keys and buffers
 * @param directory where work files go; asked only when one is needed
 */
public record WorkSpace(long memory, Directory directory, int threads) {
    /** Gives a directory that exists. */
    @FunctionalInterface
    public interface Directory {
        Path get() throws IOException;
    }

    /** A step's whole budget, on all processors. */
    public static WorkSpace of(StepContext step) {
        return new WorkSpace(
                step.memory(), step::workDirectory, Runtime.getRuntime().availableProcessors());
    }

    /** An empty file that is private to its user. */
    Path newFile() throws IOException {
        return Files.createTempFile(directory.get(), "sortwk", null);
    }

    /** The share of one of {@code parts} users that divide the memory evenly. */
    public WorkSpace share(int parts) {
        return new WorkSpace(memory / parts, directory, threads);
    }
}
