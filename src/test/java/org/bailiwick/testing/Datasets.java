package org.bailiwick.testing;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.LengthUnit;

/** Small datasets for tests. Vertex {@code i} has the id {@code "v" + i}. */
public final class Datasets {
    private Datasets() {}

    /** A graph from its edges' ends: a, b, c, d are the edges a–b and c–d. */
    public static Graph graph(int vertexCount, int... ends) {
        int[] from = IntStream.range(0, ends.length / 2).map(e -> ends[2 * e]).toArray();
        int[] to = IntStream.range(0, ends.length / 2).map(e -> ends[2 * e + 1]).toArray();
        return new Graph(vertexCount, from, to);
    }

    /** A random tree with {@code extra} more edges, which may be parallel. */
    public static Graph randomGraph(int vertexCount, int extra, RandomGenerator random) {
        int[] ends = new int[vertexCount == 1 ? 0 : 2 * (vertexCount - 1 + extra)];
        for (int e = 0; e < ends.length / 2; e++) {
            boolean inTree = e < vertexCount - 1;
            int from = inTree ? random.nextInt(e + 1) : random.nextInt(vertexCount);
            ends[2 * e] = from;
            ends[2 * e + 1] = inTree ? e + 1 : (from + 1 + random.nextInt(vertexCount - 1)) % vertexCount;
        }
        return graph(vertexCount, ends);
    }

    public static Graph gridGraph(int width, int height) {
        IntList ends = new IntList();
        for (int v = 0; v < width * height; v++) {
            for (int next : new int[] {(v + 1) % width == 0 ? -1 : v + 1, v + width}) {
                if (next >= 0 && next < width * height) {
                    ends.add(v);
                    ends.add(next);
                }
            }
        }
        return graph(width * height, ends.toArray());
    }

    /** A map of square units, 1 km wide, row by row, with the column "population". */
    public static Dataset grid(int width, int height, IntToDoubleFunction population) {
        int count = width * height;
        Graph graph = gridGraph(width, height);
        Footprints footprints = new Footprints(
                values(count, v -> 1000.0 * (v % width)),
                values(count, v -> 1000.0 * (v / width)),
                values(count, v -> 1e6),
                values(count, v -> 4000));
        double[] kilometre = values(graph.edgeCount(), e -> 1000);
        List<Column> columns = List.of(new Column.Numbers("population", values(count, population)));
        return new Dataset(
                Dataset.Kind.MAP,
                new Dataset.Vertices(ids(count), ids(count), columns, "population", footprints),
                Edges.of(graph).withLengths(kilometre, LengthUnit.METRES).withBorders(kilometre));
    }

    public static Dataset network(Edges edges, Column... columns) {
        int count = edges.graph().vertexCount();
        return new Dataset(
                Dataset.Kind.NETWORK,
                new Dataset.Vertices(ids(count), ids(count), List.of(columns), null, Footprints.unknown(count)),
                edges);
    }

    public static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    private static List<String> ids(int count) {
        return IntStream.range(0, count).mapToObj(v -> "v" + v).toList();
    }
}
