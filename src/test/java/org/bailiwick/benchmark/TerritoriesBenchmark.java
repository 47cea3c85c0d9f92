package org.bailiwick.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.ShortestPaths;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Words;
import org.bailiwick.solver.territories.TerritoryModel;
import org.bailiwick.solver.territories.TerritoryOutcome;
import org.bailiwick.solver.territories.TerritorySolver;
import org.bailiwick.testing.Datasets;

/**
 * Overlapping territories against OR-Tools' minimum-cost flow, on the same costs. The parts are {@code peer} (100,000
 * places), {@code connected} and {@code large} (a million places, which takes minutes and runs only when named).
 */
public final class TerritoriesBenchmark {
    private static final long SEED = 1;
    private static final int CENTERS = 20;

    /** Centers per place, and the places per center in multiples of an equal share. */
    private record Variant(String name, int minCover, int maxCover, double minShare, double maxShare) {}

    private static final List<Variant> VARIANTS = List.of(
            new Variant("no overlap", 1, 1, 0.9, 1.1),
            new Variant("two centers each", 2, 2, 1.8, 2.2),
            new Variant("one to three", 1, 3, 1.8, 2.2));

    private TerritoriesBenchmark() {}

    public static void main(String[] args) {
        List<String> parts = args.length == 0 ? List.of("peer", "connected") : List.of(args);
        if (parts.contains("peer")) {
            againstOrTools(316, 3);
        }
        if (parts.contains("connected")) {
            connected(316);
        }
        if (parts.contains("large")) {
            againstOrTools(1000, 1);
        }
    }

    private static void againstOrTools(int side, int runs) {
        Loader.loadNativeLibraries();
        Grid grid = Grid.of(side);
        heading(
                grid,
                "Times leave out distances and the building of OR-Tools' arcs. Bailiwick's is the median of " + runs
                        + ".");
        System.out.println("| Overlap | Optimum | Bailiwick | OR-Tools' optimum | OR-Tools | Ratio |");
        System.out.println("|---|--:|--:|--:|--:|--:|");
        for (Variant variant : VARIANTS) {
            TerritoryModel model = grid.model(variant);
            double[] seconds = new double[runs];
            double optimum = 0;
            for (int run = 0; run < runs; run++) {
                Budget clock = Budget.ofSeconds(600, SEED);
                optimum = ((TerritoryOutcome.Plan) TerritorySolver.solve(model, clock)).cost();
                seconds[run] = clock.secondsSpent();
            }
            Arrays.sort(seconds);
            MinCostFlow flow = asFlow(model, variant);
            Budget clock = Budget.ofSeconds(600, SEED);
            String peerOptimum =
                    flow.solve() == MinCostFlow.Status.OPTIMAL ? Words.number((double) flow.getOptimalCost()) : "none";
            double peer = clock.secondsSpent();
            flow.delete();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.2f s | %s | %.2f s | %.1f× |%n",
                    variant.name(),
                    Words.number(optimum),
                    seconds[runs / 2],
                    peerOptimum,
                    peer,
                    peer / seconds[runs / 2]);
        }
    }

    /** Lower limits become supplies. One more node gives and takes what is optional. Own memberships cost nothing. */
    private static MinCostFlow asFlow(TerritoryModel model, Variant variant) {
        int n = model.placeCount();
        int hub = n + CENTERS;
        MinCostFlow flow = new MinCostFlow(hub + 1, CENTERS * (n + 1) + n);
        long[] supplies = new long[hub + 1];
        for (int place = 0; place < n; place++) {
            supplies[place] = -variant.minCover();
            if (variant.maxCover() > variant.minCover()) {
                flow.addArcWithCapacityAndUnitCost(place, hub, variant.maxCover() - variant.minCover(), 0);
            }
        }
        for (int center = 0; center < CENTERS; center++) {
            supplies[n + center] = model.minSize()[center] - 1;
            supplies[model.centers()[center]]++;
            flow.addArcWithCapacityAndUnitCost(hub, n + center, model.maxSize()[center] - model.minSize()[center], 0);
            for (int place = 0; place < n; place++) {
                if (place != model.centers()[center]) {
                    flow.addArcWithCapacityAndUnitCost(n + center, place, 1, (long) model.costs()[center][place]);
                }
            }
        }
        supplies[hub] = -Arrays.stream(supplies).sum();
        for (int node = 0; node <= hub; node++) {
            flow.setNodeSupply(node, supplies[node]);
        }
        return flow;
    }

    private static void connected(int side) {
        Grid grid = Grid.of(side);
        heading(grid, "Every territory is connected, and the limit is 30 s.");
        System.out.println("| Overlap | Cost | Flow bound | Gap | Time |");
        System.out.println("|---|--:|--:|--:|--:|");
        for (Variant variant : VARIANTS) {
            Budget clock = Budget.ofSeconds(30, SEED);
            String found = TerritorySolver.solveConnected(grid.model(variant), grid.graph(), clock)
                            instanceof TerritoryOutcome.Plan plan
                    ? Words.number(plan.cost()) + " | " + Words.number(plan.bound()) + " | "
                            + Words.percent(1 - plan.bound() / plan.cost())
                    : "none | |";
            System.out.printf(Locale.ROOT, "| %s | %s | %.1f s |%n", variant.name(), found, clock.secondsSpent());
        }
    }

    private static void heading(Grid grid, String note) {
        System.out.printf(
                Locale.ROOT,
                "%nA grid of %,d places with lengths 1 to 100 and %d random centers, seed %d. %s%n%n",
                grid.graph().vertexCount(),
                CENTERS,
                SEED,
                note);
    }

    private record Grid(Graph graph, int[] centers, double[][] distances) {
        static Grid of(int side) {
            SplittableRandom random = new SplittableRandom(SEED);
            Graph graph = Datasets.gridGraph(side, side);
            double[] lengths = Datasets.values(graph.edgeCount(), edge -> random.nextInt(1, 101));
            int[] centers =
                    random.ints(0, side * side).distinct().limit(CENTERS).toArray();
            return new Grid(
                    graph,
                    centers,
                    IntStream.of(centers)
                            .mapToObj(center ->
                                    ShortestPaths.from(graph, lengths, center).distance())
                            .toArray(double[][]::new));
        }

        TerritoryModel model(Variant variant) {
            int n = graph.vertexCount();
            return new TerritoryModel(
                    centers,
                    distances,
                    filled(CENTERS, (int) (variant.minShare() * n / CENTERS)),
                    filled(CENTERS, (int) (variant.maxShare() * n / CENTERS)),
                    filled(n, variant.minCover()),
                    filled(n, variant.maxCover()));
        }

        private static int[] filled(int count, int value) {
            return IntStream.range(0, count).map(i -> value).toArray();
        }
    }
}
