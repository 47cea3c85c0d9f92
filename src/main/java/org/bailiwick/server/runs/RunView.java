package org.bailiwick.server.runs;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Status;
import org.bailiwick.model.Suggestion;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.server.content.Explanation;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.SolveEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.runs.AlternativeEntity.AlternativeSummary;
import org.bailiwick.server.runs.ProgressLog.Point;
import org.jspecify.annotations.Nullable;

/**
 * Where a run stands.
 *
 * @param limits on scores, which its plan must keep
 * @param search the revision of the problem's search that solves it
 * @param searchChanged for a rerun, whether another revision found the plan that it repeats
 * @param progress of the leading seed; the last entry is the present
 * @param reproduced for a rerun that has ended, whether it gave the same plan
 * @param alternatives other good plans or, without a version, the nearest to its goals
 */
record RunView(
        long id,
        long plan,
        int revision,
        RunEntity.State state,
        boolean cancelRequested,
        @Nullable String cancelledBy,
        String problem,
        JsonNode parameters,
        List<ScoreLimit> limits,
        int search,
        boolean searchChanged,
        @Nullable Double timeLimit,
        @Nullable Long steps,
        long seed,
        int seeds,
        long seedsDone,
        String author,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        List<Point> progress,
        @Nullable Integer version,
        @Nullable Status status,
        @Nullable String reason,
        List<Finding> findings,
        List<Suggestion> suggestions,
        @Nullable Boolean reproduced,
        List<AlternativeSummary> alternatives) {

    /** A brief view has no progress, no findings and no alternatives. */
    static RunView of(RunEntity run, boolean brief) {
        Explanation explanation =
                run.explanation == null ? Explanation.NONE : Json.read(run.explanation, Explanation.class);
        return new RunView(
                run.id,
                run.planId,
                run.revision,
                run.state,
                run.cancelRequested,
                run.cancelledBy,
                run.problem,
                Json.read(run.parameters, JsonNode.class),
                run.scoreLimits(),
                run.search,
                searchChanged(run),
                run.timeLimit,
                run.steps,
                run.seed,
                run.seeds,
                run.endedAt == null ? TrialEntity.count("runId = ?1 and ended = true", run.id) : run.seeds,
                run.author,
                run.createdAt,
                run.startedAt,
                run.endedAt,
                brief ? List.of() : leadingProgress(run),
                run.version,
                run.status,
                run.reason,
                brief ? List.of() : explanation.findings(),
                explanation.suggestions(),
                run.reproduced,
                brief || run.endedAt == null ? List.of() : AlternativeEntity.summaries(run.id));
    }

    private static boolean searchChanged(RunEntity run) {
        SolveEntity repeated =
                run.repeatsVersion == null ? null : VersionEntity.require(run.planId, run.repeatsVersion).solve;
        return repeated != null && repeated.search != run.search;
    }

    private static List<Point> leadingProgress(RunEntity run) {
        List<List<Point>> series = TrialEntity.of(run.id).stream()
                .map(trial -> List.of(Json.read(trial.progress, Point[].class)))
                .filter(points -> !points.isEmpty())
                .toList();
        if (series.size() <= 1) {
            return series.stream().flatMap(List::stream).toList();
        }
        int sign = run.maximizes ? -1 : 1;
        return Collections.min(series, Comparator.comparingDouble(points -> {
            Double best = points.get(points.size() - 1).best();
            return best == null ? Double.POSITIVE_INFINITY : sign * best;
        }));
    }
}
