package org.bailiwick.problem.replicas;

import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.jspecify.annotations.Nullable;

/** What an administrator chooses for replicas that all computers read at once. */
@Internal
public record SimultaneousParameters(
        @Nullable PerVertex demand,

        @Param(
                kind = ParameterKind.FRACTION,
                label = "Share drawn in the busy hour",
                byDefault = "100%",
                help = "The share of its demand that each computer draws while all read at once.")
        double concurrency,

        @Param(
                kind = ParameterKind.FRACTION,
                label = "Highest load of a link",
                byDefault = "100%",
                help = "The share of each link's capacity that may be used.")
        double maxUtilization,

        @Param(kind = ParameterKind.CHOICES, label = SURVIVE_LABEL, help = SURVIVE_HELP, byDefault = "none")
        List<FailureKind> survive,

        int minCopies,
        boolean excuseStranded,
        double degraded,

        @Param(
                kind = ParameterKind.BANDWIDTH,
                label = "Most that a replica sends",
                advanced = true,
                help =
                        "The most that a replica sends to others: one figure such as 40G, or a column. Without it, the column"
                                + " \"supply\" is used, or else there is no limit.")
        @Nullable
        PerVertex supply,

        @Nullable String domain,
        @Nullable PerVertex cost,
        @Nullable String existing,
        @Nullable String forbidden,
        List<String> keepHosts)
        implements FailureParameters {}
