package org.bailiwick.server.jobs;

import jakarta.inject.Singleton;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.jobs.process.JobProcesses;
import org.bailiwick.server.jobs.process.ServiceCall;

/**
 * Heavy work whose caller waits for the answer. It is done in a job process of the server that was asked, and not queued in the
 * database, since it is of no use once that server is gone. Nobody gets all the places.
 */
@Singleton
public class Errands {
    private static final int PLACES = 3;
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** Each holds one of the server's threads. */
    private static final int MOST_WAITING_EACH = 16;

    /** Like {@link ServiceCall.Body}, it may capture only plain values. */
    @FunctionalInterface
    public interface Reading<S, A> extends Serializable {
        A on(S service, Upload upload, String author);
    }

    private final JobProcesses processes;
    private final CurrentUser user;
    private final List<String> working = new ArrayList<>();
    private final List<String> waiting = new ArrayList<>();

    Errands(JobProcesses processes, CurrentUser user) {
        this.processes = processes;
        this.user = user;
    }

    /** Has a service read an upload, which it then closes. */
    public <S, A> A read(Upload upload, Class<S> service, Class<A> answer, Reading<S, A> reading) {
        try (upload) {
            String folder = upload.folder().toString();
            Upload.Contents contents = upload.contents();
            String author = user.name();
            return ask(new ServiceCall<>(
                    service, answer, (bean, control) -> reading.on(bean, contents.in(Path.of(folder)), author)));
        }
    }

    public <A> A ask(ServiceCall<?, A> work) {
        String person = user.name();
        enter(person);
        try {
            return processes.perform(work, () -> true);
        } finally {
            leave(person);
        }
    }

    synchronized void enter(String person) {
        Instant deadline = Instant.now()
                .plus(Collections.frequency(waiting, person) < MOST_WAITING_EACH ? PATIENCE : Duration.ZERO);
        waiting.add(person);
        try {
            while (!mayEnter(person)) {
                long millis = Duration.between(Instant.now(), deadline).toMillis();
                if (millis <= 0) {
                    throw Refusal.busy(
                            "Other files are being read, or other questions answered. Try again in a moment.");
                }
                wait(millis);
            }
            working.add(person);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw Refusal.of(503, "The server is stopping. Try again in a moment.");
        } finally {
            waiting.remove(person);
            notifyAll();
        }
    }

    private boolean mayEnter(String person) {
        int held = Collections.frequency(working, person);
        return working.size() < PLACES
                && held < PLACES - 1
                && waiting.stream().allMatch(other -> Collections.frequency(working, other) >= held);
    }

    synchronized void leave(String person) {
        working.remove(person);
        notifyAll();
    }
}
