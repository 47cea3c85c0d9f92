package org.bailiwick.solver.districts.search;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.cost.Fitness;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;
import org.bailiwick.solver.districts.state.Subregion;
import org.jspecify.annotations.Nullable;

/** Large neighborhood search on one thread: it draws plans and improves them, a few neighboring districts at a time. */
public final class NeighborhoodSearch {

    private final Region map;
    private final Comparator<Plan> ranking;
    private final double freeChance;
    private final SearchContext context;
    private final Redrawing redrawing;

    /** @param attempts how many tries the work was spent on */
    public record Progress(@Nullable Plan plan, int attempts, long work) {}

    /** @param freeChance as for {@link Redrawing} */
    NeighborhoodSearch(Region map, Comparator<Plan> ranking, double freeChance, SearchContext context) {
        this.freeChance = freeChance;
        redrawing = new Redrawing(context, freeChance);
        this.map = map;
        this.ranking = ranking;
        this.context = context;
    }

    /** The best of a few new plans, improved for the rest of the quota. */
    Progress begin(Beginning beginning, long quota) {
        long start = context.work();
        long drawing = (long) (quota * context.between(SearchTuning.DRAWING_SHARE));
        Plan best = null;
        do {
            long before = context.work();
            best = better(best, redrawing.begin(map, beginning, fitness(best)));
            // A start that the islands and locks rule out fails before any work, and must use up the quota too.
            context.spend(context.work() == before ? map.units().count() : 0);
        } while (context.work() - start < (best == null ? quota : drawing));
        Plan plan = best == null || context.work() - start >= quota
                ? best
                : improve(best, quota - (context.work() - start)).plan();
        return new Progress(plan, 0, context.work() - start);
    }

    Progress improve(Plan plan, long quota) {
        return repeat(plan, quota, this::redrawPart);
    }

    /** Lowers the spread of a valid plan, by solving again within bounds that are narrower than it. */
    Progress level(Plan plan, long quota) {
        return repeat(plan, quota, this::narrow);
    }

    private Progress repeat(Plan start, long quota, UnaryOperator<Plan> attempt) {
        long before = context.work();
        Plan plan = start;
        int attempts = 0;
        do {
            context.spend(100);
            plan = attempt.apply(plan);
            attempts++;
        } while (context.work() - before < quota);
        return new Progress(plan, attempts, context.work() - before);
    }

    private Plan redrawPart(Plan plan) {
        boolean valid = plan.excess(map.bounds()) == 0;
        int count = map.districtCount();
        if (context.chance((valid ? SearchTuning.VALID_REHEAT_SHARE : 1.0) / Math.max(count, 3))) {
            Plan reheated = redrawing.reheat(map, plan.labels(), fitness(plan));
            return reheated == null
                    ? plan
                    : Objects.requireNonNull(
                            better(plan.crossedWith(reheated, map), map.goals().isEmpty() ? null : reheated));
        }
        int size = 2 + context.random.nextInt((int) SearchTuning.MOST_REDRAWN.of(count) - 1);
        int[] districts = withNeighbors(plan, new int[] {firstDistrict(plan)}, size);
        if (districts.length < 2) {
            return plan;
        }
        Fitness old = plan.fitness(map, districts);
        boolean afresh = context.chance(SearchTuning.AFRESH_CHANCE.of(count));
        Plan changed = solvePart(plan, districts, afresh, old);
        Fitness now = changed.fitness(map, districts);
        if (!old.beats(now)) {
            return changed;
        }
        // A new layout is hemmed in by borders that were fitted to the old one, so a close loser gets room to settle.
        boolean close = now.isValid()
                && !map.criteria().countsParts()
                && now.cost() > SearchTuning.CLOSE_LOSER.low() * old.cost()
                && now.cost() < SearchTuning.CLOSE_LOSER.high() * old.cost();
        if (!afresh || !close || count <= SearchTuning.MANY_DISTRICTS) {
            return plan;
        }
        int[] wider = withNeighbors(changed, districts, districts.length + SearchTuning.SETTLING_DISTRICTS);
        Fitness widerOld = plan.fitness(map, wider);
        Plan settled = solvePart(changed, wider, false, widerOld);
        return settled.fitness(map, wider).beats(widerOld) ? settled : plan;
    }

    /** The plan with some districts drawn afresh or reheated, for better or worse. */
    private Plan solvePart(Plan plan, int[] districts, boolean afresh, Fitness toBeat) {
        Subregion part = plan.part(map, districts);
        context.spend(2L * part.units().length
                + plan.labels().length / 50
                + (long) plan.labels().length * map.goals().others().size());
        Region region = part.region();
        Plan solved = afresh
                ? redrawing.draw(region, region.units().home(), toBeat)
                : redrawing.reheat(region, part.inward(plan.labels()), toBeat);
        return solved == null ? plan : plan.with(map, part, solved);
    }

    /** Most often one that is out of bounds, if there is one; otherwise rather a costly one, with more to gain. */
    private int firstDistrict(Plan plan) {
        int[] order = context.shuffled(map.districtCount());
        int costly =
                plan.costs()[order[0]] > plan.costs()[order[order.length - 1]] ? order[0] : order[order.length - 1];
        if (map.districtCount() > SearchTuning.MANY_DISTRICTS) {
            // A rural district can cost a thousand urban ones, but takes more work too.
            costly = context.weighted(Arrays.stream(plan.costs())
                    .map(cost -> Math.sqrt(Math.max(0, cost)))
                    .toArray());
        }

        return context.chance(SearchTuning.ANY_DISTRICT_CHANCE)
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
            int place = context.random.nextInt(districts.size());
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
        long room = context.chance(SearchTuning.EQUALITY_CHANCE)
                ? 0
                : (long) ((plan.spread() - 1 - leastSpread) * context.scaleBetween(SearchTuning.NARROWING));
        long least = floor - Math.round(room * context.between(SearchTuning.SHARE_BELOW_MEAN));
        Region narrowed = within(least, least + room + leastSpread);
        if (narrowed.bounds().narrowest() < 0) {
            return redrawKeepingSpread(plan, 0, total);
        }
        Plan tried = context.chance(SearchTuning.NARROW_AFRESH_CHANCE)
                ? redrawing.draw(narrowed, map.blank(), Fitness.WORST)
                : redrawing.reheat(narrowed, plan.labels(), Fitness.WORST);
        return Objects.requireNonNull(better(plan, tried));
    }

    private Plan redrawKeepingSpread(Plan plan, long least, long most) {
        Plan tried = new NeighborhoodSearch(within(least, most), ranking, freeChance, context).redrawPart(plan);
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

    private Fitness fitness(@Nullable Plan plan) {
        return plan == null ? Fitness.WORST : plan.fitness(map);
    }

    private @Nullable Plan better(@Nullable Plan plan, @Nullable Plan other) {
        return plan == null || (other != null && ranking.compare(other, plan) <= 0) ? other : plan;
    }
}
