package org.bailiwick.server.runs;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bailiwick.model.Status;
import org.bailiwick.model.Words;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.SearchRevisions;
import org.bailiwick.server.runs.ProgressLog.Point;
import org.bailiwick.server.runs.RunQueue.Ticket;

/**
 * What a worker writes about a trial. A task may be handed out again while a worker that was thought dead still has
 * it, so every write names its attempt, and only the latest attempt's count.
 */
@Singleton
@Transactional
class Trials {
    private final RunSettings settings;
    private final RunCompletion ending;

    /** {@code run} is as it stood when the attempt began. */
    record Attempt(RunEntity run, long trial, long seed, int number) {}

    Trials(RunSettings settings, RunCompletion ending) {
        this.settings = settings;
        this.ending = ending;
    }

    /** Empty when there is nothing left to solve. */
    Optional<Attempt> begin(Ticket ticket) {
        RunEntity run = RunEntity.lock(ticket.run());
        TrialEntity trial = TrialEntity.findById(ticket.trial());
        if (trial.ended) {
            return Optional.empty();
        }
        if (run.cancelRequested || trial.attempts >= settings.maxAttempts()) {
            end(
                    run,
                    trial,
                    Outcome.unanswered("The worker stopped " + Words.count(trial.attempts, "time")
                            + " while solving this. It may need more memory than the worker has."));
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
        return Optional.of(new Attempt(run, trial.id, trial.seed, trial.attempts));
    }

    /** Stores the progress so far, and tells whether the attempt should go on. */
    boolean report(Attempt attempt, List<Point> progress) {
        int held = TrialEntity.getEntityManager()
                .createNativeQuery(
                        "UPDATE trials SET progress = cast(?1 AS json) WHERE id = ?2 AND attempts = ?3 AND NOT ended")
                .setParameter(1, Json.write(progress))
                .setParameter(2, attempt.trial())
                .setParameter(3, attempt.number())
                .executeUpdate();
        return held == 1 && RunEntity.count("id = ?1 and cancelRequested = true", attempt.run().id) == 0;
    }

    void end(Attempt attempt, Outcome outcome, List<Point> progress) {
        RunEntity run = RunEntity.lock(attempt.run().id);
        TrialEntity trial = TrialEntity.findById(attempt.trial());
        if (!trial.ended && trial.attempts == attempt.number()) {
            trial.progress = Json.write(progress);
            end(run, trial, outcome);
        }
    }

    /** A worker that is stopped in good order does not use up an attempt. */
    void giveBack(Attempt attempt) {
        TrialEntity.update(
                "attempts = attempts - 1 where id = ?1 and attempts = ?2 and ended = false",
                attempt.trial(),
                attempt.number());
    }

    private void end(RunEntity run, TrialEntity trial, Outcome outcome) {
        trial.ended = true;
        OutcomeEntity kept = new OutcomeEntity();
        kept.trialId = trial.id;
        kept.outcome = Json.write(outcome);
        kept.persist();
        if (outcome.status() == Status.OPTIMAL || outcome.status() == Status.INFEASIBLE) {
            // No other seed can do better than a proof.
            TrialEntity.update("ended = true where runId = ?1 and id <> ?2", run.id, trial.id);
        }
        ending.endIfComplete(run);
    }
}
