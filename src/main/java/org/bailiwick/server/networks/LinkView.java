package org.bailiwick.server.networks;

import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.PhysicalLinks;
import org.jspecify.annotations.Nullable;

/**
 * One physical link.
 *
 * @param edge the edge that it is part of, with any links parallel to it
 * @param capacity bits per second
 * @param risk what it shares with other links, as in "duct7;bridge"
 */
@Internal
public record LinkView(
        String id,
        int edge,
        int from,
        int to,
        @Nullable Long capacity,
        @Nullable Double length,
        String risk) {
    /** In the order in which link loads count them. */
    static List<LinkView> of(Dataset network) {
        PhysicalLinks links = network.edges().physicalLinks();
        return IntStream.range(0, links.count())
                .mapToObj(link -> of(network.graph(), links, link))
                .toList();
    }

    /** Those of one computer. A map has none. O(links). */
    public static List<LinkView> at(Dataset dataset, int computer) {
        if (dataset.kind() == Dataset.Kind.MAP) {
            return List.of();
        }
        Graph graph = dataset.graph();
        PhysicalLinks links = dataset.edges().physicalLinks();
        return IntStream.range(0, links.count())
                .filter(link ->
                        graph.from(links.edges()[link]) == computer || graph.to(links.edges()[link]) == computer)
                .mapToObj(link -> of(graph, links, link))
                .toList();
    }

    private static LinkView of(Graph graph, PhysicalLinks links, int link) {
        int edge = links.edges()[link];
        long capacity = links.capacities()[link];
        double length = links.lengths()[link];
        return new LinkView(
                links.ids().get(link),
                edge,
                graph.from(edge),
                graph.to(edge),
                capacity == Edges.NO_CAPACITY ? null : capacity,
                Double.isNaN(length) ? null : length,
                links.risks().get(link));
    }
}
