package org.bailiwick.problem.catalogue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.problem.Instance;
import org.bailiwick.testing.Datasets;

/** A seeded request for a problem with costs or lengths. The seed fixes all but the unit that they are in. */
final class RandomRequests {
    private final SplittableRandom random;
    private final long seed;
    private final double unit;
    private final double penalty;

    private RandomRequests(long seed, double unit, double penalty) {
        this.penalty = penalty;
        random = new SplittableRandom(seed);
        this.seed = seed;
        this.unit = unit;
    }

    static Instance<?> of(String problem, long seed, double unit) {
        return of(problem, seed, unit, 1);
    }

    /** One cost in twelve is multiplied by the penalty. */
    static Instance<?> of(String problem, long seed, double unit, double penalty) {
        RandomRequests requests = new RandomRequests(seed, unit, penalty);
        Dataset dataset = requests.dataset(problem);
        return Instance.of(
                Catalogue.named(problem), dataset, json(requests.parameters(problem, dataset.size())), List.of());
    }

    /** Parameters from JSON in which ' stands for ". */
    static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text.replace('\'', '"'));
        } catch (JsonProcessingException fault) {
            throw new IllegalArgumentException(text, fault);
        }
    }

    private Dataset dataset(String problem) {
        if (problem.equals("districts")) {
            return map();
        }
        boolean tree = Set.of("extensive-facility", "edge-partition").contains(problem) || seed % 4 == 0;
        int size = problem.equals("legal-partition") && seed % 6 == 5 ? 70 : 18;
        Graph graph = Datasets.randomGraph(size, tree ? 0 : 9, random);
        Edges edges = Edges.of(graph)
                .withLengths(Datasets.values(graph.edgeCount(), e -> amount()))
                .withCapacities(random.longs(graph.edgeCount(), 1, 10).toArray());
        return Datasets.network(
                edges,
                column("price", size, v -> cost()),
                column("range", size, v -> amount() + 20.5 * unit),
                column("demand", size, v -> random.nextInt(1, 12)),
                column("people", size, v -> random.nextInt(1, 10)));
    }

    /** Inertia grows with the square of the coordinates. */
    private Dataset map() {
        Dataset grid = Datasets.grid(5, 4, v -> random.nextInt(1, 10));
        Footprints plain = grid.footprints();
        Footprints scaled = new Footprints(
                Arrays.stream(plain.x()).map(x -> x * Math.sqrt(unit)).toArray(),
                Arrays.stream(plain.y()).map(y -> y * Math.sqrt(unit)).toArray(),
                plain.area(),
                plain.perimeter());
        Dataset.Vertices units = grid.vertices();
        return new Dataset(
                Dataset.Kind.MAP,
                new Dataset.Vertices(units.ids(), units.names(), units.columns(), "population", scaled),
                grid.edges());
    }

    private static Column column(String name, int size, IntToDoubleFunction value) {
        return new Column.Numbers(name, Datasets.values(size, value));
    }

    private double amount() {
        return unit * random.nextInt(1, 20);
    }

    private double cost() {
        return amount() * (random.nextInt(12) == 0 ? penalty : 1);
    }

    private String parameters(String problem, int size) {
        String model = List.of("V/V", "A/V", "V/A").get((int) (seed % 3));
        return switch (problem) {
            case "territories" ->
                "{'connected': " + (seed % 3 > 0) + ", 'maxSize': 11, 'maxCover': 2, " + table(size, "") + "}";
            case "legal-partition" -> "{'population': 'people', " + table(size, ", 'max': " + 3 * size) + "}";
            case "districts" -> "{'count': 3, 'tolerance': 0.1}";
            case "single-cover" -> "{'cost': 'price', 'maxSize': 3}";
            case "plural-cover" -> "{'cost': 'price'}";
            case "resilient-cover" -> "{'cost': 'price', 'combined': " + (seed % 2 == 0) + "}";
            case "simultaneous-cover" -> "{'cost': 'price', 'survive': " + (seed % 3 == 0 ? "['link']" : "[]") + "}";
            case "p-center" -> "{'p': 3, 'model': '" + model + "'}";
            case "covering" -> "{'cost': 'price', 'radius': " + 20.5 * unit + "}";
            case "constrained-covering" -> "{'cost': 'price', 'radius': 'range'}";
            case "extensive-facility" -> "{'discrete': " + (seed % 2 == 0) + ", 'maxLength': " + 30.5 * unit + "}";
            case "edge-partition" -> "{'p': 4, 'objective': '" + (seed % 2 == 0 ? "max-min" : "min-max") + "'}";
            default -> throw new IllegalArgumentException(problem);
        };
    }

    /** Three centers, and a cost for every pair. */
    private String table(int size, String limits) {
        String centers = IntStream.range(0, 3)
                .mapToObj(c -> "{'vertex': 'v" + c + "'" + limits + "}")
                .collect(Collectors.joining(", "));
        String costs = IntStream.range(9, 3 * size)
                .mapToObj(pair ->
                        "{'vertex': 'v" + pair / 3 + "', 'center': 'v" + pair % 3 + "', 'cost': " + cost() + "}")
                .collect(Collectors.joining(", "));
        return "'centers': [" + centers + "], 'costs': [" + costs + "]";
    }
}
