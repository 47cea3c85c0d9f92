package org.bailiwick.solver.districts.state;

import org.bailiwick.solver.districts.goals.ShareGoal;

/**
 * A share goal in one region.
 *
 * @param tally the tally of the goal's part; that of its whole is the next
 * @param districts how many of the region's districts must qualify; it may be more than there are
 */
public record Quota(ShareGoal goal, int tally, int districts) {

    /** @param tallies those of one district */
    public boolean isMetBy(double[] tallies) {
        return goal.test().qualifies(tallies[tally], tallies[tally + 1]);
    }

    /** How far a district's share lies outside the qualifying ones; negative inside them. */
    public double distance(double[] tallies) {
        double share = tallies[tally + 1] > 0 ? tallies[tally] / tallies[tally + 1] : 0;
        return Math.max(goal.low() - share, share - goal.high());
    }
}
