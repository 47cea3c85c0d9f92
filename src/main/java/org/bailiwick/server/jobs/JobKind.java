package org.bailiwick.server.jobs;

import java.util.function.BooleanSupplier;
import org.bailiwick.server.http.ProblemDetails;

/**
 * A kind of long work, as a bean. A job may be attempted again after it has stored its result, or while a worker that was
 * thought dead still has it, so each kind guards its own writes.
 */
public interface JobKind {
    String name();

    /**
     * Has the work done in a job process. A failure with the status 503 hands the job back to the queue.
     *
     * @param wanted false once the work should stop
     */
    void attempt(Job job, BooleanSupplier wanted);

    /** Records why the job has no result. */
    void fail(Job job, ProblemDetails why);
}
