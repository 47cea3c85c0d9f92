package org.bailiwick.solver.centers;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.graph.Orders;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.parametric.CandidateValues;

/**
 * An instance of p-center or covering, without its count or radius.
 *
 * @param weights a demand's distance counts times its weight, and weight 0 needs no service; all 1 with demand on edges
 * @param allowed where a new site may stand; sites on edges need both ends allowed
 * @param costs of opening a site; all equal with sites on edges
 */
public record Siting(
        Space space, Model model, double[] weights, boolean[] existing, boolean[] allowed, double[] costs) {
    /** The space of any model but V/V. */
    Network network() {
        return (Network) space;
    }

    boolean allowsEdge(int edge) {
        return model.sitesOnEdges()
                && allowed[network().graph().from(edge)]
                && allowed[network().graph().to(edge)];
    }

    /** The vertex at a place, or at the start of its edge. */
    int vertexAt(Site place) {
        return place instanceof Site.OnEdge on ? network().graph().from(on.edge()) : ((Site.AtVertex) place).vertex();
    }

    /** The sites at the vertices that pass a test. */
    List<Site> sitesWhere(IntPredicate test) {
        return IntStream.range(0, space.size())
                .filter(test)
                .<Site>mapToObj(Site.AtVertex::new)
                .toList();
    }

    /** The vertices with demand. */
    int[] heaviestFirst() {
        // Positive numbers are in the order of their bits.
        long[] keys = Arrays.stream(weights)
                .mapToLong(weight -> weight > 0 ? Double.doubleToLongBits(weight) : 0)
                .toArray();
        return Arrays.stream(Orders.descending(keys))
                .filter(v -> weights[v] > 0)
                .toArray();
    }

    /** The values that the least radius for {@code count} sites can take. */
    CandidateValues radii(int count) {
        if (!(space instanceof Network network)) {
            return CandidateValues.CONTINUOUS;
        }
        double length = CandidateValues.unitOf(network.lengths());
        double weight = CandidateValues.unitOf(weights);
        boolean whole = CandidateValues.isWhole(length) && CandidateValues.isWhole(weight);
        return switch (model) {
            case V_V -> CandidateValues.ofSteps(length * weight, whole);
            case V_A -> CandidateValues.ofSteps(length / 2, whole);
            case A_V ->
                CandidateValues.ofFractions(
                        length * weight,
                        Math.max(1, 2 * Arrays.stream(weights).max().orElse(0) / weight));
            case A_A -> CandidateValues.ofFractions(length, 4.0 * count + 4);
        };
    }
}
