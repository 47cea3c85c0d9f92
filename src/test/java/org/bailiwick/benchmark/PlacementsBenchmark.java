package org.bailiwick.benchmark;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.problem.files.FileTasks;
import org.bailiwick.solver.files.FileProgram;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.mip.MipSolution;
import org.bailiwick.testing.Datasets;

/**
 * Replicas under failures, simultaneous reads and many files, each beside the plain integer program in SCIP where that can be
 * built. Arguments are regular expressions that pick runs by name, and {@code --seconds=N} or {@code --alone}.
 */
public final class PlacementsBenchmark {
    private static final long MOST_PEER_VARIABLES = 1_000_000;

    private record Case(Dataset network, ObjectNode parameters, long peerVariables, Supplier<MipModel> peer) {}

    private record Run(String name, String problem, Supplier<Case> input) {}

    private PlacementsBenchmark() {}

    public static void main(String[] args) {
        List<String> given = List.of(args);
        double seconds = given.stream()
                .filter(word -> word.startsWith("--seconds="))
                .mapToDouble(word -> Double.parseDouble(word.split("=")[1]))
                .findFirst()
                .orElse(60);
        List<Pattern> picks = given.stream()
                .filter(word -> !word.startsWith("--"))
                .map(Pattern::compile)
                .toList();
        System.out.println(
                "| Run | Value | Bound below it | Time, with the check (s) | SCIP's variables | Its value | Its bound below that | Its time (s) |");
        System.out.println("|---".repeat(8) + "|");
        for (Run run : runs()) {
            if (picks.isEmpty()
                    || picks.stream().anyMatch(pick -> pick.matcher(run.name).find())) {
                Case input = run.input.get();
                System.out.println(
                        own(run, input, seconds) + (given.contains("--alone") ? " | | | |" : peer(input, seconds)));
            }
        }
    }

    private static List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (String shape : List.of("random", "sparse", "mesh")) {
            for (String cost : List.of("equal", "priced")) {
                for (int size : new int[] {25, 1000, 10_000}) {
                    runs.add(new Run(
                            "resilient/" + shape + "/" + cost + "/" + size,
                            "resilient-cover",
                            () -> resilient(Networks.of(shape, size, 10, 40, 80), cost)));
                }
                for (int size : new int[] {500, 5000}) {
                    runs.add(new Run(
                            "simultaneous/" + shape + "/" + cost + "/light/" + size,
                            "simultaneous-cover",
                            () -> simultaneous(Networks.of(shape, size, 2, 5, 10), cost)));
                    runs.add(new Run(
                            "simultaneous/" + shape + "/" + cost + "/heavy/" + size,
                            "simultaneous-cover",
                            () -> simultaneous(Networks.of(shape, size, 10, 40, 80), cost)));
                }
            }
        }
        for (int count : new int[] {500, 10_000, 100_000}) {
            runs.add(new Run("files/traffic/" + count, "file-placement", () -> files(count, 10, "traffic", 0)));
            runs.add(new Run("files/all-read/" + count, "file-placement", () -> files(count, 50, "traffic", 0)));
            runs.add(new Run("files/few-moves/" + count, "file-placement", () -> files(count, 10, "traffic", 0.5)));
            runs.add(new Run("files/moved/" + count, "file-placement", () -> files(count, 10, "moved", 0)));
        }
        return runs;
    }

    private static Case resilient(Dataset network, String cost) {
        return new Case(
                network,
                costed(cost),
                PlainPrograms.resilientVariables(network),
                () -> PlainPrograms.resilient(network, costs(network, cost)));
    }

    private static Case simultaneous(Dataset network, String cost) {
        return new Case(
                network,
                costed(cost),
                (long) network.size() + network.graph().edgeCount(),
                () -> PlainPrograms.simultaneous(network, costs(network, cost)));
    }

    private static ObjectNode costed(String cost) {
        return JsonNodeFactory.instance.objectNode().put("cost", cost.equals("equal") ? "1" : "price");
    }

    private static double[] costs(Dataset network, String cost) {
        return cost.equals("equal") ? Datasets.values(network.size(), v -> 1) : network.numbers("price", "cost");
    }

    /** @param movable the share of one copy of everything that may move; 0 for no limit */
    private static Case files(int count, int readers, String objective, double movable) {
        Dataset network = Networks.of("sparse", 50, 0, 0, 0);
        ObjectNode parameters = Networks.catalogue(network, count, readers).put("objective", objective);
        if (movable > 0) {
            parameters.put(
                    "maxMoved", (long) (movable * parameters.get("storage").asDouble() * network.size() / 3));
        }
        long variables = (long) count * network.size() * (objective.equals("moved") ? 1 : 1 + readers);
        return new Case(
                network, parameters, variables, () -> new FileProgram(FileTasks.of(network, parameters), null).model());
    }

    private static String own(Run run, Case input, double seconds) {
        Instance<?> instance = Instance.of(Catalogue.named(run.problem), input.network, input.parameters, List.of());
        Budget budget = Budget.ofSeconds(seconds, 1);
        Result result = instance.solve(budget);
        return String.format(
                Locale.ROOT,
                "| %s | %s | %.1f |",
                run.name,
                figures(result.objective().orElse(Double.NaN), result.bound().orElse(0)),
                budget.secondsSpent());
    }

    private static String peer(Case input, double seconds) {
        if (input.peerVariables > MOST_PEER_VARIABLES) {
            return String.format(Locale.ROOT, " %,d | not built | | |", input.peerVariables);
        }
        MipModel model = input.peer.get();
        Budget budget = Budget.ofSeconds(seconds, 1);
        MipSolution solution = model.solve(budget);
        return String.format(
                Locale.ROOT,
                " %,d | %s | %.1f |",
                input.peerVariables,
                figures(solution.objective(), Math.max(0, solution.bound())),
                budget.secondsSpent());
    }

    private static String figures(double value, double bound) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%.6g | %.2f%%", value, value == 0 ? 0 : 100 * (1 - bound / value))
                : "none | ";
    }
}
