package org.bailiwick.model;

import java.util.function.Consumer;

/**
 * What one search may spend: seconds of wall clock, or steps. Any thread may use or cancel it.
 *
 * <p>A search works in steps whose outcome depends on the seed and on earlier steps, never on the clock or the number
 * of threads. It drops a step that was {@linkplain #interrupted interrupted} and reports the steps that it completed,
 * so a budget of that many steps repeats it exactly.
 */
public final class Budget {
    private final long seed;
    private final double seconds;
    private final long steps;
    private final Consumer<Progress> listener;
    private final long startNanos = System.nanoTime();
    private volatile boolean cancelled;

    /** The clock starts now. Pass infinity or {@link Long#MAX_VALUE} for a limit that does not apply. */
    public Budget(long seed, double seconds, long steps, Consumer<Progress> listener) {
        if (!(seconds > 0) || steps <= 0) {
            throw new BadInputException("The time limit and the number of steps must be above zero.");
        }
        this.seed = seed;
        this.seconds = seconds;
        this.steps = steps;
        this.listener = listener;
    }

    public static Budget ofSeconds(double seconds, long seed) {
        return new Budget(seed, seconds, Long.MAX_VALUE, progress -> {});
    }

    public static Budget ofSteps(long steps, long seed) {
        return new Budget(seed, Double.POSITIVE_INFINITY, steps, progress -> {});
    }

    public long seed() {
        return seed;
    }

    /** Whether a search that has completed this many steps may begin another. */
    public boolean allowsStep(long completed) {
        return completed < steps && !interrupted();
    }

    /** Whether the time is up or the search was cancelled. Long steps ask this every few milliseconds. */
    public boolean interrupted() {
        return cancelled || secondsSpent() >= seconds;
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    public double secondsSpent() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    /** Infinite for a budget of steps alone. */
    public double secondsLeft() {
        return cancelled ? 0 : Math.max(0, seconds - secondsSpent());
    }

    /** Tells the listener where the search stands. NaN stands for "none yet". */
    public void report(String phase, double best, double bound) {
        listener.accept(new Progress(secondsSpent(), phase, best, bound));
    }
}
