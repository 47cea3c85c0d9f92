package org.bailiwick.graph;

import java.util.Arrays;
import org.bailiwick.Internal;

/**
 * Dijkstra's algorithm from several starts at once, as far as a radius. It lowers the distances in its caller's arrays
 * and keeps its heap between searches, so a search takes time only for the vertices that it brings nearer. One
 * instance serves one thread.
 */
@Internal
public final class Dijkstra {
    private final Graph graph;
    private final double[] lengths;
    private final IndexedHeap heap;
    private final int[] settled;
    private int settledCount;

    public Dijkstra(Graph graph, double[] lengths) {
        this.graph = graph;
        this.lengths = lengths;
        heap = new IndexedHeap(graph.vertexCount());
        settled = new int[graph.vertexCount()];
    }

    /**
     * Begins a search, which must be {@linkplain Search#run run} before the next begins.
     *
     * @param distance by vertex, the distance to beat
     * @param nearest by vertex, receives the source that beat it
     */
    public Search search(double radius, double[] distance, int[] nearest) {
        return new Search(radius, distance, nearest);
    }

    /** The vertices that the last search brought nearer, nearest first. */
    public int[] settled() {
        return Arrays.copyOf(settled, settledCount);
    }

    /** One search: say what each source {@linkplain #reach reaches} directly, and then run it. */
    public final class Search {
        private final double radius;
        private final double[] distance;
        private final int[] nearest;

        private Search(double radius, double[] distance, int[] nearest) {
            this.radius = radius;
            this.distance = distance;
            this.nearest = nearest;
        }

        public void reach(int vertex, double away, int source) {
            if (away < distance[vertex] && away <= radius) {
                distance[vertex] = away;
                nearest[vertex] = source;
                heap.put(vertex, away);
            }
        }

        public void run() {
            settledCount = 0;
            while (!heap.isEmpty()) {
                int v = heap.poll();
                settled[settledCount++] = v;
                double here = distance[v];
                int source = nearest[v];
                for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
                    reach(graph.head(arc), here + lengths[graph.edge(arc)], source);
                }
            }
        }
    }
}
