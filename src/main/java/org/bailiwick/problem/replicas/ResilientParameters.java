package org.bailiwick.problem.replicas;

import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.jspecify.annotations.Nullable;

/** What an administrator chooses for replicas that survive a failure. */
@Internal
public record ResilientParameters(
        @Nullable PerVertex demand,

        @Param(kind = ParameterKind.CHOICES, label = SURVIVE_LABEL, help = SURVIVE_HELP, byDefault = "link,host")
        List<FailureKind> survive,

        @Param(
                kind = ParameterKind.BOOLEAN,
                label = "Read from several replicas",
                help = "Let a computer read from several replicas at once.")
        boolean combined,

        int minCopies,
        boolean excuseStranded,
        double degraded,

        @Param(
                kind = ParameterKind.NUMBER,
                label = "Greatest distance",
                advanced = true,
                help =
                        "Only replicas this near count, in what is left of the network. It is in the unit of the links' lengths, or in hops.")
        @Nullable
        Double maxDistance,

        @Param(
                kind = ParameterKind.CHOICE,
                label = "Distance",
                help = RouteLength.HELP,
                byDefault = "edges",
                advanced = true)
        RouteLength distance,

        @Nullable String domain,
        @Nullable PerVertex cost,
        @Nullable String existing,
        @Nullable String forbidden,
        List<String> keepHosts)
        implements FailureParameters {}
