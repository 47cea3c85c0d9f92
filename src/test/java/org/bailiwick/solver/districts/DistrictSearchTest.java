package org.bailiwick.solver.districts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Footprints;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DistrictSearchTest {
    @ParameterizedTest
    @EnumSource(Objective.class)
    void aCancelledRunIsRepeatedByItsStepsOnOneThread(Objective objective) {
        DistrictTask task = Tasks.grid(30, 7, objective, false, 1);
        AtomicReference<Budget> budget = new AtomicReference<>();
        budget.set(new Budget(5, 600, Long.MAX_VALUE, progress -> {
            if (!Double.isNaN(progress.best()) && progress.seconds() > 0.2) {
                budget.get().cancel();
            }
        }));
        DistrictOutcome cancelled = DistrictSearch.solve(task, budget.get(), 2);
        assertThat(cancelled.plan()).isNotNull();
        assertThat(DistrictSearch.solve(task, Budget.ofSteps(cancelled.steps(), 5), 1))
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(cancelled);
    }

    @Test
    void aPathOfManyUnitsNeedsNoDeepRecursion() {
        int n = 60_000;
        int[] none = RegionUnits.filled(n, DistrictTask.NONE);
        long[] people = new long[n];
        Arrays.fill(people, 1);
        List<DistrictTask.Rule> rules =
                Collections.nCopies(3, new DistrictTask.Rule(n / 3, n / 3, DistrictTask.NONE, false));
        DistrictTask task = new DistrictTask(
                Datasets.gridGraph(n, 1),
                new double[n - 1],
                Footprints.unknown(n),
                people,
                1,
                rules,
                Objective.CUT_EDGES,
                0,
                none,
                none,
                none,
                0);
        assertThat(DistrictSearch.solve(task, Budget.ofSteps(3, 1)).plan().objective())
                .isEqualTo(2);
    }
}
