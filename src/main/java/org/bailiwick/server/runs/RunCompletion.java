package org.bailiwick.server.runs;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bailiwick.model.ProgramVersion;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Succession;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.Scorecard;
import org.bailiwick.server.plans.SolveEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionRef;
import org.bailiwick.server.plans.VersionWriter;
import org.bailiwick.server.plans.VersionWriter.Making;
import org.bailiwick.server.runs.Outcome.Found;
import org.bailiwick.server.runs.RunEntity.State;
import org.bailiwick.server.store.Digest;

/** Turns the best outcome of a run's trials into a version, or into the reason why there is none. */
@Singleton
class RunCompletion {
    private final Revisions revisions;

    private final VersionWriter writer;
    private final Instances instances;

    RunCompletion(Revisions revisions, VersionWriter writer, Instances instances) {
        this.revisions = revisions;

        this.writer = writer;
        this.instances = instances;
    }

    /** The caller holds the run's lock, so the run ends once, in the same transaction as its version. */
    @Transactional(Transactional.TxType.MANDATORY)
    void endIfComplete(RunEntity run) {
        if (TrialEntity.count("runId = ?1 and ended = false", run.id) > 0) {
            return;
        }
        Outcome best = takeBest(run);
        Found found = best.found();
        Integer version = found == null ? null : store(run, best, found);
        if (best.others() != null) {
            int vertexCount =
                    revisions.get(run.datasetId, run.revision).dataset().size();
            AlternativeEntity.store(run.id, best.others(), vertexCount);
        }
        run.version = version;
        run.status = best.status();
        run.endedAt = Instant.now();
        if (found == null) {
            boolean cutShort = run.cancelRequested && best.status() != Status.INFEASIBLE;
            run.reason = cutShort ? "The run was cancelled before it had a plan." : best.reason();
            run.explanation = Json.write(best.explanation());
        }
        run.state = run.cancelRequested ? State.CANCELLED : found == null ? State.FAILED : State.DONE;
    }

    private static Outcome takeBest(RunEntity run) {
        List<Outcome> outcomes = new ArrayList<>();
        for (TrialEntity trial : TrialEntity.of(run.id)) {
            OutcomeEntity kept = OutcomeEntity.findById(trial.id);
            if (kept != null) {
                outcomes.add(Json.read(kept.outcome, Outcome.class));
                kept.delete();
            }
        }
        return outcomes.isEmpty()
                ? Outcome.unanswered("No worker took the run.")
                : Outcome.best(outcomes, run.maximizes);
    }

    private int store(RunEntity run, Outcome outcome, Found found) {
        PlanEntity plan = PlanEntity.lock(run.planId);
        Revision revision = revisions.get(run.datasetId, run.revision);
        Start start = run.startingPoint();
        VersionRef source =
                start == null || start.version() == 0 ? null : new VersionRef(run.startPlanId, start.version());
        Content before = instances.predecessor(run, revision);
        if (run.repeatsVersion != null) {
            run.reproduced = samePlan(before, found);
        }
        Content content = new Succession(
                        before, found.territories(), Scorecard.counted(revision.dataset(), run.parameters))
                .solved(found.features(), outcome.explanation(), start != null);
        Making making = new Making(VersionEntity.Kind.SOLVED, source, run.author, run.message);
        return writer.append(plan, revision, content, making, run.lineageIn(plan, solve(run, outcome, found)));
    }

    private static SolveEntity solve(RunEntity run, Outcome outcome, Found found) {
        SolveEntity solve = new SolveEntity();
        solve.runId = run.id;
        solve.status = Objects.requireNonNull(outcome.status());
        solve.objective = found.objective();
        solve.objectiveLabel = found.objectiveLabel();
        solve.bound = found.bound();
        solve.gap = found.gap();
        solve.method = found.method();
        solve.seed = found.seed();
        solve.steps = found.steps();
        solve.seconds = found.seconds();
        solve.program = ProgramVersion.current();
        solve.search = run.search;
        solve.persist();
        return solve;
    }

    private static boolean samePlan(Content earlier, Found found) {
        return earlier.features().equals(found.features())
                && shapes(earlier.plain()).equals(shapes(found.territories()));
    }

    /** The territories, without their names and order. */
    private static List<String> shapes(List<Territory> territories) {
        return territories.stream()
                .map(one -> new Digest()
                        .integer(one.center())
                        .integers(one.members())
                        .hex())
                .sorted()
                .toList();
    }
}
