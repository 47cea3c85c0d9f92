package org.bailiwick.solver.partition;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;

/**
 * A minimum cost legal partition problem. Parts are numbered like their centers.
 *
 * @param populations read only where the bounds are on population
 * @param min each part's least load, or negative infinity
 * @param max each part's greatest load, or infinity
 */
public record PartitionInput(
        Graph graph,
        int[] centers,
        ServiceCosts costs,
        BoundOn boundOn,
        double[] populations,
        double[] min,
        double[] max) {
    /** What the bounds of a part limit: its load. */
    public enum BoundOn {
        /** The people in it, its center included. */
        POPULATION,
        /** The sum of its service costs. */
        COST;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Sums of decimals are off by a little, so a load may pass a bound by this fraction. */
    private static final double LOAD_TOLERANCE = 1e-12;

    int size() {
        return graph.vertexCount();
    }

    int partCount() {
        return centers.length;
    }

    public boolean hasBounds() {
        return Arrays.stream(min).anyMatch(Double::isFinite)
                || Arrays.stream(max).anyMatch(Double::isFinite);
    }

    /** Each center's part, and -1 for every other vertex. */
    int[] centersAlone() {
        int[] parts = new int[size()];
        Arrays.fill(parts, -1);
        for (int part = 0; part < centers.length; part++) {
            parts[centers[part]] = part;
        }
        return parts;
    }

    /** For a vertex that is no other part's center. */
    public double cost(int vertex, int part) {
        return centers[part] == vertex ? 0 : costs.of(vertex, part);
    }

    double load(int vertex, int part) {
        return boundOn == BoundOn.COST ? cost(vertex, part) : populations[vertex];
    }

    /** How far the load lies outside the part's bounds. */
    double excess(int part, double load) {
        double excess = Math.max(min[part] - load, load - max[part]);
        return excess > LOAD_TOLERANCE * Math.abs(load) ? excess : 0;
    }

    double[] loads(int[] parts) {
        double[] loads = new double[partCount()];
        for (int vertex = 0; vertex < parts.length; vertex++) {
            loads[parts[vertex]] += load(vertex, parts[vertex]);
        }
        return loads;
    }

    boolean meetsBounds(int[] parts) {
        if (!hasBounds()) {
            return true;
        }
        double[] loads = loads(parts);
        return IntStream.range(0, loads.length).allMatch(part -> excess(part, loads[part]) == 0);
    }
}
