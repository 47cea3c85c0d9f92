package org.bailiwick.problem.districts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.problem.districts.DistrictSpecs.DistrictSpec;

/**
 * The populations and each district's bounds as the request states them, worked out anew for the check of a
 * certificate. Where the populations are short decimals, they count in their last digit, so that sums are exact and
 * bounds can be rounded inward. Otherwise the bounds are widened by more than a sum can be off.
 */
record StatedLimits(double[] people, double[] min, double[] max) {
    private static final int MOST_DECIMALS = 12;
    private static final double LARGEST_EXACT_SUM = 0x1p53;
    private static final double SUMMING_ERROR = 1e-12;

    static StatedLimits of(Setup setup) {
        double[] given = setup.map().populations(setup.wanted().population());
        double total = Arrays.stream(given).sum();
        int decimals = IntStream.rangeClosed(0, MOST_DECIMALS)
                .filter(digits -> total * Math.pow(10, digits) < LARGEST_EXACT_SUM && hasDecimals(given, digits))
                .findFirst()
                .orElse(-1);
        double factor = Math.pow(10, Math.max(0, decimals));
        double[] people = decimals < 0
                ? given
                : Arrays.stream(given).map(value -> Math.rint(value * factor)).toArray();
        Scale scale =
                new Scale(setup, decimals, new BigDecimal(Arrays.stream(people).sum()));
        return new StatedLimits(
                people,
                setup.specs().stream()
                        .mapToDouble(spec -> scale.bound(spec, -1))
                        .toArray(),
                setup.specs().stream().mapToDouble(spec -> scale.bound(spec, 1)).toArray());
    }

    private static boolean hasDecimals(double[] values, int digits) {
        double factor = Math.pow(10, digits);
        return Arrays.stream(values).allMatch(value -> Math.rint(value * factor) / factor == value);
    }

    double sum(IntStream units) {
        return units.mapToDouble(unit -> people[unit]).sum();
    }

    /** {@code decimals} is -1 where sums are not exact. {@code total} counts in the last digit. */
    private record Scale(Setup setup, int decimals, BigDecimal total) {
        /** The lower (-1) or upper (1) bound. */
        double bound(DistrictSpec spec, int side) {
            Range implied = setup.implied().range();
            Double limit = side < 0 ? implied.min() : implied.max();
            double own = ownBound(spec, side);
            return limit == null ? own : side * Math.min(side * own, side * rounded(counted(limit), side));
        }

        private double ownBound(DistrictSpec spec, int side) {
            Range range = spec.range.or(setup.commonRange());
            if (range.isOpen()) {
                return tolerated(side);
            }
            Double stated = side < 0 ? range.min() : range.max();
            if (stated == null) {
                return side < 0 ? 0 : Double.POSITIVE_INFINITY;
            }
            return rounded(counted(stated), side);
        }

        private double tolerated(int side) {
            BigDecimal count = BigDecimal.valueOf(setup.specs().size());
            double tolerance =
                    Math.min(setup.wanted().tolerance(), setup.specs().size());
            if (tolerance == 0 && decimals == 0) {
                return rounded(total.divide(count, MathContext.DECIMAL128), -side);
            }
            BigDecimal reach = tolerance > 0
                    ? total.multiply(BigDecimal.valueOf(side * tolerance))
                    : counted(side * 0.5).multiply(count);
            return rounded(total.add(reach).divide(count, MathContext.DECIMAL128), side);
        }

        private BigDecimal counted(double people) {
            return BigDecimal.valueOf(people).movePointRight(Math.max(0, decimals));
        }

        private double rounded(BigDecimal bound, int side) {
            return decimals < 0
                    ? bound.doubleValue() + side * SUMMING_ERROR * total.doubleValue()
                    : bound.setScale(0, side < 0 ? RoundingMode.CEILING : RoundingMode.FLOOR)
                            .doubleValue();
        }
    }
}
