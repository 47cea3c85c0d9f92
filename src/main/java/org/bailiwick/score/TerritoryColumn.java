package org.bailiwick.score;

import java.util.Arrays;
import java.util.List;

/**
 * A value for each territory of a plan.
 *
 * @param values NaN where a territory has none
 * @param texts the same as they are shown; empty where it has none
 */
public record TerritoryColumn(String label, double[] values, List<String> texts) {
    static TerritoryColumn of(String label, ScoreUnit unit, double[] values) {
        return new TerritoryColumn(
                label, values, Arrays.stream(values).mapToObj(unit::format).toList());
    }
}
