package org.bailiwick.solver.districts.goals;

/** A rule that can be tested only on a whole plan. Two threads may test at once. */
@FunctionalInterface
public interface PlanLimit {
    /**
     * 0 when the plan keeps the rule; otherwise positive and finite, and the smaller the nearer the plan is. A miss by
     * the limit's own size is about 1.
     *
     * @param labels each unit's district. Districts are connected and not empty, but may be out of bounds.
     */
    double shortfall(int[] labels);
}
