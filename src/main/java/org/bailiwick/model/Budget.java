package org.bailiwick.model;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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
    private final @Nullable Budget whole;
    private final long startNanos = System.nanoTime();
    private volatile boolean cancelled;

    /** The clock starts now. Pass infinity or {@link Long#MAX_VALUE} for a limit that does not apply. */
    public Budget(long seed, double seconds, long steps, Consumer<Progress> listener) {
        this(seed, seconds, steps, listener, null);
    }

    private Budget(long seed, double seconds, long steps, Consumer<Progress> listener, @Nullable Budget whole) {
        if (!(seconds > 0) || steps <= 0) {
            throw new BadInputException("The time limit and the number of steps must be above zero.");
        }
        this.seed = seed;
        this.seconds = seconds;
        this.steps = steps;
        this.listener = listener;
        this.whole = whole;
    }

    public static Budget ofSeconds(double seconds, long seed) {
        return new Budget(seed, seconds, Long.MAX_VALUE, progress -> {});
    }

    public static Budget ofSteps(long steps, long seed) {
        return new Budget(seed, Double.POSITIVE_INFINITY, steps, progress -> {});
    }

    /** A budget for one of several searches: a fraction of the time left and of the steps. It is cancelled with this one, and reports nothing. */
    public Budget share(double fraction) {
        long stepShare = steps == Long.MAX_VALUE ? steps : Math.max(1, (long) (fraction * steps));
        return new Budget(seed, Math.max(Double.MIN_VALUE, fraction * secondsLeft()), stepShare, progress -> {}, this);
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
        return isCancelled() || secondsSpent() >= seconds;
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled || (whole != null && whole.isCancelled());
    }

    public double secondsSpent() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    /** Infinite for a budget of steps alone. */
    public double secondsLeft() {
        return isCancelled() ? 0 : Math.max(0, seconds - secondsSpent());
    }

    /** Tells the listener where the search stands. NaN stands for "none yet". */
    public void report(String phase, double best, double bound) {
        listener.accept(new Progress(secondsSpent(), phase, best, bound));
    }
}
