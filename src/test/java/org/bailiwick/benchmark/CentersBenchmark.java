package org.bailiwick.benchmark;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.ShortestPaths;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Progress;
import org.bailiwick.model.Result;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.mip.MipSolution;
import org.bailiwick.testing.Datasets;
import org.bailiwick.testing.LargeNetworks;

/**
 * Measures the location solvers, checkers included: {@code ./benchmark centers [PART [PATTERN [SECONDS]]]}. The parts are growth,
 * library, textbook, points and large; the pattern picks inputs by name, and the last two parts have that many seconds for each. Without arguments it runs the first three.
 */
public final class CentersBenchmark {
    private static final long SEED = 1;

    private final Pattern wanted;

    private record Run(Result result, double seconds, double processorSeconds, double secondsToBest) {}

    private CentersBenchmark(String pattern) {
        wanted = Pattern.compile(pattern);
    }

    public static void main(String[] arguments) throws IOException {
        CentersBenchmark benchmark = new CentersBenchmark(arguments.length > 1 ? arguments[1] : "");
        double seconds = arguments.length > 2 ? Double.parseDouble(arguments[2]) : 30;
        System.out.println("Seed " + SEED + ".");
        for (String part : arguments.length > 0 ? List.of(arguments[0]) : List.of("growth", "library", "textbook")) {
            switch (part) {
                case "growth" -> benchmark.growth();
                case "library" -> benchmark.published("orlib-pmed", 10, count -> true);
                case "points" ->
                    benchmark.published("tsplib", seconds, count -> count == 10 || count == 40 || count == 100);
                case "textbook" -> textbook();
                case "large" -> benchmark.large(seconds);
                default -> throw new IllegalArgumentException("Choose growth, library, textbook, points or large.");
            }
        }
    }

    private void growth() {
        header("Problem", "CPU seconds at 50,000 vertices", "At 500,000", "Growth", "Seconds at 500,000", "Status");
        IntFunction<Graph> tree = size -> Datasets.randomGraph(size, 0, new SplittableRandom(SEED));
        IntFunction<Graph> cactus = size -> LargeNetworks.cactus(size, 20, new SplittableRandom(SEED));
        IntFunction<Graph> path = size -> Datasets.gridGraph(size, 1);
        IntFunction<Graph> ring = size -> path.apply(size).withEdges(new int[] {0}, new int[] {size - 1});
        grow("tree", tree, "p-center", "p=100");
        grow("tree", tree, "p-center", "p=100 model=A/V");
        grow("cactus", cactus, "p-center", "p=100");
        grow("ring", ring, "p-center", "p=100");
        grow("tree", tree, "extensive-facility", "maxLength=20000 shape=subtree");
        grow("tree", tree, "edge-partition", "p=100 objective=min-max");
        grow("tree", tree, "edge-partition", "p=100 objective=max-min");
        grow("path", path, "constrained-covering", "");
    }

    private void grow(String shape, IntFunction<Graph> graphs, String problem, String parameters) {
        String name = problem + " on a " + shape + " " + parameters;
        if (wanted.matcher(name).find()) {
            Dataset small = CenterInputs.weighted(graphs.apply(50_000), new SplittableRandom(SEED));
            Dataset large = CenterInputs.weighted(graphs.apply(500_000), new SplittableRandom(SEED));
            // The first run warms the JVM up.
            run(problem, small, parameters, 60);
            Run before = run(problem, small, parameters, 60);
            Run after = run(problem, large, parameters, 60);
            row(
                    name,
                    before.processorSeconds(),
                    after.processorSeconds(),
                    after.processorSeconds() / before.processorSeconds(),
                    after.seconds(),
                    after.result().status());
        }
    }

