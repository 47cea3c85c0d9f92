package org.bailiwick.server.jobs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;

/**
 * The queue. Each job adds a task to db-scheduler, which hands tasks to workers and revives those of dead ones. A task is only
 * the right to take some job of its lane, so the order is decided when a worker is free.
 */
@Singleton
@Transactional
public class Jobs {
    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("job");

    /** How long the time that a job took counts against its author. */
    private static final Duration MEMORY = Duration.ofHours(6);

    /** First those with the fewest jobs running, then those who have had the least time, and each one's jobs in order. */
    private static final String NEXT = """
            SELECT j.id FROM jobs j JOIN (
                SELECT author, count(task) FILTER (WHERE ended_at IS NULL) AS running,
                       coalesce(sum(coalesce(ended_at, now()) - started_at), interval '0') AS had
                FROM jobs WHERE lane = ?1 GROUP BY author) a USING (author)
            WHERE j.lane = ?1 AND j.task IS NULL AND j.ended_at IS NULL
            ORDER BY a.running, a.had, j.id LIMIT 1 FOR UPDATE OF j""";

    private final Map<Lane, SchedulerClient> clients = new EnumMap<>(Lane.class);

    Jobs(DataSource database) {
        for (Lane lane : Lane.values()) {
            clients.put(
                    lane,
                    SchedulerClient.Builder.create(database)
                            .tableName(lane.table)
                            .build());
        }
    }

    /** The job commits, or not, with the caller's transaction. */
    @SuppressWarnings("NullAway") // every lane has a client
    public void add(String kind, String subject, Lane lane, String author) {
        JobEntity job = new JobEntity();
        job.kind = kind;
        job.subject = subject;
        job.lane = lane;
        job.author = author;
        job.persist();
        clients.get(lane)
                .scheduleIfNotExists(TASK.instance(UUID.randomUUID().toString()).scheduledTo(Instant.now()));
    }

    /** Ends a job that waits, or tells its worker to stop. Returns whether a worker has it. */
    public boolean stop(String kind, String subject) {
        JobEntity job = JobEntity.<JobEntity>find("kind = ?1 and subject = ?2 and endedAt is null", kind, subject)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .firstResult();
        if (job == null) {
            return false;
        }
        job.wanted = false;
        job.endedAt = job.task == null ? Instant.now() : null;
        return job.task != null;
    }

    /** The job that this task had when its worker died, or else the next in turn. */
    Optional<Job> claim(Lane lane, String task) {
        // One claim at a time, so that each sees who has just been served.
        JobEntity.getEntityManager()
                .createNativeQuery("SELECT 1 FROM pg_advisory_xact_lock(hashtext('bailiwick jobs'))")
                .getSingleResult();
        JobEntity.delete("endedAt < ?1", Instant.now().minus(MEMORY));
        return JobEntity.<JobEntity>find("task = ?1 and endedAt is null", task)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .firstResultOptional()
                .or(() -> next(lane))
                .map(job -> {
                    job.task = task;
                    job.attempts++;
                    job.startedAt = Instant.now();
                    return new Job(job.id, job.kind, job.subject, job.author, job.attempts);
                });
    }

    private static Optional<JobEntity> next(Lane lane) {
        Stream<?> ids =
                JobEntity.getEntityManager()
                        .createNativeQuery(NEXT)
                        .setParameter(1, lane.name())
                        .getResultList()
                        .stream();
        return ids.findFirst().flatMap(id -> JobEntity.findByIdOptional(id));
    }

    boolean isWanted(Job job) {
        return JobEntity.count("id = ?1 and attempts = ?2 and wanted = true", job.id(), job.attempt()) == 1;
    }

    /** One that is no longer wanted stays with its task, since its kind must still end it. */
    void giveBack(Job job) {
        JobEntity.update(
                "attempts = attempts - 1, startedAt = null, task = case when wanted then null else task end where id = ?1 and attempts = ?2",
                job.id(),
                job.attempt());
    }

    void end(Job job) {
        JobEntity.update("endedAt = ?1 where id = ?2 and attempts = ?3", Instant.now(), job.id(), job.attempt());
    }
}
