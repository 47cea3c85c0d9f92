package org.bailiwick.solver.districts.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.state.MutablePartition;
import org.bailiwick.solver.districts.state.Quota;
import org.bailiwick.solver.districts.state.RegionGoals;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;
import org.jspecify.annotations.Nullable;

/**
 * Steers annealing toward the goals that tallies decide. The districts nearest to a share are chosen to reach it, which
 * makes every goal a sum over a district's units that must not be negative. Each such sum has a price that adapts as
 * those of the {@link BalancePenalty} do.
 */
final class GoalPenalty {
    /** Sums are measured in typical units, and must clear a strict threshold by this much. */
    private static final double MARGIN = 1e-7;

    /** Far below that of the bounds, which come first when a goal cannot be met. */
    private static final double CEILING = 1e3;

    private static final class Sum {
        final double[] byUnit;
        double value;
        double price;

        Sum(double[] byUnit, double value, double price) {
            this.byUnit = byUnit;
            this.value = value;
            this.price = price;
        }

        double miss(double added) {
            return Math.max(0, -(value + added));
        }
    }

    private final MutablePartition partition;
    private final double firstPrice;
    private final List<List<Sum>> sums = new ArrayList<>();
    private double fall;

    private GoalPenalty(MutablePartition partition, double firstPrice) {
        this.partition = partition;
        this.firstPrice = firstPrice;
        IntStream.range(0, partition.districtCount()).forEach(d -> sums.add(new ArrayList<>()));
    }

    /**
     * Null when the region has no such goals.
     *
     * @param firstPrice for missing a goal by a typical unit
     */
    static @Nullable GoalPenalty of(MutablePartition partition, double firstPrice, SearchContext context) {
        RegionGoals goals = partition.region.goals();
        if (goals.quotas().isEmpty() && goals.incumbents() == RegionUnits.NONE) {
            return null;
        }
        GoalPenalty penalty = new GoalPenalty(partition, firstPrice);
        double[][] tallies = partition.region.units().tallies();
        if (goals.incumbents() != RegionUnits.NONE) {
            double[] crowding = Arrays.stream(tallies[goals.incumbents()])
                    .map(count -> -count)
                    .toArray();
            penalty.require(IntStream.range(0, partition.districtCount()).toArray(), crowding, 1);
        }
        goals.quotas().forEach(quota -> penalty.pursue(quota, context));
        penalty.fall = BalancePenalty.fallAmong(
                penalty.sums.stream().mapToInt(List::size).sum());
        return penalty;
    }

    /** Aims at one district more than qualify now, or sometimes at all that are wanted. */
    private void pursue(Quota quota, SearchContext context) {
        double[][] tallies = partition.region.units().tallies();
        double[] part = tallies[quota.tally()];
        double[] whole = tallies[quota.tally() + 1];
        double[][] totals = new double[partition.districtCount()][tallies.length];
        for (int v = 0; v < part.length; v++) {
            totals[partition.label[v]][quota.tally()] += part[v];
            totals[partition.label[v]][quota.tally() + 1] += whole[v];
        }
        long qualifying = Arrays.stream(totals).filter(quota::isMetBy).count();
        int[] chosen = IntStream.range(0, totals.length)
                .boxed()
                .sorted(Comparator.comparingDouble(d -> quota.distance(totals[d])))
                .limit(
                        context.chance(SearchTuning.WHOLE_QUOTA_CHANCE)
                                ? quota.districts()
                                : Math.min(quota.districts(), qualifying + 1))
                .mapToInt(Integer::intValue)
                .toArray();
        double typical = Math.max(1e-9, Arrays.stream(whole).average().orElseThrow());
        double low = quota.goal().low();
        double high = quota.goal().high();
        require(
                chosen,
                IntStream.range(0, part.length)
                        .mapToDouble(v -> (part[v] - low * whole[v]) / typical)
                        .toArray(),
                -MARGIN);
        if (Double.isFinite(high)) {
            require(
                    chosen,
                    IntStream.range(0, part.length)
                            .mapToDouble(v -> (high * whole[v] - part[v]) / typical)
                            .toArray(),
                    -MARGIN);
        }
    }

    private void require(int[] districts, double[] byUnit, double credit) {
        double[] totals = new double[partition.districtCount()];
        for (int v = 0; v < byUnit.length; v++) {
            totals[partition.label[v]] += byUnit[v];
        }
        IntStream.of(districts).forEach(d -> sums.get(d).add(new Sum(byUnit, totals[d] + credit, firstPrice)));
    }

    /** By how much the penalty would rise if a unit moved, and a partner, unless it is NONE, the other way. */
    double change(int unit, int partner, int from, int to) {
        return changeOf(from, partner, unit) + changeOf(to, unit, partner);
    }

    private double changeOf(int district, int arriving, int leaving) {
        double change = 0;
        for (Sum sum : sums.get(district)) {
            double added = (arriving < 0 ? 0 : sum.byUnit[arriving]) - (leaving < 0 ? 0 : sum.byUnit[leaving]);
            change += sum.price * (sum.miss(added) - sum.miss(0));
        }
        return change;
    }

    void moved(int unit, int from, int to) {
        for (Sum sum : sums.get(from)) {
            sum.value -= sum.byUnit[unit];
        }
        for (Sum sum : sums.get(to)) {
            sum.value += sum.byUnit[unit];
        }
    }

    double of(int district) {
        double penalty = 0;
        for (Sum sum : sums.get(district)) {
            penalty += sum.price * sum.miss(0);
        }
        return penalty;
    }

    /** How far a district is from its goals, as a whole number so that it can be added up without drift. */
    long miss(int district) {
        long miss = 0;
        for (Sum sum : sums.get(district)) {
            miss += sum.value < 0 ? 1_000_000 + (long) (1000 * sum.miss(0)) : 0;
        }
        return miss;
    }

    void adapt(double floor) {
        for (List<Sum> some : sums) {
            for (Sum sum : some) {
                double adapted = sum.price * (sum.value < 0 ? BalancePenalty.RISE : fall);
                sum.price = Math.min(CEILING * firstPrice, Math.max(floor, adapted));
            }
        }
    }
}
