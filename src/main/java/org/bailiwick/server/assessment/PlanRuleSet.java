package org.bailiwick.server.assessment;

import java.util.List;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.server.plans.VersionEntity;
import org.jspecify.annotations.Nullable;

/**
 * The rules in force for a version.
 *
 * @param parameters of the problem, as they are stored
 */
record PlanRuleSet(@Nullable String problem, @Nullable String parameters, List<ScoreLimit> limits) {
    static final PlanRuleSet NONE = new PlanRuleSet(null, null, List.of());

    static PlanRuleSet of(VersionEntity version) {
        return new PlanRuleSet(
                version.problem, version.details().parameters, version.details().scoreLimits());
    }
}
