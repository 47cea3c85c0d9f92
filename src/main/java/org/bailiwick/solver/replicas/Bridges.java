package org.bailiwick.solver.replicas;

import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.RootedForest;

/** Finds the parts of a graph that no single edge disconnects. */
final class Bridges {
    private Bridges() {}

    /**
     * For each vertex, the one nearest the root in its 2-edge-connected component. The parent edges of those vertices
     * are the bridges. Every edge outside the forest folds the cycle that it closes, in near-linear time in all.
     */
    static int[] componentTops(Graph graph, RootedForest forest) {
        int[] top = IntStream.range(0, graph.vertexCount()).toArray();
        int[] rank = new int[top.length];
        for (int i = 0; i < top.length; i++) {
            rank[forest.order()[i]] = i;
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int a = graph.from(edge);
            int b = graph.to(edge);
            if (forest.parentEdge()[a] == edge || forest.parentEdge()[b] == edge) {
                continue;
            }
            for (a = find(top, a), b = find(top, b); a != b; a = find(top, a), b = find(top, b)) {
                int lower = rank[a] > rank[b] ? a : b;
                top[lower] = forest.parent()[lower];
            }
        }
        for (int v : forest.order()) {
            top[v] = top[top[v]];
        }
        return top;
    }

    private static int find(int[] top, int vertex) {
        int at = vertex;
        while (top[at] != at) {
            top[at] = top[top[at]];
            at = top[at];
        }
        return at;
    }
}
