package org.bailiwick.score;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.bailiwick.model.PlanScores;
import org.bailiwick.score.Score.Better;

/** How a plan shares out the units and their people. */
final class PopulationScores {
    static final Score<Balance> TERRITORIES = score(
            "territories",
            "Districts",
            ScoreUnit.COUNT,
            Better.NEITHER,
            "How many districts or territories the plan has",
            plan -> Figure.of(plan.size()));

    static final Score<Balance> UNASSIGNED = score(
            "unassigned",
            "Unassigned units",
            ScoreUnit.COUNT,
            Better.LOWER,
            "The units that are in no district",
            plan -> Figure.of(plan.basics().unassigned().length));

    static final Score<Balance> IDEAL = ofPeople(
            "ideal-population",
            "Ideal population",
            ScoreUnit.PEOPLE,
            Better.NEITHER,
            "All people divided by the number of districts",
            plan -> Figure.of(ideal(plan))
                    .byTerritory("Population", ScoreUnit.PEOPLE, plan.each(PlanScores.TerritoryScores::population)));

    static final Score<Balance> MAX_DEVIATION = ofPeople(
            "max-deviation",
            "Largest deviation",
            ScoreUnit.PERCENT,
            Better.LOWER,
            "How far the most unequal district is from the ideal population",
            plan -> {
                double[] deviations = plan.each(PlanScores.TerritoryScores::deviation);
                return Figure.worst(
                                plan, Arrays.stream(deviations).map(Math::abs).toArray(), Better.LOWER)
                        .byTerritory("Deviation", ScoreUnit.SIGNED_PERCENT, deviations);
            });

    static final Score<Balance> RANGE = ofPeople(
            "population-range",
            "Overall range",
            ScoreUnit.PERCENT,
            Better.LOWER,
            "The largest population less the smallest, as a share of the ideal",
            plan -> Figure.of(spread(plan) / ideal(plan)));

    static final Score<Balance> SPREAD = ofPeople(
            "spread",
            "Population spread",
            ScoreUnit.PEOPLE,
            Better.LOWER,
            "The largest population less the smallest",
            plan -> Figure.of(spread(plan)));

    static final Score<Balance> OVER = ofPeople(
            "people-over",
            "Most people over",
            ScoreUnit.PEOPLE,
            Better.LOWER,
            "How many people the largest district has above the ideal",
            plan -> beyondIdeal(plan, 1).byTerritory("Over or under", ScoreUnit.SIGNED_PEOPLE, excess(plan)));

    static final Score<Balance> UNDER = ofPeople(
            "people-under",
            "Most people under",
            ScoreUnit.PEOPLE,
            Better.LOWER,
            "How many people the smallest district lacks of the ideal",
            plan -> beyondIdeal(plan, -1));

    static final Subject SUBJECT = new WholePlan(Topic.POPULATION, "Population", Balance::new);

    record Balance(ScoredPlan plan) implements Subject.Tally {}

    private PopulationScores() {}

    private static Score<Balance> score(
            String key,
            String label,
            ScoreUnit unit,
            Better better,
            String meaning,
            Function<ScoredPlan, Figure> formula) {
        return new Score<>(key, label, unit, better, meaning, Balance.class, balance -> formula.apply(balance.plan()));
    }

    private static Score<Balance> ofPeople(
            String key,
            String label,
            ScoreUnit unit,
            Better better,
            String meaning,
            Function<ScoredPlan, Figure> formula) {
        return score(key, label, unit, better, meaning, plan -> {
            if (!plan.hasPeople() || plan.size() == 0) {
                return Figure.absent(plan.hasPeople() ? "The plan has no districts." : ScoredPlan.NO_PEOPLE);
            }
            return ideal(plan) == 0 ? Figure.absent("Nobody lives on the map.") : formula.apply(plan);
        });
    }

    private static double ideal(ScoredPlan plan) {
        return Objects.requireNonNull(plan.basics().idealPopulation());
    }

    private static double spread(ScoredPlan plan) {
        return Objects.requireNonNull(plan.basics().spread());
    }

    private static double[] excess(ScoredPlan plan) {
        double ideal = ideal(plan);
        return Arrays.stream(plan.each(PlanScores.TerritoryScores::population))
                .map(people -> people - ideal)
                .toArray();
    }

    private static Figure beyondIdeal(ScoredPlan plan, int side) {
        Figure worst = Figure.worst(
                plan,
                Arrays.stream(excess(plan))
                        .map(people -> Math.max(0, side * people))
                        .toArray(),
                Better.LOWER);
        return worst.value() == 0 ? worst.remark("") : worst;
    }
}
