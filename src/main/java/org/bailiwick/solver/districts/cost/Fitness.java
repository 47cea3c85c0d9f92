package org.bailiwick.solver.districts.cost;

/** How good some districts are: first the people by which they miss their bounds, then their price. */
public record Fitness(long excess, double cost) {
    public static final Fitness WORST = new Fitness(Long.MAX_VALUE, Double.POSITIVE_INFINITY);

    /** Whether this is better by more than a rounding error. */
    public boolean beats(Fitness other) {
        return excess == other.excess ? cost + 1e-12 * Math.abs(cost) < other.cost : excess < other.excess;
    }
}
