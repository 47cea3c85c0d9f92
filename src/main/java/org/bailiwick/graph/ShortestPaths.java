package org.bailiwick.graph;

import java.util.Arrays;

/**
 * Shortest paths from the nearest of several sources, by Dijkstra's algorithm in O(m log n).
 *
 * @param distance infinite where no source reaches
 * @param nearest an index into the sources, or -1. A source keeps itself and every other vertex follows its
 *     predecessor, so each source's vertices are connected even with ties and edges of length zero.
 */
public record ShortestPaths(double[] distance, int[] nearest) {
    public static ShortestPaths from(Graph graph, double[] lengths, int... sources) {
        double[] distance = new double[graph.vertexCount()];
        int[] nearest = new int[graph.vertexCount()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        Arrays.fill(nearest, -1);
        IndexedHeap heap = new IndexedHeap(graph.vertexCount());
        for (int i = 0; i < sources.length; i++) {
            distance[sources[i]] = 0;
            nearest[sources[i]] = i;
            heap.put(sources[i], 0);
        }
        while (!heap.isEmpty()) {
            int v = heap.poll();
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                int u = graph.head(arc);
                double through = distance[v] + lengths[graph.edge(arc)];
                if (through < distance[u]) {
                    distance[u] = through;
                    nearest[u] = nearest[v];
                    heap.put(u, through);
                }
            }
        }
        return new ShortestPaths(distance, nearest);
    }
}
