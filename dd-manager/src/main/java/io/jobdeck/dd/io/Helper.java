package io.jobdeck.dd.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.io.function.IORunnable;

/** A background thread that does one piece of input or output at a time for the stream that owns it. */
final class Helper implements AutoCloseable {
    private final ExecutorService executor = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "jobdeck-io");
        thread.setDaemon(true);
        return thread;
    });
    private final Queue<Future<?>> started = new ArrayDeque<>();

    /** Starts a task once those before it have succeeded. */
    void start(IORunnable task) throws IOException {
        await();
        enqueue(task);
    }

    /** Has a task done after those before it, whatever becomes of them. */
    void enqueue(IORunnable task) {
        started.add(executor.submit(() -> {
            task.run();
            return null;
        }));
    }

    boolean isBusy() {
        return !started.isEmpty() && !started.element().isDone();
    }

    /** Waits for all tasks, and throws what the first to fail threw. */
    void await() throws IOException {
        awaitAllBut(0);
    }

    /** As {@link #await}, leaving out the latest few. A task that has failed fails every later wait. */
    void awaitAllBut(int latest) throws IOException {
        try {
            while (started.size() > latest) {
                started.element().get();
                started.remove();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for the disk");
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed.getCause());
        }
    }

    @Override
    public void close() {
        executor.shutdown();
    }
}
