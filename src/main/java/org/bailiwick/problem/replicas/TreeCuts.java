package org.bailiwick.problem.replicas;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.replicas.FlowNetwork;

/**
 * Measures the cuts of a tree over the computers. Each edge of any such tree splits the computers in two, and the links
 * between the two sides limit every flow across. O(m log n).
 */
final class TreeCuts {
    private final int[] parent;
    private final int[] depth;
    /** An ancestor, at such distances that any other is a logarithmic number of jumps and steps away. */
    private final int[] jump;

    private TreeCuts(int[] parent, int[] order) {
        this.parent = parent;
        depth = new int[parent.length];
        jump = new int[parent.length];
        jump[order[0]] = order[0];
        for (int i = 1; i < order.length; i++) {
            int v = order[i];
            int up = parent[v];
            depth[v] = depth[up] + 1;
            jump[v] = depth[up] - depth[jump[up]] == depth[jump[up]] - depth[jump[jump[up]]] ? jump[jump[up]] : up;
        }
    }

    /** What the links carry between each computer's subtree and the rest. Empty if the parents form no single tree. */
    static Optional<long[]> capacities(FlowNetwork network, int[] parent) {
        int[] order = parent.length == network.size() ? fromTheRoot(parent) : new int[0];
        if (order.length != network.size()) {
            return Optional.empty();
        }
        TreeCuts tree = new TreeCuts(parent, order);
        Graph graph = network.graph();
        long[] crossing = network.totals();
        for (int link = 0; link < graph.edgeCount(); link++) {
            crossing[tree.commonAncestor(graph.from(link), graph.to(link))] -= 2 * network.capacities()[link];
        }
        for (int i = order.length - 1; i > 0; i--) {
            crossing[parent[order[i]]] += crossing[order[i]];
        }
        return Optional.of(crossing);
    }

    private static int[] fromTheRoot(int[] parent) {
        int[][] children = Groups.of(parent, parent.length);
        IntList order = new IntList();
        IntStream.range(0, parent.length).filter(v -> parent[v] < 0).limit(1).forEach(order::add);
        for (int i = 0; i < order.size(); i++) {
            for (int child : children[order.get(i)]) {
                order.add(child);
            }
        }
        return order.toArray();
    }

    private int commonAncestor(int first, int second) {
        int a = depth[first] >= depth[second] ? first : second;
        int b = a == first ? second : first;
        while (depth[a] > depth[b]) {
            a = depth[jump[a]] >= depth[b] ? jump[a] : parent[a];
        }
        while (a != b) {
            int[] up = jump[a] == jump[b] ? parent : jump;
            a = up[a];
            b = up[b];
        }
        return a;
    }
}
