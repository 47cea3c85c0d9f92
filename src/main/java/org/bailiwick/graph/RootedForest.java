package org.bailiwick.graph;

import java.util.Arrays;

/**
 * A breadth-first spanning forest. Reading {@code order} backwards visits children before parents, so tree
 * algorithms need no recursion.
 *
 * @param order every vertex, each after its parent
 * @param parent -1 at a root
 * @param parentEdge -1 at a root
 */
public record RootedForest(int[] order, int[] parent, int[] parentEdge) {
    /** Roots one tree at {@code firstRoot}, and every other at its lowest vertex. O(n + m). */
    public static RootedForest of(Graph graph, int firstRoot) {
        int n = graph.vertexCount();
        int[] order = new int[n];
        int[] parent = new int[n];
        int[] parentEdge = new int[n];
        Arrays.fill(parent, -1);
        Arrays.fill(parentEdge, -1);
        boolean[] seen = new boolean[n];
        int size = 0;
        int lowest = 0;
        for (int done = 0; done < n; done++) {
            if (done == size) {
                while (seen[lowest]) {
                    lowest++;
                }
                order[size++] = done == 0 ? firstRoot : lowest;
                seen[order[done]] = true;
            }
            int v = order[done];
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                int child = graph.head(arc);
                if (!seen[child]) {
                    seen[child] = true;
                    parent[child] = v;
                    parentEdge[child] = graph.edge(arc);
                    order[size++] = child;
                }
            }
        }
        return new RootedForest(order, parent, parentEdge);
    }

    public int treeCount() {
        return (int) Arrays.stream(parent).filter(p -> p < 0).count();
    }

    /** Whether the graph that this forest spans has no cycle. */
    public boolean isAllOf(Graph graph) {
        return graph.edgeCount() == order.length - treeCount();
    }
}
