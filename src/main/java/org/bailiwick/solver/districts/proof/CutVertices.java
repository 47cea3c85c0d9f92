package org.bailiwick.solver.districts.proof;

import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/** Weighs the pieces that hang on cut vertices, by one depth-first search with low points. O(n + m). */
final class CutVertices {
    private final Graph graph;
    private final long least;
    private final int[] entered;
    private final int[] low;
    private final int[] nextArc;
    private final long[] subtree;
    /** The people in the pieces below a unit that only it connects to the root. */
    private final long[] detachable;

    private final long[] burdens;
    private int clock;

    private CutVertices(Graph graph, long[] populations, long least) {
        this.graph = graph;
        this.least = least;
        entered = new int[populations.length];
        low = new int[populations.length];
        nextArc = IntStream.range(0, populations.length).map(graph::firstArc).toArray();
        subtree = populations.clone();
        detachable = new long[populations.length];
        burdens = populations.clone();
    }

    /** Each unit's population, plus that of every piece below {@code least} which its removal leaves. */
    static long[] burdens(Graph graph, long[] populations, long least) {
        CutVertices search = new CutVertices(graph, populations, least);
        for (int root = 0; root < populations.length; root++) {
            if (search.entered[root] == 0) {
                int[] component = search.explore(root);
                for (int unit : component) {
                    search.attach(unit, search.subtree[root] - search.detachable[unit] - populations[unit]);
                }
            }
        }
        return search.burdens;
    }

    private int[] explore(int root) {
        IntList component = new IntList();
        IntList path = new IntList();
        path.add(root);
        while (!path.isEmpty()) {
            int unit = path.get(path.size() - 1);
            if (entered[unit] == 0) {
                entered[unit] = ++clock;
                low[unit] = clock;
                component.add(unit);
            } else if (nextArc[unit] < graph.endArc(unit)) {
                int next = graph.head(nextArc[unit]++);
                if (entered[next] == 0) {
                    path.add(next);
                } else {
                    low[unit] = Math.min(low[unit], entered[next]);
                }
            } else if (path.removeLast() != root) {
                int parent = path.get(path.size() - 1);
                low[parent] = Math.min(low[parent], low[unit]);
                subtree[parent] += subtree[unit];
                if (low[unit] >= entered[parent]) {
                    detachable[parent] += subtree[unit];
                    attach(parent, subtree[unit]);
                }
            }
        }
        return component.toArray();
    }

    private void attach(int unit, long piece) {
        burdens[unit] += piece < least ? piece : 0;
    }
}
