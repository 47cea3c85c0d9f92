package org.bailiwick.server.jobs.process;

import java.time.Duration;
import org.bailiwick.model.Words;

/** When a piece of work is killed. Until it names a limit of its own, it has the time for reading its input. */
final class Deadline {
    /** A larger problem gets more time to search, and needs more to be checked. */
    private static final double GRACE_SHARE = 0.05;

    private final JobSettings settings;
    private long endNanos;
    private String reason = "";
    private boolean settled;

    Deadline(JobSettings settings) {
        this.settings = settings;
        allowReading();
    }

    void limitTo(double seconds) {
        if (!settled) {
            allow(
                    settings.grace().plusMillis((long) (1000 * seconds * (1 + GRACE_SHARE))),
                    "The work went on long after its time limit, and was ended without a checked result. Allow more time.");
        }
    }

    void stop() {
        settled = true;
        allow(settings.grace(), "The work did not stop when it was told to, and was ended without a checked result.");
    }

    void storing() {
        settled = true;
        allowReading();
    }

    /** False once it has been told to stop, or is storing its result. */
    boolean mayStop() {
        return !settled;
    }

    boolean hasPassed() {
        return System.nanoTime() - endNanos > 0;
    }

    String reason() {
        return reason;
    }

    private void allowReading() {
        allow(
                settings.maxReading(),
                "Reading or storing took more than "
                        + Words.count(settings.maxReading().toSeconds(), "second")
                        + ". Use smaller input, or have an admin raise BAILIWICK_JOBS_MAX_READING.");
    }

    private void allow(Duration time, String otherwise) {
        endNanos = System.nanoTime() + time.toNanos();
        reason = otherwise;
    }
}
