package org.bailiwick.benchmark;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
 * {@code fixed-centers}, {@code denver} or {@code grid}; {@code .} picks all, which takes about ten minutes. With
 * {@code --seed=N} and {@code --steps=N} a run repeats exactly. Large plans are drawn into {@code target/benchmark}.
 */
public final class DistrictsBenchmark {
    private static final String USUAL =
            "(inertia|cut-edges)/(iowa-counties|nebraska-tracts)|inertia/(oklahoma-tracts|pennsylvania)|denver|grid/25k";

    private final List<Pattern> picks;
    private final long seed;
    private final long steps;

    /** @param published the best value known, in the units of the result; NaN when there is none */
    private record Run(
            String name,
            Supplier<Dataset> map,
            ObjectNode parameters,
            double seconds,
            double published,
            String peers) {}

    private DistrictsBenchmark(List<String> arguments) {
        List<String> patterns = arguments.stream()
                .filter(argument -> !argument.startsWith("--"))
                .toList();
        picks = (patterns.isEmpty() ? List.of(USUAL) : patterns)
                .stream().map(Pattern::compile).toList();
        seed = option(arguments, "--seed=", 1);
        steps = option(arguments, "--steps=", Long.MAX_VALUE);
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
                "| Run | Units | Status | Value | Above published | Bound below value | Spread | Cut edges | Split counties | First plan (s) | Best plan (s)"
                        + " | Time (s) | CPU (s) | Steps | Peak heap (MB) | Published |");
        System.out.println("|---".repeat(16) + "|");
        for (Run run : Stream.of(publishedRuns(), ruleRuns(), blockRuns())
                .flatMap(runs -> runs)
                .toList()) {
            if (picks.stream().anyMatch(pick -> pick.matcher(run.name()).find())) {
                measure(run);
            }
        }
    }

    private static Stream<Run> publishedRuns() {
        List<Run> runs = new ArrayList<>();
        for (Map<String, String> row : DistrictMaps.rows(DistrictMaps.ROOT.resolve("best-known.csv"))) {
            String instance = row.get("instance");
            String kind = row.get("objective_kind");
            boolean inertia = kind.equals("hess_km_rounded");
            if (!instance.endsWith("2010") || !(inertia || kind.equals("cut_edges"))) {
                continue;
            }
            ObjectNode parameters = parameters(Integer.parseInt(row.get("k")))
                    .put("min", Long.parseLong(row.get("lower")))
                    .put("max", Long.parseLong(row.get("upper")))
                    .put("objective", inertia ? "inertia" : "cut-edges")
                    .put("roundDistanceTo", 1000);
            boolean proven = row.get("proven_optimal").equals("yes");
            double unit = inertia ? 1e6 : 1;
            double value =
                    row.get("value").equals("infeasible") ? Double.NaN : Double.parseDouble(row.get("value")) * unit;
            String peers = row.get("value") + (proven ? ", proven" : ", open") + " (Gurobi, "
                    + row.get("published_solver_seconds") + " s)" + gerryChain(instance, inertia ? kind : "cut edges");
            Supplier<Dataset> map = () -> DistrictMaps.published(instance);
            double seconds = instance.startsWith("pennsylvania") ? 30 : 10;
            runs.add(new Run((inertia ? "inertia/" : "cut-edges/") + instance, map, parameters, seconds, value, peers));
            Path plan = DistrictMaps.ROOT.resolve(instance).resolve("plan-hess.csv");
            if (inertia && proven && Files.exists(plan)) {
                ObjectNode fixed = parameters.deepCopy();
                ArrayNode centers = fixed.putArray("centers");
                DistrictMaps.rows(plan).stream()
                        .filter(member -> member.get("is_center").equals("1"))
                        .forEach(center -> centers.add(center.get("id")));
                runs.add(new Run("fixed-centers/" + instance, map, fixed, seconds, value, row.get("value")));
            }
        }
        return runs.stream();
    }

    private static String gerryChain(String instance, String objective) {
        return DistrictMaps.rows(DistrictMaps.ROOT.resolve("gerrychain-baseline.csv")).stream()
                .filter(row ->
                        row.get("instance").equals(instance) && row.get("run").endsWith(": " + objective))
                .map(row -> row.get("best_value"))
                .min(Comparator.comparingDouble(Double::parseDouble))
                .map(value -> "; GerryChain " + value + " in a minute")
                .orElse("");
    }

    private static Stream<Run> ruleRuns() {
        Supplier<Dataset> iowa = () -> DistrictMaps.read(
                "iowa-counties-2020/IA_counties.shp", "GEOID20", "population", "iowa-counties-2020/units.csv");
        Supplier<Dataset> pennsylvania = () -> DistrictMaps.published("pennsylvania-tracts-2010");
        return Stream.of(
                new Run(
                        "polsby-popper/iowa-counties-2020",
                        iowa,
                        parameters(4).put("objective", "polsby-popper"),
                        10,
                        2.056994,
                        "2.056994, proven (Gurobi, 34.64 s), in another projection"),
                new Run(
                        "deviation/iowa-counties-2010",
                        () -> DistrictMaps.published("iowa-counties-2010"),
                        parameters(4).put("objective", "deviation"),
                        10,
                        Double.NaN,
                        "GerryChain 446 in a minute"),
                new Run(
                        "deviation/pennsylvania-tracts-2010",
                        pennsylvania,
                        parameters(18).put("objective", "deviation"),
                        10,
                        Double.NaN,
                        ""),
                new Run(
                        "keep-counties/pennsylvania-tracts-2010",
                        pennsylvania,
                        parameters(18).put("keepTogether", "county"),
                        10,
                        Double.NaN,
                        ""));
    }

    private static Stream<Run> blockRuns() {
        ObjectNode exact = parameters(20).put("tolerance", 0);
        Supplier<Dataset> denver = () -> DistrictMaps.read("denver-blocks/DenverCo_blocks.zip", "GEOID20", "TOTPOP20");
        ObjectNode council = parameters(11).put("bridgeIslands", true);
        return Stream.of(
                new Run("denver/one-person", denver, council.deepCopy().put("tolerance", 0), 10, Double.NaN, ""),
                new Run("denver/0.01%", denver, council.put("tolerance", "0.01%"), 10, Double.NaN, ""),
                new Run("grid/25k", () -> DistrictMaps.blocks(158, 1), exact, 6, Double.NaN, ""),
                new Run("grid/250k", () -> DistrictMaps.blocks(500, 1), exact, 60, Double.NaN, ""),
                new Run("grid/1000k", () -> DistrictMaps.blocks(1000, 1), exact, 60, Double.NaN, ""));
    }

    private static ObjectNode parameters(int count) {
        return JsonNodeFactory.instance.objectNode().put("count", count);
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
        Budget budget = new Budget(
                seed, steps == Long.MAX_VALUE ? run.seconds() : Double.POSITIVE_INFINITY, steps, reports::add);
        Result result = Instance.of(new DistrictsProblem(), map, run.parameters(), List.of())
                .solve(budget);
        double seconds = budget.secondsSpent();
        double cpu = cpuSeconds() - cpuBefore;
        double value = result.objective().orElse(Double.NaN);
        PlanScores scores = PlanScores.of(map, result.territories(), result.bridges(), null, null);
        String row = String.format(
                Locale.ROOT,
                "| %s | %,d | %s | %s | %+.4f%% | %.3f%% | %s | %,d | %s | %.1f | %.1f | %.1f | %.1f | %d | %d | %s |",
                run.name(),
                map.size(),
                result.status(),
                Double.isNaN(value) ? "" : Words.number(value),
                100 * (value / run.published() - 1),
                100 * result.gap().orElse(Double.NaN),
                scores.spread() == null ? "" : Words.number(scores.spread()),
                scores.cutEdges(),
                Objects.toString(scores.splitGroups(), ""),
                firstTime(reports, Double.POSITIVE_INFINITY),
                firstTime(reports, value),
                seconds,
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
