package org.bailiwick.solver.districts.cost;

/** How good some districts are: first the people by which they miss their bounds, then how far the goals are, then their price. */
public record Fitness(long excess, double shortfall, double cost) {
    public static final Fitness WORST = new Fitness(Long.MAX_VALUE, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean isValid() {
        return excess == 0 && shortfall == 0;
    }

    /** Whether this is better by more than a rounding error. */
    public boolean beats(Fitness other) {
        if (excess != other.excess) {
            return excess < other.excess;
        }
        return shortfall == other.shortfall ? cost + 1e-12 * Math.abs(cost) < other.cost : shortfall < other.shortfall;
    }
}
