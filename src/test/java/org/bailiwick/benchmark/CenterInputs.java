package org.bailiwick.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.testing.Datasets;
import org.bailiwick.testing.SharedData;

/** The published and the generated inputs of the centers benchmark. */
final class CenterInputs {
    private CenterInputs() {}

    /** A p-center instance with its best known radius. */
    record Published(Path file, String model, int count, double best) {
        String name() {
            return file.getFileName() + " " + model + " p=" + count;
        }

        Dataset read() throws IOException {
            List<String[]> rows = Files.readAllLines(file).stream()
                    .map(line -> line.strip().split("\\s+"))
                    .filter(row -> row.length == 3 && row[0].matches("\\d+"))
                    .toList();
            return file.toString().endsWith(".tsp") ? points(rows) : library(rows);
        }
    }

    static List<Published> published(String folder) throws IOException {
        Path table = SharedData.path("data/network/best-known.csv");
        return Files.readAllLines(table).stream()
                .map(line -> line.split(",", 5))
                .filter(row -> row[0].startsWith(folder) && row[1].matches("(vertex|absolute)-p-center"))
                .map(row -> new Published(
                        table.resolveSibling(row[0]),
                        row[1].startsWith("vertex") ? "V/V" : "A/V",
                        Integer.parseInt(row[2].substring("p=".length())),
                        Double.parseDouble(row[3])))
                .toList();
    }

    /** Lengths from 1 to 100, weights and costs from 1 to 9, and radii from 100 to 300, in columns of those names. */
    static Dataset weighted(Graph graph, RandomGenerator random) {
        int size = graph.vertexCount();
        return Datasets.network(
                Edges.of(graph).withLengths(Datasets.values(graph.edgeCount(), e -> random.nextInt(1, 101))),
                new Column.Numbers("weight", Datasets.values(size, v -> random.nextInt(1, 10))),
                new Column.Numbers("cost", Datasets.values(size, v -> random.nextInt(1, 10))),
                new Column.Numbers("radius", Datasets.values(size, v -> random.nextInt(100, 301))));
    }

    /** OR-Library: of repeated edges, the last counts. */
    private static Dataset library(List<String[]> rows) {
        Map<List<Integer>, Double> lengths = new LinkedHashMap<>();
        for (String[] row : rows.subList(1, rows.size())) {
            int a = Integer.parseInt(row[0]) - 1;
            int b = Integer.parseInt(row[1]) - 1;
            if (a != b) {
                lengths.put(List.of(Math.min(a, b), Math.max(a, b)), Double.parseDouble(row[2]));
            }
        }
        int[] ends = lengths.keySet().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
        return Datasets.network(Edges.of(Datasets.graph(Integer.parseInt(rows.get(0)[0]), ends))
                .withLengths(lengths.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray()));
    }

    private static Dataset points(List<String[]> rows) {
        List<String> ids = rows.stream().map(row -> row[0]).toList();
        Footprints points = Footprints.ofPoints(
                rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray(),
                rows.stream().mapToDouble(row -> Double.parseDouble(row[2])).toArray());
        return new Dataset(
                Dataset.Kind.MAP,
                new Dataset.Vertices(ids, ids, List.of(), null, points),
                Edges.of(Datasets.graph(ids.size())));
    }
}
