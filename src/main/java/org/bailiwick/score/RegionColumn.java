package org.bailiwick.score;

import org.bailiwick.model.Grouping;

/** Groups of units that should not be split, such as counties. {@code of} is the column that names each unit's. */
public record RegionColumn(String of) implements Subject {
    @Override
    public Topic topic() {
        return Topic.REGION;
    }

    @Override
    public String title() {
        return "Splits of " + of;
    }

    @Override
    public RegionScores.Parts tally(ScoredPlan plan) {
        return new RegionScores.Parts(plan, Grouping.of(plan.dataset().requireColumn(of, "splits")));
    }
}
