package org.bailiwick.solver.districts.state;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Inclusive limits on the population of each district. */
public record Bounds(long[] min, long[] max) {
    /** By how many people a district of this population misses its limits. */
    public long excess(int district, long people) {
        return Math.max(0, Math.max(people - max[district], min[district] - people));
    }

    /** Every range made at least this wide, about its middle. */
    public Bounds atLeast(double width) {
        long[] lower = min.clone();
        long[] upper = max.clone();
        for (int d = 0; d < min.length; d++) {
            long slack = (long) Math.ceil(Math.max(0, width - (max[d] - min[d])) / 2);
            lower[d] -= slack;
            upper[d] += slack;
        }
        return new Bounds(lower, upper);
    }

    public long narrowest() {
        return IntStream.range(0, min.length)
                .mapToLong(d -> max[d] - min[d])
                .min()
                .orElseThrow();
    }

    Bounds of(int[] districts) {
        return new Bounds(
                IntStream.of(districts).mapToLong(d -> min[d]).toArray(),
                IntStream.of(districts).mapToLong(d -> max[d]).toArray());
    }

    /** Populations that add up to {@code total}, each equally far along its range. */
    double[] targets(long total) {
        double least = Arrays.stream(min).asDoubleStream().sum();
        double most = Arrays.stream(max).asDoubleStream().sum();
        return IntStream.range(0, min.length)
                .mapToDouble(d -> most == least
                        ? min[d] + (total - least) / min.length
                        : min[d] + (max[d] - min[d]) * (total - least) / (most - least))
                .map(target -> Math.max(target, 1e-9))
                .toArray();
    }
}
