package org.bailiwick.solver.centers.parametric;

/**
 * The values that an optimum can take: fractions of a unit with a bounded denominator. A search that has
 * ruled out the candidate below its answer has proven the answer.
 *
 * <p>Sums of whole numbers are exact up to 2<sup>53</sup>. All other values are compared with a little padding against
 * rounding, and count as equal when they agree to nine digits.
 *
 * @param unit 0 when the data have no common unit, and every value is a candidate
 * @param exact whether all arithmetic on the data is free of rounding
 */
public record CandidateValues(double unit, long denominator, boolean exact) {
    public static final CandidateValues CONTINUOUS = new CandidateValues(0, 1, false);

    private static final double PADDING = 1e-10;
    private static final double RESOLUTION = 1e-9;
    private static final long FINEST_DENOMINATOR = 10_000_000;
    private static final long SIMPLE_DENOMINATOR = 2_000;

    /** Multiples of the unit. */
    public static CandidateValues ofSteps(double unit, boolean exact) {
        return new CandidateValues(unit, 1, exact && unit > 0);
    }

    public static CandidateValues ofFractions(double unit, double denominator) {
        return unit > 0 && denominator <= FINEST_DENOMINATOR
                ? new CandidateValues(unit, Math.round(denominator), false)
                : CONTINUOUS;
    }

    /** The greatest common divisor of numbers with up to six decimals; 0 for any others. */
    public static double unitOf(double[] values) {
        for (double scale = 1; scale <= 1e6; scale *= 10) {
            long divisor = divisorOf(values, scale);
            if (divisor >= 0) {
                return Math.max(1, divisor) / scale;
            }
        }
        return 0;
    }

    public static boolean isWhole(double unit) {
        return unit >= 1 && unit == Math.rint(unit);
    }

    /** A little more than the value, and less than the next candidate. */
    public double padded(double value) {
        return value + share(value, PADDING);
    }

    /** Whether a candidate lies from {@code low} up to, but not including, {@code high}. */
    public boolean anyBetween(double low, double high) {
        return low < high && low <= padded(below(high));
    }

    /** Such a candidate, near the middle. */
    double between(double low, double high) {
        return Math.max(low, Math.min(atMost(low / 2 + high / 2), below(high)));
    }

    public double above(double value) {
        double past = Math.nextUp(value + share(value, RESOLUTION));
        return unit == 0 ? past : Math.max(past, around(past, denominator).above());
    }

    double below(double value) {
        return atMost(Math.nextDown(value - share(value, RESOLUTION)));
    }

    /** A plain fraction that counts as equal to the value, or else the value. */
    double simplified(double value) {
        if (unit > 0) {
            return value;
        }
        double plain = new CandidateValues(1, 1, false)
                .around(padded(value), SIMPLE_DENOMINATOR)
                .atMost();
        return value - plain <= 2 * share(value, RESOLUTION) ? plain : value;
    }

    /** The greatest length of which both the unit and the value are multiples; 0 if there is none of any use. */
    public double commonUnit(double value) {
        if (unit == 0) {
            return 0;
        }
        Neighbors near = around(value * (1 + 1e-13), FINEST_DENOMINATOR);
        return near.atMost() >= value * (1 - 1e-13) ? unit / near.denominator() : 0;
    }

    private double atMost(double value) {
        return unit == 0 ? value : Math.min(value, around(value, denominator).atMost());
    }

    private double share(double value, double fraction) {
        return exact ? Math.min(0.01, value * fraction) : value * fraction;
    }

    /** The candidates on both sides of a value, and the denominator of the lower one. */
    private record Neighbors(double atMost, long denominator, double above) {}

    /** Descends the Stern-Brocot tree, keeping a/b ≤ part &lt; c/d and taking each run of turns at once. */
    private Neighbors around(double value, long mostDenominator) {
        double whole = Math.floor(value / unit);
        double part = value / unit - whole;
        long a = 0;
        long b = 1;
        long c = 1;
        long d = 1;
        while (b + d <= mostDenominator) {
            double overLower = part * b - a;
            double underUpper = c - part * d;
            if (overLower >= underUpper) {
                long turns = Math.min((mostDenominator - b) / d, turnsIn(Math.floor(overLower / underUpper)));
                a += turns * c;
                b += turns * d;
            } else {
                long turns = Math.min((mostDenominator - d) / b, turnsIn(Math.ceil(underUpper / overLower) - 1));
                c += turns * a;
                d += turns * b;
            }
        }
        return new Neighbors((whole * b + a) * unit / b, b, (whole * d + c) * unit / d);
    }

    /** A ratio is negative only when rounding took its divisor past zero. */
    private static long turnsIn(double ratio) {
        return ratio < 0 ? Long.MAX_VALUE : Math.max(1, (long) ratio);
    }

    private static long divisorOf(double[] values, double scale) {
        long divisor = 0;
        for (double value : values) {
            double scaled = value * scale;
            if (scaled > 0x1p62 || Math.abs(scaled - Math.rint(scaled)) > (scale == 1 ? 0 : 4e-16 * scaled)) {
                return -1;
            }
            for (long rest = Math.round(scaled); rest != 0 && divisor != 1; ) {
                long remainder = divisor % rest;
                divisor = rest;
                rest = remainder;
            }
        }
        return divisor;
    }
}
