package org.bailiwick.problem.districts;

import java.util.Arrays;
import java.util.Objects;
import org.bailiwick.model.Words;
import org.bailiwick.problem.PlanRules;

/** Whether a district's population is allowed, judged from the parameters alone and with none of the search's scaled numbers. */
final class PopulationBounds {
    private final double tolerance;
    private final double ideal;
    private final boolean whole;
    private final double fuzz;

    PopulationBounds(DistrictParameters wanted, double[] people, int count) {
        double total = Arrays.stream(people).sum();
        tolerance = wanted.tolerance();
        ideal = total / count;
        whole = Arrays.stream(people).allMatch(value -> value == Math.rint(value));
        fuzz = whole ? 1e-14 * total : 1e-9 * (total + 1);
    }

    /** Sums of fractional populations are known only so precisely. */
    double fuzz() {
        return fuzz;
    }

    /** An open range leaves it to the tolerance. */
    boolean fits(double population, Range range) {
        return population >= min(range) - fuzz && population <= max(range) + fuzz;
    }

    /** How a population breaks its bounds, or empty. */
    String fault(double population, Range range) {
        return fits(population, range) ? "" : PlanRules.outside(population, " people", min(range), max(range));
    }

    String words(Range range) {
        String people = Double.isInfinite(max(range))
                ? "at least " + Words.number(min(range))
                : "from " + Words.number(min(range)) + " to " + Words.number(max(range));
        return people + " people"
                + (range.isOpen() && tolerance > 0 ? " (within " + Words.percent(tolerance) + " of the ideal)" : "");
    }

    private double min(Range range) {
        return range.isOpen() ? Math.max(0, tolerated(-1)) : Objects.requireNonNullElse(range.min(), 0.0);
    }

    private double max(Range range) {
        return range.isOpen() ? tolerated(1) : Objects.requireNonNullElse(range.max(), Double.POSITIVE_INFINITY);
    }

    /** The lower (-1) or upper (1) bound. A tolerance of 0 balances to one person. */
    private double tolerated(int side) {
        if (tolerance == 0) {
            return whole ? side * Math.ceil(side * ideal) : ideal + side * 0.5;
        }
        double bound = ideal + side * ideal * tolerance;
        return whole ? side * Math.floor(side * bound + fuzz) : bound;
    }
}
