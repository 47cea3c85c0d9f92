package org.bailiwick.solver.districts.start;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IndexedHeap;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;

/** Joins the locked units of a district by short paths, through its own units where it can, and holds those paths. */
final class Corridors {
    private final Graph graph;
    private final int[] labels;
    private final int[] held;
    private final SearchContext context;
    private final IndexedHeap heap;
    private final int[] reachedFor;
    private final int[] previous;

    /** Writes to {@code labels} and {@code held}. */
    Corridors(Graph graph, int[] labels, int[] held, SearchContext context) {
        this.graph = graph;
        this.labels = labels;
        this.held = held;
        this.context = context;
        heap = new IndexedHeap(labels.length);
        reachedFor = RegionUnits.filled(labels.length, NONE);
        previous = new int[labels.length];
    }

    /** False when units that other districts hold are in the way. */
    boolean join(int district, int[] locked) {
        if (locked.length <= 1) {
            return true;
        }
        heap.clear();
        int source = locked[context.random.nextInt(locked.length)];
        reachedFor[source] = district;
        previous[source] = source;
        heap.put(source, 0);
        int missing = locked.length;
        while (missing > 0 && !heap.isEmpty()) {
            double distance = heap.peekKey();
            int v = heap.poll();
            context.spend(2);
            if (held[v] == district) {
                missing--;
                distance = 0;
                for (int at = previous[v]; held[at] != district; at = previous[at]) {
                    held[at] = district;
                    labels[at] = district;
                }
            }
            reachNeighbors(v, district, distance);
        }
        return missing == 0;
    }

    private void reachNeighbors(int unit, int district, double distance) {
        for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
            int next = graph.head(arc);
            if (reachedFor[next] != district && (held[next] == NONE || held[next] == district)) {
                reachedFor[next] = district;
                previous[next] = unit;
                double toll = labels[next] == district ? 1e-7 : context.scaleBetween(1, 10);
                heap.put(next, distance + (held[next] == district ? 0 : toll));
            }
        }
    }
}
