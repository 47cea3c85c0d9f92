package org.bailiwick.server.imports;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.ProblemDetails;
import org.bailiwick.server.http.RefusedUploads;
import org.bailiwick.server.imports.ImportView.State;
import org.bailiwick.server.jobs.Job;
import org.bailiwick.server.jobs.JobKind;
import org.bailiwick.server.jobs.process.JobProcesses;
import org.bailiwick.server.jobs.process.JobSettings;
import org.bailiwick.server.jobs.process.ServiceCall;
import org.jboss.logging.Logger;

/** A turn of an import as a job, which an {@link ImportReader} does in a job process. */
@Singleton
class ImportJobs implements JobKind {
    private static final Logger LOG = Logger.getLogger(ImportJobs.class);
    private static final int SWEEPING_MINUTES = 5;

    private final JobProcesses processes;
    private final Imports imports;
    private final ScheduledExecutorService sweeper = Executors.newSingleThreadScheduledExecutor();

    ImportJobs(JobProcesses processes, Imports imports) {
        this.processes = processes;
        this.imports = imports;
    }

    @Override
    public String name() {
        return Turn.KIND;
    }

    @Override
    public void attempt(Job job, BooleanSupplier wanted) {
        Turn turn = Turn.parse(job.subject());
        String author = job.author();
        processes.perform(
                new ServiceCall<>(
                        ImportReader.class, Boolean.class, (reader, control) -> reader.take(turn, author, control)),
                wanted);
    }

    @Override
    @Transactional
    public void fail(Job job, ProblemDetails why) {
        Turn.parse(job.subject()).current(LockModeType.PESSIMISTIC_WRITE).ifPresent(row -> {
            RefusedUploads.log(String.join(", ", row.contents().fileNames()), row.sender, why.status(), why.detail());
            row.enter(State.FAILED);
            row.problem = Json.write(why);
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // closing the sweeper ends it
    void start(@Observes StartupEvent event, JobSettings settings) {
        if (settings.imports() > 0) {
            sweeper.scheduleWithFixedDelay(this::sweep, SWEEPING_MINUTES, SWEEPING_MINUTES, TimeUnit.MINUTES);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        sweeper.shutdownNow();
    }

    private void sweep() {
        try {
            imports.dropAbandoned();
        } catch (RuntimeException unreachable) {
            LOG.debug("Abandoned imports stay until the next sweep", unreachable);
        }
    }
}
