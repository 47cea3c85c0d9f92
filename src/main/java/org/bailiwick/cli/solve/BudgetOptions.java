package org.bailiwick.cli.solve;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.bailiwick.cli.output.ProgressLines;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.model.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How long a search may take, and how it is watched and stopped. */
final class BudgetOptions {
    private static final double DEFAULT_SECONDS = 10;
    private static final Duration LAST_WORDS = Duration.ofSeconds(10);

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Wall clock per case, reading excluded. Default: 10, and none with --steps.")
    private @Nullable Double seconds;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Search this many steps, or until --time-limit if that is given and comes first."
                    + " With a seed, a run that ends by its steps is the same on every machine.")
    private long steps = Long.MAX_VALUE;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search. Default: 1.")
    private long seed = 1;

    /** Does the work under a fresh budget. Ctrl-C cancels the budget, and leaves the work time to print its best. */
    int spend(Terminal terminal, ToIntFunction<Budget> work) {
        double unstated = steps == Long.MAX_VALUE ? DEFAULT_SECONDS : Double.POSITIVE_INFINITY;
        Budget budget = new Budget(seed, seconds == null ? unstated : seconds, steps, new ProgressLines(terminal));
        CompletableFuture<Boolean> finished = new CompletableFuture<>();
        Thread onInterrupt = new Thread(() -> {
            budget.cancel();
            finished.completeOnTimeout(false, LAST_WORDS.toSeconds(), TimeUnit.SECONDS)
                    .join();
        });
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            return work.applyAsInt(budget);
        } finally {
            terminal.out().flush();
            finished.complete(true);
            if (!budget.isCancelled()) {
                Runtime.getRuntime().removeShutdownHook(onInterrupt);
            }
        }
    }
}
