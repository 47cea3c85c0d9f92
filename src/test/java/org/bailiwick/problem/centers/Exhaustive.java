package org.bailiwick.problem.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.graph.ShortestPaths;
import org.bailiwick.model.Dataset;
import org.bailiwick.solver.centers.Model;
import org.bailiwick.testing.Datasets;

/** Slow and obvious answers for tiny networks with whole lengths, from trying all sets of points on a fine grid. */
final class Exhaustive {
    private final Dataset dataset;
    private final int parts;
    private final double[][] distance;
    /** For each point of the grid, the ends of its edge; a vertex has itself twice. */
    private final List<int[]> ends = new ArrayList<>();

    /** The grid has {@code parts} points for each unit of length. The vertices come first. */
    Exhaustive(Dataset dataset, int parts) {
        this.dataset = dataset;
        this.parts = parts;
        Graph graph = dataset.graph();
        IntStream.range(0, dataset.size()).forEach(v -> ends.add(new int[] {v, v}));
        IntList links = new IntList();
        for (int e = 0; e < graph.edgeCount(); e++) {
            links.add(graph.from(e));
            for (int step = 1; step < dataset.lengths()[e] * parts; step++) {
                links.add(ends.size());
                links.add(ends.size());
                ends.add(new int[] {graph.from(e), graph.to(e)});
            }
            links.add(graph.to(e));
        }
        Graph grid = Datasets.graph(ends.size(), links.toArray());
        double[] ones = Datasets.values(grid.edgeCount(), e -> 1);
        distance = IntStream.range(0, ends.size())
                .mapToObj(point -> ShortestPaths.from(grid, ones, point).distance())
                .toArray(double[][]::new);
    }

    double distance(int a, int b) {
        return distance[a][b] / parts;
    }

    double leastRadius(Model model, int count) {
        return leastRadius(model, places(model), 0, count, toExisting());
    }

    /** For sites at vertices. */
    double leastCost(Model model, double radius) {
        int[] places = places(model);
        double least = Double.POSITIVE_INFINITY;
        for (int set = 0; set < 1 << places.length; set++) {
            double[] nearest = toExisting();
            double cost = 0;
            for (int i = 0; i < places.length; i++) {
                if ((set >> i & 1) == 1) {
                    nearest = with(nearest, places[i]);
                    cost += value("cost", places[i], 1);
                }
            }
            least = radius(model, nearest) <= radius ? Math.min(least, cost) : least;
        }
        return least;
    }

    private double leastRadius(Model model, int[] places, int first, int count, double[] nearest) {
        double least = radius(model, nearest);
        for (int i = first; i < places.length && count > 0; i++) {
            least = Math.min(least, leastRadius(model, places, i + 1, count - 1, with(nearest, places[i])));
        }
        return least;
    }

    private int[] places(Model model) {
        return IntStream.range(0, model.sitesOnEdges() ? ends.size() : dataset.size())
                .filter(point -> Arrays.stream(ends.get(point)).allMatch(v -> value("forbidden", v, 0) == 0))
                .toArray();
    }

    private double[] toExisting() {
        double[] nearest = Datasets.values(ends.size(), point -> Double.POSITIVE_INFINITY);
        for (int v = 0; v < dataset.size(); v++) {
            nearest = value("existing", v, 0) == 1 ? with(nearest, v) : nearest;
        }
        return nearest;
    }

    private double[] with(double[] nearest, int site) {
        double[] nearer = new double[nearest.length];
        Arrays.setAll(nearer, point -> Math.min(nearest[point], distance(site, point)));
        return nearer;
    }

    private double radius(Model model, double[] nearest) {
        if (model.demandOnEdges()) {
            return Arrays.stream(nearest).max().orElseThrow();
        }
        return IntStream.range(0, dataset.size())
                .filter(v -> value("weight", v, 1) > 0)
                .mapToDouble(v -> value("weight", v, 1) * nearest[v])
                .max()
                .orElse(0);
    }

    private double value(String column, int vertex, double fallback) {
        return dataset.column(column).isPresent() ? dataset.numbers(column, column)[vertex] : fallback;
    }
}
