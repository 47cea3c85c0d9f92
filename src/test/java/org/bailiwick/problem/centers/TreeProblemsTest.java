package org.bailiwick.problem.centers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.ShortestPaths;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.Problem;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeProblemsTest {
    private static final ExtensiveFacilityProblem FACILITY = new ExtensiveFacilityProblem();
    private static final EdgePartitionProblem PARTITION = new EdgePartitionProblem();

    @Test
    void discreteFacilityMatchesExhaustiveSearch() {
        Cases.forSeeds(200, random -> {
            Dataset tree = weightedTree(random.nextInt(1, 9), random);
            int maxLength = random.nextInt(12);
            boolean path = random.nextBoolean();
            Result result = Cases.solve(
                    FACILITY, tree, "maxLength", maxLength, "shape", path ? "path" : "subtree", "discrete", true);
            Cases.assertSameValue(Cases.optimum(result), bestFacility(tree, maxLength, path));
        });
    }

    /** A discrete facility on a finely divided tree can follow a continuous one to within a division at its ends. */
    @Test
    void continuousFacilityIsTheLimitOfDiscreteOnes() {
        int parts = 60;
        Cases.forSeeds(60, random -> {
            Dataset tree = weightedTree(random.nextInt(2, 9), random);
            Object[] parameters = {
                "maxLength", random.nextInt(8), "shape", random.nextBoolean() ? "path" : "subtree", "discrete", false
            };
            double continuous = Cases.optimum(Cases.solve(FACILITY, tree, parameters));
            parameters[5] = true;
            double discrete = Cases.optimum(Cases.solve(FACILITY, divided(tree, parts), parameters));
            assertThat(continuous).isBetween(discrete - 3.0 / parts - 1e-7, discrete + 1e-7);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"min-max", "max-min"})
    void partitionMatchesExhaustiveSearch(String objective) {
        Cases.forSeeds(60, random -> {
            Graph graph = Datasets.randomGraph(random.nextInt(2, 7), 0, random);
            double[] lengths = Datasets.values(graph.edgeCount(), e -> random.nextInt(1, 3));
            int count = random.nextInt(1, 4);
            // Up to three pieces have their cuts at sixths.
            List<Site.OnEdge> places = IntStream.range(0, graph.edgeCount())
                    .boxed()
                    .flatMap(e ->
                            IntStream.rangeClosed(0, (int) (6 * lengths[e])).mapToObj(i -> new Site.OnEdge(e, i / 6.0)))
                    .toList();
            DoubleSummaryStatistics values = new DoubleSummaryStatistics();
            for (int a = 0; a < (count > 1 ? places.size() : 1); a++) {
                for (int b = 0; b <= (count > 2 ? a : 0); b++) {
                    List<Site.OnEdge> cuts =
                            List.of(places.get(a), places.get(b)).subList(0, count - 1);
                    DoubleSummaryStatistics pieces = pieces(graph, lengths, cuts);
                    values.accept(objective.equals("min-max") ? pieces.getMax() : pieces.getMin());
                }
            }
            double best = objective.equals("min-max") ? values.getMin() : values.getMax();
            double scale = new double[] {1, 0.1, Math.PI}[random.nextInt(3)];
            Dataset tree = Cases.network(graph, Datasets.values(lengths.length, e -> scale * lengths[e]));
            Cases.assertSameValue(
                    Cases.optimum(Cases.solve(PARTITION, tree, "p", count, "objective", objective)), scale * best);
        });
    }

    @Test
    void cycleIsNamedAndItsSpanningTreeOffered() {
        Dataset ringWithTail = Cases.network(Datasets.graph(4, 1, 3, 0, 1, 1, 2, 2, 3), new double[] {9, 1, 2, 3});
        assertThatThrownBy(() -> Cases.solve(PARTITION, ringWithTail, "p", 2))
                .isInstanceOfSatisfying(BadInputException.class, refusal -> {
                    assertThat(refusal.getMessage())
                            .contains("cycle", "v1", "v2", "v3")
                            .doesNotContain("v0");
                    assertThat(refusal.question())
                            .isEqualTo(new BadInputException.Question("spanningTree", List.of("true")));
                });
        Result halves = Cases.solve(PARTITION, ringWithTail, "p", 2, "spanningTree", true);
        assertThat(halves.objective()).hasValue(3);
        assertThat(halves.spans()).extracting(Span::edge).containsOnly(1, 2, 3);
        assertThat(Cases.solve(FACILITY, ringWithTail, "maxLength", 2, "spanningTree", true)
                        .objective())
                .hasValue(2);
    }

    @Test
    void aCutAtAVertexLeavesNoSliver() {
        Result result = Cases.solve(
                PARTITION,
                Cases.network(Datasets.graph(4, 0, 1, 1, 2, 1, 3), new double[] {Math.PI, Math.E, Math.E}),
                "p",
                2);
        assertThat(result.spans()).hasSize(3);
    }

    @Test
    void separatePartsAreRefused() {
        Dataset apart = Cases.network(Datasets.graph(3, 0, 1), new double[] {1});
        assertThatThrownBy(() -> Cases.solve(FACILITY, apart, "maxLength", 1, "spanningTree", true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("v0 and v2");
    }

    @Test
    void anUnfinishedSearchGivesAValidPlanWithItsBound() {
        Cases.forSeeds(60, random -> {
            Dataset tree = weightedTree(30, random);
            for (String objective : List.of("min-max", "max-min")) {
                assertBrackets(
                        PARTITION, tree, random.nextInt(1, 5), "p", random.nextInt(1, 9), "objective", objective);
            }
            assertBrackets(FACILITY, tree, random.nextInt(1, 5), "maxLength", 9);
            assertBrackets(new PCenterProblem(), tree, random.nextInt(1, 5), "p", 3, "model", "A/V");
        });
    }

    private static <P extends Record> void assertBrackets(
            Problem<P> problem, Dataset tree, int steps, Object... parameters) {
        double optimum = Cases.optimum(Cases.solve(problem, tree, parameters));
        Result early =
                new Instance<>(problem, Cases.request(problem, tree, parameters)).solve(Budget.ofSteps(steps, 1));
        double value = early.objective().orElseThrow();
        double bound = early.bound().orElseThrow();
        assertThat(optimum).isBetween(Math.min(value, bound) - 1e-7, Math.max(value, bound) + 1e-7);
    }

    private static Dataset weightedTree(int size, RandomGenerator random) {
        return Cases.network(
                Datasets.randomGraph(size, 0, random),
                Datasets.values(size - 1, e -> random.nextInt(1, 5)),
                Cases.column("weight", size, v -> random.nextInt(4)),
                Cases.column("existing", size, v -> random.nextInt(10) == 0 ? 1 : 0));
    }

    private static Dataset divided(Dataset tree, int parts) {
        List<Site.OnEdge> points = new ArrayList<>();
        for (int e = 0; e < tree.graph().edgeCount(); e++) {
            for (int i = 1; i < parts * tree.lengths()[e]; i++) {
                points.add(new Site.OnEdge(e, (double) i / parts));
            }
        }
        Subdivision split = Subdivision.of(tree.graph(), tree.lengths(), points);
        Column[] columns = Stream.of("weight", "existing")
                .map(name -> new Column.Numbers(
                        name,
                        Arrays.copyOf(tree.numbers(name, name), split.graph().vertexCount())))
                .toArray(Column[]::new);
        return Cases.network(split.graph(), split.lengths(), columns);
    }

    private static double bestFacility(Dataset tree, double maxLength, boolean path) {
        Graph graph = tree.graph();
        double best = Double.POSITIVE_INFINITY;
        for (long set = 1; set < 1 << tree.size(); set++) {
            BitSet inside = BitSet.valueOf(new long[] {set});
            int[] edges = IntStream.range(0, graph.edgeCount())
                    .filter(e -> inside.get(graph.from(e)) && inside.get(graph.to(e)))
                    .toArray();
            boolean branches = inside.stream()
                    .anyMatch(v -> Arrays.stream(edges)
                                    .filter(e -> graph.from(e) == v || graph.to(e) == v)
                                    .count()
                            > 2);
            if (edges.length == inside.cardinality() - 1
                    && !(path && branches)
                    && Arrays.stream(edges).mapToDouble(e -> tree.lengths()[e]).sum() <= maxLength) {
                int[] sources = IntStream.range(0, tree.size())
                        .filter(v -> inside.get(v) || tree.numbers("existing", "existing")[v] == 1)
                        .toArray();
                double[] distance =
                        ShortestPaths.from(graph, tree.lengths(), sources).distance();
                double[] weighted =
                        Datasets.values(tree.size(), v -> distance[v] * tree.numbers("weight", "weight")[v]);
                best = Math.min(best, Arrays.stream(weighted).max().orElseThrow());
            }
        }
        return best;
    }

    private static DoubleSummaryStatistics pieces(Graph graph, double[] lengths, List<Site.OnEdge> cuts) {
        Subdivision split = Subdivision.of(graph, lengths, cuts);
        int[] pieceOf = EdgePartitionProblem.pieces(split.graph(), graph.vertexCount());
        Map<Integer, Double> totals = new HashMap<>();
        IntStream.range(0, pieceOf.length).forEach(e -> totals.merge(pieceOf[e], split.lengths()[e], Double::sum));
        return totals.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
    }
}
