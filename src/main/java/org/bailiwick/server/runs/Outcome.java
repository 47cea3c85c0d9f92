package org.bailiwick.server.runs;

import java.util.List;
import java.util.OptionalDouble;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.server.content.Explanation;
import org.bailiwick.server.content.Features;
import org.jspecify.annotations.Nullable;

/**
 * How one trial ended.
 *
 * @param status null when the solver gave no answer
 * @param reason why there is no plan; empty when there is one
 */
record Outcome(
        @Nullable Status status, String reason, @Nullable Found found, Explanation explanation) {

    /** A checked plan. */
    record Found(
            double objective,
            String objectiveLabel,
            @Nullable Double bound,
            @Nullable Double gap,
            String method,
            long seed,
            long steps,
            double seconds,
            List<Territory> territories,
            Features features) {}

    static Outcome of(Result result, Budget budget) {
        Found found = result.status().hasPlan()
                ? new Found(
                        result.objective().orElseThrow(),
                        result.objectiveLabel(),
                        orNull(result.bound()),
                        orNull(result.gap()),
                        result.method(),
                        budget.seed(),
                        result.steps(),
                        budget.secondsSpent(),
                        result.territories(),
                        Features.of(result.sites(), result.spans(), result.bridges()))
                : null;
        return new Outcome(
                result.status(),
                result.reason(),
                found,
                new Explanation(result.findings(), result.measures(), result.suggestions()));
    }

    static Outcome unanswered(String reason) {
        return new Outcome(null, reason, null, Explanation.NONE);
    }

    /** A plan beats a proof that there is none, which beats no knowledge. Of equals, this one stays. */
    Outcome orBetter(Outcome other, boolean maximizes) {
        if (found != null && other.found != null && found.objective() != other.found.objective()) {
            return (other.found.objective() > found.objective()) == maximizes ? other : this;
        }
        return other.status != null && (status == null || other.status.compareTo(status) < 0) ? other : this;
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
