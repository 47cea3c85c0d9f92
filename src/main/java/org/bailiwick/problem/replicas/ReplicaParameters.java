package org.bailiwick.problem.replicas;

import java.util.List;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.jspecify.annotations.Nullable;

/** What an administrator chooses for a placement of replicas. */
public record ReplicaParameters(
        @Nullable PerVertex demand,

        @Param(
                kind = ParameterKind.INTEGER,
                label = "Most computers per replica",
                help = "The most computers per replica, its host included. Without it there is no limit.",
                flag = "--max-clients")
        @Nullable
        Integer maxSize,

        @Nullable PerVertex cost,
        @Nullable String existing,
        @Nullable String forbidden,
        List<String> keepHosts)
        implements HostParameters {

    public ReplicaParameters(
            @Nullable PerVertex demand,
            @Nullable Integer maxSize,
            @Nullable PerVertex cost,
            @Nullable String existing,
            @Nullable String forbidden) {
        this(demand, maxSize, cost, existing, forbidden, List.of());
    }
}
