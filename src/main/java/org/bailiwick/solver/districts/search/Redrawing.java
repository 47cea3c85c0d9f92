package org.bailiwick.solver.districts.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.solver.districts.cost.Fitness;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.layout.LayoutSearch;
import org.bailiwick.solver.districts.splits.ClusterSketch;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to make one attempt at a region. Where splits are capped or minimized there are two ways: to anneal a
 * sketch or the present plan without letting any district into a new group, or to anneal freely at a price per split.
 * Every attempt gives null when it fails.
 */
final class Redrawing {
    private final SearchContext context;
    private final double freeChance;

    /** @param freeChance the chance to anneal freely */
    Redrawing(SearchContext context, double freeChance) {
        this.context = context;
        this.freeChance = freeChance;
    }

    /** A whole plan. Where clusters give none, the sketch serves. */
    @Nullable
    Plan begin(Region map, Beginning beginning, Fitness toBeat) {
        Plan plan = beginning.clusterWork() > 0 ? fromClusters(map, beginning.clusterWork(), Fitness.WORST) : null;
        if (plan != null) {
            return plan;
        }
        return freely(
                map,
                beginning.layoutSwaps() > 0
                        ? LayoutSearch.sketch(map, beginning.layoutSwaps(), context)
                        : beginning.sketch(),
                toBeat);
    }

    /** A new layout, which keeps what it can of the sketch unless clusters decide it. */
    @Nullable
    Plan draw(Region region, int[] sketch, Fitness toBeat) {
        return region.criteria().countsParts() && ClusterSketch.suits(region) && !context.chance(freeChance)
                ? fromClusters(region, SearchTuning.LOCAL_CLUSTER_WORK, toBeat)
                : freely(region, sketch, toBeat);
    }

    private @Nullable Plan freely(Region region, int[] sketch, Fitness toBeat) {
        boolean locking =
                region.goals().incumbents() != RegionUnits.NONE && context.chance(SearchTuning.INCUMBENT_LOCK_CHANCE);
        Region locked = locking ? IncumbentLocks.apart(region, sketch, context) : region;
        return region.criteria().countsParts()
                ? repriced(region, RegionSolver.draw(withSplitPrice(locked), sketch, toBeat, context))
                : RegionSolver.draw(locked, sketch, toBeat, context);
    }

    @Nullable
    Plan reheat(Region region, int[] labels, Fitness toBeat) {
        if (!region.criteria().countsParts()) {
            return RegionSolver.reheat(region, labels, toBeat, context);
        }
        return context.chance(toBeat.excess() > 0 ? 0.5 : freeChance)
                ? repriced(region, RegionSolver.reheat(withSplitPrice(region), labels, toBeat, context))
                : RegionSolver.reheat(region.confinedTo(labels), labels, toBeat, context);
    }

    /** The region must suit a {@link ClusterSketch}. */
    private @Nullable Plan fromClusters(Region region, long workPerGroup, Fitness toBeat) {
        int[] sketch = ClusterSketch.draw(region, workPerGroup, context);
        if (sketch == null) {
            return null;
        }
        int parts = Arrays.stream(Groups.of(sketch, region.districtCount()))
                .mapToInt(region::partsAmong)
                .sum();
        if (toBeat.isValid()
                && (parts > region.goals().mostParts()
                        || parts * region.criteria().partPrice() > toBeat.cost())) {
            return null;
        }
        int[] labels = atHome(region, sketch);
        return RegionSolver.draw(region.confinedTo(labels), labels, toBeat, context);
    }

    private Region withSplitPrice(Region region) {
        double price = Math.min(region.criteria().partPrice(), region.criteria().dearestSplit());
        return region.withCriteria(
                region.criteria().withSplitPrice(price * context.scaleBetween(SearchTuning.SPLIT_PRICE_FACTOR)));
    }

    private static @Nullable Plan repriced(Region region, @Nullable Plan plan) {
        return plan == null ? null : Plan.of(region, plan.labels());
    }

    /** The sketch with its districts renamed, greedily, so that many people stay in their district of the starting plan. */
    private static int[] atHome(Region region, int[] sketch) {
        RegionUnits units = region.units();
        int count = region.districtCount();
        if (IntStream.of(units.home()).allMatch(home -> home < 0)) {
            return sketch;
        }
        long[] shared = new long[count * count];
        IntStream.range(0, sketch.length)
                .filter(v -> units.home()[v] >= 0)
                .forEach(v -> shared[sketch[v] * count + units.home()[v]] += units.people()[v]);
        int[] name = RegionUnits.filled(count, RegionUnits.NONE);
        boolean[] taken = new boolean[count];
        for (int pair : IntStream.range(0, shared.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -shared[i]))
                .toList()) {
            if (name[pair / count] == RegionUnits.NONE && !taken[pair % count]) {
                name[pair / count] = pair % count;
                taken[pair % count] = true;
            }
        }
        return IntStream.of(sketch).map(d -> name[d]).toArray();
    }
}
