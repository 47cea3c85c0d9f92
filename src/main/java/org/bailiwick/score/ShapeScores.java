package org.bailiwick.score;

import java.util.Optional;
import java.util.function.Function;
import org.bailiwick.geo.Compactness;
import org.bailiwick.model.PlanScores;
import org.bailiwick.score.Score.Better;

/** How compact and how connected the districts are. A district is measured with all its pieces and holes. */
final class ShapeScores {
    static final Score<Outlines> IN_PIECES =
            ofNeighbors("in-pieces", "Districts in pieces", "The districts that are not connected", plan -> {
                double[] pieces = plan.each(PlanScores.TerritoryScores::pieces);
                return Figure.of(plan.names(t -> pieces[t] > 1).size())
                        .remark(plan.listed(t -> pieces[t] > 1))
                        .byTerritory("Pieces", ScoreUnit.COUNT, pieces);
            });

    static final Score<Outlines> CUT_EDGES = ofNeighbors(
            "cut-edges",
            "Cut edges",
            "The pairs of neighboring units that lie in different districts",
            plan -> Figure.of(plan.basics().cutEdges())
                    .byTerritory("Cut edges", ScoreUnit.COUNT, plan.each(PlanScores.TerritoryScores::cutEdges)));

    static final Score<Outlines> INERTIA = new Score<>(
            "inertia",
            "Inertia (people × km²)",
            ScoreUnit.COUNT,
            Better.LOWER,
            "The squared distances of all people from their district's center",
            Outlines.class,
            outlines -> Optional.ofNullable(outlines.plan().basics().inertia())
                    .map(Figure::of)
                    .orElse(Figure.absent("It needs districts, and the population and position of every unit.")));

    static final ShapeMeasure POLSBY_POPPER = new ShapeMeasure(
            "polsby-popper",
            "Polsby-Popper",
            Better.HIGHER,
            "A district's area over that of a circle with its perimeter",
            plan -> plan.each(PlanScores.TerritoryScores::polsbyPopper));

    static final ShapeMeasure REOCK = new ShapeMeasure(
            "reock",
            "Reock",
            Better.HIGHER,
            "A district's area over that of the smallest circle around it",
            plan -> plan.roundness(Compactness::reock));

    static final ShapeMeasure CONVEX_HULL = new ShapeMeasure(
            "convex-hull",
            "Convex hull",
            Better.HIGHER,
            "A district's area over that within a band stretched around it",
            plan -> plan.roundness(Compactness::convexHull));

    static final Subject SUBJECT = new WholePlan(Topic.SHAPE, "Shapes", Outlines::new);

    record Outlines(ScoredPlan plan) implements Subject.Tally {}

    private ShapeScores() {}

    private static Score<Outlines> ofNeighbors(
            String key, String label, String meaning, Function<ScoredPlan, Figure> formula) {
        return new Score<>(
                key,
                label,
                ScoreUnit.COUNT,
                Better.LOWER,
                meaning,
                Outlines.class,
                outlines -> outlines.plan().dataset().graph().edgeCount() == 0
                        ? Figure.absent("The units have no neighbors.")
                        : formula.apply(outlines.plan()));
    }
}
