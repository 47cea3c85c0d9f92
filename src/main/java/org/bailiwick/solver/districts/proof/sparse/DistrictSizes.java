package org.bailiwick.solver.districts.proof.sparse;

/** So many districts share the total population, each with {@code min} to {@code max} people. */
public record DistrictSizes(int count, double min, double max, double total) {
    public DistrictSizes {
        if (count < 1 || min < 0 || min > total || max < min || max <= 0) {
            throw new IllegalArgumentException("No district of " + min + ".." + max + " among " + total + " people");
        }
    }

    double ideal() {
        return total / count;
    }
}
