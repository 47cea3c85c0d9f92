package org.bailiwick.solver.mip;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.bailiwick.model.Budget;

/** The native libraries of OR-Tools. Unpacking them takes a second or two, so it happens once, on first need. */
public final class Natives {
    private Natives() {}

    private static final class Loading {
        static final CompletableFuture<Boolean> DONE =
                CompletableFuture.supplyAsync(Natives::load, task -> startDaemon("or-tools-loader", task));
    }

    /** The loader hides some of its failures, so only a call shows whether the libraries are there. */
    private static boolean load() {
        try {
            Loader.loadNativeLibraries();
            return MPSolver.infinity() > 0;
        } catch (LinkageError | RuntimeException unavailable) {
            return false;
        }
    }

    /** Starts loading in the background and returns at once. Call it when a solve has become likely. */
    public static void warm() {
        Objects.requireNonNull(Loading.DONE);
    }

    /** Waits for the libraries, and tells whether they came before the budget ran out. If they never will, it says why. */
    static boolean await(Budget budget) {
        if (!await(Loading.DONE, budget)) {
            return false;
        }
        boolean loaded = Loading.DONE.join();
        if (!loaded) {
            budget.addCaveat(
                    "The integer programming solver could not be loaded, so the search went without it. It needs"
                            + " a build of Bailiwick for this platform (" + System.getProperty("os.name") + " "
                            + System.getProperty("os.arch")
                            + ") and glibc on Linux. It is unpacked into " + System.getProperty("java.io.tmpdir")
                            + ", which must be writable and not mounted noexec; name another folder with"
                            + " JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=FOLDER.");
        }
        return loaded;
    }

    /** Runs an engine on a thread of its own. When the budget ends, it is stopped and has the grace to answer. */
    static <T> Optional<T> call(Supplier<T> engine, Runnable stop, long graceMillis, Budget budget) {
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(engine, task -> startDaemon("or-tools", task));
        try {
            await(answer, budget);
        } finally {
            startDaemon("or-tools-stopper", () -> stopUntil(answer, stop));
        }
        return finishesWithin(answer, graceMillis) ? Optional.of(answer.join()) : Optional.empty();
    }

    /** A request to stop is lost when it comes before the engine has started, hence the repetition. */
    private static void stopUntil(CompletableFuture<?> answer, Runnable stop) {
        while (!answer.isDone()) {
            stop.run();
            LockSupport.parkNanos(10_000_000);
        }
    }

    private static boolean await(CompletableFuture<?> work, Budget budget) {
        while (!budget.interrupted()) {
            if (finishesWithin(work, 10)) {
                return true;
            }
        }
        return false;
    }

    private static boolean finishesWithin(CompletableFuture<?> work, long millis) {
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

    private static void startDaemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
    }
}
