package org.bailiwick.solver.centers;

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
record Bisection(double bound, double passing, double failing, long steps) {
    /** The answer is a rung from {@code least} to {@code most}, which passes. The test gets padded values. */
    static Bisection of(Ladder ladder, double least, double most, DoublePredicate test, Budget budget) {
        double bound = least;
        double passing = most;
        double failing = Double.NaN;
        long steps = 0;
        for (; ladder.hasRung(bound, passing) && budget.allowsStep(steps); steps++) {
            budget.report("searching", passing, bound);
            double value = steps == 0 ? least : ladder.between(bound, passing);
            if (test.test(ladder.padded(value))) {
                passing = value;
            } else {
                failing = value;
                bound = ladder.above(value);
            }
        }
        if (ladder.hasRung(bound, passing)) {
            return new Bisection(bound, passing, failing, steps);
        }
        double simple = ladder.simplified(passing);
        double answer = simple != passing && test.test(ladder.padded(simple)) ? simple : passing;
        return new Bisection(answer, answer, failing, steps);
    }

    /** The first index from {@code from} that passes a monotone test, or {@code end} if none before it does. */
    static int first(int from, int end, IntPredicate test) {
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
