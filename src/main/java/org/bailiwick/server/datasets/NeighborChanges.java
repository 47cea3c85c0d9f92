package org.bailiwick.server.datasets;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;

/** Writes the neighbor pairs that the revision after {@code parent} adds and removes. */
final class NeighborChanges {
    private final Revision parent;
    private final Dataset dataset;
    private final Set<Set<Integer>> seen = new HashSet<>();

    NeighborChanges(Revision parent) {
        this.parent = parent;
        this.dataset = parent.dataset();
        if (dataset.kind() != Dataset.Kind.MAP) {
            throw new BadInputException(
                    "Only a map has neighbor pairs. To change a network's links, edit the network.");
        }
    }

    /** Returns how many edges the new revision has. */
    int apply(List<List<String>> added, List<List<String>> removed) {
        int count = dataset.graph().edgeCount() + added.size();
        for (List<String> pair : removed) {
            count -= remove(ends(pair));
        }
        int number = Math.toIntExact(EdgeEntity.count("datasetId", parent.datasetId()));
        for (List<String> pair : added) {
            add(ends(pair), number++);
        }
        return count;
    }

    private int remove(int[] ends) {
        int[] edges = edgesBetween(ends);
        if (edges.length == 0) {
            throw new BadInputException(dataset.labels(ends) + " are not neighbors, so the pair cannot be removed.");
        }
        for (int edge : edges) {
            EdgeEntity pair = EdgeEntity.findById(new EdgeEntity.Key(parent.datasetId(), parent.edgeNumbers()[edge]));
            pair.removedIn = parent.number() + 1;
        }
        return edges.length;
    }

    private void add(int[] ends, int number) {
        if (edgesBetween(ends).length > 0) {
            throw new BadInputException(dataset.labels(ends) + " are neighbors already.");
        }
        double length =
                dataset.edges().lengthUnit().fromMetres(dataset.footprints().distance(ends[0], ends[1]));
        NeighborPairEntity pair = new NeighborPairEntity();
        pair.datasetId = parent.datasetId();
        pair.edge = number;
        pair.fromVertex = ends[0];
        pair.toVertex = ends[1];
        pair.length = Double.isNaN(length) ? null : length;
        pair.border = dataset.footprints().hasAreas() ? formerBorder(ends) : null;
        pair.addedIn = parent.number() + 1;
        pair.persist();
    }

    /** A pair that was removed by mistake gets its border back. Any other shares none. */
    private Double formerBorder(int[] ends) {
        return NeighborPairEntity.<NeighborPairEntity>find(
                        "datasetId = ?1 and removedIn is not null and fromVertex in (?2, ?3) and toVertex in (?2, ?3)",
                        parent.datasetId(),
                        ends[0],
                        ends[1])
                .firstResultOptional()
                .map(former -> former.border)
                .orElse(0.0);
    }

    private int[] ends(List<String> pair) {
        int[] ends =
                pair.stream().mapToInt(id -> dataset.require(id, "neighbor")).toArray();
        if (ends[0] == ends[1]) {
            throw new BadInputException(dataset.label(ends[0]) + " cannot be its own neighbor.");
        }
        if (!seen.add(Set.of(ends[0], ends[1]))) {
            throw new BadInputException("The pair " + dataset.labels(ends) + " is listed twice.");
        }
        return ends;
    }

    private int[] edgesBetween(int[] ends) {
        Graph graph = dataset.graph();
        return IntStream.range(graph.firstArc(ends[0]), graph.endArc(ends[0]))
                .filter(arc -> graph.head(arc) == ends[1])
                .map(graph::edge)
                .toArray();
    }
}
