package org.bailiwick.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.bailiwick.Internal;
import org.bailiwick.graph.Graph;

/** The textbook Dijkstra of the checkers. It shares no code with the solvers' search, so that it can catch its faults. */
@Internal
public final class PlainDijkstra {
    /** Meets each vertex with its distance, nearest first, until it answers false. */
    @FunctionalInterface
    public interface Visitor {
        boolean visit(int vertex, double distance);
    }

    private record Arrival(int vertex, double distance) {}

    private final Graph graph;
    private final double[] lengths;

    /** Infinite between walks. */
    private final double[] best;

    public PlainDijkstra(Graph graph, double[] lengths) {
        this.graph = graph;
        this.lengths = lengths;
        best = unreached(graph);
    }

    /** Each vertex's distance from the nearest source; infinite where there is no way. */
    public static double[] distances(Graph graph, double[] lengths, int... sources) {
        double[] distances = unreached(graph);
        new PlainDijkstra(graph, lengths).walk(sources, (vertex, distance) -> {
            distances[vertex] = distance;
            return true;
        });
        return distances;
    }

    /** Takes time only for the vertices that it meets. */
    public void walk(int[] sources, Visitor visitor) {
        PriorityQueue<Arrival> queue = new PriorityQueue<>((a, b) -> Double.compare(a.distance, b.distance));
        List<Arrival> all = new ArrayList<>();
        for (int source : sources) {
            arrive(source, 0, queue, all);
        }
        while (!queue.isEmpty()) {
            Arrival next = queue.remove();
            if (next.distance > best[next.vertex]) {
                continue;
            }
            if (!visitor.visit(next.vertex, next.distance)) {
                break;
            }
            for (int arc = graph.firstArc(next.vertex); arc < graph.endArc(next.vertex); arc++) {
                arrive(graph.head(arc), next.distance + lengths[graph.edge(arc)], queue, all);
            }
        }
        all.forEach(arrival -> best[arrival.vertex] = Double.POSITIVE_INFINITY);
    }

    private void arrive(int vertex, double distance, PriorityQueue<Arrival> queue, List<Arrival> all) {
        if (distance < best[vertex]) {
            best[vertex] = distance;
            Arrival arrival = new Arrival(vertex, distance);
            queue.add(arrival);
            all.add(arrival);
        }
    }

    private static double[] unreached(Graph graph) {
        double[] distances = new double[graph.vertexCount()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        return distances;
    }
}
