package org.bailiwick.score;

import java.util.Arrays;
import java.util.List;

/**
 * A value for each territory of a plan.
 *
 * @param score the key of the score that gives it
 * @param values NaN where a territory has none
 * @param texts the same as they are shown; empty where it has none
 */
public record TerritoryColumn(String score, String label, double[] values, List<String> texts) {
    static TerritoryColumn of(Score<?> score, Figure.Values given) {
        return new TerritoryColumn(
                score.key(),
                given.label(),
                given.values(),
                Arrays.stream(given.values()).mapToObj(given.unit()::format).toList());
    }
}
