package org.bailiwick.solver.districts;

import java.util.List;
import org.bailiwick.Internal;

/**
 * What is weighed against the objective, beside the splits of the task's groups. A cost of 0 is none.
 *
 * @param subgroups finer groups, such as towns, each given like the task's groups and less important than the one before
 * @param borderCost the share of a rough plan's objective that all of its borders cost
 * @param deviationCost at 1, a district whose bounds lie x% from their middle costs x% of a district's objective when it
 *     stands at one of them, and a quarter of that half way there
 */
@Internal
public record Preferences(List<int[]> subgroups, double borderCost, double deviationCost) {
    public static final Preferences NONE = new Preferences(List.of(), 0, 0);
}
