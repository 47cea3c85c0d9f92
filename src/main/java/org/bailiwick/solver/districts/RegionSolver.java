package org.bailiwick.solver.districts;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a region: coarsen it, draw and anneal the coarsest copy, anneal each finer one gently, and balance
 * the last. The time is about linear in the units.
 */
final class RegionSolver {
    private static final double LEAST_SHRINKAGE = 0.85;
    private static final double REFINING_SWEEPS = 60;
    private static final int MOST_STARTS = 6;

    private final Region finest;
    private final Worker worker;
    private final Schedule first;
    private final double coarsestCount;

    private RegionSolver(Region finest, Schedule first, Worker worker) {
        this.finest = finest;
        this.first = first;
        this.worker = worker;
        boolean grouped = finest.criteria().splitPrice() > 0;
        coarsestCount = finest.districtCount() * (grouped ? worker.scaleBetween(8, 100) : worker.scaleBetween(30, 400));
    }

    /** Draws whatever the sketch leaves open, and anneals from hot. Null when no connected start was found. */
    static @Nullable Plan draw(Region region, int[] sketch, Standing toBeat, Worker worker) {
        Schedule schedule = new Schedule(worker.between(-0.3, 0.3), 1, sweeps(region, worker));
        return new RegionSolver(region, schedule, worker).solve(sketch, toBeat);
    }

    /** Anneals a plan again, warm enough to shift its borders but not to lose its layout. */
    static @Nullable Plan reheat(Region region, int[] labels, Standing toBeat, Worker worker) {
        Schedule schedule = new Schedule(worker.between(0, 0.7), 1.1, sweeps(region, worker));
        return new RegionSolver(region, schedule, worker).solve(labels, toBeat);
    }

    private static double sweeps(Region region, Worker worker) {
        double usual = region.criteria().objective() == Objective.INERTIA ? 150 : 300;
        return usual * worker.scaleBetween(0.5, 2);
    }

    private @Nullable Plan solve(int[] sketch, Standing toBeat) {
        double typical = finest.units().typicalPeople();
        long width = finest.bounds().narrowest();
        boolean narrow = width < 0.04 * typical || width < Math.min(10, typical);
        boolean relaxed = narrow && (finest.unitsPerDistrict() > 15 || worker.chance(0.5));
        Region region = relaxed ? finest.withBounds(finest.bounds().atLeast(0.3 * typical)) : finest;
        int[] labels = descend(region, sketch);
        if (labels == null) {
            return null;
        }
        Plan plan = Plan.of(finest, labels);
        worker.spend(labels.length);
        boolean promising = toBeat.excess() > 0 || (relaxed && plan.cost() < toBeat.cost());
        if (plan.excess(finest.bounds()) == 0 || !promising) {
            return plan;
        }
        Plan balanced = Balancer.balance(finest, plan, worker);
        return balanced.standing(finest.bounds()).beats(plan.standing(finest.bounds())) ? balanced : plan;
    }

    /** Recurses once for each level, and every level shrinks the region by a fixed share. */
    private int @Nullable [] descend(Region region, int[] sketch) {
        int count = region.units().count();
        if (count > coarsestCount) {
            double mostPeople = 3 * Arrays.stream(region.units().people()).sum() / coarsestCount;
            Coarsening coarser = Coarsening.of(region, sketch, mostPeople, worker);
            if (coarser.clusters().length < LEAST_SHRINKAGE * count) {
                int[] coarse = descend(coarser.region(), coarser.coarsen(sketch));
                Schedule gentle = new Schedule(0.3, 1.1, REFINING_SWEEPS);
                return coarse == null ? null : Annealer.anneal(region, coarser.refine(coarse, count), gentle, worker);
            }
        }
        return bestOfStarts(region, sketch);
    }

    /** The smaller the coarsest copy is against the finest, the more starts it can afford. */
    private int @Nullable [] bestOfStarts(Region region, int[] sketch) {
        int starts = Math.min(
                MOST_STARTS, 1 + finest.units().count() / (30 * region.units().count()));
        int[] best = null;
        Standing bestStanding = Standing.WORST;
        for (int i = 0; i < starts; i++) {
            int[] start = Starts.complete(region, sketch, worker);
            if (start != null) {
                int[] labels = Annealer.anneal(region, start, first, worker);
                if (starts == 1) {
                    return labels;
                }
                Standing standing = Plan.of(region, labels).standing(region.bounds());
                if (standing.beats(bestStanding)) {
                    best = labels;
                    bestStanding = standing;
                }
            }
        }
        return best;
    }
}
