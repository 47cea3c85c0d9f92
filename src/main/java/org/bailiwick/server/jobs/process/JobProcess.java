package org.bailiwick.server.jobs.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.bailiwick.model.ByteSize;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.ProblemDetails;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.store.DiskSpace;
import org.jboss.logging.Logger;

/** One job process from outside: it is given work, held to its limits, and killed if it does not keep them. */
final class JobProcess {
    private static final Logger LOG = Logger.getLogger(JobProcess.class);
    private static final Duration GLANCE = Duration.ofMillis(250);

    /** Beside its heap a process may hold half as much again, and at least this, for Java itself and native solvers. */
    private static final long LEAST_NATIVE_BYTES = 1L << 30;

    /** Ended by SIGHUP, SIGINT or SIGTERM, as when a whole service is stopped. */
    private static final Set<Integer> TOLD_TO_END = Set.of(129, 130, 143);

    private final Process process;
    private final JobSettings settings;
    private final PrintStream requests;
    private final BlockingQueue<Message> answers = new LinkedBlockingQueue<>();
    private volatile boolean dismissed;
    private boolean hasStarted;

    JobProcess(Process process, JobSettings settings) {
        this.process = process;
        this.settings = settings;
        requests = new PrintStream(process.getOutputStream(), false, StandardCharsets.UTF_8);
    }

    /** Tells each time that the process is ready for work, and when it has ended. */
    void listen(Consumer<JobProcess> ready, Consumer<JobProcess> ended) {
        Thread listener = new Thread(
                () -> {
                    try (BufferedReader lines = process.errorReader(StandardCharsets.UTF_8)) {
                        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                            hear(line, ready);
                        }
                    } catch (IOException killed) {
                        LOG.debug("A job process has ended", killed);
                    } finally {
                        answers.add(Message.of(Message.Type.ENDED));
                        ended.accept(this);
                    }
                },
                "job-listener");
        listener.setDaemon(true);
        listener.start();
    }

    private void hear(String line, Consumer<JobProcess> ready) {
        Message message = Message.parse(line).orElse(null);
        if (message == null) {
            if (!line.startsWith("Picked up ")) {
                LOG.warnf("A job process says: %s", line);
            }
        } else if (message.type() == Message.Type.READY) {
            if (!hasStarted && !(process instanceof ThreadProcess)) {
                ChildProcess.lowerPriority(process);
            }
            hasStarted = true;
            ready.accept(this);
        } else {
            answers.add(message);
        }
    }

    /**
     * Returns the answer as JSON, or throws a {@link Refusal}, whose status is 503 if the work may be tried again. The process
     * may be ready before its last answer is taken, so the next caller waits here.
     */
    synchronized String perform(String work, BooleanSupplier wanted) throws InterruptedException {
        new Message(Message.Type.WORK, work).sendTo(requests);
        Deadline deadline = new Deadline(settings);
        while (true) {
            Message message = answers.poll(GLANCE.toMillis(), TimeUnit.MILLISECONDS);
            if (message == null) {
                enforce(deadline, wanted);
                continue;
            }
            switch (message.type()) {
                case LIMIT -> deadline.limitTo(Double.parseDouble(message.body()));
                case STORING -> deadline.storing();
                case FAILED -> {
                    ProblemDetails why = Json.read(message.body(), ProblemDetails.class);
                    DiskSpace.heard(why.detail());
                    throw Refusal.of(why);
                }
                case ENDED -> throw death();
                default -> {
                    return message.body();
                }
            }
        }
    }

    private void enforce(Deadline deadline, BooleanSupplier wanted) {
        long mostBytes = settings.heapBytes() + Math.max(LEAST_NATIVE_BYTES, settings.heapBytes() / 2);
        if (ChildProcess.residentBytes(process) > mostBytes) {
            dismiss();
            throw outOfMemory(mostBytes);
        }
        if (deadline.hasPassed()) {
            dismiss();
            throw Refusal.of(422, deadline.reason());
        }
        if (deadline.mayStop() && !wanted.getAsBoolean()) {
            Message.of(Message.Type.STOP).sendTo(requests);
            deadline.stop();
        }
    }

    private static Refusal outOfMemory(long bytes) {
        return Refusal.of(
                507,
                "This ran out of memory: one job may use " + ByteSize.format((double) bytes)
                        + ". Use smaller input, or have an admin raise BAILIWICK_JOBS_MEMORY.");
    }

    private Refusal death() throws InterruptedException {
        int status = process.waitFor();
        if (dismissed || TOLD_TO_END.contains(status)) {
            return Refusal.of(503, "The process that had this work was stopped. Try again in a moment.");
        }
        if (status == ChildProcess.OUT_OF_MEMORY) {
            return outOfMemory(settings.heapBytes());
        }
        LOG.warnf("A job process ended with the status %d", status);
        return Refusal.of(
                500,
                "The process that had this work died with the status " + status
                        + ". It was killed, as when the machine runs out of memory, or it crashed. The server's log may say more.");
    }

    /** Ends the process. Any work that it has may be tried again. */
    void dismiss() {
        dismissed = true;
        process.destroyForcibly();
    }
}
