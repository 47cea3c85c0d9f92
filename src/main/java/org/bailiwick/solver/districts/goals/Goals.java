package org.bailiwick.solver.districts.goals;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a plan that concern more than one district's population. No plan that misses one is an answer.
 *
 * @param splits a cap on the splits of the task's groups, if there is one
 * @param incumbents the unit of each incumbent, no two of whom may share a district
 * @param others limits that the search can only test
 */
public record Goals(@Nullable SplitCap splits, List<ShareGoal> shares, int[] incumbents, List<PlanLimit> others) {
    public static final Goals NONE = new Goals(null, List.of(), new int[0], List.of());

    public boolean isEmpty() {
        return splits == null && shares.isEmpty() && incumbents.length < 2 && others.isEmpty();
    }
}
