package org.bailiwick.problem.districts;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Request;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.testing.Datasets;

/** Short ways to set up and solve district problems in tests. */
final class Runs {
    private Runs() {}

    /** Parameters from JSON in which ' stands for ". */
    static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text.replace('\'', '"'));
        } catch (JsonProcessingException fault) {
            throw new IllegalArgumentException(text, fault);
        }
    }

    static Request<DistrictParameters> request(Dataset map, String parameters, List<Territory> plan) {
        return new Request<>(map, ParameterBinder.bind(DistrictParameters.class, json(parameters)), plan);
    }

    /** A request with limits on scores, written as for {@code --limit}. */
    static Request<DistrictParameters> limited(Dataset map, String parameters, List<Territory> plan, String... limits) {
        return new Request<>(
                map,
                request(map, parameters, plan).parameters(),
                plan,
                List.of(),
                Stream.of(limits).map(ScoreLimit::parse).toList());
    }

    static Result solve(Request<DistrictParameters> request, int steps) {
        return new Instance<>(new DistrictsProblem(), request).solve(Budget.ofSteps(steps, 1));
    }

    /** The map with one more column, drawn with a letter for each unit, a dot for a blank, and spaces between rows. */
    static Dataset with(Dataset map, String name, String drawing) {
        List<String> texts = Stream.of(drawing.replace(" ", "").split(""))
                .map(letter -> letter.replace(".", ""))
                .toList();
        return with(map, new Column.Texts(name, texts));
    }

    static Dataset with(Dataset map, String name, double... values) {
        return with(map, new Column.Numbers(name, values));
    }

    private static Dataset with(Dataset map, Column column) {
        return map.withColumns(
                Stream.concat(map.vertices().columns().stream(), Stream.of(column))
                        .toList(),
                map.vertices().population());
    }

    /**
     * Two rows of four units of 10 people. Counties are the rows, and senate districts the left and right halves. The
     * group, and the party DEM, have 9 in each unit of the first column, 6 in the second, and 1 elsewhere.
     */
    static Dataset state() {
        Dataset map = Datasets.grid(4, 2, v -> 10);
        map = with(with(map, "county", "NNNN SSSS"), "senate", "WWEE WWEE");
        map = with(with(map, "group", 9, 6, 1, 1, 9, 6, 1, 1), "DEM", 9, 6, 1, 1, 9, 6, 1, 1);
        return with(map, "REP", 1, 4, 9, 9, 1, 4, 9, 9);
    }

    /** Solves for a few short steps. The result has passed the checker. */
    static Result solve(Dataset map, String parameters, List<Territory> plan) {
        return solve(map, parameters, plan, Budget.ofSteps(3, 1));
    }

    static Result solve(Dataset map, String parameters, List<Territory> plan, Budget budget) {
        return new Instance<>(new DistrictsProblem(), request(map, parameters, plan)).solve(budget);
    }

    /** A plan drawn with one letter for each unit, a dot for none, and spaces between rows. */
    static List<Territory> plan(String drawing) {
        String letters = drawing.replace(" ", "");
        return plan(letters.length(), v -> letters.charAt(v));
    }

    static List<Territory> plan(int unitCount, IntUnaryOperator letter) {
        return IntStream.range(0, unitCount)
                .map(letter)
                .filter(name -> name != '.')
                .distinct()
                .sorted()
                .mapToObj(name -> new Territory(
                        Character.toString(name),
                        Territory.NO_CENTER,
                        IntStream.range(0, unitCount)
                                .filter(v -> letter.applyAsInt(v) == name)
                                .toArray()))
                .toList();
    }

    /** The name of each unit's district, run together. */
    static String drawing(Result result, int unitCount) {
        return IntStream.of(Territory.labels(result.territories(), unitCount))
                .mapToObj(d -> result.territories().get(d).name())
                .collect(Collectors.joining());
    }

    /** A grid in which no unit left of {@code column} touches one from there on. */
    static Dataset parted(int width, int height, int column) {
        Dataset grid = Datasets.grid(width, height, v -> 1);
        Graph graph = grid.graph();
        int[] ends = IntStream.range(0, graph.edgeCount())
                .filter(e -> (graph.from(e) % width < column) == (graph.to(e) % width < column))
                .flatMap(e -> IntStream.of(graph.from(e), graph.to(e)))
                .toArray();
        return grid.withEdges(Edges.of(Datasets.graph(grid.size(), ends)));
    }
}
