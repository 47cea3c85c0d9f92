package org.bailiwick.server.runs;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.model.Status;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.ScoreLimits;
import org.bailiwick.server.plans.SearchRevisions;
import org.bailiwick.server.plans.SolveEntity;
import org.bailiwick.server.plans.VersionWriter.Lineage;
import org.bailiwick.server.store.Authored;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/** A queued solve. It ends as a version or as a stated reason. */
@Entity
@Table(name = "runs")
public class RunEntity extends Authored {
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    public long planId;
    public long datasetId;
    public int revision;
    public String problem;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String parameters;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public @Nullable String start;

    /** The plan that {@link #start} is a version of: another one when a branch repeats its origin's run. */
    public long startPlanId;

    /** The limits on scores that its plan must keep, as they stood when it was queued. Null for none. */
    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public @Nullable String limits;

    /** The {@linkplain SearchRevisions revision of the search} that solves it. */
    public int search = SearchRevisions.FIRST;

    /** Whether a larger objective is the better one. */
    public boolean maximizes;

    public @Nullable Double timeLimit;
    public @Nullable Long steps;
    public long seed;
    public int seeds;
    public String message;
    public @Nullable Integer repeatsVersion;

    @Enumerated(EnumType.STRING)
    public State state = State.QUEUED;

    public boolean cancelRequested;

    /** Null also for a run that an earlier release cancelled. */
    public @Nullable String cancelledBy;

    public @Nullable Integer version;

    @Enumerated(EnumType.STRING)
    public @Nullable Status status;

    public @Nullable String reason;

    /** Of a run that ended without a plan. */
    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public @Nullable String explanation;

    public @Nullable Boolean reproduced;
    public @Nullable Instant startedAt;
    public @Nullable Instant endedAt;

    static RunEntity require(long id) {
        return require(id, LockModeType.NONE);
    }

    /** Whoever changes a run or its trials locks the run first, and its plan only after that. */
    static RunEntity lock(long id) {
        return require(id, LockModeType.PESSIMISTIC_WRITE);
    }

    @Nullable
    Start startingPoint() {
        return start == null ? null : Json.read(start, Start.class);
    }

    public List<ScoreLimit> scoreLimits() {
        return ScoreLimits.read(limits);
    }

    /**
     * The rules of a version that it adds to a plan. The plan's limits stay. Those of the run that the plan has lost
     * return with the parameters, since what the run proved holds only under them.
     */
    Lineage lineageIn(PlanEntity plan, @Nullable SolveEntity solve) {
        List<ScoreLimit> carried = Stream.concat(ScoreLimits.inForce(plan).stream(), scoreLimits().stream())
                .distinct()
                .toList();
        return new Lineage(problem, parameters, ScoreLimits.write(carried), solve);
    }

    private static RunEntity require(long id, LockModeType lock) {
        return RunEntity.<RunEntity>findByIdOptional(id, lock).orElseThrow(() -> Refusal.notFound("run " + id));
    }
}
