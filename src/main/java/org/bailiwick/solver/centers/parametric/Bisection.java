package org.bailiwick.solver.centers.parametric;

import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import org.bailiwick.model.Budget;

/**
 * Finds the least value that passes a quick monotone test. One test is one step.
 *
 * @param bound no value below it passes
 * @param passing the least value known to pass
 * @param failing the greatest value known to fail; NaN if none did
 */
public record Bisection(double bound, double passing, double failing, long steps) {
    /** The answer is a candidate from {@code least} to {@code most}, which passes. The test gets padded values. */
    public static Bisection of(
            CandidateValues candidates, double least, double most, DoublePredicate test, Budget budget) {
        double bound = least;
        double passing = most;
        double failing = Double.NaN;
        long steps = 0;
        for (; candidates.anyBetween(bound, passing) && budget.allowsStep(steps); steps++) {
            budget.report("searching", passing, bound);
            double value = steps == 0 ? least : candidates.between(bound, passing);
            if (test.test(candidates.padded(value))) {
                passing = value;
            } else {
                failing = value;
                bound = candidates.above(value);
            }
        }
        if (candidates.anyBetween(bound, passing)) {
            return new Bisection(bound, passing, failing, steps);
        }
        double simple = candidates.simplified(passing);
        double answer = simple != passing && test.test(candidates.padded(simple)) ? simple : passing;
        return new Bisection(answer, answer, failing, steps);
    }

    /** The first index from {@code from} that passes a monotone test, or {@code end} if none before it does. */
    public static int first(int from, int end, IntPredicate test) {
        int low = from;
        int high = end;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
