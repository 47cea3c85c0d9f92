package org.bailiwick.problem.replicas;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.problem.DistanceKind;

/** How far a replica is from its reader. */
@Internal
public enum RouteLength implements DistanceKind.Spelling {
    EDGES,
    HOPS;

    public static final String HELP =
            "edges: the sum of the links' lengths, such as delay or metres. hops: every link counts 1.";

    /** A limit on distance, with room for the rounding errors of a sum. */
    public static double reach(double limit) {
        if (limit < 0) {
            throw new BadInputException("The greatest distance (maxDistance) cannot be negative.");
        }
        return limit * (1 + 1e-9);
    }

    /** Refuses a network that lacks the lengths. */
    double[] ofPhysicalLinks(Dataset network) {
        PhysicalLinks links = network.edges().physicalLinks();
        double[] merged = ofEdges(network);
        return this == HOPS
                ? IntStream.of(links.edges()).mapToDouble(edge -> merged[edge]).toArray()
                : links.lengths();
    }

    /** Refuses a network that lacks the lengths. */
    public double[] ofEdges(Dataset network) {
        if (this == HOPS) {
            double[] ones = new double[network.graph().edgeCount()];
            Arrays.fill(ones, 1);
            return ones;
        }
        try {
            return network.lengths();
        } catch (BadInputException lacking) {
            throw new BadInputException(lacking.getMessage() + " Or count hops, with distance set to hops.", lacking);
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
