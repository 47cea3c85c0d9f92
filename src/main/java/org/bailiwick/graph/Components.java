package org.bailiwick.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Connected components, numbered in the order of their first vertices.
 *
 * @param labels each vertex's component
 */
public record Components(int count, int[] labels) {
    public static Components of(Graph graph) {
        return using(graph, edge -> true);
    }

    /** The components that remain when only some edges are kept. O(n + m). */
    public static Components using(Graph graph, IntPredicate keepsEdge) {
        int[] labels = new int[graph.vertexCount()];
        Arrays.fill(labels, -1);
        IntList stack = new IntList();
        int count = 0;
        for (int root = 0; root < labels.length; root++) {
            if (labels[root] >= 0) {
                continue;
            }
            labels[root] = count;
            stack.add(root);
            while (!stack.isEmpty()) {
                int v = stack.removeLast();
                for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                    if (labels[graph.head(arc)] < 0 && keepsEdge.test(graph.edge(arc))) {
                        labels[graph.head(arc)] = count;
                        stack.add(graph.head(arc));
                    }
                }
            }
            count++;
        }
        return new Components(count, labels);
    }

    public int[][] members() {
        return Groups.of(labels, count);
    }
}
