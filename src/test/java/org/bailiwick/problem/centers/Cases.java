package org.bailiwick.problem.centers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.testing.Datasets;
import org.bailiwick.testing.LargeNetworks;

/** Makes and solves the instances of the location tests. */
final class Cases {
    private Cases() {}

    /** The kinds of network that have methods of their own, and one that has none. */
    enum Shape {
        TREE,
        CACTUS,
        GENERAL
    }

    static Graph graph(Shape shape, int size, RandomGenerator random) {
        return switch (shape) {
            case TREE -> Datasets.randomGraph(size, 0, random);
            case CACTUS -> LargeNetworks.cactus(size, 7, random);
            case GENERAL -> Datasets.randomGraph(size, 2 + size / 4, random);
        };
    }

    static Dataset network(Graph graph, double[] lengths, Column... columns) {
        return Datasets.network(Edges.of(graph).withLengths(lengths), columns);
    }

    static Dataset path(double... lengths) {
        int[] ends =
                IntStream.range(0, 2 * lengths.length).map(i -> (i + 1) / 2).toArray();
        return network(Datasets.graph(lengths.length + 1, ends), lengths);
    }

    static Column column(String name, int size, IntToDoubleFunction value) {
        return new Column.Numbers(name, Datasets.values(size, value));
    }

    /** {@code parameters} are names and values in turn. */
    static <P extends Record> Request<P> request(Problem<P> problem, Dataset dataset, Object... parameters) {
        ObjectNode given = JsonNodeFactory.instance.objectNode();
        for (int i = 0; i < parameters.length; i += 2) {
            given.put(parameters[i].toString(), parameters[i + 1].toString());
        }
        return new Request<>(dataset, ParameterBinder.bind(problem.parameterType(), given), List.of());
    }

    static <P extends Record> Result solve(Problem<P> problem, Dataset dataset, Object... parameters) {
        return new Instance<>(problem, request(problem, dataset, parameters)).solve(Budget.ofSteps(5_000, 1));
    }

    /** The proven optimum; infinite when proven impossible. */
    static double optimum(Result result) {
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        return result.objective().orElse(Double.POSITIVE_INFINITY);
    }

    /** Runs a property for a range of seeds, and names the seed of any failure. */
    static void forSeeds(int count, Consumer<RandomGenerator> property) {
        for (int seed = 0; seed < count; seed++) {
            try {
                property.accept(new SplittableRandom(seed));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
    }

    static void assertSameValue(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-7));
    }
}
