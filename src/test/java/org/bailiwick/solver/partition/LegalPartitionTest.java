package org.bailiwick.solver.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Status;
import org.bailiwick.solver.mip.ConnectedProgram;
import org.bailiwick.solver.mip.MipSolution;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LegalPartitionTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private static double[] all(int count, double value) {
        return Datasets.values(count, i -> value);
    }

    private static PartitionInput random(long seed, int extraEdges, boolean bounded) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(1, 4);
        int size = random.nextInt(count, 10);
        Graph graph = Datasets.randomGraph(size, extraEdges, random);
        int offset = random.nextInt(size);
        int[] centers =
                IntStream.range(0, count).map(part -> (offset + part) % size).toArray();
        double[][] table = new double[size][];
        Arrays.setAll(
                table,
                vertex ->
                        Datasets.values(count, part -> random.nextInt(15) == 0 ? NONE : random.nextInt(-5, 20) / 4.0));
        double[] lengths = Datasets.values(graph.edgeCount(), edge -> random.nextInt(4));
        ServiceCosts costs = seed % 4 == 0
                ? new NetworkCosts(graph, lengths, centers, (vertex, distance) -> vertex * distance * distance)
                : (vertex, part) -> table[vertex][part];
        return new PartitionInput(
                graph,
                centers,
                costs,
                PartitionInput.BoundOn.values()[random.nextInt(2)],
                Datasets.values(size, vertex -> random.nextInt(6)),
                Datasets.values(count, part -> bounded && random.nextBoolean() ? random.nextInt(7) : -NONE),
                Datasets.values(count, part -> bounded && random.nextBoolean() ? random.nextInt(7, 16) : NONE));
    }

    /** Infinite for a partition that breaks a rule. */
    private static double cost(PartitionInput input, int[] parts) {
        Graph graph = input.graph();
        boolean legal = IntStream.range(0, input.partCount()).allMatch(part -> parts[input.centers()[part]] == part)
                && Components.using(graph, edge -> parts[graph.from(edge)] == parts[graph.to(edge)])
                                .count()
                        == input.partCount();
        double cost = legal
                ? IntStream.range(0, parts.length)
                        .mapToDouble(vertex -> input.cost(vertex, parts[vertex]))
                        .sum()
                : NONE;
        return Double.isFinite(cost) && input.meetsBounds(parts) ? cost : NONE;
    }

    private static double optimum(PartitionInput input) {
        int[] parts = new int[input.size()];
        double least = NONE;
        for (int digit = 0; digit < parts.length; ) {
            least = Math.min(least, cost(input, parts));
            for (digit = 0; digit < parts.length && ++parts[digit] == input.partCount(); digit++) {
                parts[digit] = 0;
            }
        }
        return least;
    }

    @ParameterizedTest(name = "{0} extra edges, bounded: {1}")
    @CsvSource({"0, false", "0, true", "5, false", "5, true"})
    void matchesExhaustiveSearch(int extraEdges, boolean bounded) {
        for (long seed = 0; seed < Integer.getInteger("seeds", 200); seed++) {
            PartitionInput input = random(seed, extraEdges, bounded);
            double optimum = optimum(input);
            Partition found = LegalPartition.solve(input, Budget.ofSteps(100, seed));
            assertThat(found.status())
                    .as("seed %d", seed)
                    .isEqualTo(optimum == NONE ? Status.INFEASIBLE : Status.OPTIMAL);
            if (optimum < NONE) {
                assertThat(cost(input, found.parts()))
                        .as("seed %d", seed)
                        .isEqualTo(optimum)
                        .isEqualTo(found.cost());
            }
        }
    }

    /** The program gets only the pairs that the optimum itself leaves, so dropping too many would show. */
    @Test
    void theIntegerProgramMatchesExhaustiveSearch() {
        for (long seed = 0; seed < 80; seed++) {
            PartitionInput input = random(seed, 5, seed % 3 > 0);
            double optimum = optimum(input);
            Regrets regrets = new Regrets(input, new double[input.partCount()], Budget.unlimited());
            Optional<int[]> grown = regrets.grow();
            if (grown.isPresent()) {
                int[] parts = grown.get();
                double cheapest = IntStream.range(0, parts.length)
                        .mapToDouble(vertex -> input.cost(vertex, parts[vertex]) - regrets.of(vertex, parts[vertex]))
                        .sum();
                List<BitSet> candidates = IntStream.range(0, input.partCount())
                        .mapToObj(part -> regrets.within(part, optimum - cheapest))
                        .toList();
                ConnectedProgram program = PartitionProgram.of(input, candidates, new int[0]);
                MipSolution solution = program.solve(NONE, 0, Budget.ofSteps(1, 1));
                assertThat(
                                solution.status() == Status.INFEASIBLE
                                        ? NONE
                                        : cost(input, PartitionProgram.parts(input, program, solution)))
                        .as("seed %d", seed)
                        .isEqualTo(optimum);
            }
        }
    }

    private static PartitionInput unbounded(Graph graph, int[] centers, ServiceCosts costs) {
        return new PartitionInput(
                graph,
                centers,
                costs,
                PartitionInput.BoundOn.POPULATION,
                new double[graph.vertexCount()],
                all(centers.length, -NONE),
                all(centers.length, NONE));
    }

    @Test
    void aLongPathIsSolvedAsATree() {
        int size = 200_000;
        int[] ends = {0, size - 1};
        PartitionInput input =
                unbounded(Datasets.gridGraph(size, 1), ends, (vertex, part) -> Math.abs(vertex - ends[part]) % 7);
        Partition found = LegalPartition.solve(input, Budget.ofSteps(1, 1));
        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.method()).contains("tree");
    }

    @Test
    void metricCostsFromATableNeedNoSearch() {
        int[] corners = {0, 29, 899};
        ServiceCosts blocks = (vertex, part) ->
                Math.abs(vertex % 30 - corners[part] % 30) + Math.abs(vertex / 30 - corners[part] / 30);
        Partition found =
                LegalPartition.solve(unbounded(Datasets.gridGraph(30, 30), corners, blocks), Budget.ofSteps(1, 1));
        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.method()).contains("Voronoi");
    }

    @Test
    void aShortBudgetLeavesAPlanAndABoundThatItsStepsRepeat() {
        Dataset grid = Datasets.grid(20, 20, vertex -> 10 + vertex * 7919 % 83);
        int[] centers = {21, 35, 130, 310};
        double mean = Arrays.stream(grid.populations(null)).sum() / 4;
        PartitionInput input = new PartitionInput(
                grid.graph(),
                centers,
                (vertex, part) -> grid.footprints().distance(vertex, centers[part]),
                PartitionInput.BoundOn.POPULATION,
                grid.populations(null),
                all(4, 0.995 * mean),
                all(4, 1.005 * mean));
        Partition found = LegalPartition.solve(input, Budget.ofSteps(2, 7));
        assertThat(found.status()).isEqualTo(Status.FEASIBLE);
        assertThat(cost(input, found.parts())).isEqualTo(found.cost());
        assertThat(found.bound()).isBetween(0.97 * found.cost(), found.cost());
        assertThat(LegalPartition.solve(input, Budget.ofSteps(found.steps(), 7)).parts())
                .isEqualTo(found.parts());
    }
}
