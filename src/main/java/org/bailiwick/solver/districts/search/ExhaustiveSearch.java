package org.bailiwick.solver.districts.search;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Tries every plan when few choices are left: on a tiny map, or when nearly everything is locked. Unlike the prover,
 * it knows all rules and all objectives.
 */
public final class ExhaustiveSearch {
    private static final int MOST_PLANS = 1 << 21;
    private static final long MOST_WORK = 500 * SearchContext.WORK_PER_MILLISECOND;

    private final Region map;
    private final int[] labels;
    private final long[] people;

    /** The units that have a choice, and the districts that each may join. */
    private final IntList open = new IntList();

    private final List<int[]> choices = new ArrayList<>();
    private @Nullable Plan best;

    /** @param complete whether all plans were tried, so that {@code best} is the best within the bounds, or there is none */
    public record Verdict(boolean complete, @Nullable Plan best) {}

    private ExhaustiveSearch(Region map) {
        this.map = map;
        labels = map.units().lock().clone();
        people = new long[map.districtCount()];
    }

    /** Null when there are too many plans. */
    public static @Nullable ExhaustiveSearch of(Region map) {
        ExhaustiveSearch exhaustive = new ExhaustiveSearch(map);
        int[] lock = map.units().lock();
        Graph graph = map.units().graph();
        Components pockets = Components.using(graph, e -> lock[graph.from(e)] == lock[graph.to(e)]);
        BitSet unanchored = new BitSet();
        unanchored.set(0, map.districtCount());
        IntStream.of(lock).filter(d -> d != NONE).forEach(unanchored::clear);
        double plans = 1;
        for (int[] pocket : pockets.members()) {
            int[] districts =
                    lock[pocket[0]] == NONE ? exhaustive.takers(pocket, unanchored) : new int[] {lock[pocket[0]]};
            plans *= StrictMath.pow(districts.length, pocket.length);
            if (plans > MOST_PLANS || districts.length == 0) {
                return null;
            }
            IntStream.of(pocket).forEach(v -> exhaustive.add(v, districts));
        }
        return exhaustive;
    }

    /** A connected set of unlocked units can go only to the districts locked around it, and to those locked nowhere. */
    private int[] takers(int[] pocket, BitSet unanchored) {
        Graph graph = map.units().graph();
        BitSet takers = (BitSet) unanchored.clone();
        for (int v : pocket) {
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                int district = map.units().lock()[graph.head(arc)];
                if (district != NONE) {
                    takers.set(district);
                }
            }
        }
        return takers.stream().toArray();
    }

    private void add(int unit, int[] districts) {
        if (districts.length == 1) {
            labels[unit] = districts[0];
            people[districts[0]] += map.units().people()[unit];
        } else {
            open.add(unit);
            choices.add(districts);
        }
    }

    public Verdict run(Comparator<Plan> ranking, SearchContext context) {
        return new Verdict(assignFrom(0, ranking, context), best);
    }

    /** False when the work ran out. Recurses once for each open unit, of which there are at most 21. */
    private boolean assignFrom(int index, Comparator<Plan> ranking, SearchContext context) {
        if (context.work() > MOST_WORK) {
            return false;
        }
        if (index == open.size()) {
            judge(ranking, context);
            return true;
        }
        int unit = open.get(index);
        boolean complete = true;
        for (int district : choices.get(index)) {
            labels[unit] = district;
            people[district] += map.units().people()[unit];
            complete &= people[district] > map.bounds().max()[district] || assignFrom(index + 1, ranking, context);
            people[district] -= map.units().people()[unit];
        }
        return complete;
    }

    private void judge(Comparator<Plan> ranking, SearchContext context) {
        context.spend(1);
        for (int d = 0; d < people.length; d++) {
            if (map.bounds().excess(d, people[d]) > 0) {
                return;
            }
        }
        context.spend(labels.length / 2);
        Graph graph = map.units().graph();
        int pieces = Components.using(graph, e -> labels[graph.from(e)] == labels[graph.to(e)])
                .count();
        if (pieces == people.length && Arrays.stream(Groups.of(labels, pieces)).allMatch(units -> units.length > 0)) {
            context.spend((20L + labels.length) * (1 + map.goals().others().size()));
            Plan plan = Plan.of(map, labels.clone());
            best = best == null || ranking.compare(plan, best) < 0 ? plan : best;
        }
    }
}
