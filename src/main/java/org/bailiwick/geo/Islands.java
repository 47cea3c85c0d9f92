package org.bailiwick.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.model.Bridge;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the shortest crossings between the parts of a map that do not touch. */
public final class Islands {
    /** Past this many units, a part searches an index without its own units rather than skip them one by one. */
    private static final int LARGE_PART = 200;

    private final List<Geometry> shapes;
    private final STRtree everything;
    /** No degree of longitude on the map is shorter, so distances in the indexes are lower bounds in metres. */
    private final double leastMetresEast;

    public Islands(Shapes shapes) {
        this.shapes = shapes.vertices();
        Envelope extent = Shapes.extent(this.shapes);
        leastMetresEast = Ground.metresPerDegreeEast(Math.max(-extent.getMinY(), extent.getMaxY()));
        everything = index(IntStream.range(0, this.shapes.size()));
    }

    /**
     * The bridges of least total length, from shore to shore, that connect the graph (Borůvka's algorithm). Their
     * {@code metres} are those of the crossing.
     */
    public List<Bridge> bridges(Graph graph) {
        Components parts = Components.of(graph);
        UnionFind joined = new UnionFind(parts.count());
        List<Bridge> bridges = new ArrayList<>();
        while (bridges.size() < parts.count() - 1) {
            int[] labels = Arrays.stream(parts.labels()).map(joined::find).toArray();
            List<Bridge> crossings = Arrays.stream(Groups.of(labels, parts.count()))
                    .filter(part -> part.length > 0)
                    .sorted(Comparator.comparingInt((int[] part) -> -part.length))
                    .skip(1)
                    .map(part -> shortestCrossing(part, labels))
                    .sorted(Comparator.comparingDouble(Bridge::metres))
                    .toList();
            for (Bridge crossing : crossings) {
                if (joined.union(labels[crossing.from()], labels[crossing.to()])) {
                    bridges.add(crossing);
                }
            }
        }
        return bridges;
    }

    /** The shortest crossing from a part, all units with one label, to a unit with another. There must be one. */
    public Bridge shortestCrossing(int[] part, int[] labels) {
        int own = labels[part[0]];
        STRtree others = part.length <= LARGE_PART
                ? everything
                : index(IntStream.range(0, labels.length).filter(unit -> labels[unit] != own));
        Object[] ends = index(Arrays.stream(part)).nearestNeighbour(others, (a, b) -> {
            int from = (Integer) a.getItem();
            int to = (Integer) b.getItem();
            return labels[from] == labels[to] ? Double.MAX_VALUE : metres(from, to);
        });
        return new Bridge((Integer) ends[0], (Integer) ends[1], metres((Integer) ends[0], (Integer) ends[1]));
    }

    private double metres(int from, int to) {
        return Ground.between(shapes.get(from), shapes.get(to));
    }

    private STRtree index(IntStream units) {
        double metresNorth = Ground.metresPerDegreeNorth(0);
        STRtree index = new STRtree();
        units.forEach(unit -> {
            Envelope box = shapes.get(unit).getEnvelopeInternal();
            index.insert(
                    new Envelope(
                            box.getMinX() * leastMetresEast,
                            box.getMaxX() * leastMetresEast,
                            box.getMinY() * metresNorth,
                            box.getMaxY() * metresNorth),
                    unit);
        });
        return index;
    }
}
