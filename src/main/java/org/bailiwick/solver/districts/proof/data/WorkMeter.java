package org.bailiwick.solver.districts.proof.data;

import org.bailiwick.model.Budget;
import org.jspecify.annotations.Nullable;

/** Counts work, in units of a few nanoseconds, and lets long steps see that the time is up. */
public final class WorkMeter {
    private long spent;
    private @Nullable Budget budget;

    public void spend(long work) {
        spent += work;
    }

    public long spent() {
        return spent;
    }

    public void watch(Budget watched) {
        budget = watched;
    }

    public boolean interrupted() {
        return budget != null && budget.interrupted();
    }
}
