package org.bailiwick.solver.districts.state;

import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/**
 * Finds the units that hang on one unit: those that lose their way to the rest of the district when it leaves, such
 * as an enclave. Searches spread from all its neighbors at once and stop as soon as only one is still spreading, so
 * the usual answer takes a handful of steps.
 */
public final class Dependents {
    private static final int MOST_VISITED = 80;

    private final Graph graph;
    private final int[] label;
    private final int[] seenAt;
    private final int[] searchOf;
    private final int[] queue;

    // Searches that meet are united. A search with no open units has enclosed a piece.
    private final int[] parent;
    private final int[] open;
    private int time;
    private int queued;

    public Dependents(MutablePartition partition) {
        graph = partition.region.units().graph();
        label = partition.label;
        seenAt = new int[label.length];
        searchOf = new int[label.length];
        int degree = IntStream.range(0, label.length).map(graph::degree).max().orElse(0);
        queue = new int[label.length];
        parent = new int[degree];
        open = new int[degree];
    }

    /** Adds the dependents to the list. False when the search gave up, and the unit had better stay. */
    public boolean collect(int unit, IntList dependents) {
        time++;
        queued = 0;
        for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
            int next = graph.head(arc);
            if (label[next] == label[unit] && seenAt[next] != time) {
                parent[queued] = queued;
                open[queued] = 0;
                visit(next, queued);
            }
        }
        int spreading = queued;
        int limit = MOST_VISITED + 3 * queued;
        boolean enclosed = false;
        for (int done = 0; spreading > 1; done++) {
            if (done == limit) {
                return false;
            }
            int search = root(searchOf[queue[done]]);
            spreading -= spread(queue[done], search, unit);
            if (spreading > 1 && --open[search] == 0) {
                spreading--;
                enclosed = true;
            }
        }
        for (int i = 0; enclosed && i < queued; i++) {
            if (open[root(searchOf[queue[i]])] == 0) {
                dependents.add(queue[i]);
            }
        }
        return true;
    }

    /** Visits the neighbors of a unit, and tells how many other searches it met. */
    private int spread(int from, int search, int leaving) {
        int met = 0;
        for (int arc = graph.firstArc(from); arc < graph.endArc(from); arc++) {
            int next = graph.head(arc);
            if (label[next] != label[leaving] || next == leaving) {
                continue;
            }
            if (seenAt[next] != time) {
                visit(next, search);
            } else {
                int other = root(searchOf[next]);
                if (other != search) {
                    parent[other] = search;
                    open[search] += open[other];
                    met++;
                }
            }
        }
        return met;
    }

    private void visit(int unit, int search) {
        seenAt[unit] = time;
        searchOf[unit] = search;
        open[search]++;
        queue[queued++] = unit;
    }

    private int root(int search) {
        int at = search;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
