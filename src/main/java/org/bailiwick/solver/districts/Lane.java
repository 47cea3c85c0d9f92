package org.bailiwick.solver.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.jspecify.annotations.Nullable;

/** One thread's share of the search: it draws plans and improves them, a few neighboring districts at a time. */
final class Lane {
    private static final int MOST_REDRAWN = 6;

    /** Above so many districts, a plan is too large to be found in one piece. */
    static final int MANY_DISTRICTS = 8;

    private final Region map;
    private final Comparator<Plan> ranking;
    private final Worker worker;

    /** @param attempts how many tries the work was spent on */
    record Progress(@Nullable Plan plan, int attempts, long work) {}

    Lane(Region map, Comparator<Plan> ranking, Worker worker) {
        this.map = map;
        this.ranking = ranking;
        this.worker = worker;
    }

    /** The best of a few plans drawn from a sketch, improved for the rest of the quota. */
    Progress begin(int[] sketch, long quota) {
        long start = worker.work();
        long drawing = (long) (quota * worker.between(-0.5, 1));
        Plan best = null;
        do {
            best = better(best, RegionSolver.draw(map, sketch, standing(best), worker));
        } while (worker.work() - start < (best == null ? quota : drawing));
        Plan plan = best == null || worker.work() - start >= quota
                ? best
                : improve(best, quota - (worker.work() - start)).plan();
        return new Progress(plan, 0, worker.work() - start);
    }

    Progress improve(Plan plan, long quota) {
        return repeat(plan, quota, this::redrawPart);
    }

    /** Lowers the spread of a valid plan, by solving again within bounds that are narrower than it. */
    Progress level(Plan plan, long quota) {
        return repeat(plan, quota, this::narrow);
    }

    private Progress repeat(Plan start, long quota, UnaryOperator<Plan> attempt) {
        long before = worker.work();
        Plan plan = start;
        int attempts = 0;
        do {
            worker.spend(100);
            plan = attempt.apply(plan);
            attempts++;
        } while (worker.work() - before < quota);
        return new Progress(plan, attempts, worker.work() - before);
    }

    private Plan redrawPart(Plan plan) {
        boolean valid = plan.excess(map.bounds()) == 0;
        int count = map.districtCount();
        if (worker.chance((valid ? 0.3 : 1.0) / Math.max(count, 3))) {
            Plan reheated = RegionSolver.reheat(map, plan.labels(), standing(plan), worker);
            return reheated == null ? plan : plan.crossedWith(reheated, map.bounds());
        }
        int size = 2 + worker.random.nextInt(count > MANY_DISTRICTS ? MOST_REDRAWN + 1 : MOST_REDRAWN - 1);
        int[] districts = withNeighbors(plan, new int[] {firstDistrict(plan)}, size);
        if (districts.length < 2) {
            return plan;
        }
        Standing old = plan.standing(map.bounds(), districts);
        boolean afresh = worker.chance(count > MANY_DISTRICTS ? 0.85 : 0.55);
        Plan changed = solvePart(plan, districts, afresh, old);
        Standing now = changed.standing(map.bounds(), districts);
        if (!old.beats(now)) {
            return changed;
        }
        // A new layout is hemmed in by borders that were fitted to the old one, so a close loser gets room to settle.
        boolean close = now.excess() == 0 && now.cost() > 1.003 * old.cost() && now.cost() < 1.04 * old.cost();
        if (!afresh || !close || count <= MANY_DISTRICTS) {
            return plan;
        }
        int[] wider = withNeighbors(changed, districts, districts.length + 5);
        Standing widerOld = plan.standing(map.bounds(), wider);
        Plan settled = solvePart(changed, wider, false, widerOld);
        return settled.standing(map.bounds(), wider).beats(widerOld) ? settled : plan;
    }

