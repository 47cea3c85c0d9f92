package org.bailiwick.solver.districts;

/** How good some districts are: first the people by which they miss their bounds, then their price. */
record Standing(long excess, double cost) {
    static final Standing WORST = new Standing(Long.MAX_VALUE, Double.POSITIVE_INFINITY);

    /** Whether this is better by more than a rounding error. */
    boolean beats(Standing other) {
        return excess == other.excess ? cost + 1e-12 * Math.abs(cost) < other.cost : excess < other.excess;
    }
}
