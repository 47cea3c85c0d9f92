package org.bailiwick.solver.partition;

import org.bailiwick.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a legal partition problem.
 *
 * @param parts each vertex's part; empty without a plan
 * @param cost infinite without a plan
 * @param bound no partition costs less
 * @param steps the completed steps that reproduce it, or 0 where none were counted
 * @param obstacle why no partition exists, when the status says so
 */
public record Partition(
        Status status,
        int[] parts,
        double cost,
        double bound,
        String method,
        long steps,
        @Nullable Obstacle obstacle) {
    /** The kinds of proof that no partition exists. */
    public enum Cause {
        /** The vertices are in a component without a center. */
        NO_CENTER,
        /** No center that may serve the vertices has a way to them. */
        OUT_OF_REACH,
        /** The vertices have more people than any part may have. */
        OVERSIZED,
        /** The minima add up to more than the population. */
        TOO_FEW_PEOPLE,
        /** The maxima add up to less than the population. */
        TOO_MANY_PEOPLE,
        /** An exact method found that the rules contradict each other. */
        NO_COMBINATION
    }

    /** A cause, with the vertices at fault where it has any. */
    public record Obstacle(Cause cause, int[] vertices) {}

    static Partition impossible(String method, Cause cause, int... vertices) {
        double never = Double.POSITIVE_INFINITY;
        return new Partition(Status.INFEASIBLE, new int[0], never, never, method, 0, new Obstacle(cause, vertices));
    }
}
