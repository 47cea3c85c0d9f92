package org.bailiwick.score;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.bailiwick.score.ShapeScores.Outlines;

/**
 * A ratio of each district's shape, which gives a plan two scores: its mean and its worst.
 *
 * @param meaning what it is for one district
 * @param values NaN where a district has no shape
 */
record ShapeMeasure(
        String key, String label, Score.Better better, String meaning, Function<ScoredPlan, double[]> values) {
    List<Score<?>> scores() {
        return List.of(
                score(
                        key,
                        label + ", mean",
                        ", averaged over the districts",
                        (plan, all) -> Figure.of(Arrays.stream(all)
                                        .filter(Double::isFinite)
                                        .average()
                                        .orElseThrow())
                                .byTerritory(label, ScoreUnit.RATIO, all)),
                score(
                        "worst-" + key,
                        label + ", worst",
                        ", for the least compact one",
                        (plan, all) -> Figure.worst(plan, all, better)));
    }

    private Score<Outlines> score(
            String ownKey, String ownLabel, String ending, BiFunction<ScoredPlan, double[], Figure> formula) {
        return new Score<>(ownKey, ownLabel, ScoreUnit.RATIO, better, meaning + ending, Outlines.class, outlines -> {
            double[] all = values.apply(outlines.plan());
            return Arrays.stream(all).anyMatch(Double::isFinite)
                    ? formula.apply(outlines.plan(), all)
                    : Figure.absent("It needs districts of units with polygons.");
        });
    }
}
