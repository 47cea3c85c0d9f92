package org.bailiwick.geo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.UnionFind;

/** Finds the areas inside a map that no unit covers, such as a lake or a unit left out by mistake. */
final class Voids {
    private Voids() {}

    /**
     * For each void, the units around it. The segments that border on nothing form loops: counterclockwise around
     * land, clockwise around a void.
     */
    static List<int[]> around(Boundaries boundaries, int[] open) {
        UnionFind loops = new UnionFind(open.length);
        Map<Long, Integer> segmentAt = new HashMap<>();
        for (int i = 0; i < open.length; i++) {
            for (int point = open[i]; point <= open[i] + 1; point++) {
                Integer earlier = segmentAt.putIfAbsent(boundaries.hash(point), i);
                if (earlier != null) {
                    loops.union(earlier, i);
                }
            }
        }
        int[] labels = IntStream.range(0, open.length).map(loops::find).toArray();
        return Arrays.stream(Groups.of(labels, open.length))
                .filter(loop -> loop.length > 0)
                .map(loop -> Arrays.stream(loop).map(i -> open[i]).toArray())
                .filter(loop -> isClosedClockwise(boundaries, loop))
                .map(loop ->
                        Arrays.stream(loop).map(boundaries::unit).distinct().toArray())
                .toList();
    }

    private static boolean isClosedClockwise(Boundaries boundaries, int[] segments) {
        long unpairedEnds = 0;
        double twiceArea = 0;
        double originY = boundaries.y(segments[0]);
        for (int s : segments) {
            int tail = boundaries.tail(s);
            int head = boundaries.head(s);
            unpairedEnds += boundaries.hash(head) - boundaries.hash(tail);
            twiceArea +=
                    (boundaries.x(tail) - boundaries.x(head)) * (boundaries.y(tail) + boundaries.y(head) - 2 * originY);
        }
        return unpairedEnds == 0 && twiceArea < 0;
    }
}
