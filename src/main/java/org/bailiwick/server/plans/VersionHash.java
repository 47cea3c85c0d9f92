package org.bailiwick.server.plans;

import java.util.List;
import java.util.Objects;
import org.bailiwick.server.content.Styled;
import org.bailiwick.server.store.Digest;

/** A version's hash covers its content, its revision's hash and its parent's hash. Scores follow from those. */
public final class VersionHash {
    private VersionHash() {}

    public static String of(
            VersionEntity version, VersionDetailsEntity details, List<Styled> territories, String revisionHash) {
        Digest digest = new Digest()
                .text(version.parentHash())
                .text(revisionHash)
                .integer(version.planId)
                .integer(version.number)
                .text(version.kind.name())
                .integer(Objects.requireNonNullElse(version.sourcePlanId, 0L))
                .integer(Objects.requireNonNullElse(version.sourceVersion, 0))
                .text(version.author)
                .time(version.createdAt)
                .text(version.message)
                .text(version.problem)
                .text(details.parameters)
                .integers(details.lockedUnits)
                .text(details.features)
                .text(details.explanation)
                .texts(territories.stream().map(Styled::hash).toList());
        if (details.limits != null) {
            digest.text(details.limits);
        }
        SolveEntity solve = version.solve;
        if (solve != null) {
            digest.integer(solve.runId)
                    .text(solve.status.name())
                    .number(solve.objective)
                    .text(solve.objectiveLabel);
            digest.number(solve.bound).number(solve.gap).text(solve.method);
            digest.integer(solve.seed)
                    .integer(solve.steps)
                    .number(solve.seconds)
                    .text(solve.program);
        }
        return digest.hex();
    }
}
