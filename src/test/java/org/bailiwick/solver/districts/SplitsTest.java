package org.bailiwick.solver.districts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.solver.districts.goals.Goals;
import org.bailiwick.solver.districts.goals.SplitCap;
import org.bailiwick.solver.districts.splits.SplitBound;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitsTest {
    private static final int NO_PLAN = Integer.MAX_VALUE;

    private static DistrictTask task(
            Dataset map, int count, double tolerance, Objective objective, IntUnaryOperator county, SplitCap cap) {
        long[] people =
                Arrays.stream(map.populations(null)).mapToLong(Math::round).toArray();
        double ideal = (double) Arrays.stream(people).sum() / count;
        DistrictTask.Rule rule = new DistrictTask.Rule(
                (long) (ideal * (1 - tolerance)), (long) Math.ceil(ideal * (1 + tolerance)), DistrictTask.NONE, false);
        int[] none = RegionUnits.filled(map.size(), DistrictTask.NONE);
        return new DistrictTask(
                map.graph(),
                map.edges().borders(),
                map.footprints(),
                people,
                1,
                Collections.nCopies(count, rule),
                objective,
                0,
                none,
                none,
                IntStream.range(0, map.size()).map(county).toArray(),
                0.25,
                new int[0],
                Preferences.NONE,
                new Goals(cap, List.of(), new int[0], List.of()));
    }

    private static int splits(DistrictTask task, int[] labels) {
        int[] grouped = IntStream.range(0, labels.length)
                .filter(v -> task.groups()[v] >= 0)
                .toArray();
        return (int) (IntStream.of(grouped)
                        .map(v -> task.groups()[v] * task.districtCount() + labels[v])
                        .distinct()
                        .count()
                - IntStream.of(grouped).map(v -> task.groups()[v]).distinct().count());
    }

    /** Tries every division, with the districts numbered in the order of their first units. */
    private static int fewest(DistrictTask task, int[] labels, int next, int used, long[] loads) {
        DistrictTask.Rule rule = task.rules().get(0);
        if (next == labels.length) {
            Graph graph = task.graph();
            boolean valid = used == loads.length
                    && Arrays.stream(loads).allMatch(load -> load >= rule.min())
                    && Components.using(graph, e -> labels[graph.from(e)] == labels[graph.to(e)])
                                    .count()
                            == used;
            return valid ? splits(task, labels) : NO_PLAN;
        }
        int fewest = NO_PLAN;
        for (int d = 0; d <= Math.min(used, loads.length - 1); d++) {
            labels[next] = d;
            loads[d] += task.people()[next];
            if (loads[d] <= rule.max()) {
                fewest = Math.min(fewest, fewest(task, labels, next + 1, Math.max(used, d + 1), loads));
            }
            loads[d] -= task.people()[next];
        }
        return fewest;
    }

    /** Counties of one to three units, some in pieces, and some units in none. */
    @Test
    void noPlanHasFewerSplitsThanTheBound() {
        int raisedByClusters = 0;
        for (long seed = 0; seed < Long.getLong("seeds", 300); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = random.nextInt(2, 4);
            Dataset map = Datasets.grid(6, 2, v -> random.nextInt(6));
            DistrictTask task = task(
                    map,
                    random.nextInt(2, 5),
                    0.1 * random.nextInt(3),
                    Objective.SPLITS,
                    v -> random.nextInt(10) == 0 ? random.nextInt(-1, 4) : v / size,
                    null);
            int fewest = fewest(task, new int[map.size()], 0, 0, new long[task.districtCount()]);
            SplitBound bound = new SplitBound(Regions.of(task));
            int counted = bound.bound();
            while (fewest != NO_PLAN && !bound.finished()) {
                bound.advance(1000, Tasks.context(seed));
            }
            assertThat(bound.bound()).as("seed %d", seed).isBetween(counted, fewest);
            raisedByClusters += bound.bound() > counted ? 1 : 0;
        }
        assertThat(raisedByClusters).isPositive();
    }

    /** 36 counties of 25 units, with a city in every fifth. */
    private static DistrictTask state(long seed, Objective objective, SplitCap cap) {
        SplittableRandom random = new SplittableRandom(seed);
        IntUnaryOperator county = v -> v / 150 * 6 + v % 30 / 5;
        Dataset map = Datasets.grid(30, 30, v -> random.nextInt(100) * (county.applyAsInt(v) % 5 == 0 ? 6 : 1));
        return task(map, 14, 0.05, objective, county, cap);
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2})
    void theSearchComesNearTheBoundAndMeetsACapThere(long seed) {
        DistrictTask task = state(seed, Objective.SPLITS, null);
        DistrictOutcome fewest = DistrictSearch.solve(task, Budget.ofSteps(8, seed));
        int splits = splits(task, fewest.plan().labels());
        assertThat(fewest.plan().objective()).isEqualTo(splits).isBetween(fewest.bound(), fewest.bound() + 2);
        assertThat(fewest.alternatives()).allMatch(other -> splits(task, other.labels()) <= splits + 1);

        DistrictTask capped = state(seed, Objective.INERTIA, new SplitCap(splits + 1, true));
        assertThat(splits(
                        capped,
                        DistrictSearch.solve(capped, Budget.ofSteps(8, seed))
                                .plan()
                                .labels()))
                .isLessThanOrEqualTo(splits + 1);
    }
}
