package org.bailiwick.solver.districts;

import java.util.List;
import org.bailiwick.Internal;

/**
 * What is weighed against the objective, beside the splits of the task's groups. Each cost is a share of the objective
 * of a rough plan, and 0 for none.
 *
 * @param subgroups finer groups, such as towns, each given like the task's groups and less important than the one before
 * @param borderCost what all borders between districts together cost, were they as long as those of a smooth plan
 * @param deviationCost what it costs if every district lies at one of its bounds, and not midway between them
 */
@Internal
public record Preferences(List<int[]> subgroups, double borderCost, double deviationCost) {
    public static final Preferences NONE = new Preferences(List.of(), 0, 0);
}
