package org.bailiwick.problem.districts;

import java.util.Optional;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;

/** Turns the obstacle that a result names into a certificate, so that what is checked is what the user is shown. */
final class Witnesses {
    private Witnesses() {}

    /** The first finding of an impossible request is its cause. */
    static Result certified(Result result) {
        if (result.status() != Status.INFEASIBLE) {
            return result;
        }
        Result.Builder certified = result.toBuilder();
        of(result.findings().get(0)).ifPresent(certified::certificate);
        return certified.build();
    }

    /** Empty for the end of a complete search or a bound on splits, which have no short argument. */
    private static Optional<Certificate> of(Finding cause) {
        int[] units = cause.vertices();
        return Optional.ofNullable(
                switch (cause.kind()) {
                    case "too-many-districts", "too-few-units" -> new Certificate.TooFewVertices();
                    case "total-population", "locked-remainder" -> new Certificate.Totals();
                    case "empty-range" -> new Certificate.EmptyRange();
                    case "oversized-unit" -> new Certificate.Oversized(units);
                    case "islands" -> new Certificate.Islands();
                    case "bottleneck" -> new Certificate.CutVertex(units[0]);
                    case "stranded-unit" -> new Certificate.Stranded(units[0]);
                    case "locked-too-large", "locked-apart", "locked-too-small", "stranded" ->
                        new Certificate.Locks(units[0]);
                    case "nesting" -> new Certificate.Nesting();
                    case "paired-incumbents" -> new Certificate.Incumbents();
                    case "too-few-shares" -> new Certificate.Shares();
                    default -> null;
                });
    }
}
