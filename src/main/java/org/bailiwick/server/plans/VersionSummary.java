package org.bailiwick.server.plans;

import java.time.Instant;
import java.util.Objects;
import org.bailiwick.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a timeline.
 *
 * @param source the version that was restored or branched, that the run started from, or whose run gave this alternative
 * @param problem the one last solved in this line; edits keep it, but not {@code solve}
 */
public record VersionSummary(
        long plan,
        int number,
        int revision,
        VersionEntity.Kind kind,
        @Nullable VersionRef source,
        String author,
        Instant createdAt,
        String message,
        String hash,
        @Nullable String problem,
        @Nullable Solve solve,
        Scores scores,
        ReviewState review,
        long commentCount) {

    /**
     * @param search the revision of the problem's search that found the plan
     * @param searchChanged whether this release has another, so that the seed and steps may give another plan
     */
    public record Solve(
            long run,
            Status status,
            double objective,
            String objectiveLabel,
            @Nullable Double bound,
            @Nullable Double gap,
            String method,
            long seed,
            long steps,
            double seconds,
            String program,
            int search,
            boolean searchChanged) {
        static Solve of(SolveEntity row, String problem) {
            return new Solve(
                    row.runId,
                    row.status,
                    row.objective,
                    row.objectiveLabel,
                    row.bound,
                    row.gap,
                    row.method,
                    row.seed,
                    row.steps,
                    row.seconds,
                    row.program,
                    row.search,
                    row.search != SearchRevisions.of(problem));
        }
    }

    public static VersionSummary of(VersionEntity row) {
        return new VersionSummary(
                row.planId,
                row.number,
                row.revision,
                row.kind,
                row.sourcePlanId == null || row.sourceVersion == null
                        ? null
                        : new VersionRef(row.sourcePlanId, row.sourceVersion),
                row.author,
                row.createdAt,
                row.message,
                row.hash,
                row.problem,
                row.solve == null ? null : Solve.of(row.solve, Objects.requireNonNull(row.problem)),
                row.scores,
                row.review(),
                row.commentCount);
    }
}
