package org.bailiwick.server.jobs.process;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import java.io.BufferedReader;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.ProblemDetails;
import org.jspecify.annotations.Nullable;

/** The inside of a job process. It does one piece of work after another. */
@Singleton
public class JobHost {
    private static final Duration GLANCE = Duration.ofMillis(20);
    private static final int MOST_GLANCES = 50;

    private final ObjectMapper mapper;

    JobHost(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    /**
     * Gives up when the input ends, as it does when the watching process dies.
     *
     * @param giveUp ends the process
     */
    public void serve(BufferedReader in, PrintStream out, Runnable giveUp) {
        ThreadGroup threads = new ThreadGroup("job");
        @Nullable Control present = null;
        Message.of(Message.Type.READY).sendTo(out);
        for (String line : (Iterable<String>) in.lines()::iterator) {
            Message message = Message.parse(line).orElseThrow();
            if (message.type() == Message.Type.WORK) {
                Control control = new Control(report -> report.sendTo(out));
                present = control;
                new Thread(
                                threads,
                                () -> {
                                    perform(message.body(), control).sendTo(out);
                                    if (comesToRest(threads)) {
                                        Message.of(Message.Type.READY).sendTo(out);
                                    } else {
                                        giveUp.run();
                                    }
                                },
                                "job")
                        .start();
            } else if (present != null) {
                present.stop();
            }
        }
        // Work that was only stopped would store what it has, although its job is about to be handed out again.
        giveUp.run();
        Optional.ofNullable(present).ifPresent(Control::stop);
    }

    private Message perform(String work, Control control) {
        try {
            return new Message(
                    Message.Type.ANSWER,
                    mapper.writeValueAsString(ServiceCall.decode(work).perform(control)));
        } catch (JsonProcessingException | RuntimeException | Error failure) {
            return new Message(Message.Type.FAILED, Json.write(ProblemDetails.of(failure)));
        } finally {
            control.close();
        }
    }

    /** A native solver may go on after it was told to stop, and then only the end of its process stops it. */
    private static boolean comesToRest(ThreadGroup threads) {
        for (int glance = 0; glance < MOST_GLANCES; glance++) {
            Thread[] found = new Thread[threads.activeCount() + 8];
            if (Arrays.stream(found, 0, threads.enumerate(found))
                    .noneMatch(
                            thread -> thread != Thread.currentThread() && thread.getState() == Thread.State.RUNNABLE)) {
                return true;
            }
            LockSupport.parkNanos(GLANCE.toNanos());
        }
        return false;
    }
}
