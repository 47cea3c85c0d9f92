package org.bailiwick.server.imports;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import com.github.benmanes.caffeine.cache.Scheduler;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Upload;
import org.jspecify.annotations.Nullable;

/** The imports that are open. They live in this server's memory, since nothing is stored before the user agrees. */
@Singleton
class Imports {
    private static final int MOST_OPEN = 16;
    private static final int THREADS = 2;

    private final ExecutorService executor = Executors.newFixedThreadPool(THREADS);
    private final Cache<UUID, ImportJob> open = Caffeine.newBuilder()
            .expireAfterAccess(Duration.ofHours(1))
            .scheduler(Scheduler.systemScheduler())
            .executor(Runnable::run)
            .removalListener((@Nullable UUID id, @Nullable ImportJob job, RemovalCause cause) ->
                    Objects.requireNonNull(job).cancel())
            .build();

    /** Takes the upload over, and starts reading it. */
    synchronized ImportJob start(Upload upload, String sender) {
        try {
            makeRoom();
            ImportJob job = new ImportJob(upload, sender, executor);
            open.put(job.id(), job);
            job.read();
            return job;
        } catch (RuntimeException refused) {
            upload.close();
            throw refused;
        }
    }

    ImportJob require(UUID id) {
        ImportJob job = open.getIfPresent(id);
        if (job == null) {
            throw Refusal.notFound("import " + id + ". One that is not stored ends after an hour, or with its server");
        }
        return job;
    }

    void cancel(UUID id) {
        open.invalidate(id);
    }

    void stop(@Observes ShutdownEvent event) {
        open.invalidateAll();
        executor.shutdownNow();
    }

    /** Drops the idle import that has been left alone the longest. */
    private void makeRoom() {
        if (open.estimatedSize() >= MOST_OPEN) {
            ImportJob idle = open.policy().expireAfterAccess().orElseThrow().oldest(MOST_OPEN).values().stream()
                    .filter(job -> !job.isWorking())
                    .findFirst()
                    .orElseThrow(
                            () -> Refusal.busy(MOST_OPEN + " imports are being read. Try again when one has ended."));
            cancel(idle.id());
        }
    }
}
