package org.bailiwick.model;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.bailiwick.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What one search may spend: seconds of wall clock, or steps. Any thread may use or cancel it.
 *
 * <p>A search works in steps whose outcome depends on the seed and on earlier steps, never on the clock or the number
 * of threads. It drops a step that was {@linkplain #interrupted interrupted} and reports the steps that it completed,
 * so a budget of that many steps repeats it exactly.
 */
public final class Budget {
    /** How long work that only completes a plan in hand may go on after the search was interrupted. */
    private static final double GRACE_SECONDS = 0.5;

    private final long seed;
    private final long steps;
    private final Consumer<Progress> listener;
    private final @Nullable Budget whole;

    /** Seconds from the cancellation of the whole to that of this budget. */
    private final double grace;

    private final long startNanos = System.nanoTime();
    private final Set<String> caveats = new CopyOnWriteArraySet<>();
    private volatile double seconds;

    /** The seconds spent at the first cancellation; infinite before. */
    private volatile double cancelledAt = Double.POSITIVE_INFINITY;

    private volatile boolean cutShort;

    /** The clock starts now. Pass infinity or {@link Long#MAX_VALUE} for a limit that does not apply. */
    public Budget(long seed, double seconds, long steps, Consumer<Progress> listener) {
        this(seed, seconds, steps, listener, null, 0);
    }

    private Budget(
            long seed, double seconds, long steps, Consumer<Progress> listener, @Nullable Budget whole, double grace) {
        if (!(seconds > 0) || steps <= 0) {
            throw new BadInputException("The time limit and the number of steps must be above zero.");
        }
        this.seed = seed;
        this.seconds = seconds;
        this.steps = steps;
        this.listener = listener;
        this.whole = whole;
        this.grace = grace;
    }

    public static Budget ofSeconds(double seconds, long seed) {
        return new Budget(seed, seconds, Long.MAX_VALUE, progress -> {});
    }

    public static Budget ofSteps(long steps, long seed) {
        return new Budget(seed, Double.POSITIVE_INFINITY, steps, progress -> {});
    }

    /** For work that must run to its end, such as a check. */
    @Internal
    public static Budget unlimited() {
        return ofSteps(Long.MAX_VALUE, 1);
    }

    /**
     * A budget for one of several searches, with a fraction of the time left. It keeps all the steps, since a fraction
     * that comes from the clock must not change them. It is cancelled with this one, and reports no progress.
     */
    public Budget share(double fraction) {
        return new Budget(seed, Math.max(Double.MIN_VALUE, fraction * secondsLeft()), steps, progress -> {}, this, 0);
    }

    public long seed() {
        return seed;
    }

    /** Whether a search that has completed this many steps may begin another. */
    public boolean allowsStep(long completed) {
        return completed < steps && !interrupted();
    }

    /** The steps that remain after this many. */
    public long stepsLeft(long completed) {
        return Math.max(0, steps - completed);
    }

    /** Whether the time is up or the search was cancelled. Long steps ask this every few milliseconds. */
    public boolean interrupted() {
        boolean over = isCancelled() || secondsSpent() >= seconds;
        if (over) {
            noteCutShort();
        }
        return over;
    }

    /**
     * A budget for what completes a plan in hand, such as its explanation. It ends half a second after this one's limit or
     * cancellation, so that quick work is never dropped and slow work cannot hold the answer up.
     */
    @Internal
    public Budget withGrace() {
        return new Budget(
                seed,
                Math.max(Double.MIN_VALUE, seconds - secondsSpent() + GRACE_SECONDS),
                steps,
                progress -> {},
                this,
                GRACE_SECONDS);
    }

    /** Brings the time limit forward, to leave this long for checking the plan. Earlier shares keep their limits. */
    @Internal
    public synchronized void setAside(double secondsForCheck) {
        seconds -= secondsForCheck;
    }

    /** For a search that watches the clock by other means than {@link #interrupted}, when the clock has stopped it. */
    public void noteCutShort() {
        cutShort = true;
        if (whole != null) {
            whole.noteCutShort();
        }
    }

    /** Whether the clock or a cancellation has stopped any work under this budget or its shares. */
    public boolean wasCutShort() {
        return cutShort;
    }

    /** Records, in sentences for the user, why a part of the search could not run or could prove nothing. */
    public void addCaveat(String text) {
        caveats.add(text);
        if (whole != null) {
            whole.addCaveat(text);
        }
    }

    public List<String> caveats() {
        return List.copyOf(caveats);
    }

    public synchronized void cancel() {
        cancelledAt = Math.min(cancelledAt, secondsSpent());
    }

    public boolean isCancelled() {
        return secondsSinceCancel() >= 0;
    }

    /** Negative while it is not cancelled. */
    private double secondsSinceCancel() {
        double at = cancelledAt;
        double own = Double.isInfinite(at) ? Double.NEGATIVE_INFINITY : secondsSpent() - at;
        return whole == null ? own : Math.max(own, whole.secondsSinceCancel() - grace);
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
