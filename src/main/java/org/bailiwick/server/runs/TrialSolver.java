package org.bailiwick.server.runs;

import jakarta.inject.Singleton;
import java.util.Objects;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Progress;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.problem.Instance;
import org.bailiwick.server.jobs.process.Control;
import org.bailiwick.server.runs.Trials.Attempt;
import org.bailiwick.server.store.SqlFailures;

/** Solves a trial, checks its plan and stores the outcome, in a job process. Progress goes through the database. */
@Singleton
class TrialSolver {
    private final RunSettings settings;
    private final Trials trials;
    private final Instances instances;

    TrialSolver(RunSettings settings, Trials trials, Instances instances) {
        this.settings = settings;
        this.trials = trials;
        this.instances = instances;
    }

    Status solve(Attempt attempt, Control control) {
        RunEntity run = trials.runOf(attempt);
        Instance<?> instance = instances.of(run);
        double seconds = Objects.requireNonNullElse(run.timeLimit, (double) settings.maxSeconds());
        ProgressLog log = new ProgressLog();
        Budget budget = new Budget(attempt.seed(), seconds, Objects.requireNonNullElse(run.steps, Long.MAX_VALUE), log);
        control.limitTo(seconds);
        control.whenStopped(budget::cancel);
        control.keepReporting(() -> trials.report(attempt, log.until(budget.secondsSpent())));
        Result result = instance.solve(budget);
        control.storing();
        log.accept(new Progress(
                budget.secondsSpent(),
                "finished",
                result.objective().orElse(Double.NaN),
                result.bound().orElse(Double.NaN)));
        Outcome outcome = Outcome.of(result, budget);
        SqlFailures.outlastOutage(() -> trials.end(attempt, outcome, log.until(0)), () -> true);
        return result.status();
    }
}
