package org.bailiwick.problem.centers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Result;
import org.bailiwick.problem.Problem;
import org.bailiwick.solver.centers.Model;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SitingPropertiesTest {
    private static final PCenterProblem P_CENTER = new PCenterProblem();
    private static final CoveringProblem COVERING = new CoveringProblem();

    @ParameterizedTest
    @EnumSource(Model.class)
    void radiusMatchesExhaustiveSearch(Model model) {
        Cases.forSeeds(model == Model.A_A ? 60 : 150, random -> {
            int size = random.nextInt(2, model.sitesOnEdges() ? 6 : 9);
            Dataset dataset = small(model, size, random);
            int count = model == Model.A_A ? 1 : random.nextInt(model.sitesOnEdges() ? 3 : 4);
            double expected = new Exhaustive(dataset, model == Model.A_A ? 8 : 6).leastRadius(model, count);
            Cases.assertSameValue(Cases.optimum(Cases.solve(P_CENTER, dataset, "p", count, "model", model)), expected);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"V_V", "V_A"})
    void costMatchesExhaustiveSearch(Model model) {
        Cases.forSeeds(150, random -> {
            Dataset plain = small(model, random.nextInt(2, 9), random);
            List<Column> columns = new ArrayList<>(plain.vertices().columns());
            double unit = new double[] {0, 1, 0.1, Math.PI}[random.nextInt(4)];
            columns.add(Cases.column("cost", plain.size(), v -> unit == 0 ? 1 : unit * random.nextInt(6)));
            Dataset dataset = plain.withColumns(columns, null);
            double radius = random.nextInt(10) / 2.0;
            Cases.assertSameValue(
                    Cases.optimum(Cases.solve(COVERING, dataset, "radius", radius, "model", model)),
                    new Exhaustive(dataset, 2).leastCost(model, radius));
        });
    }

    /** Three more edges that no shortest path takes, or of no length, hide the shape and change no answer. */
    @ParameterizedTest
    @EnumSource(Model.class)
    void treeAndCactusTestsAgreeWithTheGeneralSearch(Model model) {
        Cases.forSeeds(model == Model.A_A ? 40 : 400, random -> {
            boolean tree = model == Model.A_A || random.nextInt(4) == 0;
            int size = random.nextInt(3, model == Model.A_A ? 8 : 30);
            Graph graph = Cases.graph(tree ? Cases.Shape.TREE : Cases.Shape.CACTUS, size, random);
            double unit = random.nextBoolean() ? 1 : 0.1;
            double[] lengths = Datasets.values(graph.edgeCount(), e -> e == 0 ? 0 : unit * random.nextInt(8));
            Column[] columns = columns(model, size, 5, random);
            Dataset shaped = Cases.network(graph, lengths, columns);
            int[] from = {graph.from(0), graph.from(0), graph.from(0)};
            int[] to = {graph.to(0), graph.to(0), graph.to(0)};
            Dataset hidden =
                    Cases.network(graph.withEdges(from, to), Arrays.copyOf(lengths, lengths.length + 3), columns);
            assertAgree(P_CENTER, shaped, hidden, "p", random.nextInt(1, 6), "model", model);
            assertAgree(COVERING, shaped, hidden, "radius", unit * random.nextInt(3, 25) / 2, "model", model);
        });
    }

    @Test
    void pointsMatchTheCompleteNetworkOfTheirDistances() {
        Cases.forSeeds(20, random -> {
            int size = random.nextInt(2, 25);
            Footprints points = Footprints.ofPoints(
                    Datasets.values(size, v -> random.nextInt(12)), Datasets.values(size, v -> random.nextInt(12)));
            Graph complete = Datasets.graph(
                    size,
                    IntStream.range(0, size * size)
                            .filter(pair -> pair / size < pair % size)
                            .flatMap(pair -> IntStream.of(pair / size, pair % size))
                            .toArray());
            double[] lengths =
                    Datasets.values(complete.edgeCount(), e -> points.distance(complete.from(e), complete.to(e)));
            Dataset network = Cases.network(complete, lengths, columns(Model.V_V, size, 4, random));
            Dataset.Vertices vertices = network.vertices();
            Dataset plain = new Dataset(
                    Dataset.Kind.MAP,
                    new Dataset.Vertices(vertices.ids(), vertices.names(), vertices.columns(), null, points),
                    Edges.of(Datasets.graph(size)));
            int count = random.nextInt(1, 5);
            Cases.assertSameValue(
                    Cases.optimum(Cases.solve(P_CENTER, plain, "p", count)),
                    Cases.optimum(Cases.solve(P_CENTER, network, "p", count)));
        });
    }

    @Test
    void constrainedCoveringMatchesExhaustiveSearch() {
        Cases.forSeeds(200, random -> {
            int size = random.nextInt(1, 10);
            Graph graph = Cases.graph(random.nextInt(4) == 0 ? Cases.Shape.GENERAL : Cases.Shape.TREE, size, random);
            double[] radii = Datasets.values(size, v -> random.nextInt(1, 8));
            double[] costs = Datasets.values(size, v -> random.nextInt(7));
            Dataset dataset = Cases.network(
                    graph,
                    Datasets.values(graph.edgeCount(), e -> random.nextInt(1, 4)),
                    new Column.Numbers("radius", radii),
                    new Column.Numbers("cost", costs));
            Exhaustive grid = new Exhaustive(dataset, 1);
            double least = Double.POSITIVE_INFINITY;
            for (long set = 0; set < 1 << size; set++) {
                BitSet open = BitSet.valueOf(new long[] {set});
                if (IntStream.range(0, size)
                        .allMatch(v -> open.stream().anyMatch(u -> u != v && grid.distance(u, v) <= radii[u]))) {
                    least = Math.min(
                            least, open.stream().mapToDouble(u -> costs[u]).sum());
                }
            }
            Cases.assertSameValue(Cases.optimum(Cases.solve(new ConstrainedCoveringProblem(), dataset)), least);
        });
    }

    private static void assertAgree(Problem<?> problem, Dataset shaped, Dataset hidden, Object... parameters) {
        Result quick = Cases.solve(problem, shaped, parameters);
        Result general = Cases.solve(problem, hidden, parameters);
        Cases.assertSameValue(Cases.optimum(quick), Cases.optimum(general));
        if (quick.status().hasPlan()) {
            assertThat(quick.method()).contains("covering test");
            assertThat(general.method()).contains("growing subset");
        }
    }

    private static Dataset small(Model model, int size, RandomGenerator random) {
        Graph graph = Cases.graph(Cases.Shape.values()[random.nextInt(3)], size, random);
        double[] lengths = Datasets.values(graph.edgeCount(), e -> random.nextInt(1, 4));
        // An existing site would bring thirds into A/A, which the grid of eighths lacks.
        Column[] columns = Arrays.stream(columns(model, size, 3, random))
                .filter(column -> model != Model.A_A || !column.name().equals("existing"))
                .toArray(Column[]::new);
        return Cases.network(graph, lengths, columns);
    }

    private static Column[] columns(Model model, int size, int weightLimit, RandomGenerator random) {
        double forbidden = random.nextBoolean() ? 0 : 0.4;
        double existing = random.nextBoolean() ? 0 : 0.1;
        return new Column[] {
            Cases.column("weight", size, v -> model.demandOnEdges() ? 1 : random.nextInt(weightLimit)),
            Cases.column("forbidden", size, v -> random.nextDouble() < forbidden ? 1 : 0),
            Cases.column("existing", size, v -> random.nextDouble() < existing ? 1 : 0)
        };
    }
}
