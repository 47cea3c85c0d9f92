package org.bailiwick.score;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.model.Report;
import org.jspecify.annotations.Nullable;

/**
 * What a formula gives.
 *
 * @param value NaN where the score is undefined
 * @param remark why it is undefined, or else whom it favors or where it lies; may be empty
 * @param columns its values by territory, for the table of territories
 * @param parts for a score that is the worst of its territories' values, those values; otherwise empty
 * @param detail a table or a curve behind it, whose rows may point at the map
 */
public record Figure(
        double value,
        String remark,
        List<Values> columns,
        double[] parts,
        @Nullable Report detail) {
    /** One for each territory; NaN where it has none. */
    public record Values(String label, ScoreUnit unit, double[] values) {}

    public static Figure of(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A score without a value needs a reason");
        }
        // Adding 0 turns -0 into 0.
        return new Figure(value + 0.0, "", List.of(), new double[0], null);
    }

    public static Figure absent(String reason) {
        return new Figure(Double.NaN, reason, List.of(), new double[0], null);
    }

    /** The worst of the territories' values, of which one at least is a number, with that territory named. */
    static Figure worst(ScoredPlan plan, double[] values, Score.Better better) {
        int sign = better == Score.Better.HIGHER ? -1 : 1;
        int worst = IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .reduce((a, b) -> sign * values[b] > sign * values[a] ? b : a)
                .orElseThrow();
        return new Figure(values[worst], plan.listed(t -> t == worst), List.of(), values, null);
    }

    public boolean isAbsent() {
        return Double.isNaN(value);
    }

    public Figure remark(String text) {
        return new Figure(value, text, columns, parts, detail);
    }

    public Figure byTerritory(String label, ScoreUnit unit, double[] values) {
        return new Figure(
                value,
                remark,
                Stream.concat(columns.stream(), Stream.of(new Values(label, unit, values)))
                        .toList(),
                parts,
                detail);
    }

    public Figure detail(Report report) {
        return new Figure(value, remark, columns, parts, report);
    }
}
