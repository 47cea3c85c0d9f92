package org.bailiwick.problem.replicas;

import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.jspecify.annotations.Nullable;

/** Who needs a file and who may host it, declared once for all problems that place one file. */
@Internal
public interface HostParameters {
    @Param(
            kind = ParameterKind.BANDWIDTH,
            label = "Bandwidth needed",
            help = "What each computer must get when it reads alone: one figure such as 10G, or a column."
                    + " Without it, the column \"demand\" is used.")
    @Nullable
    PerVertex demand();

    @Param(
            kind = ParameterKind.PER_VERTEX,
            label = "Cost of a replica",
            help = "What a new replica costs on each computer: a number or a column. Without it, the"
                    + " column \"cost\" is used, or else 1.",
            advanced = true)
    @Nullable
    PerVertex cost();

    @Param(
            kind = ParameterKind.COLUMN,
            label = "Existing replicas",
            help = "A yes/no column of the computers that hold a replica already; those stay and cost"
                    + " nothing. Without it, the column \"existing\" is used.",
            advanced = true)
    @Nullable
    String existing();

    @Param(
            kind = ParameterKind.COLUMN,
            label = "Forbidden hosts",
            help = "A yes/no column of the computers that may not get a new replica. Without it, the"
                    + " column \"forbidden\" is used.",
            advanced = true)
    @Nullable
    String forbidden();

    @Param(
            kind = ParameterKind.VERTICES,
            label = "Hosts to keep",
            help = "Further computers that hold a replica already, such as the hosts of an earlier placement.",
            advanced = true)
    List<String> keepHosts();
}
