package org.bailiwick.problem.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Words;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.score.ShareBand;
import org.bailiwick.score.ShareCount;
import org.bailiwick.solver.districts.DistrictTask;
import org.bailiwick.solver.districts.DistrictTask.Rule;

/** Short proofs that a goal cannot be met, whatever the shapes of the districts. */
final class GoalConflicts {
    /** A deficit below this share of the whole base could be an error of summing, and proves nothing. */
    private static final double MARGIN = 1e-9;

    private final Setup setup;
    private final DistrictTask task;

    GoalConflicts(Setup setup, DistrictTask task) {
        this.setup = setup;
        this.task = task;
    }

    Optional<Finding> first() {
        return incumbents()
                .or(() -> StatedGoals.limits(setup.request()).stream()
                        .flatMap(limit ->
                                ShareCount.of(limit, setup.map()).flatMap(count -> shares(limit, count)).stream())
                        .findFirst());
    }

    private Optional<Finding> incumbents() {
        int[] homes = task.goals().incumbents();
        if (homes.length > task.districtCount()) {
            return paired(
                    "There are " + homes.length + " incumbents for " + Words.count(task.districtCount(), "district")
                            + ", so two must share one. Leave some out.",
                    IntStream.of(homes).distinct().toArray());
        }
        boolean[] taken = new boolean[task.unitCount()];
        Map<Integer, Integer> homeByDistrict = new HashMap<>();
        for (int home : homes) {
            if (taken[home]) {
                return paired(
                        "Two incumbents live in " + setup.map().label(home)
                                + ", which no plan divides. Leave one out, or use smaller units.",
                        home);
            }
            taken[home] = true;
            int district = task.locks()[home];
            Integer other = district == NONE ? null : homeByDistrict.put(district, home);
            if (other != null) {
                return paired(
                        "The incumbents of " + setup.map().labels(new int[] {other, home})
                                + " must both stay in district " + setup.specs().get(district).name
                                + ". Unlock one of these units.",
                        other,
                        home);
            }
        }
        return Optional.empty();
    }

    private static Optional<Finding> paired(String text, int... units) {
        return Optional.of(Finding.about("paired-incumbents", text, units));
    }

    private Optional<Finding> shares(ScoreLimit limit, ShareCount count) {
        int wanted = StatedGoals.least(limit);
        String goal = "This goal cannot be met. " + limit.sentence();
        if (wanted > task.districtCount()) {
            return tooFew(goal + " The plan has only " + Words.count(task.districtCount(), "district") + ".");
        }
        ShareBand band = count.band();
        int possible = Math.min(
                mostDistricts(count, band.low(), 1),
                Double.isFinite(band.high()) ? mostDistricts(count, band.high(), -1) : wanted);
        return wanted <= possible
                ? Optional.empty()
                : tooFew(goal + " Even the most favorable units, wherever they lie, have people enough for "
                        + (possible == 0 ? "no such district" : "only " + Words.count(possible, "such district"))
                        + ". Ask for fewer" + (possible == 0 ? ", or use smaller units." : "."));
    }

    private static Optional<Finding> tooFew(String text) {
        return Optional.of(Finding.about("too-few-shares", text));
    }

    /**
     * How many districts could have a share of at least (1) or at most (-1) the threshold. Together they have such a
     * share too, and at least their minimums of people. The most people that keep the share are a fractional knapsack:
     * the units with a surplus, and then those that use it up most slowly. O(units log units).
     */
    private int mostDistricts(ShareCount count, double threshold, int side) {
        long[] people = task.people();
        double[] surplus = new double[people.length];
        Arrays.setAll(surplus, v -> side * (count.part()[v] - threshold * count.whole()[v]));
        double spare = MARGIN * Arrays.stream(count.whole()).sum();
        double gathered = 0;
        for (int v : IntStream.range(0, people.length)
                .filter(v -> people[v] > 0 || surplus[v] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -surplus[v] / people[v]))
                .toList()) {
            if (spare + surplus[v] < 0) {
                gathered += people[v] * spare / -surplus[v];
                break;
            }
            spare += surplus[v];
            gathered += (double) people[v];
        }
        long[] minimums = task.rules().stream().mapToLong(Rule::min).sorted().toArray();
        if (gathered >= (double) task.totalPeople()) {
            return minimums.length;
        }
        int districts = 0;
        for (; districts < minimums.length && (double) minimums[districts] <= gathered; districts++) {
            gathered -= (double) minimums[districts];
        }
        return districts;
    }
}
