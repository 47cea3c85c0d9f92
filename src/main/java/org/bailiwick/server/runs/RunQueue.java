package org.bailiwick.server.runs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import jakarta.inject.Singleton;
import java.time.Instant;
import javax.sql.DataSource;

/** The queue of trials, which db-scheduler keeps in the database for all workers. */
@Singleton
class RunQueue {
    static final TaskDescriptor<Void> TRIAL = TaskDescriptor.of("trial");

    private final SchedulerClient client;

    /** A task's id is its run's and its trial's, as in "12/34". */
    record Ticket(long run, long trial) {
        static Ticket parse(String id) {
            int slash = id.indexOf('/');
            return new Ticket(Long.parseLong(id.substring(0, slash)), Long.parseLong(id.substring(slash + 1)));
        }

        String id() {
            return run + "/" + trial;
        }
    }

    RunQueue(DataSource database) {
        client = SchedulerClient.Builder.create(database).build();
    }

    /** The task commits, or not, with the caller's transaction. */
    void add(TrialEntity trial) {
        client.scheduleIfNotExists(
                TRIAL.instance(new Ticket(trial.runId, trial.id).id()).scheduledTo(Instant.now()));
    }
}
