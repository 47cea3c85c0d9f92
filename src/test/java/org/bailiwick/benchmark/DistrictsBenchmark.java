package org.bailiwick.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.bailiwick.benchmark.DistrictRuns.Run;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Progress;
import org.bailiwick.model.Result;
import org.bailiwick.model.Words;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.districts.DistrictsProblem;

/**
 * District plans beside the published ones.
 *
 * <p>Arguments are regular expressions that pick runs by name, such as {@code inertia/utah}, {@code cut-edges},
 * {@code fixed-centers}, {@code cold}, {@code chamber}, {@code denver} or {@code grid}; {@code .} picks all, which takes
 * half an hour. {@code --seconds=N} replaces the time limits. With {@code --seed=N} and {@code --steps=N} a run repeats
 * exactly. Large plans are drawn into {@code target/benchmark}.
 */
public final class DistrictsBenchmark {
    private static final String USUAL =
            "(inertia|cut-edges)/(iowa-counties|nebraska-tracts)|inertia/(oklahoma-tracts|pennsylvania)|denver|grid/25k";

    private final List<Pattern> picks;
    private final long seed;
    private final long steps;
    private final long seconds;

    private DistrictsBenchmark(List<String> arguments) {
        List<String> patterns = arguments.stream()
                .filter(argument -> !argument.startsWith("--"))
                .toList();
        picks = (patterns.isEmpty() ? List.of(USUAL) : patterns)
                .stream().map(Pattern::compile).toList();
        seed = option(arguments, "--seed=", 1);
        steps = option(arguments, "--steps=", Long.MAX_VALUE);
        seconds = option(arguments, "--seconds=", 0);
    }

    public static void main(String[] arguments) throws IOException {
        new DistrictsBenchmark(List.of(arguments)).run();
    }

    private static long option(List<String> arguments, String prefix, long fallback) {
        return arguments.stream()
                .filter(argument -> argument.startsWith(prefix))
                .mapToLong(argument -> Long.parseLong(argument.substring(prefix.length())))
                .findFirst()
                .orElse(fallback);
    }

    private void run() throws IOException {
        System.out.println(
                "Seed " + seed + ". Published times and GerryChain's values are quoted, from other machines.\n");
        System.out.println(
                "| Run | Units | Status | Value | Above published | Bound below value | Spread | Polsby-Popper | Cut edges | Split counties | First plan (s) | Best plan (s)"
                        + " | Time (s) | CPU (s) | Steps | Peak heap (MB) | Published |");
        System.out.println("|---".repeat(17) + "|");
        for (Run run : DistrictRuns.all()) {
            if (isPicked(run.name())) {
                measure(run);
            }
            if (run.name().startsWith("inertia/")
                    && run.peers().contains("proven")
                    && !Double.isNaN(run.published())
                    && isPicked("cold/" + run.name().substring("inertia/".length()))) {
                measureCold(run);
            }
        }
    }

    private boolean isPicked(String name) {
        return picks.stream().anyMatch(pick -> pick.matcher(name).find());
    }

    /** Gives the run one second in a new process, in which no code is compiled yet. */
    private void measureCold(Run run) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx4g",
                        "-XX:+UseParallelGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DistrictsBenchmark.class.getName(),
                        "^" + Pattern.quote(run.name()) + "$",
                        "--seconds=1",
                        "--seed=" + seed)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            output.lines()
                    .filter(line -> line.startsWith("| inertia/"))
                    .forEach(line -> System.out.println(line.replace("inertia/", "cold/")));
        }
    }

    private void measure(Run run) throws IOException {
        Dataset map = run.map().get();
        System.gc();
        List<MemoryPoolMXBean> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        heap.forEach(MemoryPoolMXBean::resetPeakUsage);
        List<Progress> reports = new ArrayList<>();
        double cpuBefore = cpuSeconds();
        double limit = seconds > 0 ? (double) seconds : run.seconds();
        Budget budget =
                new Budget(seed, steps == Long.MAX_VALUE ? limit : Double.POSITIVE_INFINITY, steps, reports::add);
        Result result = Instance.of(new DistrictsProblem(), map, run.parameters(), List.of())
                .solve(budget);
        double spent = budget.secondsSpent();
        double cpu = cpuSeconds() - cpuBefore;
        double value = result.objective().orElse(Double.NaN);
        PlanScores scores = PlanScores.of(map, result.territories(), result.bridges(), null, null);
        String row = String.format(
                Locale.ROOT,
                "| %s | %,d | %s | %s | %+.4f%% | %.3f%% | %s | %.3f | %,d | %s | %.1f | %.1f | %.1f | %.1f | %d | %d | %s |",
                run.name(),
                map.size(),
                result.status(),
                Double.isNaN(value) ? "" : Words.number(value),
                100 * (value / run.published() - 1),
                100 * result.gap().orElse(Double.NaN),
                scores.spread() == null ? "" : Words.number(scores.spread()),
                scores.territories().stream()
                        .mapToDouble(district -> Objects.requireNonNullElse(district.polsbyPopper(), Double.NaN))
                        .average()
                        .orElse(Double.NaN),
                scores.cutEdges(),
                Objects.toString(scores.splitGroups(), ""),
                firstTime(reports, Double.POSITIVE_INFINITY),
                firstTime(reports, value),
                spent,
                cpu,
                result.steps(),
                heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20,
                run.peers());
        System.out.println(row.replaceAll("NaN%?", ""));
        if (map.size() > 3000 && result.status().hasPlan()) {
            DistrictMaps.draw(
                    map,
                    result.territories(),
                    Path.of("target", "benchmark", run.name().replace('/', '-') + ".png"));
        }
    }

    private static double cpuSeconds() {
        return ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElse(Duration.ZERO)
                        .toMillis()
                / 1e3;
    }

    private static double firstTime(List<Progress> reports, double value) {
        return reports.stream()
                .filter(report -> report.best() <= value)
                .mapToDouble(Progress::seconds)
                .findFirst()
                .orElse(Double.NaN);
    }
}
