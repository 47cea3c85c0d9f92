package org.bailiwick.solver.districts.annealing;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.cost.CostTerm;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.Criteria;
import org.bailiwick.solver.districts.state.Dependents;
import org.bailiwick.solver.districts.state.MutablePartition;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing by moves and swaps of border units. Districts stay connected throughout, since a unit takes its
 * {@link Dependents} along; population bounds may be broken at a {@link BalancePenalty}, and goals missed at a {@link
 * GoalPenalty}.
 *
 * <p>Where the objective does not care which district a unit is in, borders would fray at random. A surface tension
 * holds them smooth. It is a multiple of the temperature and no part of the price, so it only decides ties.
 */
public final class Annealer {
    /** Quantiles of the exponential distribution: by how many temperatures a move may raise the price. */
    private static final double[] ALLOWANCES = IntStream.range(0, 4096)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 4096))
            .toArray();

    private static final int PARTNER_TRIES = 6;
    private static final int CENTER_CANDIDATES = 3;
    private static final int MOST_STAGES = 500;
    private static final int WORK_PER_MOVE = 6;

    private final MutablePartition partition;
    private final Bounds bounds;
    private final long[] people;
    private final CostTerm[] terms;
    private final Dependents dependents;
    private final BestSeen best;
    private final BalancePenalty penalty;
    private final @Nullable GoalPenalty goals;
    private final Schedule schedule;
    private final SearchContext context;
    private final double hot;
    private final double cold;
    private final double typicalPeople;
    private final boolean tensionEverywhere;
    private final IntList moved = new IntList();
    private double temperature;
    private double tension;
    private double cost;
    private long excess;
    private long miss;
    private int attempts;

    private Annealer(Region region, int[] labels, Schedule schedule, SearchContext context) {
        this.schedule = schedule;
        this.context = context;
        partition = new MutablePartition(region, labels);
        bounds = region.bounds();
        people = region.units().people();
        terms = CostTerm.allOf(partition);
        dependents = new Dependents(partition);
        best = new BestSeen(partition);
        typicalPeople = region.units().typicalPeople();
        tensionEverywhere = region.criteria().kind() == Criteria.Kind.LEAST_CHANGE;
        excess = IntStream.range(0, region.districtCount())
                .mapToLong(this::excessOf)
                .sum();
        price();
        hot = Math.max(
                1e-12,
                Arrays.stream(terms)
                        .mapToDouble(term -> term.temperatures().hot())
                        .sum());
        cold = Math.max(
                1e-13,
                Arrays.stream(terms)
                        .mapToDouble(term -> term.temperatures().cold())
                        .sum());
        double firstPrice = Math.max(
                Math.max(hot, 2 * temperatureAt(schedule.start())) / typicalPeople,
                cost / (1 + Arrays.stream(partition.people).sum()));
        penalty = new BalancePenalty(partition, bounds, firstPrice);
        goals = GoalPenalty.of(partition, firstPrice * typicalPeople, context);
        miss = IntStream.range(0, region.districtCount())
                .mapToLong(this::missOf)
                .sum();
        best.offer(excess, miss, cost);
    }

    /** The best labels that one run passes through, the given ones included: least excess first, then least price. */
    public static int[] anneal(Region region, int[] labels, Schedule schedule, SearchContext context) {
        return new Annealer(region, labels, schedule, context).run().best.labels();
    }

    /** The labels at which one run ends, good or bad. */
    static int[] wander(Region region, int[] labels, Schedule schedule, SearchContext context) {
        return new Annealer(region, labels, schedule, context).run().partition.label;
    }

    private Annealer run() {
        context.spend(2L * people.length);

        long proposals = (long) (schedule.sweeps() * partition.endCount());
        int perStage = (int) Math.max(100, proposals / MOST_STAGES);
        long stages = (proposals + perStage - 1) / perStage;
        double typicalBorder = partition.typicalBorder();
        long unsettled = 0;
        for (int stage = 0; stage < stages; stage++) {
            double place = schedule.start() + (schedule.end() - schedule.start()) * stage / stages;
            temperature = temperatureAt(place);
            tension = temperature * (1 + 3.0 * stage / stages) / typicalBorder;
            attempts = 0;
            for (int i = 0; i < perStage; i++) {
                propose();
            }
            penalty.adapt(0.05 * temperature / typicalPeople);
            if (goals != null) {
                goals.adapt(0.05 * temperature);
            }
            unsettled += perStage;
            if (unsettled >= 100 + people.length) {
                unsettled = 0;
                price();
                best.offer(excess, miss, cost);
            }
            context.spend(perStage + (long) WORK_PER_MOVE * attempts);
        }
        return this;
    }

    private double temperatureAt(double place) {
        return hot * StrictMath.pow(cold / hot, place);
    }

    /** Chooses the free centers anew, and adds up the price. */
    private void price() {
        cost = 0;
        for (CostTerm term : terms) {
            term.settle(CENTER_CANDIDATES);
            cost += term.total(partition.districtCount());
        }
    }

    private void propose() {
        long bits = context.random.nextLong();
        int from = below(partition.districtCount(), bits);
        IntList ends = partition.ends(from);
        if (ends.isEmpty()) {
            return;
        }
        int end = ends.get(below(ends.size(), bits >>> 22));
        int unit = partition.unitAt(end);
        int to = partition.label[partition.unitAt(end ^ 1)];
        if (!partition.mayMove(unit, to)) {
            return;
        }
        int partner = ((bits >>> 44) & 0xFF) < SearchTuning.SWAPS_IN_256 ? partner(to, from) : NONE;
        long moving = people[unit];
        double change = change(unit, from, to);
        double allowance = temperature * ALLOWANCES[(int) (bits >>> 52)] - resistance(unit, from, to, change);
        if (partner != NONE) {
            double partnerChange = change(partner, to, from);
            moving -= people[partner];
            change += partnerChange;
            allowance -= resistance(partner, to, from, partnerChange);
        }
        double penaltyChange =
                penalty.change(from, to, moving) + (goals == null ? 0 : goals.change(unit, partner, from, to));
        if (change + penaltyChange <= allowance || (goals == null && setsRecord(from, to, moving, change))) {
            attempt(unit, partner, to, allowance);
        }
    }

    /** A number below the limit, from the lowest 22 random bits. */
    private static int below(int limit, long bits) {
        return (int) (((bits & 0x3FFFFF) * limit) >>> 22);
    }

    /** A random movable unit of one district that borders another, or NONE. */
    private int partner(int district, int neighbor) {
        IntList ends = partition.ends(district);
        for (int i = 0; i < PARTNER_TRIES; i++) {
            int end = ends.get(below(ends.size(), context.random.nextLong()));
            if (partition.label[partition.unitAt(end ^ 1)] == neighbor) {
                return partition.mayMove(partition.unitAt(end), neighbor) ? partition.unitAt(end) : NONE;
            }
        }
        return NONE;
    }

    private double change(int unit, int from, int to) {
        double change = terms[0].change(unit, from, to);
        for (int i = 1; i < terms.length; i++) {
            change += terms[i].change(unit, from, to);
        }
        return change;
    }

    private double resistance(int unit, int from, int to, double change) {
        return tensionEverywhere || (change == 0 && people[unit] == 0)
                ? tension * partition.lengthening(unit, from, to)
                : 0;
    }

    /** Whether a move would give the best valid state so far. Such a move is always made. */
    private boolean setsRecord(int from, int to, long moving, double change) {
        return best.isBeatenBy(cost + change)
                && bounds.excess(from, partition.people[from] - moving) == 0
                && bounds.excess(to, partition.people[to] + moving) == 0
                && excess == excessOf(from) + excessOf(to);
    }

    /** Makes a move or swap that looked good, and takes it back if it proves worse with all that it drags along. */
    private void attempt(int unit, int partner, int to, double allowance) {
        attempts++;
        int from = partition.label[unit];
        double costBefore = costOf(from) + costOf(to);
        long excessBefore = excessOf(from) + excessOf(to);
        long missBefore = missOf(from) + missOf(to);
        double goalPenaltyBefore = goalPenaltyOf(from, to);
        long peopleBefore = partition.people[from];
        moved.clear();
        if (carry(unit, to) && (partner == NONE || (partition.touches(partner, from) && carry(partner, from)))) {
            double change = costOf(from) + costOf(to) - costBefore;
            long excessAfter = excess + excessOf(from) + excessOf(to) - excessBefore;
            long missAfter = miss + missOf(from) + missOf(to) - missBefore;
            double penaltyChange = goalPenaltyOf(from, to)
                    - goalPenaltyBefore
                    - penalty.change(to, from, peopleBefore - partition.people[from]);
            if (change + penaltyChange <= allowance
                    || (excessAfter == 0 && missAfter == 0 && best.isBeatenBy(cost + change))) {
                cost += change;
                excess = excessAfter;
                miss = missAfter;
                for (int i = 0; i < moved.size(); i++) {
                    best.noteMove(moved.get(i));
                }
                best.offer(excess, miss, cost);
                return;
            }
        }
        while (!moved.isEmpty()) {
            int last = moved.removeLast();
            move(last, partition.label[last] == to ? from : to);
        }
    }

    /** Moves a unit with its dependents and adds them to {@code moved}, or else changes nothing. */
    private boolean carry(int unit, int to) {
        int first = moved.size();
        moved.add(unit);
        boolean possible = partition.memberCount[partition.label[unit]] > 1 && dependents.collect(unit, moved);
        possible &= moved.size() - first <= 1 + SearchTuning.FEW_DEPENDENTS
                || context.random.nextInt(SearchTuning.LONG_TRAIN_ODDS) == 0;
        for (int i = first + 1; possible && i < moved.size(); i++) {
            possible = partition.mayMove(moved.get(i), to);
        }
        while (!possible && moved.size() > first) {
            moved.removeLast();
        }
        for (int i = first; i < moved.size(); i++) {
            move(moved.get(i), to);
        }
        return possible;
    }

    private void move(int unit, int to) {
        for (CostTerm term : terms) {
            term.moved(unit, partition.label[unit], to);
        }
        if (goals != null) {
            goals.moved(unit, partition.label[unit], to);
        }
        partition.move(unit, to);
    }

    private double costOf(int district) {
        double sum = 0;
        for (CostTerm term : terms) {
            sum += term.cost(district);
        }
        return sum;
    }

    private long missOf(int district) {
        return goals == null ? 0 : goals.miss(district);
    }

    private double goalPenaltyOf(int one, int other) {
        return goals == null ? 0 : goals.of(one) + goals.of(other);
    }

    private long excessOf(int district) {
        return bounds.excess(district, partition.people[district]);
    }
}
