package org.bailiwick.score;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A subject that names no column. */
record WholePlan(Topic topic, String title, Function<ScoredPlan, Subject.Tally> basis) implements Subject {
    @Override
    public @Nullable String of() {
        return null;
    }

    @Override
    public Tally tally(ScoredPlan plan) {
        return basis.apply(plan);
    }
}
