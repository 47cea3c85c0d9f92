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
        Dijkstra.Search search = new Dijkstra(graph, lengths).search(Double.POSITIVE_INFINITY, distance, nearest);
        for (int i = 0; i < sources.length; i++) {
            search.reach(sources[i], 0, i);
        }
        search.run();
        return new ShortestPaths(distance, nearest);
    }
}
