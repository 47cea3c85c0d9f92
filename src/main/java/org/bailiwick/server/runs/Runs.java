package org.bailiwick.server.runs;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.ScoreLimits;
import org.bailiwick.server.plans.SearchRevisions;
import org.bailiwick.server.plans.SolveEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.jspecify.annotations.Nullable;

/** Accepts, shows and cancels runs. */
@Singleton
@Transactional
public class Runs {
    static final double DEFAULT_SECONDS = 10;
    private static final int MOST_LISTED = 50;

    /** A repetition ends by its steps. Its time limit only guards the queue, and leaves room for a slow or busy worker. */
    private static final double REPEAT_SLOWDOWN = 10;

    private static final double LEAST_REPEAT_SECONDS = 60;

    private final RunSettings settings;
    private final Instances instances;
    private final VersionReader versions;
    private final RunQueue queue;
    private final RunCompletion ending;

    Runs(RunSettings settings, Instances instances, VersionReader versions, RunQueue queue, RunCompletion ending) {
        this.settings = settings;
        this.instances = instances;
        this.versions = versions;
        this.queue = queue;
        this.ending = ending;
    }

    /** Queues a valid request, and returns the run's id. */
    public long submit(long planId, RunRequest request, String author) {
        PlanEntity plan = PlanEntity.require(planId).requireOpen();
        Start start = request.start();
        RunEntity run = newRun(plan, author);
        Revision revision = versions.revision(plan, start == null ? 0 : start.version(), request.revision());
        run.revision = revision.number();
        run.problem = request.problem();
        run.parameters = Json.write(instances.asStored(request.parameters(), revision));
        run.start = start == null ? null : Json.write(start);
        run.limits = ScoreLimits.write(Instances.limitsFor(run.problem, plan));
        run.steps = request.steps();
        run.timeLimit = request.timeLimit() == null && request.steps() == null
                ? Double.valueOf(Math.min(DEFAULT_SECONDS, settings.maxSeconds()))
                : request.timeLimit();
        run.seed = Objects.requireNonNullElse(request.seed(), 1L);
        run.seeds = Objects.requireNonNullElse(request.seeds(), 1);
        run.message = Texts.message(
                request.message(), Catalogue.named(run.problem).description().title());
        if (run.timeLimit != null && run.timeLimit > settings.maxSeconds()) {
            throw new BadInputException(
                    "The time limit may be at most " + Words.count(settings.maxSeconds(), "second") + ".");
        }
        if (run.seeds > settings.maxSeeds()) {
            throw new BadInputException("One run may try at most " + Words.count(settings.maxSeeds(), "seed") + ".");
        }
        return enqueue(run);
    }

    /** Queues the run that made a version once more, with the seed that won and the steps that it completed. */
    long repeat(long planId, int number, String author) {
        PlanEntity plan = PlanEntity.require(planId).requireOpen();
        SolveEntity solve = VersionEntity.require(planId, number).solve;
        if (solve == null) {
            throw Refusal.conflict("Version " + number + " was not made by a solver, so there is no run to repeat.");
        }
        RunEntity first = RunEntity.require(solve.runId);
        RunEntity run = newRun(plan, author);
        run.revision = first.revision;
        run.problem = first.problem;
        run.parameters = first.parameters;
        run.limits = first.limits;
        run.start = first.start;
        run.startPlanId = first.startPlanId;
        // A solver that counts no steps gets the budget that it had.
        run.steps = solve.steps > 0 ? Long.valueOf(solve.steps) : first.steps;
        double seconds = Math.max(LEAST_REPEAT_SECONDS, Math.ceil(REPEAT_SLOWDOWN * solve.seconds));
        run.timeLimit = solve.steps > 0 ? Double.valueOf(Math.min(seconds, settings.maxSeconds())) : first.timeLimit;
        run.seed = solve.seed;
        run.seeds = 1;
        run.message = "Ran version " + number + " again";
        run.repeatsVersion = number;
        return enqueue(run);
    }

    RunView get(long id) {
        return RunView.of(RunEntity.require(id), false);
    }

    List<RunView> list(@Nullable Long plan, boolean active) {
        String query = "from RunEntity where " + (active ? "endedAt is null" : "1 = 1");
        return (plan == null
                        ? RunEntity.<RunEntity>find(query + " order by id desc")
                        : RunEntity.<RunEntity>find(
                                query + " and planId = ?1 order by id desc", PlanEntity.require(plan).id))
                .range(0, MOST_LISTED - 1).list().stream()
                        .map(run -> RunView.of(run, true))
                        .toList();
    }

    /** Trials that no worker has taken end at once. The others see the request when they next report. */
    void cancel(long id) {
        RunEntity run = RunEntity.lock(id);
        if (run.endedAt == null) {
            run.cancelRequested = true;
            TrialEntity.update("ended = true where runId = ?1 and attempts = 0", id);
            ending.endIfComplete(run);
        }
    }

    private static RunEntity newRun(PlanEntity plan, String author) {
        RunEntity run = new RunEntity();
        run.planId = plan.id;
        run.startPlanId = plan.id;
        run.datasetId = plan.datasetId;
        run.author = author;
        return run;
    }

    private long enqueue(RunEntity run) {
        run.search = SearchRevisions.of(run.problem);
        run.maximizes = instances.of(run).maximizes();
        if (TrialEntity.count("ended = false") + run.seeds > settings.maxQueued()) {
            throw Refusal.busy("The queue holds at most " + Words.count(settings.maxQueued(), "seed")
                    + ". Wait for a run to end, or cancel one.");
        }
        run.persist();
        for (int i = 0; i < run.seeds; i++) {
            TrialEntity trial = new TrialEntity();
            trial.runId = run.id;
            trial.seed = run.seed + i;
            trial.persist();
            queue.add(trial);
        }
        return run.id;
    }
}
