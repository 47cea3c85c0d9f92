package org.bailiwick.testing;

import java.util.Arrays;
import org.bailiwick.graph.Graph;

/** All distances of a small graph, by the slow and obvious method. */
public final class FloydWarshall {
    private FloydWarshall() {}

    public static double[][] distances(Graph graph, double[] lengths) {
        int size = graph.vertexCount();
        double[][] distances = new double[size][size];
        for (int v = 0; v < size; v++) {
            Arrays.fill(distances[v], Double.POSITIVE_INFINITY);
            distances[v][v] = 0;
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                distances[v][graph.head(arc)] = Math.min(distances[v][graph.head(arc)], lengths[graph.edge(arc)]);
            }
        }
        for (int via = 0; via < size; via++) {
            for (double[] row : distances) {
                for (int to = 0; to < size; to++) {
                    row[to] = Math.min(row[to], row[via] + distances[via][to]);
                }
            }
        }
        return distances;
    }
}
