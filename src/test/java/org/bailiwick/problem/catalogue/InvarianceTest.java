package org.bailiwick.problem.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.problem.Instance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must not change an answer: the unit of its costs and lengths, and a clock that does not run out. */
class InvarianceTest {
    static final List<String> PROBLEMS = List.of(
            "districts",
            "territories",
            "legal-partition",
            "single-cover",
            "plural-cover",
            "resilient-cover",
            "simultaneous-cover",
            "p-center",
            "covering",
            "constrained-covering",
            "extensive-facility",
            "edge-partition");

    private static final int SEEDS = 6;
    private static final long AMPLE_STEPS = 300;
    private static final double MILD_PENALTY = 10_000;
    private static final double AN_HOUR = 3600;

    @ParameterizedTest
    @FieldSource("PROBLEMS")
    void theUnitDoesNotChangeTheOptimum(String problem) {
        int proven = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Result plain = RandomRequests.of(problem, seed, 1).solve(Budget.ofSteps(AMPLE_STEPS, 1));
            proven += plain.status() == Status.OPTIMAL ? 1 : 0;
            for (double unit : new double[] {1e-11, 1e11}) {
                Result scaled = RandomRequests.of(problem, seed, unit).solve(Budget.ofSteps(AMPLE_STEPS, 1));
                assertThat(scaled.status()).as("seed %d in %s", seed, unit).isEqualTo(plain.status());
                assertThat(scaled.objective().orElse(0) / unit)
                        .as("seed %d in %s", seed, unit)
                        .isCloseTo(plain.objective().orElse(0), withinPercentage(1e-5));
            }
        }
        assertThat(proven).isGreaterThan(SEEDS / 3);
    }

    /** A cost that rules a choice out must not drown the others, however large it is. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "territories",
                "legal-partition",
                "single-cover",
                "plural-cover",
                "resilient-cover",
                "simultaneous-cover",
                "covering",
                "constrained-covering"
            })
    void theSizeOfAnAvoidedPenaltyDoesNotChangeTheOptimum(String problem) {
        int avoided = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Result mild = RandomRequests.of(problem, seed, 1, MILD_PENALTY).solve(Budget.ofSteps(AMPLE_STEPS, 1));
            if (mild.status() == Status.OPTIMAL && mild.objective().orElseThrow() < MILD_PENALTY) {
                Result harsh = RandomRequests.of(problem, seed, 1, 1e18).solve(Budget.ofSteps(AMPLE_STEPS, 1));
                assertThat(harsh.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
                assertThat(harsh.objective()).as("seed %d", seed).isEqualTo(mild.objective());
                avoided++;
            }
        }
        assertThat(avoided).isPositive();
    }

    @ParameterizedTest
    @FieldSource("PROBLEMS")
    void theReportedStepsRepeatAResultUnderAnyTimeLimit(String problem) {
        for (long seed = 0; seed < SEEDS; seed++) {
            Instance<?> instance = RandomRequests.of(problem, seed, 1);
            for (Budget budget : List.of(Budget.ofSeconds(AN_HOUR, 1), Budget.ofSteps(2, 1))) {
                Result first = instance.solve(budget);
                long steps = first.steps() > 0 ? first.steps() : budget.stepsLeft(0);
                Result again = instance.solve(new Budget(1, AN_HOUR, steps, progress -> {}));
                assertThat(again)
                        .as("seed %d, %d steps", seed, steps)
                        .usingRecursiveComparison()
                        .withEqualsForType(Arrays::equals, double[].class)
                        .isEqualTo(first);
            }
        }
    }
}