    private void published(String folder, double seconds, IntPredicate counts) throws IOException {
        header("Input", "Best known", "Found", "Bound", "Status", "Seconds to best", "Seconds", "Steps");
        for (CenterInputs.Published input : CenterInputs.published(folder)) {
            if (counts.test(input.count()) && wanted.matcher(input.name()).find()) {
                Run run = run("p-center", input.read(), "p=" + input.count() + " model=" + input.model(), seconds);
                report(input.name(), input.best(), run);
            }
        }
    }

    private void large(double seconds) {
        header("Input", "Vertices", "Found", "Bound", "Status", "Seconds to best", "Seconds", "Steps");
        for (int side : new int[] {100, 500}) {
            Dataset grid = CenterInputs.weighted(Datasets.gridGraph(side, side), new SplittableRandom(SEED));
            for (String parameters : List.of("p=20", "p=20 model=A/V", "radius=2000")) {
                String problem = parameters.startsWith("p=") ? "p-center" : "covering";
                String name = problem + " on a grid of side " + side + " " + parameters;
                if (wanted.matcher(name).find()) {
                    report(name, grid.size(), run(problem, grid, parameters, seconds));
                }
            }
        }
    }

    /** The peer: the model with a variable for each pair of demand and site, solved by SCIP. */
    private static void textbook() throws IOException {
        CenterInputs.Published input = CenterInputs.published("orlib-pmed").get(0);
        Dataset dataset = input.read();
        Budget budget = Budget.ofSeconds(60, SEED);
        MipModel model = new MipModel();
        int radius = model.continuous(0, MipModel.INFINITY, 1);
        int[] open =
                IntStream.range(0, dataset.size()).map(v -> model.binary(0)).toArray();
        MipModel.Row count = model.exactly(input.count());
        for (int v = 0; v < dataset.size(); v++) {
            count.add(open[v], 1);
            double[] distance =
                    ShortestPaths.from(dataset.graph(), dataset.lengths(), v).distance();
            MipModel.Row once = model.exactly(1);
            MipModel.Row within = model.atMost(0).add(radius, -1);
            for (int site = 0; site < dataset.size(); site++) {
                int serves = model.binary(0);
                once.add(serves, 1);
                within.add(serves, distance[site]);
                model.atMost(0).add(serves, 1).add(open[site], -1);
            }
        }
        MipSolution peer = model.solve(budget);
        header("Input", "Solver", "Found", "Status", "Seconds");
        row(input.name(), "Assignment model, SCIP", peer.objective(), peer.status(), budget.secondsSpent());
        Run own = run("p-center", dataset, "p=" + input.count(), 60);
        row(
                input.name(),
                "Bailiwick",
                own.result().objective().orElseThrow(),
                own.result().status(),
                own.seconds());
    }

    private static Run run(String problem, Dataset dataset, String parameters, double seconds) {
        ObjectNode given = JsonNodeFactory.instance.objectNode();
        Pattern.compile("(\\w+)=(\\S+)")
                .matcher(parameters)
                .results()
                .forEach(pair -> given.put(pair.group(1), pair.group(2)));
        Instance<?> instance = Instance.of(Catalogue.named(problem), dataset, given, List.of());
        List<Progress> reports = new ArrayList<>();
        Budget budget = new Budget(SEED, seconds, Long.MAX_VALUE, reports::add);
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Result result = instance.solve(budget);
        double used = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9;
        double spent = budget.secondsSpent();
        double toBest = reports.stream()
                .filter(progress -> progress.best() <= result.objective().orElseThrow())
                .mapToDouble(Progress::seconds)
                .findFirst()
                .orElse(spent);
        return new Run(result, spent, used, toBest);
    }

    private static void report(String name, Object reference, Run run) {
        Result result = run.result();
        row(
                name,
                reference,
                result.objective().orElseThrow(),
                result.bound().orElseThrow(),
                result.status(),
                run.secondsToBest(),
                run.seconds(),
                result.steps());
    }

    private static void header(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n|" + "---|".repeat(columns.length));
    }

    private static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell ->
                        cell instanceof Double number ? String.format(Locale.ROOT, "%.2f", number) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
