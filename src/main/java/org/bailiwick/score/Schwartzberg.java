package org.bailiwick.score;

import java.util.Arrays;
import org.bailiwick.model.PlanScores;

/** A district's perimeter against that of a circle of its area, which follows from its Polsby-Popper score. */
final class Schwartzberg {
    static final ShapeMeasure MEASURE = new ShapeMeasure(
            "schwartzberg",
            "Schwartzberg",
            Score.Better.LOWER,
            "A district's perimeter over that of a circle with its area",
            plan -> Arrays.stream(plan.each(PlanScores.TerritoryScores::polsbyPopper))
                    .map(polsbyPopper -> 1 / Math.sqrt(polsbyPopper))
                    .toArray());

    private Schwartzberg() {}
}
