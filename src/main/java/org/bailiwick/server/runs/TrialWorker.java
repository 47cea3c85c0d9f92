package org.bailiwick.server.runs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Progress;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.problem.Instance;
import org.bailiwick.server.http.ProblemDetails;
import org.bailiwick.server.runs.RunQueue.Ticket;
import org.bailiwick.server.runs.Trials.Attempt;
import org.bailiwick.server.store.SqlFailures;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Takes trials from the queue and solves them, on threads of its own. Progress and cancelling go through the database. */
@Singleton
class TrialWorker {
    private static final Logger LOG = Logger.getLogger(TrialWorker.class);
    private static final Duration POLLING = Duration.ofMillis(250);
    private static final Duration REPORTING = Duration.ofMillis(400);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final int MISSED_HEARTBEATS = 5;

    private final RunSettings settings;
    private final Trials trials;
    private final Instances instances;
    private final DataSource database;
    private final RunMetrics metrics;
    private final ScheduledExecutorService reporter = Executors.newSingleThreadScheduledExecutor();
    private volatile @Nullable Scheduler scheduler;
    private volatile boolean stopping;

    TrialWorker(RunSettings settings, Trials trials, Instances instances, DataSource database, RunMetrics metrics) {
        this.metrics = metrics;
        this.settings = settings;
        this.trials = trials;
        this.instances = instances;
        this.database = database;
    }

    void start(@Observes StartupEvent event) {
        if (settings.workers() == 0) {
            return;
        }
        OneTimeTask<Void> task = Tasks.oneTime(RunQueue.TRIAL)
                .onFailure((failed, operations) ->
                        operations.reschedule(failed, Instant.now().plus(RETRY)))
                .onDeadExecutionRevive()
                .execute((instance, context) -> work(Ticket.parse(instance.getId())));
        Scheduler started = Scheduler.create(database, task)
                .threads(settings.workers())
                .pollingInterval(POLLING)
                .pollUsingLockAndFetch(0.5, 1.0)
                .heartbeatInterval(settings.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .failureLogging(LogLevel.DEBUG, false)
                .build();
        scheduler = started;
        started.start();
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
        Optional.ofNullable(scheduler).ifPresent(Scheduler::stop);
        reporter.shutdownNow();
    }

    /** Throwing hands the trial back to the queue. */
    private void work(Ticket ticket) {
        MDC.put("run", "[run " + ticket.run() + "] ");
        try {
            trials.begin(ticket).ifPresent(this::attempt);
        } catch (RuntimeException failure) {
            LOG.warnf("Back to the queue: %s", failure.getMessage());
            throw failure;
        } finally {
            MDC.remove("run");
        }
    }

    private void attempt(Attempt attempt) {
        LOG.infof("Solving %s with seed %d, attempt %d", attempt.run().problem, attempt.seed(), attempt.number());
        Timer.Sample timing = metrics.began();
        String outcome = "failed";
        try {
            outcome = conclude(attempt)
                    .map(status -> status.name().toLowerCase(Locale.ROOT))
                    .orElse(outcome);
        } finally {
            double seconds = metrics.ended(timing, attempt.run().problem, outcome);
            LOG.infof("Seed %s ended after %.1f s: %s", String.valueOf(attempt.seed()), seconds, outcome);
        }
    }

    /** Stores how the attempt ended. The status is empty when the solver gave no answer. */
    private Optional<Status> conclude(Attempt attempt) {
        ProgressLog log = new ProgressLog();
        try {
            return Optional.of(solve(attempt, log));
        } catch (RuntimeException | Error failure) {
            if (stopping) {
                trials.giveBack(attempt);
                throw new IllegalStateException("the worker is stopping", failure);
            }
            if (SqlFailures.isOutage(failure)) {
                throw failure;
            }
            trials.end(attempt, Outcome.unanswered(ProblemDetails.of(failure).detail()), log.until(0));
            return Optional.empty();
        }
    }

    private Status solve(Attempt attempt, ProgressLog log) {
        RunEntity run = attempt.run();
        Instance<?> instance = instances.of(run);
        Budget budget = new Budget(
                attempt.seed(),
                Objects.requireNonNullElse(run.timeLimit, (double) settings.maxSeconds()),
                Objects.requireNonNullElse(run.steps, Long.MAX_VALUE),
                log);
        Future<?> reports = reporter.scheduleWithFixedDelay(
                () -> report(attempt, log, budget), 0, REPORTING.toMillis(), TimeUnit.MILLISECONDS);
        Result result;
        try {
            SolverThreadPriority.lower();
            result = instance.solve(budget);
        } finally {
            reports.cancel(false);
        }
        if (stopping && budget.isCancelled()) {
            throw new CancellationException();
        }
        log.accept(new Progress(
                budget.secondsSpent(),
                "finished",
                result.objective().orElse(Double.NaN),
                result.bound().orElse(Double.NaN)));
        trials.end(attempt, Outcome.of(result, budget), log.until(0));
        return result.status();
    }

    private void report(Attempt attempt, ProgressLog log, Budget budget) {
        try {
            if (stopping || !trials.report(attempt, log.until(budget.secondsSpent()))) {
                budget.cancel();
            }
        } catch (RuntimeException | OutOfMemoryError unreachable) {
            LOG.debugf(unreachable, "Run %d could not report its progress", (Object) attempt.run().id);
        }
    }
}
