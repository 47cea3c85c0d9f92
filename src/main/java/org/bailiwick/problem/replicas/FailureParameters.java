package org.bailiwick.problem.replicas;

import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.jspecify.annotations.Nullable;

/** What a placement must survive, declared once for the problems that know of failures. */
@Internal
public interface FailureParameters extends HostParameters {
    String SURVIVE_LABEL = "Survive the failure of";
    String SURVIVE_HELP =
            "What may fail, one at a time: a link, a host (any computer), a domain (a whole site or rack), or a"
                    + " risk (all links in one duct).";
    String DOMAIN_HELP =
            "The column of each computer's site, rack or zone. Without it, the column \"domain\" is used. A"
                    + " computer without one is a domain of its own.";

    List<FailureKind> survive();

    @Param(
            kind = ParameterKind.FRACTION,
            label = "Bandwidth after a failure",
            byDefault = "100%",
            advanced = true,
            help = "The share of its demand that a computer still needs after a failure.")
    double degraded();

    @Param(
            kind = ParameterKind.BOOLEAN,
            label = "Excuse stranded computers",
            help =
                    "Leave a computer out of a failure in which even a replica on every allowed host would leave it short.")
    boolean excuseStranded();

    @Param(
            kind = ParameterKind.INTEGER,
            label = "Least copies",
            byDefault = "1",
            help = "The least number of distinct domains that hold a copy.")
    int minCopies();

    @Param(kind = ParameterKind.COLUMN, label = "Domains", help = DOMAIN_HELP, advanced = true)
    @Nullable
    String domain();
}
