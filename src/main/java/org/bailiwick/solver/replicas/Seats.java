package org.bailiwick.solver.replicas;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/** The replicas that can take another computer, and which of them is best for whom. */
final class Seats {
    /** How far a computer looks for a replica near itself, in arcs. */
    private static final int NEARBY_ARCS = 200;

    private final Graph graph;
    private final CutTree tree;
    private final int[] position;
    private final int[] free;
    private final NavigableSet<Integer> openPositions = new TreeSet<>();

    Seats(Graph graph, CutTree tree, int[] hosts, int seatsEach) {
        this.graph = graph;
        this.tree = tree;
        position = new int[graph.vertexCount()];
        free = new int[graph.vertexCount()];
        for (int i = 0; i < position.length; i++) {
            position[tree.lineup()[i]] = i;
        }
        for (int i = 0; i < hosts.length && seatsEach > 0; i++) {
            free[hosts[i]] = seatsEach;
            openPositions.add(position[hosts[i]]);
        }
    }

    /** The other host with a free seat that gives this computer most, or -1. It is a neighbor in the lineup. */
    int strongestOther(int computer) {
        Integer before = openPositions.lower(position[computer]);
        Integer after = openPositions.higher(position[computer]);
        int left = before == null ? -1 : tree.lineup()[before];
        int right = after == null ? -1 : tree.lineup()[after];
        if (left < 0 || right < 0) {
            return Math.max(left, right);
        }
        return tree.bandwidth(computer, left) >= tree.bandwidth(computer, right) ? left : right;
    }

    /** A host few links away that has a free seat and meets the demand, or else the strongest. */
    int nearby(int computer, long demand) {
        IntList reached = new IntList();
        reached.add(computer);
        for (int i = 0; i < reached.size(); i++) {
            int v = reached.get(i);
            for (int arc = graph.firstArc(v); arc < graph.endArc(v) && reached.size() < NEARBY_ARCS; arc++) {
                int next = graph.head(arc);
                if (free[next] > 0 && tree.bandwidth(computer, next) >= demand) {
                    return next;
                }
                reached.add(next);
            }
        }
        return strongestOther(computer);
    }

    void take(int host) {
        if (--free[host] == 0) {
            openPositions.remove(position[host]);
        }
    }
}
