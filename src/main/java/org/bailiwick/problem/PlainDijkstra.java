package org.bailiwick.problem;

import java.util.Arrays;
import org.bailiwick.Internal;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/** The textbook Dijkstra of the checkers. It shares no code with the solvers' search, so that it can catch its faults. */
@Internal
public final class PlainDijkstra {
    /** Meets each vertex with its distance, nearest first, until it answers false. */
    @FunctionalInterface
    public interface Visitor {
        boolean visit(int vertex, double distance);
    }

    private final Graph graph;
    private final double[] lengths;
    private final Arrivals queue = new Arrivals();
    private final IntList reached = new IntList();

    /** Infinite between walks. */
    private final double[] best;

    public PlainDijkstra(Graph graph, double[] lengths) {
        this.graph = graph;
        this.lengths = lengths;
        best = unreached(graph);
    }

    /** Each vertex's distance from the nearest source; infinite where there is no way. */
    public static double[] distances(Graph graph, double[] lengths, int... sources) {
        double[] starts = unreached(graph);
        Arrays.stream(sources).forEach(source -> starts[source] = 0);
        return distancesAfter(graph, lengths, starts);
    }

    /** The same with every vertex as a source, which starts at a distance of its own. That may be negative or infinite. */
    public static double[] distancesAfter(Graph graph, double[] lengths, double[] starts) {
        PlainDijkstra search = new PlainDijkstra(graph, lengths);
        for (int v = 0; v < starts.length; v++) {
            search.arrive(v, starts[v]);
        }
        double[] distances = unreached(graph);
        search.run(true, (vertex, distance) -> {
            distances[vertex] = distance;
            return true;
        });
        return distances;
    }

    /** For each vertex, the first vertex to which it has a way. */
    public static int[] parts(Graph graph, double[] lengths) {
        PlainDijkstra search = new PlainDijkstra(graph, lengths);
        int[] parts = new int[graph.vertexCount()];
        Arrays.fill(parts, -1);
        for (int v = 0; v < parts.length; v++) {
            int first = v;
            if (parts[v] < 0) {
                search.explore(v, (vertex, distance) -> {
                    parts[vertex] = first;
                    return true;
                });
            }
        }
        return parts;
    }

    /** Takes time only for the vertices that it meets. */
    public void walk(int[] sources, Visitor visitor) {
        for (int source : sources) {
            arrive(source, 0);
        }
        run(true, visitor);
    }

    /** A walk in which the answer false only bars the way through that vertex. Distances are those of the ways left. */
    public void explore(int source, Visitor visitor) {
        arrive(source, 0);
        run(false, visitor);
    }

    private void run(boolean falseEndsIt, Visitor visitor) {
        while (!queue.isEmpty()) {
            double distance = queue.leastDistance();
            int vertex = queue.remove();
            if (distance > best[vertex]) {
                continue;
            }
            if (visitor.visit(vertex, distance)) {
                for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
                    arrive(graph.head(arc), distance + lengths[graph.edge(arc)]);
                }
            } else if (falseEndsIt) {
                queue.clear();
            }
        }
        while (!reached.isEmpty()) {
            best[reached.removeLast()] = Double.POSITIVE_INFINITY;
        }
    }

    private void arrive(int vertex, double distance) {
        if (distance < best[vertex]) {
            best[vertex] = distance;
            queue.add(vertex, distance);
            reached.add(vertex);
        }
    }

    private static double[] unreached(Graph graph) {
        double[] distances = new double[graph.vertexCount()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        return distances;
    }

    /** A binary heap of vertices by distance, in which a vertex may be several times. */
    private static final class Arrivals {
        private int[] vertices = new int[16];
        private double[] distances = new double[16];
        private int size;

        boolean isEmpty() {
            return size == 0;
        }

        void clear() {
            size = 0;
        }

        double leastDistance() {
            return distances[0];
        }

        void add(int vertex, double distance) {
            if (size == vertices.length) {
                vertices = Arrays.copyOf(vertices, 2 * size);
                distances = Arrays.copyOf(distances, 2 * size);
            }
            int slot = size++;
            for (; slot > 0 && distances[(slot - 1) / 2] > distance; slot = (slot - 1) / 2) {
                move((slot - 1) / 2, slot);
            }
            vertices[slot] = vertex;
            distances[slot] = distance;
        }

        int remove() {
            int least = vertices[0];
            size--;
            int slot = 0;
            while (2 * slot + 1 < size) {
                int child = 2 * slot + (distances[2 * slot + 2] < distances[2 * slot + 1] ? 2 : 1);
                if (distances[child] >= distances[size]) {
                    break;
                }
                move(child, slot);
                slot = child;
            }
            move(size, slot);
            return least;
        }

        private void move(int from, int to) {
            vertices[to] = vertices[from];
            distances[to] = distances[from];
        }
    }
}
