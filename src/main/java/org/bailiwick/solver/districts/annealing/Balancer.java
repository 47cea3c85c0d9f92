package org.bailiwick.solver.districts.annealing;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IndexedHeap;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.Subregion;

/**
 * Brings a nearly balanced plan within its bounds, even when they allow one person of difference.
 *
 * <p>Chance seldom makes all districts exact at once, so they are fixed one by one, from the leaves of a spanning tree
 * of long borders to its root. Each trades with its parent alone, by an {@link ExactTrade}.
 * Where the border offers none, the two are annealed, a little warmer each time, to give it another.
 */
public final class Balancer {
    private static final int LEAST_ATTEMPTS = 10;
    private static final int MOST_ATTEMPTS = 120;

    private final Region region;
    private final SearchContext context;

    // Districts with parents before children, and the root of each one's tree.
    private final IntList order = new IntList();
    private final int[] parent;
    private final int[] root;

    private Balancer(Region region, SearchContext context) {
        this.region = region;
        this.context = context;
        parent = RegionUnits.filled(region.districtCount(), NONE);
        root = RegionUnits.filled(region.districtCount(), NONE);
    }

    /** A plan within its bounds or, failing that, as far as the work got. */
    public static Plan balance(Region region, Plan plan, SearchContext context) {
        Balancer balancer = new Balancer(region, context);
        balancer.spanLongBorders(plan);
        return balancer.fixLeaves(plan);
    }

    /** Prim's algorithm on the districts, by the number of edges across which they can trade. */
    private void spanLongBorders(Plan plan) {
        Graph graph = region.units().graph();
        context.spend(region.units().count());
        IndexedHeap heap = new IndexedHeap(parent.length);
        double[] longest = new double[parent.length];
        double[] shared = new double[parent.length];
        IntList neighbors = new IntList();
        for (int first : context.shuffled(parent.length)) {
            if (root[first] == NONE) {
                heap.put(first, 0);
            }
            while (!heap.isEmpty()) {
                int d = heap.poll();
                order.add(d);
                root[d] = first;
                for (int v : plan.members()[d]) {
                    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                        int other = plan.labels()[graph.head(arc)];
                        if (root[other] == NONE && (mayJoin(v, other) || mayJoin(graph.head(arc), d))) {
                            neighbors.add(other);
                            shared[other]++;
                        }
                    }
                }
                while (!neighbors.isEmpty()) {
                    int other = neighbors.removeLast();
                    double length = shared[other] * context.between(1, 2);
                    shared[other] = 0;
                    if (length > longest[other]) {
                        longest[other] = length;
                        parent[other] = d;
                        heap.put(other, -length);
                    }
                }
            }
        }
    }

    private boolean mayJoin(int unit, int district) {
        return region.units().lock()[unit] == NONE && region.permits(unit, district);
    }

    private Plan fixLeaves(Plan start) {
        long[] min = region.bounds().min();
        long[] max = region.bounds().max();
        // By root: the people of the districts that are not yet fixed, less their minima and their maxima.
        long[] overMin = new long[parent.length];
        long[] overMax = new long[parent.length];
        for (int d = 0; d < parent.length; d++) {
            overMin[root[d]] += start.people()[d] - min[d];
            overMax[root[d]] += start.people()[d] - max[d];
        }
        Plan plan = start;
        for (int i = order.size() - 1; i >= 0; i--) {
            int leaf = order.get(i);
            long least = Math.max(min[leaf], max[leaf] + overMax[root[leaf]]);
            long most = Math.min(max[leaf], min[leaf] + overMin[root[leaf]]);
            if (parent[leaf] != NONE && least <= most && (plan.people()[leaf] < least || plan.people()[leaf] > most)) {
                plan = trade(plan, leaf, least, most);
            }
            if (plan.people()[leaf] < least || plan.people()[leaf] > most) {
                return plan;
            }
            overMin[root[leaf]] -= plan.people()[leaf] - min[leaf];
            overMax[root[leaf]] -= plan.people()[leaf] - max[leaf];
        }
        return plan;
    }

    private Plan trade(Plan plan, int leaf, long least, long most) {
        Subregion pair = plan.part(region, new int[] {leaf, parent[leaf]});
        long total = plan.people()[leaf] + plan.people()[parent[leaf]];
        Bounds exact = new Bounds(new long[] {least, total - most}, new long[] {most, total - least});
        Region inner = pair.region().withBounds(exact);
        Region loose = inner.withBounds(exact.atLeast(0.5 * inner.units().typicalPeople()));
        int[] labels = pair.inward(plan.labels());
        context.spend(2L * labels.length);
        Plan nearest = Plan.of(inner, labels);
        // Short borders offer few trades, but are quickly redrawn.
        int attempts = Math.max(LEAST_ATTEMPTS, Math.min(MOST_ATTEMPTS, 50 * MOST_ATTEMPTS / labels.length));
        for (int attempt = 0; attempt < attempts && nearest.excess(exact) > 0; attempt++) {
            int[] traded = ExactTrade.find(inner, labels, context);
            if (traded == null) {
                double warmth = Math.max(-0.7, 1 - 0.2 * attempt);
                labels = Annealer.wander(
                        loose, labels, new Schedule(warmth - 0.2, warmth, attempt == 0 ? 60 : 15), context);
            }
            Plan tried = Plan.of(inner, traded == null ? labels : traded);
            nearest = tried.excess(exact) < nearest.excess(exact) ? tried : nearest;
        }
        return plan.with(region, pair, nearest);
    }
}
