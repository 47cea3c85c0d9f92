package org.bailiwick.problem;

import java.util.List;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;

/**
 * One instance of a problem.
 *
 * @param plan the plan to start from or to analyze, perhaps partial; empty for none. A plan of sites alone comes as
 *     one territory per site at a vertex.
 * @param predecessor the plan that the answer will replace; empty for none. It sets no rule, and only lends its names
 *     to territories that the request leaves unnamed.
 */
public record Request<P>(Dataset dataset, P parameters, List<Territory> plan, List<Territory> predecessor) {
    public Request(Dataset dataset, P parameters, List<Territory> plan) {
        this(dataset, parameters, plan, List.of());
    }
}
