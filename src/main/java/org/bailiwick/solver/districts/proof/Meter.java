package org.bailiwick.solver.districts.proof;

import org.bailiwick.model.Budget;
import org.jspecify.annotations.Nullable;

/** Counts work, in units of a few nanoseconds, and lets long steps see that the time is up. */
final class Meter {
    private long spent;
    private @Nullable Budget budget;

    void spend(long work) {
        spent += work;
    }

    long spent() {
        return spent;
    }

    void watch(Budget watched) {
        budget = watched;
    }

    boolean interrupted() {
        return budget != null && budget.interrupted();
    }
}
