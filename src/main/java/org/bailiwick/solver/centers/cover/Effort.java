package org.bailiwick.solver.centers.cover;

/**
 * How hard to try on one stage of a cover.
 *
 * @param search the size of the local search, in rounds of a few milliseconds; 0 for none
 * @param proof the MIP solver's deterministic seconds; 0 for none
 */
public record Effort(long search, double proof) {
    /** Only the Lagrangean bound. */
    public static final Effort BOUND = new Effort(0, 0);
}
