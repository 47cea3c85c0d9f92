package org.bailiwick.solver.districts.start;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IndexedHeap;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Turns any sketch, however partial or broken, into connected, non-empty districts that keep their locks. A sketch
 * that is all this already stays as it is. Balance is left to the search.
 */
public final class ContiguityRepair {
    private final Region region;
    private final Graph graph;
    private final long[] people;
    private final SearchContext context;
    private final int[] labels;

    /** Locks, with the corridors that join them and the seeds of empty districts. */
    private final int[] held;

    private ContiguityRepair(Region region, int[] sketch, SearchContext context) {
        this.region = region;
        this.context = context;
        graph = region.units().graph();
        people = region.units().people();
        held = region.units().lock().clone();
        labels = new int[sketch.length];
        Arrays.setAll(labels, v -> held[v] == NONE ? Math.max(NONE, sketch[v]) : held[v]);
    }

    /** Null when this attempt failed; another may choose other corridors and seeds. */
    public static int @Nullable [] repair(Region region, int[] sketch, SearchContext context) {
        context.spend(3L * sketch.length);
        ContiguityRepair repair = new ContiguityRepair(region, sketch, context);
        if (!repair.joinLocks() || !repair.seedEmptyDistricts()) {
            return null;
        }
        repair.keepMainPieces();
        repair.grow();
        boolean whole = IntStream.of(repair.labels).allMatch(label -> label != NONE);
        return whole ? repair.labels : null;
    }

    private Components pieces() {
        return Components.using(graph, e -> labels[graph.from(e)] == labels[graph.to(e)]);
    }

    private boolean joinLocks() {
        int[][] locked = Groups.of(held, region.districtCount());
        if (Arrays.stream(locked).allMatch(units -> units.length <= 1)) {
            return true;
        }
        Corridors corridors = new Corridors(graph, labels, held, context);
        return IntStream.of(context.shuffled(locked.length)).allMatch(d -> corridors.join(d, locked[d]));
    }

    private boolean seedEmptyDistricts() {
        int[] sizes = new int[region.districtCount()];
        IntStream.of(labels).filter(label -> label != NONE).forEach(label -> sizes[label]++);
        int[] empty =
                IntStream.range(0, sizes.length).filter(d -> sizes[d] == 0).toArray();
        if (empty.length == 0) {
            return true;
        }
        int[] order = context.shuffled(labels.length);
        int[] unassignedFirst = IntStream.concat(
                        IntStream.of(order).filter(v -> labels[v] == NONE),
                        IntStream.of(order).filter(v -> labels[v] != NONE && held[v] == NONE))
                .toArray();
        int seeded = 0;
        for (int v : unassignedFirst) {
            if (seeded < empty.length && (labels[v] == NONE || --sizes[labels[v]] > 0)) {
                labels[v] = empty[seeded++];
                held[v] = labels[v];
            }
        }
        return seeded == empty.length;
    }

    /** Of each district only the piece with its held units stays, or else its most populous piece. */
    private void keepMainPieces() {
        Components pieces = pieces();
        double[] weights = new double[pieces.count()];
        for (int v = 0; v < labels.length; v++) {
            weights[pieces.labels()[v]] += held[v] == NONE ? people[v] + 1e-6 : Double.POSITIVE_INFINITY;
        }
        int[] main = RegionUnits.filled(region.districtCount(), NONE);
        for (int v = 0; v < labels.length; v++) {
            int piece = pieces.labels()[v];
            if (labels[v] != NONE && (main[labels[v]] == NONE || weights[piece] > weights[main[labels[v]]])) {
                main[labels[v]] = piece;
            }
        }
        Arrays.setAll(labels, v -> labels[v] != NONE && main[labels[v]] == pieces.labels()[v] ? labels[v] : NONE);
    }

    /** The emptiest district takes the next unit along its border, breadth first, until none is left. */
    private void grow() {
        double[] targets = region.targets();
        double[] fill = new double[targets.length];
        IntList[] frontiers = new IntList[targets.length];
        Arrays.setAll(frontiers, d -> new IntList());
        int[] taken = new int[targets.length];
        for (int v = 0; v < labels.length; v++) {
            if (labels[v] != NONE) {
                fill[labels[v]] += people[v] / targets[labels[v]];
                addFreeNeighbors(v, frontiers[labels[v]]);
            }
        }
        IndexedHeap emptiest = new IndexedHeap(targets.length);
        IntStream.range(0, targets.length).forEach(d -> emptiest.put(d, fill[d]));
        while (!emptiest.isEmpty()) {
            int d = emptiest.peek();
            if (taken[d] == frontiers[d].size()) {
                emptiest.remove(d);
                continue;
            }
            int v = frontiers[d].get(taken[d]++);
            if (labels[v] == NONE) {
                labels[v] = d;
                fill[d] += people[v] / targets[d] + 1e-12;
                emptiest.put(d, fill[d]);
                addFreeNeighbors(v, frontiers[d]);
            }
        }
    }

    private void addFreeNeighbors(int unit, IntList frontier) {
        for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
            if (labels[graph.head(arc)] == NONE) {
                frontier.add(graph.head(arc));
            }
        }
    }
}
