package org.bailiwick.solver.districts;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.bailiwick.model.Budget;

/** Runs the two jobs of a step side by side, and stops them shortly before the budget ends. */
final class StepExecutor implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 5;

    private final Budget budget;
    private final double reserveSeconds;
    private final Runnable whileWaiting;
    private final ExecutorService pool;
    private final Budget signal = Budget.ofSteps(Long.MAX_VALUE, 0);

    /** @param reserveSeconds how much time to leave for wrapping up */
    StepExecutor(Budget budget, int threads, double reserveSeconds, Runnable whileWaiting) {
        this.budget = budget;
        this.reserveSeconds = reserveSeconds;
        this.whileWaiting = whileWaiting;
        pool = Executors.newFixedThreadPool(threads, job -> {
            Thread thread = new Thread(job, "district-search");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** The budget that jobs obey. It has no limit of its own, and is cancelled when they must stop. */
    Budget signal() {
        return signal;
    }

    <T> Future<T> start(Callable<T> job) {
        return pool.submit(job);
    }

    /** The job's answer, or nothing when the step must be dropped. */
    <T> Optional<T> await(Future<T> job) {
        while (budget.secondsLeft() > reserveSeconds) {
            try {
                return Optional.of(job.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException stillRunning) {
                whileWaiting.run();
            } catch (InterruptedException interruption) {
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException failure) {
                if (failure.getCause() instanceof Error error) {
                    throw error;
                }
                throw new IllegalStateException("The district search failed", failure.getCause());
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        signal.cancel();
        pool.shutdown();
    }
}
