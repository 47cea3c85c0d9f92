package org.bailiwick.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BudgetTest {
    private static final double HOUR = 3600;

    @Test
    void stepsAndSecondsEachEndASearch() {
        Budget budget = new Budget(1, HOUR, 5, progress -> {});
        assertThat(budget.allowsStep(4)).isTrue();
        assertThat(budget.allowsStep(5)).isFalse();
        assertThat(budget.wasCutShort()).isFalse();

        budget.setAside(HOUR);
        assertThat(budget.allowsStep(0)).isFalse();
        assertThat(budget.wasCutShort()).isTrue();
    }

    @Test
    void timeSetAsideNeverLimitsABudgetOfSteps() {
        Budget budget = Budget.ofSteps(5, 1);
        budget.setAside(HOUR);
        assertThat(budget.secondsLeft()).isInfinite();
        assertThat(budget.withGrace().secondsLeft()).isInfinite();
    }

    @Test
    void graceCountsFromTheLimitAndNotFromTheRequestForIt() {
        Budget budget = Budget.ofSeconds(HOUR, 1);
        assertThat(budget.withGrace().interrupted()).isFalse();
        budget.setAside(2 * HOUR);
        assertThat(budget.withGrace().secondsLeft()).isLessThan(1e-9);
    }

    @Test
    void cancellingReachesSharesOfShares() {
        Budget budget = Budget.ofSteps(5, 1);
        Budget part = budget.share(0.5).share(0.5);
        assertThat(part.isCancelled()).isFalse();
        budget.cancel();
        assertThat(part.interrupted()).isTrue();
        assertThat(part.secondsLeft()).isZero();
    }
}