    /** The plan with some districts drawn afresh or reheated, for better or worse. */
    private Plan solvePart(Plan plan, int[] districts, boolean afresh, Standing toBeat) {
        Subregion part = Subregion.of(map, districts, plan);
        worker.spend(2L * part.units().length + plan.labels().length / 50);
        Region region = part.region();
        Plan solved = afresh
                ? RegionSolver.draw(region, region.units().home(), toBeat, worker)
                : RegionSolver.reheat(region, part.inward(plan.labels()), toBeat, worker);
        return solved == null ? plan : plan.with(part, solved);
    }

    /** Most often one that is out of bounds, if there is one; otherwise rather a costly one, with more to gain. */
    private int firstDistrict(Plan plan) {
        int[] order = worker.shuffled(map.districtCount());
        int costly =
                plan.costs()[order[0]] > plan.costs()[order[order.length - 1]] ? order[0] : order[order.length - 1];
        return worker.chance(0.2)
                ? order[0]
                : IntStream.of(order)
                        .filter(d -> map.bounds().excess(d, plan.people()[d]) > 0)
                        .findFirst()
                        .orElse(costly);
    }

    /** Some districts and neighbors of them, up to so many in all. A long border makes a neighbor likelier. */
    private int[] withNeighbors(Plan plan, int[] first, int count) {
        Graph graph = map.units().graph();
        boolean[] chosen = new boolean[map.districtCount()];
        IntList districts = new IntList();
        IntList across = new IntList();
        while (districts.size() < count) {
            int next = districts.size() < first.length ? first[districts.size()] : takeUnchosen(across, chosen);
            if (next == NONE) {
                break;
            }
            chosen[next] = true;
            districts.add(next);
            for (int v : plan.members()[next]) {
                for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                    if (!chosen[plan.labels()[graph.head(arc)]]) {
                        across.add(plan.labels()[graph.head(arc)]);
                    }
                }
            }
        }
        return districts.toArray();
    }

    private int takeUnchosen(IntList districts, boolean[] chosen) {
        while (!districts.isEmpty()) {
            int place = worker.random.nextInt(districts.size());
            int district = districts.get(place);
            districts.set(place, districts.get(districts.size() - 1));
            districts.removeLast();
            if (!chosen[district]) {
                return district;
            }
        }
        return NONE;
    }

    private Plan narrow(Plan plan) {
        long total = Arrays.stream(plan.people()).sum();
        long floor = total / map.districtCount();
        long leastSpread = total % map.districtCount() == 0 ? 0 : 1;
        if (plan.spread() <= leastSpread) {
            return redrawKeepingSpread(plan, floor, floor + leastSpread);
        }
        long room = worker.chance(0.3) ? 0 : (long) ((plan.spread() - 1 - leastSpread) * worker.scaleBetween(0.1, 1));
        long least = floor - Math.round(room * worker.between(0.2, 0.8));
        Region narrowed = within(least, least + room + leastSpread);
        if (narrowed.bounds().narrowest() < 0) {
            return redrawKeepingSpread(plan, 0, total);
        }
        Plan tried = worker.chance(0.3)
                ? RegionSolver.draw(narrowed, map.blank(), Standing.WORST, worker)
                : RegionSolver.reheat(narrowed, plan.labels(), Standing.WORST, worker);
        return Objects.requireNonNull(better(plan, tried));
    }

    private Plan redrawKeepingSpread(Plan plan, long least, long most) {
        Plan tried = new Lane(within(least, most), ranking, worker).redrawPart(plan);
        return ranking.compare(tried, plan) <= 0 ? tried : plan;
    }

    private Region within(long least, long most) {
        return map.withBounds(new Bounds(
                Arrays.stream(map.bounds().min())
                        .map(min -> Math.max(min, least))
                        .toArray(),
                Arrays.stream(map.bounds().max())
                        .map(max -> Math.min(max, most))
                        .toArray()));
    }

    private Standing standing(@Nullable Plan plan) {
        return plan == null ? Standing.WORST : plan.standing(map.bounds());
    }

    private @Nullable Plan better(@Nullable Plan plan, @Nullable Plan other) {
        return plan == null || (other != null && ranking.compare(other, plan) <= 0) ? other : plan;
    }
}
