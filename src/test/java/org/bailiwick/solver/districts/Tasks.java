package org.bailiwick.solver.districts;

import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.solver.districts.goals.Goals;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.testing.Datasets;

/** Random tasks for tests of the search's parts. */
final class Tasks {
    private Tasks() {}

    /** A grid with empty units, groups and a starting plan of stripes, to divide within 5%. */
    static DistrictTask grid(int side, int count, Objective objective, boolean grouped, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Dataset map = Datasets.grid(side, side, v -> Math.max(0, random.nextInt(-20, 100)));
        long[] people =
                Arrays.stream(map.populations(null)).mapToLong(Math::round).toArray();
        long ideal = Arrays.stream(people).sum() / count;
        int[] none = RegionUnits.filled(map.size(), DistrictTask.NONE);
        return new DistrictTask(
                map.graph(),
                map.edges().borders(),
                map.footprints(),
                people,
                1,
                Collections.nCopies(
                        count, new DistrictTask.Rule(ideal - ideal / 20, ideal + ideal / 20, DistrictTask.NONE, false)),
                objective,
                0,
                IntStream.range(0, map.size()).map(v -> v % side * count / side).toArray(),
                none,
                grouped ? IntStream.range(0, map.size()).map(v -> v / 7).toArray() : none,
                0.25);
    }

    static DistrictTask with(DistrictTask task, int[] nests, Preferences preferences, Goals goals) {
        return new DistrictTask(
                task.graph(),
                task.borders(),
                task.footprints(),
                task.people(),
                task.scale(),
                task.rules(),
                task.objective(),
                task.roundDistanceTo(),
                task.start(),
                task.locks(),
                task.groups(),
                task.splitCost(),
                nests,
                preferences,
                goals);
    }

    static SearchContext context(long seed) {
        return new SearchContext(new SplittableRandom(seed), Budget.ofSteps(1, seed));
    }
}
