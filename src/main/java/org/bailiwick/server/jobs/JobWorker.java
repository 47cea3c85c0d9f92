package org.bailiwick.server.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.bailiwick.model.Words;
import org.bailiwick.server.http.ProblemDetails;
import org.bailiwick.server.jobs.process.JobProcesses;
import org.bailiwick.server.store.SqlFailures;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Takes jobs from the queue, and sees each to its end. The work itself is done in a job process. */
@Singleton
class JobWorker {
    private static final Logger LOG = Logger.getLogger(JobWorker.class);
    private static final Duration POLLING = Duration.ofMillis(200);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final int MISSED_HEARTBEATS = 5;
    private static final int UNAVAILABLE = 503;

    private final Jobs jobs;
    private final List<JobKind> kinds;
    private final JobProcesses processes;
    private final DataSource database;
    private final int maxAttempts;
    private final Duration heartbeat;
    private final List<Scheduler> schedulers = new CopyOnWriteArrayList<>();
    private volatile boolean stopping;

    JobWorker(
            Jobs jobs,
            @All List<JobKind> kinds,
            JobProcesses processes,
            DataSource database,
            @ConfigProperty(name = "bailiwick.runs.max-attempts") int maxAttempts,
            @ConfigProperty(name = "bailiwick.runs.heartbeat") Duration heartbeat) {
        this.jobs = jobs;
        this.kinds = kinds;
        this.processes = processes;
        this.database = database;
        this.maxAttempts = maxAttempts;
        this.heartbeat = heartbeat;
    }

    void start(
            @Observes StartupEvent event,
            @ConfigProperty(name = "bailiwick.runs.workers") int runs,
            @ConfigProperty(name = "bailiwick.jobs.imports") int imports) {
        open(Lane.LONG, runs);
        open(Lane.SHORT, runs);
        open(Lane.IMPORT, imports);
        if (!schedulers.isEmpty()) {
            processes.keepOneReady();
        }
    }

    /** A task that comes back goes to the front, where its job was. */
    private void open(Lane lane, int places) {
        if (places == 0) {
            return;
        }
        OneTimeTask<Void> task = Tasks.oneTime(Jobs.TASK)
                .onFailure((failed, operations) -> operations.reschedule(failed, Instant.EPOCH))
                .onDeadExecution((dead, operations) -> operations.reschedule(dead, Instant.EPOCH))
                .execute((instance, context) -> work(lane, instance.getId()));
        Scheduler scheduler = Scheduler.create(database, task)
                .tableName(lane.table)
                .threads(places)
                .pollingInterval(POLLING)
                .pollUsingLockAndFetch(0.5, 1.0)
                .heartbeatInterval(heartbeat)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .failureLogging(LogLevel.DEBUG, false)
                .build();
        schedulers.add(scheduler);
        scheduler.start();
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
        schedulers.forEach(Scheduler::pause);
        processes.close();
        schedulers.forEach(Scheduler::stop);
    }

    /** Throwing hands the task back to db-scheduler. */
    private void work(Lane lane, String task) {
        try {
            jobs.claim(lane, task).ifPresent(this::attempt);
        } catch (RuntimeException failure) {
            LOG.warnf("Back to the queue: %s", failure.getMessage());
            LockSupport.parkNanos(stopping ? 0 : RETRY.toNanos());
            throw failure;
        }
    }

    private void attempt(Job job) {
        JobKind kind = kinds.stream()
                .filter(known -> known.name().equals(job.kind()))
                .findFirst()
                .orElseThrow();
        if (job.attempt() > maxAttempts) {
            String lost = "The worker stopped " + Words.count(maxAttempts, "time")
                    + " while it had this. Its log may say why.";
            kind.fail(job, ProblemDetails.of(500, lost));
        } else {
            try {
                kind.attempt(job, () -> isWanted(job));
            } catch (RuntimeException failure) {
                ProblemDetails why = ProblemDetails.of(failure);
                if (why.status() == UNAVAILABLE) {
                    patiently(() -> jobs.giveBack(job));
                    throw failure;
                }
                patiently(() -> kind.fail(job, why));
            }
        }
        patiently(() -> jobs.end(job));
    }

    /** Work goes on while the database is away. */
    private boolean isWanted(Job job) {
        try {
            return jobs.isWanted(job);
        } catch (RuntimeException unreachable) {
            return true;
        }
    }

    private void patiently(Runnable write) {
        SqlFailures.outlastOutage(write, () -> !stopping);
    }
}
