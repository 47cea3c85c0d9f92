package org.bailiwick.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.model.Shores.Box;

/** Finds the shortest bridges between the parts of a map that do not touch. It serves one thread. */
@Internal
public final class BridgeFinder {
    private static final int LEAF_SIZE = 8;
    private static final int MIXED = -1;
    private static final Bridge NONE = new Bridge(0, 0, Double.POSITIVE_INFINITY);

    private final Shores shores;
    private final Box[] unitBoxes;

    /** The units in Z-order. A binary tree over ranges of them, with node i above 2i and 2i + 1, is the spatial index. */
    private final int[] sorted;

    private final Box[] boxes;

    /** Lets a search skip every node that lies wholly on its own island. */
    private final int[] islandOfNode;

    private int[] islandOf = new int[0];
    private Bridge shortest = NONE;

    public BridgeFinder(Shores shores) {
        this.shores = shores;
        unitBoxes = IntStream.range(0, shores.size()).mapToObj(shores::box).toArray(Box[]::new);
        sorted = inZOrder(unitBoxes);
        boxes = new Box[4 * (sorted.length / LEAF_SIZE + 1)];
        islandOfNode = new int[boxes.length];
    }

    /** The bridges that connect a map: from shore to shore where it has outlines, and else between positions. */
    public static List<Bridge> bridges(Dataset map) {
        return Components.of(map.graph()).count() <= 1
                ? List.of()
                : new BridgeFinder(map.shores()).bridges(map.graph());
    }

    /** A minimum spanning tree of the islands, by Borůvka's algorithm, shortest bridge first. */
    public List<Bridge> bridges(Graph graph) {
        Components parts = Components.of(graph);
        UnionFind joined = new UnionFind(parts.count());
        List<Bridge> bridges = new ArrayList<>();
        while (bridges.size() < parts.count() - 1) {
            index(Arrays.stream(parts.labels()).map(joined::find).toArray());
            for (Bridge bridge : shortestOfEach(parts.count())) {
                if (joined.union(islandOf[bridge.from()], islandOf[bridge.to()])) {
                    bridges.add(bridge);
                }
            }
        }
        bridges.sort(Comparator.comparingDouble(Bridge::metres));
        return bridges;
    }

    /** The shortest bridge from an island, all units with one label, to a unit with another. There must be one. */
    public Bridge shortestFrom(int[] island, int[] labels) {
        index(labels);
        return shortestFrom(island);
    }

    /** The shortest bridge from every island but the largest, which the others will reach. */
    private List<Bridge> shortestOfEach(int islandCount) {
        return Arrays.stream(Groups.of(islandOf, islandCount))
                .filter(units -> units.length > 0)
                .sorted(Comparator.comparingInt(units -> -units.length))
                .skip(1)
                .map(this::shortestFrom)
                .sorted(Comparator.comparingDouble(Bridge::metres))
                .toList();
    }

    /** Outlines are dear to measure, so the pair with the nearest boxes sets the length to beat. */
    private Bridge shortestFrom(int[] island) {
        Bridge byBoxes = shorterThan(NONE, island, false);
        Bridge measured = new Bridge(byBoxes.from(), byBoxes.to(), shores.metres(byBoxes.from(), byBoxes.to()));
        return measured.metres() <= byBoxes.metres() ? measured : shorterThan(measured, island, true);
    }

    private Bridge shorterThan(Bridge known, int[] island, boolean exact) {
        shortest = known;
        for (int unit : island) {
            search(unit, 1, 0, sorted.length, exact);
        }
        return shortest;
    }

    private void index(int[] labels) {
        islandOf = labels;
        index(1, 0, sorted.length);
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
            boxes[node] = i == from ? unitBoxes[v] : boxes[node].with(unitBoxes[v]);
            islandOfNode[node] = i == from || islandOfNode[node] == islandOf[v] ? islandOf[v] : MIXED;
        }
    }

    private void search(int unit, int node, int from, int to, boolean exact) {
        Box box = unitBoxes[unit];
        if (islandOfNode[node] == islandOf[unit] || box.distance(boxes[node]) >= shortest.metres()) {
            return;
        }
        int middle = (from + to) >>> 1;
        if (to - from <= LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                consider(unit, sorted[i], exact);
            }
        } else if (box.distance(boxes[2 * node]) <= box.distance(boxes[2 * node + 1])) {
            search(unit, 2 * node, from, middle, exact);
            search(unit, 2 * node + 1, middle, to, exact);
        } else {
            search(unit, 2 * node + 1, middle, to, exact);
            search(unit, 2 * node, from, middle, exact);
        }
    }

    private void consider(int unit, int other, boolean exact) {
        double least = unitBoxes[unit].distance(unitBoxes[other]);
        if (islandOf[other] != islandOf[unit] && least < shortest.metres()) {
            double metres = exact ? shores.metres(unit, other) : least;
            if (metres < shortest.metres()) {
                shortest = new Bridge(unit, other, metres);
            }
        }
    }

    private static int[] inZOrder(Box[] boxes) {
        Box all = Arrays.stream(boxes).reduce(Box::with).orElse(new Box(0, 0, 0, 0));
        double cell = Math.max(1e-9, Math.max(all.east() - all.west(), all.north() - all.south())) / 0x7FFF;
        return IntStream.range(0, boxes.length)
                .mapToLong(v -> {
                    long column = (long) ((boxes[v].west() - all.west()) / cell);
                    long row = (long) ((boxes[v].south() - all.south()) / cell);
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
