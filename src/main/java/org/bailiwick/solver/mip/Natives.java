package org.bailiwick.solver.mip;

import com.google.ortools.Loader;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.bailiwick.model.Budget;

/** The native libraries of OR-Tools. Unpacking them takes a second or two, so it happens once, on first need. */
public final class Natives {
    private Natives() {}

    private static final class Loading {
        static final CompletableFuture<Void> DONE =
                CompletableFuture.runAsync(Loader::loadNativeLibraries, task -> startDaemon("or-tools-loader", task));
    }

    /** Starts loading in the background and returns at once. Call it when a solve has become likely. */
    public static void warm() {
        Objects.requireNonNull(Loading.DONE);
    }

    /** Waits for the libraries, and tells whether they came before the budget ran out. */
    static boolean await(Budget budget) {
        return await(Loading.DONE, budget);
    }

    static boolean await(CompletableFuture<?> work, Budget budget) {
        while (!budget.interrupted()) {
            if (finishesWithin(work, 10)) {
                return true;
            }
        }
        return false;
    }

    static boolean finishesWithin(CompletableFuture<?> work, long millis) {
        try {
            work.get(millis, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while waiting for OR-Tools");
        } catch (ExecutionException fault) {
            throw new IllegalStateException("OR-Tools failed", fault.getCause());
        }
    }

    static void startDaemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
    }
}
