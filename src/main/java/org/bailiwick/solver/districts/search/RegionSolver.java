package org.bailiwick.solver.districts.search;

import java.util.Arrays;
import org.bailiwick.solver.districts.annealing.Annealer;
import org.bailiwick.solver.districts.annealing.Balancer;
import org.bailiwick.solver.districts.annealing.Schedule;
import org.bailiwick.solver.districts.cost.Fitness;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.start.InitialPlans;
import org.bailiwick.solver.districts.state.Criteria;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a region: coarsen it, draw and anneal the coarsest copy, anneal each finer one gently, and balance
 * the last. The time is about linear in the units.
 */
final class RegionSolver {

    private final Region finest;
    private final SearchContext context;
    private final Schedule first;
    private final double coarsestCount;

    private RegionSolver(Region finest, Schedule first, SearchContext context) {
        this.finest = finest;
        this.first = first;
        this.context = context;
        boolean grouped = finest.criteria().pricesSplits();
        coarsestCount = finest.districtCount()
                * context.scaleBetween(
                        grouped ? SearchTuning.COARSEST_GROUPED_CLUSTERS : SearchTuning.COARSEST_CLUSTERS);
    }

    /** Draws whatever the sketch leaves open, and anneals from hot. Null when no connected start was found. */
    static @Nullable Plan draw(Region region, int[] sketch, Fitness toBeat, SearchContext context) {
        Schedule schedule = new Schedule(context.between(SearchTuning.DRAWING_START), 1, sweeps(region, context));
        return new RegionSolver(region, schedule, context).solve(sketch, toBeat);
    }

    /** Anneals a plan again, warm enough to shift its borders but not to lose its layout. */
    static @Nullable Plan reheat(Region region, int[] labels, Fitness toBeat, SearchContext context) {
        Schedule schedule = new Schedule(
                context.between(SearchTuning.REHEATING_START), SearchTuning.POLISHED_END, sweeps(region, context));
        return new RegionSolver(region, schedule, context).solve(labels, toBeat);
    }

    private static double sweeps(Region region, SearchContext context) {
        double usual =
                region.criteria().kind() == Criteria.Kind.INERTIA ? SearchTuning.INERTIA_SWEEPS : SearchTuning.SWEEPS;
        return usual * context.scaleBetween(SearchTuning.SWEEP_FACTOR);
    }

    private @Nullable Plan solve(int[] sketch, Fitness toBeat) {
        double typical = finest.units().typicalPeople();
        long width = finest.bounds().narrowest();
        boolean narrow =
                width < SearchTuning.NARROW_SHARE * typical || width < Math.min(SearchTuning.NARROW_PEOPLE, typical);
        boolean relaxed = narrow && (finest.unitsPerDistrict() > SearchTuning.FEW_UNITS || context.chance(0.5));
        Region region =
                relaxed ? finest.withBounds(finest.bounds().atLeast(SearchTuning.RELAXED_SHARE * typical)) : finest;
        int[] labels = descend(region, sketch);
        if (labels == null) {
            return null;
        }
        Plan plan = Plan.of(finest, labels);
        context.spend(labels.length);
        boolean promising = toBeat.excess() > 0
                || (relaxed && (toBeat.shortfall() > 0 || plan.fitness(finest).cost() < toBeat.cost()));
        if (plan.excess(finest.bounds()) == 0 || !promising) {
            return plan;
        }
        Plan balanced = Balancer.balance(finest, plan, context);
        return balanced.fitness(finest).beats(plan.fitness(finest)) ? balanced : plan;
    }

    /** Recurses once for each level, and every level shrinks the region by a fixed share. */
    private int @Nullable [] descend(Region region, int[] sketch) {
        int count = region.units().count();
        if (count > coarsestCount) {
            double mostPeople = SearchTuning.LARGEST_CLUSTER
                    * Arrays.stream(region.units().people()).sum()
                    / coarsestCount;
            Coarsening coarser = Coarsening.of(region, sketch, mostPeople, context);
            if (coarser.clusters().length < SearchTuning.LEAST_SHRINKAGE * count) {
                int[] coarse = descend(coarser.region(), coarser.coarsen(sketch));
                Schedule gentle = new Schedule(
                        SearchTuning.REFINING_START, SearchTuning.POLISHED_END, SearchTuning.REFINING_SWEEPS);
                return coarse == null ? null : Annealer.anneal(region, coarser.refine(coarse, count), gentle, context);
            }
        }
        return bestOfStarts(region, sketch);
    }

    /** The smaller the coarsest copy is against the finest, the more starts it can afford. */
    private int @Nullable [] bestOfStarts(Region region, int[] sketch) {
        int starts = Math.min(
                SearchTuning.MOST_STARTS,
                1
                        + finest.units().count()
                                / (SearchTuning.UNITS_PER_EXTRA_START
                                        * region.units().count()));
        int[] best = null;
        Fitness bestFitness = Fitness.WORST;
        for (int i = 0; i < starts; i++) {
            int[] start = InitialPlans.complete(region, sketch, context);
            if (start != null) {
                int[] labels = Annealer.anneal(region, start, first, context);
                if (starts == 1) {
                    return labels;
                }
                Fitness fitness = Plan.of(region, labels).fitness(region);
                if (fitness.beats(bestFitness)) {
                    best = labels;
                    bestFitness = fitness;
                }
            }
        }
        return best;
    }
}
