package org.bailiwick.solver.districts;

import java.util.List;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.BridgeFinder;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Shores;

/** The shortest bridges of a map that has only positions. {@link BridgeFinder} also measures between outlines. */
public final class ShortestBridges {
    private ShortestBridges() {}

    /** A minimum spanning tree of the islands, shortest bridge first. Empty for a connected map. */
    public static List<Bridge> of(Graph graph, Footprints places) {
        return new BridgeFinder(Shores.ofPoints(places)).bridges(graph);
    }
}
