package org.bailiwick.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.bailiwick.Internal;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.ShortestPaths;

/**
 * How far it is from origins, where centers and sites stand, to destinations, the places that they serve. Both are
 * indices of vertices. Nothing here says that the way back is as long, or that every vertex is an origin: a {@link
 * CostTable} has neither property. A method that needs more asks for {@link Straight} or {@link AlongEdges}. Any number
 * of threads may ask at once.
 */
@Internal
public interface Distances {
    LengthUnit unit();

    /** By destination, in a new array; infinite where there is no way. */
    double[] from(int origin);

    /** The same numbers one at a time, without the array where they can be had without it. */
    default IntToDoubleFunction lookupFrom(int origin) {
        double[] distances = from(origin);
        return destination -> distances[destination];
    }

    /** In a straight line between positions. */
    record Straight(Footprints points) implements Distances {
        @Override
        public LengthUnit unit() {
            return LengthUnit.METRES;
        }

        @Override
        public double[] from(int origin) {
            double[] distances = new double[points.x().length];
            Arrays.setAll(distances, lookupFrom(origin));
            return distances;
        }

        @Override
        public IntToDoubleFunction lookupFrom(int origin) {
            return destination -> points.distance(origin, destination);
        }
    }

    /** By the shortest path along edges, which lead both ways. */
    record AlongEdges(Graph graph, double[] lengths, LengthUnit unit) implements Distances {
        /** Every edge counts 1. */
        public static AlongEdges hops(Graph graph) {
            double[] ones = new double[graph.edgeCount()];
            Arrays.fill(ones, 1);
            return new AlongEdges(graph, ones, LengthUnit.HOPS);
        }

        @Override
        public double[] from(int origin) {
            return ShortestPaths.from(graph, lengths, origin).distance();
        }
    }
}
