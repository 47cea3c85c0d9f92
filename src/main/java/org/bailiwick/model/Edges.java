package org.bailiwick.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The neighbor pairs of a map, or the links of a network.
 *
 * @param ids the file's own edge ids, or an empty list when it has none
 * @param lengths as the file gave them, or measured from geometry (between neighbors, from centroid to centroid); NaN
 *     where not known
 * @param capacities bits per second, or {@link #NO_CAPACITY}
 * @param borders metres of boundary that two units share; NaN without polygons
 * @param lengthUnit what all the lengths are counted in
 * @param listed the links behind the edges; null where each edge is one link without risks
 */
public record Edges(
        Graph graph,
        List<String> ids,
        double[] lengths,
        long[] capacities,
        double[] borders,
        LengthUnit lengthUnit,
        @Nullable PhysicalLinks listed) {
    public static final long NO_CAPACITY = -1;

    public Edges {
        int count = graph.edgeCount();
        if (lengths.length != count
                || capacities.length != count
                || borders.length != count
                || (!ids.isEmpty() && ids.size() != count)) {
            throw new IllegalArgumentException("Every edge attribute needs " + count + " values");
        }
    }

    public Edges(
            Graph graph,
            List<String> ids,
            double[] lengths,
            long[] capacities,
            double[] borders,
            LengthUnit lengthUnit) {
        this(graph, ids, lengths, capacities, borders, lengthUnit, null);
    }

    /** Edges whose lengths are in an unknown unit. */
    public Edges(Graph graph, List<String> ids, double[] lengths, long[] capacities, double[] borders) {
        this(graph, ids, lengths, capacities, borders, LengthUnit.UNKNOWN);
    }

    /** Edges about which nothing more is known. */
    public static Edges of(Graph graph) {
        double[] missing = Footprints.missing(graph.edgeCount());
        long[] capacities = new long[graph.edgeCount()];
        Arrays.fill(capacities, NO_CAPACITY);
        return new Edges(graph, List.of(), missing, capacities, missing);
    }

    public Edges withIds(List<String> newIds) {
        return new Edges(graph, newIds, lengths, capacities, borders, lengthUnit, listed);
    }

    /** With lengths in an unknown unit. */
    public Edges withLengths(double[] newLengths) {
        return withLengths(newLengths, LengthUnit.UNKNOWN);
    }

    public Edges withLengths(double[] newLengths, LengthUnit unit) {
        return new Edges(graph, ids, newLengths, capacities, borders, unit, listed);
    }

    /** Each edge is one link again. */
    public Edges withCapacities(long[] newCapacities) {
        return new Edges(graph, ids, lengths, newCapacities, borders, lengthUnit);
    }

    public Edges withBorders(double[] newBorders) {
        return new Edges(graph, ids, lengths, capacities, newBorders, lengthUnit, listed);
    }

    /** The links of each edge must add up to its capacity. */
    @Internal
    public Edges withPhysicalLinks(PhysicalLinks links) {
        return new Edges(graph, ids, lengths, capacities, borders, lengthUnit, links);
    }

    /** The links as they fail. One without a length of its own has its edge's. */
    @Internal
    public PhysicalLinks physicalLinks() {
        PhysicalLinks links = listed;
        if (links == null) {
            int count = graph.edgeCount();
            return new PhysicalLinks(
                    IntStream.range(0, count).toArray(),
                    IntStream.range(0, count).mapToObj(this::id).toList(),
                    capacities,
                    lengths,
                    Collections.nCopies(count, ""));
        }
        double[] known = IntStream.range(0, links.count())
                .mapToDouble(link ->
                        Double.isNaN(links.lengths()[link]) ? lengths[links.edges()[link]] : links.lengths()[link])
                .toArray();
        return new PhysicalLinks(links.edges(), links.ids(), links.capacities(), known, links.risks());
    }

    /** These edges followed by the bridges, which share no border and carry nothing. */
    public Edges withBridges(List<Bridge> bridges) {
        if (bridges.isEmpty()) {
            return this;
        }
        int old = graph.edgeCount();
        int count = old + bridges.size();
        double[] allLengths = Arrays.copyOf(lengths, count);
        long[] allCapacities = Arrays.copyOf(capacities, count);
        for (int e = old; e < count; e++) {
            double metres = bridges.get(e - old).metres();
            allLengths[e] = lengthUnit.isOnGround() ? lengthUnit.fromMetres(metres) : metres;
            allCapacities[e] = NO_CAPACITY;
        }
        return new Edges(
                graph.withEdges(
                        bridges.stream().mapToInt(Bridge::from).toArray(),
                        bridges.stream().mapToInt(Bridge::to).toArray()),
                ids.isEmpty()
                        ? ids
                        : IntStream.range(0, count)
                                .mapToObj(e -> e < old ? id(e) : "bridge-" + (e - old + 1))
                                .toList(),
                allLengths,
                allCapacities,
                Arrays.copyOf(borders, count),
                lengthUnit);
    }

    public String id(int edge) {
        return ids.isEmpty() ? "e" + edge : ids.get(edge);
    }
}
