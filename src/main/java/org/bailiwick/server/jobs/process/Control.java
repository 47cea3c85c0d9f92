package org.bailiwick.server.jobs.process;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** What a piece of work in a job process knows of the process that watches it. */
public final class Control {
    private static final Logger LOG = Logger.getLogger(Control.class);
    private static final Duration REPORTING = Duration.ofMillis(400);

    private final Consumer<Message> watcher;
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private final ScheduledExecutorService reporter = Executors.newSingleThreadScheduledExecutor();

    Control(Consumer<Message> watcher) {
        this.watcher = watcher;
    }

    /** The work has so many seconds from now. If it goes on for long after them, it is killed. */
    public void limitTo(double seconds) {
        watcher.accept(new Message(Message.Type.LIMIT, String.valueOf(seconds)));
    }

    /** The result is in hand, and neither a limit nor a request to stop may keep it from being stored. */
    public void storing() {
        watcher.accept(Message.of(Message.Type.STORING));
    }

    public boolean isStopped() {
        return stopped.isDone();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // nobody waits for the action
    public void whenStopped(Runnable action) {
        stopped.thenRun(action);
    }

    /** Runs this a few times a second until the work ends. A report that fails is passed over. */
    @SuppressWarnings("FutureReturnValueIgnored") // closing the reporter ends it
    public void keepReporting(Runnable report) {
        reporter.scheduleWithFixedDelay(
                () -> {
                    try {
                        report.run();
                    } catch (RuntimeException unreachable) {
                        LOG.debug("A job could not report its progress", unreachable);
                    }
                },
                0,
                REPORTING.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    void stop() {
        stopped.complete(true);
    }

    void close() {
        reporter.shutdown();
    }
}
