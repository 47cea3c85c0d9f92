package org.bailiwick.problem.centers;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.graph.IntList;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Distances;

/**
 * Finds a certificate for the optimum on a forest: demands of which no two can share a site. Working upward, it takes a
 * demand when its reach ends, and drops all others that reach as far as that end. With demand at the vertices and no
 * place forbidden, there are as many as the fewest sites that cover all. O(n).
 */
final class TreePacking {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private TreePacking() {}

    /** Empty if the network is no forest, or the packing has fewer than {@code wanted} demands. */
    static Optional<Certificate> of(SitingInput input, double radius, int wanted) {
        if (!(input.distances() instanceof Distances.AlongEdges edges)
                || edges.graph().edgeCount() >= edges.graph().vertexCount()) {
            return Optional.empty();
        }
        RootedForest forest = RootedForest.of(edges.graph(), 0);
        int[] demands = forest.isAllOf(edges.graph()) ? pack(input, forest, edges.lengths(), radius) : new int[0];
        return demands.length >= wanted ? Optional.of(new Certificate.Packing(demands)) : Optional.empty();
    }

    private static int[] pack(SitingInput input, RootedForest forest, double[] lengths, double radius) {
        int size = forest.order().length;
        int[] tightest = IntStream.range(0, size).toArray();
        double[] reach = Arrays.stream(input.weights())
                .map(weight -> weight > 0 ? radius / weight : NONE)
                .toArray();
        double[] toTaken = IntStream.range(0, size)
                .mapToDouble(v -> input.existing()[v] ? 0 : NONE)
                .toArray();
        IntList packed = new IntList();
        for (int i = size - 1; i >= 0; i--) {
            int v = forest.order()[i];
            int parent = forest.parent()[v];
            double length = parent < 0 ? NONE : lengths[forest.parentEdge()[v]];
            if (reach[v] < toTaken[v] && reach[v] < length) {
                packed.add(tightest[v]);
                toTaken[v] = input.model().sitesOnEdges() ? -reach[v] : 0;
            }
            if (parent >= 0) {
                toTaken[parent] = Math.min(toTaken[parent], toTaken[v] + length);
                if (reach[v] < toTaken[v] && reach[v] - length < reach[parent]) {
                    reach[parent] = reach[v] - length;
                    tightest[parent] = tightest[v];
                }
            }
        }
        return packed.toArray();
    }
}
