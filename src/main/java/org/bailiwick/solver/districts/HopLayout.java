package org.bailiwick.solver.districts;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.ShortestPaths;
import org.bailiwick.model.Footprints;

/** Stand-in positions for a map that has none, from hop counts to far-apart units. They guide starts and centers. */
final class HopLayout {
    private HopLayout() {}

    static Footprints of(Graph graph) {
        double[] hop = new double[graph.edgeCount()];
        Arrays.fill(hop, 1000);
        int[][] components = Components.of(graph).members();
        int[] anywhere = Arrays.stream(components).mapToInt(units -> units[0]).toArray();
        double[] fromAnywhere = ShortestPaths.from(graph, hop, anywhere).distance();
        double[] west = fromFarthest(graph, hop, components, v -> fromAnywhere[v]);
        double[] east = fromFarthest(graph, hop, components, v -> west[v]);
        double[] south = fromFarthest(graph, hop, components, v -> Math.min(west[v], east[v]) + 1e-3 * fromAnywhere[v]);
        double[] north = fromFarthest(graph, hop, components, v -> south[v] + Math.min(west[v], east[v]));
        double[] x = new double[graph.vertexCount()];
        double[] y = new double[graph.vertexCount()];
        Arrays.setAll(x, v -> west[v] - east[v]);
        Arrays.setAll(y, v -> south[v] - north[v]);
        return Footprints.ofPoints(x, y);
    }

    /** The distances from the unit of each component that is most remote. */
    private static double[] fromFarthest(
            Graph graph, double[] hop, int[][] components, IntToDoubleFunction remoteness) {
        int[] farthest = Arrays.stream(components)
                .mapToInt(units -> IntStream.of(units)
                        .reduce(units[0], (a, b) -> remoteness.applyAsDouble(b) > remoteness.applyAsDouble(a) ? b : a))
                .toArray();
        return ShortestPaths.from(graph, hop, farthest).distance();
    }
}
