package org.bailiwick.score;

import java.math.BigDecimal;
import java.math.MathContext;
import org.bailiwick.model.Words;

/** What a score is counted in, and so how it is written. Percentages are held as fractions. */
public enum ScoreUnit {
    COUNT,
    PEOPLE,
    SIGNED_PEOPLE,
    PERCENT,
    SIGNED_PERCENT,
    /** A number of districts that need not be whole. */
    EXPECTED_COUNT,
    RATIO,
    SIGNED_RATIO,
    SIGNED_DEGREES;

    /** Two decimals would show a smaller share as 0. */
    private static final double SMALL_SHARE = 1e-3;

    /** Empty for NaN. */
    public String format(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        String sign = value > 0 ? "+" : "";
        return switch (this) {
            case COUNT -> Words.number(value);
            case PEOPLE -> Words.number(Math.abs(value) < 100 ? Math.rint(100 * value) / 100 : Math.rint(value));
            case SIGNED_PEOPLE -> sign + PEOPLE.format(value);
            case PERCENT ->
                Math.abs(value) < SMALL_SHARE
                        ? new BigDecimal(100 * value, new MathContext(2))
                                        .stripTrailingZeros()
                                        .toPlainString() + "%"
                        : decimals(2, 100 * value) + "%";
            case SIGNED_PERCENT -> sign + PERCENT.format(value);
            case EXPECTED_COUNT -> decimals(2, value);
            case RATIO -> decimals(3, value);
            case SIGNED_RATIO -> sign + RATIO.format(value);
            case SIGNED_DEGREES -> sign + decimals(1, value) + "°";
        };
    }

    private static String decimals(int count, double value) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, count)), count)
                .toPlainString();
    }
}
