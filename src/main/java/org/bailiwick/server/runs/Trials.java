package org.bailiwick.server.runs;

import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bailiwick.model.Status;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.jobs.Jobs;
import org.bailiwick.server.plans.SearchRevisions;
import org.bailiwick.server.runs.ProgressLog.Point;

/**
 * What a worker writes about a trial. A task may be handed out again while a worker that was thought dead still has
 * it, so every write names its attempt, and only the latest attempt's count.
 */
@Singleton
@Transactional
class Trials {
    private final RunCompletion ending;
    private final Jobs jobs;

    record Attempt(Ticket ticket, String problem, long seed, int number) implements Serializable {}

    Trials(RunCompletion ending, Jobs jobs) {
        this.ending = ending;
        this.jobs = jobs;
    }

    /** Empty when there is nothing left to solve. */
    Optional<Attempt> begin(Ticket ticket) {
        RunEntity run = RunEntity.findById(ticket.run(), LockModeType.PESSIMISTIC_WRITE);
        TrialEntity trial = TrialEntity.findById(ticket.trial());
        if (run == null || trial.ended) {
            return Optional.empty();
        }
        if (run.cancelRequested) {
            trial.ended = true;
            ending.endIfComplete(run);
            return Optional.empty();
        }
        if (TrialEntity.count("runId = ?1 and ended = true", run.id) == 0) {
            // A run that waited through an upgrade is solved by the new search, unless the old one has a part in it.
            run.search = SearchRevisions.of(run.problem);
        }
        trial.attempts++;
        trial.progress = "[]";
        run.state = RunEntity.State.RUNNING;
        run.startedAt = Objects.requireNonNullElseGet(run.startedAt, Instant::now);
        return Optional.of(new Attempt(ticket, run.problem, trial.seed, trial.attempts));
    }

    RunEntity runOf(Attempt attempt) {
        return RunEntity.require(attempt.ticket().run());
    }

    /** Stores the progress so far, and tells whether the attempt still counts. */
    boolean report(Attempt attempt, List<Point> progress) {
        int held = TrialEntity.getEntityManager()
                .createNativeQuery(
                        "UPDATE trials SET progress = cast(?1 AS json) WHERE id = ?2 AND attempts = ?3 AND NOT ended")
                .setParameter(1, Json.write(progress))
                .setParameter(2, attempt.ticket().trial())
                .setParameter(3, attempt.number())
                .executeUpdate();
        return held == 1;
    }

    void end(Attempt attempt, Outcome outcome, List<Point> progress) {
        RunEntity run = RunEntity.lock(attempt.ticket().run());
        TrialEntity trial = TrialEntity.findById(attempt.ticket().trial());
        if (!trial.ended && trial.attempts == attempt.number()) {
            trial.progress = Json.write(progress);
            end(run, trial, outcome);
        }
    }

    /** Ends a trial that has no outcome of its own. */
    void fail(Ticket ticket, String reason) {
        RunEntity run = RunEntity.findById(ticket.run(), LockModeType.PESSIMISTIC_WRITE);
        TrialEntity trial = TrialEntity.findById(ticket.trial());
        if (run != null && !trial.ended) {
            end(run, trial, Outcome.unanswered(reason));
        }
    }

    /** Trials that no worker has end at once, and the others as soon as their solvers stop. */
    void cancel(RunEntity run) {
        for (TrialEntity trial : TrialEntity.of(run.id)) {
            trial.ended |= !jobs.stop(Ticket.KIND, Ticket.of(trial).subject());
        }
        ending.endIfComplete(run);
    }

    private void end(RunEntity run, TrialEntity trial, Outcome outcome) {
        trial.ended = true;
        OutcomeEntity kept = new OutcomeEntity();
        kept.trialId = trial.id;
        kept.outcome = Json.write(outcome);
        kept.persist();
        if (outcome.status() == Status.OPTIMAL || outcome.status() == Status.INFEASIBLE) {
            // No other seed can do better than a proof.
            for (TrialEntity other : TrialEntity.of(run.id)) {
                other.ended = true;
                jobs.stop(Ticket.KIND, Ticket.of(other).subject());
            }
        }
        ending.endIfComplete(run);
    }
}
