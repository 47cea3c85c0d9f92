package org.bailiwick.score;

import java.util.List;
import org.bailiwick.model.Dataset;

/**
 * A group of people within a base, such as Black adults among all adults.
 *
 * @param of "GROUP/BASE" for their columns. Either may be a sum or a difference, as in "VAP-WVAP/VAP". An ending such as
 *     "@45%" gives the share from which a district is one of opportunity.
 */
public record GroupShare(String name, String of) implements Subject {
    private static final double USUAL_OPPORTUNITY = 0.37;

    public static GroupShare of(String of) {
        return new GroupShare("", of);
    }

    @Override
    public Topic topic() {
        return Topic.GROUP;
    }

    @Override
    public String title() {
        return name.isBlank() ? of : name;
    }

    @Override
    public GroupScores.Shares tally(ScoredPlan plan) {
        List<ColumnSum> sides = sides(plan.dataset());
        return new GroupScores.Shares(
                plan,
                sides.get(0),
                sides.get(1),
                plan.totals(sides.get(0).values(plan.dataset())),
                plan.totals(sides.get(1).values(plan.dataset())),
                opportunity());
    }

    /** The group's share of each unit; NaN where its base is 0. */
    public double[] unitShares(Dataset dataset) {
        List<ColumnSum> sides = sides(dataset);
        return GroupScores.shares(sides.get(0).values(dataset), sides.get(1).values(dataset));
    }

    ShareCount count(Dataset dataset, ShareBand band) {
        List<ColumnSum> sides = sides(dataset);
        return new ShareCount(sides.get(0).values(dataset), sides.get(1).values(dataset), band);
    }

    double opportunity() {
        return setting().fraction();
    }

    private Setting setting() {
        return Setting.of(of, USUAL_OPPORTUNITY, 1);
    }

    private List<ColumnSum> sides(Dataset dataset) {
        return ColumnSum.pair(setting().columns(), '/', dataset, "BVAP/VAP");
    }
}
