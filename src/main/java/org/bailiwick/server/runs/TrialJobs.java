package org.bailiwick.server.runs;

import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.bailiwick.model.Status;
import org.bailiwick.server.http.ProblemDetails;
import org.bailiwick.server.jobs.Job;
import org.bailiwick.server.jobs.JobKind;
import org.bailiwick.server.jobs.process.JobProcesses;
import org.bailiwick.server.jobs.process.ServiceCall;
import org.bailiwick.server.runs.Trials.Attempt;
import org.jboss.logging.Logger;

/** A trial as a job: it is begun, logged and counted here, and solved by a {@link TrialSolver} in a job process. */
@Singleton
class TrialJobs implements JobKind {
    private static final Logger LOG = Logger.getLogger(TrialJobs.class);

    private final Trials trials;
    private final JobProcesses processes;
    private final RunMetrics metrics;

    TrialJobs(Trials trials, JobProcesses processes, RunMetrics metrics) {
        this.trials = trials;
        this.processes = processes;
        this.metrics = metrics;
    }

    @Override
    public String name() {
        return Ticket.KIND;
    }

    @Override
    public void attempt(Job job, BooleanSupplier wanted) {
        trials.begin(Ticket.parse(job.subject())).ifPresent(attempt -> solve(job, attempt, wanted));
    }

    private void solve(Job job, Attempt attempt, BooleanSupplier wanted) {
        String run = "[run " + attempt.ticket().run() + "] ";
        LOG.infof("%sSolving %s with seed %d, attempt %d", run, attempt.problem(), attempt.seed(), job.attempt());
        Timer.Sample timing = metrics.began();
        String outcome = "failed";
        try {
            outcome = processes
                    .perform(
                            new ServiceCall<>(
                                    TrialSolver.class,
                                    Status.class,
                                    (solver, control) -> solver.solve(attempt, control)),
                            wanted)
                    .name()
                    .toLowerCase(Locale.ROOT);
        } finally {
            double seconds = metrics.ended(timing, attempt.problem(), outcome);
            LOG.infof("%sSeed %s ended after %.1f s: %s", run, String.valueOf(attempt.seed()), seconds, outcome);
        }
    }

    @Override
    public void fail(Job job, ProblemDetails why) {
        trials.fail(Ticket.parse(job.subject()), why.detail());
    }
}
