package org.bailiwick.server.runs;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.bailiwick.model.Alternative;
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
 * @param others null when the result has no alternatives
 */
record Outcome(
        @Nullable Status status,
        String reason,
        @Nullable Found found,
        Explanation explanation,
        @Nullable Others others) {

    /** Sums of one plan's costs, taken in another order, differ by less than this share. */
    private static final double ROUNDING = 1e-9;

    /**
     * A checked plan.
     *
     * @param ranking as in {@link Result}; null in an outcome that release 0.1.0 left in the queue
     */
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
            Features features,
            @Nullable List<Double> ranking) {
        private double[] rank(int sign) {
            return ranking == null || ranking.isEmpty()
                    ? new double[] {sign * objective}
                    : ranking.stream().mapToDouble(Double::doubleValue).toArray();
        }

        /** A bound holds for every plan of the request, whichever seed proved it, unless this plan contradicts it. */
        private Found boundedBy(Found other, int sign) {
            Double offered = other.bound;
            if (offered == null
                    || (bound != null && sign * offered <= sign * bound)
                    || sign * (offered - objective) > ROUNDING * Math.abs(objective)) {
                return this;
            }
            double tighter = sign * Math.min(sign * offered, sign * objective);
            Result bounded =
                    Result.feasible(objective, objectiveLabel).bound(tighter).build();
            return new Found(
                    objective,
                    objectiveLabel,
                    tighter,
                    orNull(bounded.gap()),
                    method + "; the bound is that of seed " + other.seed,
                    seed,
                    steps,
                    seconds,
                    territories,
                    features,
                    ranking);
        }
    }

    /** A result's alternatives, with what they share. Their territories do not overlap. */
    record Others(String objectiveLabel, Features features, List<Alternative> plans) {
        static @Nullable Others of(Result result) {
            return result.alternatives().isEmpty()
                    ? null
                    : new Others(
                            result.objectiveLabel(),
                            Features.of(List.of(), List.of(), result.bridges()),
                            result.alternatives());
        }
    }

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
                        Features.of(result),
                        result.ranking())
                : null;
        return new Outcome(result.status(), result.reason(), found, Explanation.of(result), Others.of(result));
    }

    static Outcome unanswered(String reason) {
        return new Outcome(null, reason, null, Explanation.NONE, null);
    }

    /**
     * The best of some trials, with the tightest bound that any of them proved. A proven plan beats other plans, which
     * go by what their search minimized. A plan beats a proof that there is none, which beats a plan that misses
     * its goals, which beats no knowledge. Of equals, the first stays. Only the best trial's alternatives are kept.
     */
    static Outcome best(List<Outcome> outcomes, boolean maximizes) {
        int sign = maximizes ? -1 : 1;
        Outcome best = Collections.min(
                outcomes,
                Comparator.comparing(Outcome::status, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(one -> one.found == null ? null : one.found.rank(sign), Arrays::compare)
                        .thenComparing(one -> one.found == null && one.others == null));
        Found winner = best.found;
        if (winner == null || best.status == Status.OPTIMAL) {
            return best;
        }
        Found bounded = outcomes.stream()
                .map(Outcome::found)
                .filter(Objects::nonNull)
                .map(other -> winner.boundedBy(other, sign))
                .max(Comparator.comparingDouble(one -> one.bound == null ? Double.NEGATIVE_INFINITY : sign * one.bound))
                .orElseThrow();
        return new Outcome(best.status, best.reason, bounded, best.explanation, best.others);
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
