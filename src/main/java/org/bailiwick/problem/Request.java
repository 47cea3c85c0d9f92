package org.bailiwick.problem;

import java.util.List;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;
import org.bailiwick.score.Roundness;
import org.bailiwick.score.ScoreLimit;

/**
 * One instance of a problem.
 *
 * @param plan the plan to start from or to analyze, perhaps partial; empty for none. A plan of sites alone comes as
 *     one territory per site at a vertex.
 * @param predecessor the plan that the answer will replace; empty for none. It sets no rule, and only lends its names
 *     to territories that the request leaves unnamed.
 * @param limits the limits on scores that are in force. Only districts are drawn to keep them.
 * @param roundness measures polygons, for the limits that {@linkplain ScoreLimit#needsPolygons need them}
 */
public record Request<P>(
        Dataset dataset,
        P parameters,
        List<Territory> plan,
        List<Territory> predecessor,
        List<ScoreLimit> limits,
        Roundness roundness) {
    public Request(
            Dataset dataset, P parameters, List<Territory> plan, List<Territory> predecessor, List<ScoreLimit> limits) {
        this(dataset, parameters, plan, predecessor, limits, Roundness.NONE);
    }

    public Request(Dataset dataset, P parameters, List<Territory> plan, List<Territory> predecessor) {
        this(dataset, parameters, plan, predecessor, List.of());
    }

    public Request(Dataset dataset, P parameters, List<Territory> plan) {
        this(dataset, parameters, plan, List.of());
    }
}
