package org.bailiwick.server.jobs.process;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.runtime.LaunchMode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.bailiwick.server.http.Refusal;
import org.jboss.logging.Logger;

/**
 * The job processes of this server or worker. One takes seconds to start, so they are used again and one is kept ready. Callers
 * limit how many work at once.
 */
@Singleton
public class JobProcesses {
    private static final Logger LOG = Logger.getLogger(JobProcesses.class);

    /** A process that has worked then gives its memory back, by ending. */
    private static final Duration MOST_IDLE = Duration.ofMinutes(10);

    /** Starting a process would slow a brief job down, whose own is free again sooner. */
    private static final Duration SPARE_DELAY = Duration.ofSeconds(2);

    private static final Duration AFTER_FAILED_START = Duration.ofSeconds(30);

    private record Idle(JobProcess process, Instant until) {}

    private final JobSettings settings;
    private final JobHost host;
    private final ObjectMapper mapper;
    private final ScheduledExecutorService keeper = Executors.newSingleThreadScheduledExecutor();
    private final Set<JobProcess> all = new HashSet<>();
    private final Set<JobProcess> starting = new HashSet<>();

    /** The latest first, since its caches and its compiled code are the most likely to serve. */
    private final Deque<Idle> idle = new ArrayDeque<>();

    private Instant spareDue = Instant.EPOCH;
    private int waiting;
    private int failedStarts;
    private boolean closed;

    JobProcesses(JobSettings settings, JobHost host, ObjectMapper mapper) {
        this.settings = settings;
        this.host = host;
        this.mapper = mapper;
    }

    /**
     * Waits for the answer. Any failure is thrown as a {@link Refusal}, whose status is 503 if the work may be tried again.
     *
     * @param wanted is asked a few times a second, and stops the work by answering false
     */
    public <A> A perform(ServiceCall<?, A> work, BooleanSupplier wanted) {
        String encoded = work.encode();
        try {
            JobProcess process = take();
            try {
                return mapper.readerFor(work.answer())
                        .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                        .readValue(process.perform(encoded, wanted));
            } catch (InterruptedException stopping) {
                process.dismiss();
                throw stopping;
            }
        } catch (JsonProcessingException fault) {
            throw new UncheckedIOException(fault);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw stopping();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // closing the keeper ends it
    public void keepOneReady() {
        keeper.scheduleWithFixedDelay(this::tend, 0, 500, TimeUnit.MILLISECONDS);
    }

    /** Ends them all, with their work. */
    public synchronized void close() {
        closed = true;
        keeper.shutdown();
        all.forEach(JobProcess::dismiss);
        notifyAll();
    }

    private static Refusal stopping() {
        return Refusal.of(503, "The server is stopping. Try again in a moment.");
    }

    private synchronized JobProcess take() throws InterruptedException {
        int failedBefore = failedStarts;
        waiting++;
        try {
            while (idle.isEmpty() || closed) {
                if (closed) {
                    throw stopping();
                }
                if (failedStarts > failedBefore) {
                    throw Refusal.of(503, "No process could be started for this work. The server's log says why.");
                }
                if (starting.size() < waiting) {
                    start();
                } else {
                    wait();
                }
            }
            spareDue = Instant.now().plus(SPARE_DELAY);
            return idle.pop().process();
        } finally {
            waiting--;
        }
    }

    private synchronized void tend() {
        Instant now = Instant.now();
        idle.stream().filter(one -> now.isAfter(one.until())).toList().forEach(one -> {
            idle.remove(one);
            one.process().dismiss();
        });
        if (idle.isEmpty() && starting.isEmpty() && now.isAfter(spareDue) && !closed) {
            start();
        }
    }

    private void start() {
        try {
            JobProcess process = new JobProcess(
                    LaunchMode.current() == LaunchMode.NORMAL
                            ? ChildProcess.start(settings.heapBytes())
                            : new ThreadProcess(host),
                    settings);
            all.add(process);
            starting.add(process);
            process.listen(this::ready, this::ended);
        } catch (IOException fault) {
            LOG.warnf("A job process could not be started: %s", fault.getMessage());
            failedToStart();
        }
    }

    private synchronized void ready(JobProcess process) {
        if (starting.remove(process)) {
            // The only one that is ready stays for good while it has not worked.
            idle.addLast(new Idle(
                    process,
                    idle.stream().anyMatch(one -> one.until().equals(Instant.MAX))
                            ? Instant.now().plus(MOST_IDLE)
                            : Instant.MAX));
        } else {
            idle.push(new Idle(process, Instant.now().plus(MOST_IDLE)));
        }
        notifyAll();
    }

    private synchronized void ended(JobProcess process) {
        all.remove(process);
        idle.removeIf(one -> one.process() == process);
        if (starting.remove(process)) {
            failedToStart();
        }
    }

    private void failedToStart() {
        failedStarts++;
        spareDue = Instant.now().plus(AFTER_FAILED_START);
        notifyAll();
    }
}
