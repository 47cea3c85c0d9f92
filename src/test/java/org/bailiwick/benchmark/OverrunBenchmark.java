package org.bailiwick.benchmark;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Status;
import org.bailiwick.problem.Instance;
import org.bailiwick.testing.AwkwardRequests;

/**
 * Measures how long runs go on, check included, past a time limit, and past Cancel under a budget of steps:
 * {@code ./benchmark overrun [PATTERN [SECONDS [VERTICES]]]}. The pattern picks among names such as "grid p-center p=2".
 */
public final class OverrunBenchmark {
    private static final long SEED = 1;
    private static final long AMPLE_STEPS = 1_000_000;

    private OverrunBenchmark() {}

    /** Both times are 0 for a run that ended before it was stopped. The processor time is that of all threads. */
    private record Overrun(Status status, double seconds, double processorSeconds) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%s | %.2f | %.2f", status, seconds, processorSeconds);
        }
    }

    public static void main(String[] arguments) {
        Pattern wanted = Pattern.compile(arguments.length > 0 ? arguments[0] : "");
        double seconds = arguments.length > 1 ? Double.parseDouble(arguments[1]) : 3;
        int size = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 62_500;
        System.out.printf(Locale.ROOT, "Seed %d, %,d vertices, stopped after %s s.%n%n", SEED, size, seconds);
        System.out.println(
                "| Input | At the limit | Seconds past it | CPU seconds | At Cancel | Seconds past it | CPU seconds |");
        System.out.println("|---".repeat(7) + "|");
        for (String shape : AwkwardRequests.SHAPES) {
            Dataset dataset = AwkwardRequests.dataset(shape, size);
            for (String request : AwkwardRequests.all()) {
                String name = shape + " " + request;
                if (wanted.matcher(name).find()) {
                    Instance<?> instance = AwkwardRequests.instance(request, dataset);
                    Overrun limited = measure(instance, Budget.ofSeconds(seconds, SEED), seconds, () -> {});
                    Budget steps = Budget.ofSteps(AMPLE_STEPS, SEED);
                    Overrun cancelled = measure(instance, steps, seconds, steps::cancel);
                    System.out.println("| " + name + " | " + limited + " | " + cancelled + " |");
                }
            }
        }
    }

    private static Overrun measure(Instance<?> instance, Budget budget, double seconds, Runnable stop) {
        CompletableFuture<Double> atStop = CompletableFuture.supplyAsync(
                () -> {
                    stop.run();
                    return processorSeconds();
                },
                CompletableFuture.delayedExecutor((long) (1000 * seconds), TimeUnit.MILLISECONDS, Runnable::run));
        Status status = instance.solve(budget).status();
        double late = budget.secondsSpent() - seconds;
        double used = processorSeconds();
        return late > 0 ? new Overrun(status, late, Math.max(0, used - atStop.join())) : new Overrun(status, 0, 0);
    }

    private static double processorSeconds() {
        Duration used = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        return (double) used.toMillis() / 1000;
    }
}
