package org.bailiwick.solver.districts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Footprints;

/** Finds the shortest bridges that make a map connected, measured between the positions of its units. */
public final class ShortestBridges {
    private static final int LEAF_SIZE = 8;
    private static final int MIXED = -1;

    private final Footprints places;
    private final int[] islandOf;

    /** The units in Z-order. A binary tree over ranges of them, with node i above 2i and 2i + 1, is the spatial index. */
    private final int[] sorted;

    private final Box[] boxes;
    private final int[] islandOfNode;
    private Bridge shortest = new Bridge(0, 0, Double.POSITIVE_INFINITY);

    private record Box(double west, double east, double south, double north) {
        Box with(Box other) {
            return new Box(
                    Math.min(west, other.west),
                    Math.max(east, other.east),
                    Math.min(south, other.south),
                    Math.max(north, other.north));
        }

        double distance(double x, double y) {
            double across = Math.max(0, Math.max(west - x, x - east));
            double up = Math.max(0, Math.max(south - y, y - north));
            return Math.sqrt(across * across + up * up);
        }
    }

    private ShortestBridges(Footprints places, int[] islandOf) {
        this.places = places;
        this.islandOf = islandOf;
        sorted = inZOrder(places);
        boxes = new Box[4 * (sorted.length / LEAF_SIZE + 1)];
        islandOfNode = new int[boxes.length];
    }

    /** A minimum spanning tree of the islands, by Borůvka's algorithm, shortest bridge first. Empty for a connected map. */
    public static List<Bridge> of(Graph graph, Footprints places) {
        Components components = Components.of(graph);
        List<Bridge> bridges = new ArrayList<>();
        if (components.count() <= 1) {
            return bridges;
        }
        int[] original = components.labels();
        ShortestBridges islands = new ShortestBridges(places, original.clone());
        UnionFind joined = new UnionFind(components.count());
        while (bridges.size() < components.count() - 1) {
            Arrays.setAll(islands.islandOf, v -> joined.find(original[v]));
            for (Bridge bridge : islands.shortestOfEach(components.count())) {
                if (joined.union(original[bridge.from()], original[bridge.to()])) {
                    bridges.add(bridge);
                }
            }
        }
        bridges.sort(Comparator.comparingDouble(Bridge::metres));
        return bridges;
    }

    /** The shortest bridge from every island but the largest, which the others will reach. */
    private List<Bridge> shortestOfEach(int islandCount) {
        index(1, 0, sorted.length);
        return Arrays.stream(Groups.of(islandOf, islandCount))
                .filter(units -> units.length > 0)
                .sorted(Comparator.comparingInt(units -> -units.length))
                .skip(1)
                .map(this::shortestFrom)
                .sorted(Comparator.comparingDouble(Bridge::metres))
                .toList();
    }

    private Bridge shortestFrom(int[] units) {
        shortest = new Bridge(0, 0, Double.POSITIVE_INFINITY);
        for (int unit : units) {
            search(unit, 1, 0, sorted.length);
        }
        return shortest;
    }

    private void index(int node, int from, int to) {
        if (to - from > LEAF_SIZE) {
            index(2 * node, from, (from + to) >>> 1);
            index(2 * node + 1, (from + to) >>> 1, to);
            boxes[node] = boxes[2 * node].with(boxes[2 * node + 1]);
            islandOfNode[node] = islandOfNode[2 * node] == islandOfNode[2 * node + 1] ? islandOfNode[2 * node] : MIXED;
            return;
        }
        for (int i = from; i < to; i++) {
            int v = sorted[i];
            Box point = new Box(places.x()[v], places.x()[v], places.y()[v], places.y()[v]);
            boxes[node] = i == from ? point : boxes[node].with(point);
            islandOfNode[node] = i == from || islandOfNode[node] == islandOf[v] ? islandOf[v] : MIXED;
        }
    }

    private void search(int unit, int node, int from, int to) {
        if (islandOfNode[node] == islandOf[unit] || distance(unit, node) >= shortest.metres()) {
            return;
        }
        int middle = (from + to) >>> 1;
        if (to - from <= LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                if (islandOf[sorted[i]] != islandOf[unit] && places.distance(unit, sorted[i]) < shortest.metres()) {
                    shortest = new Bridge(unit, sorted[i], places.distance(unit, sorted[i]));
                }
            }
        } else if (distance(unit, 2 * node) <= distance(unit, 2 * node + 1)) {
            search(unit, 2 * node, from, middle);
            search(unit, 2 * node + 1, middle, to);
        } else {
            search(unit, 2 * node + 1, middle, to);
            search(unit, 2 * node, from, middle);
        }
    }

    private double distance(int unit, int node) {
        return boxes[node].distance(places.x()[unit], places.y()[unit]);
    }

    private static int[] inZOrder(Footprints places) {
        DoubleSummaryStatistics xs = Arrays.stream(places.x()).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(places.y()).summaryStatistics();
        double cell = Math.max(1e-9, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin())) / 0x7FFF;
        return IntStream.range(0, places.x().length)
                .mapToLong(v -> {
                    long column = (long) ((places.x()[v] - xs.getMin()) / cell);
                    long row = (long) ((places.y()[v] - ys.getMin()) / cell);
                    long code = 0;
                    for (int bit = 0; bit < 15; bit++) {
                        code |= (((column >> bit) & 1) << (2 * bit)) | (((row >> bit) & 1) << (2 * bit + 1));
                    }
                    return code << 32 | v;
                })
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }
}
