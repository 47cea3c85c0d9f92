package org.bailiwick.testing;

import java.util.random.RandomGenerator;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/** Random networks of a given shape, of any size. */
public final class LargeNetworks {
    private LargeNetworks() {}

    /** Rings of up to {@code longestRing} vertices, and bridges, each hung from a random earlier vertex. */
    public static Graph cactus(int vertexCount, int longestRing, RandomGenerator random) {
        IntList ends = new IntList();
        for (int next = 1; next < vertexCount; ) {
            int top = random.nextInt(next);
            int end = Math.min(vertexCount, next + random.nextInt(1, longestRing));
            boolean closed = end > next + 1 || random.nextInt(4) == 0;
            ends.add(top);
            for (; next < end - 1; next++) {
                ends.add(next);
                ends.add(next);
            }
            ends.add(next);
            if (closed) {
                ends.add(next);
                ends.add(top);
            }
            next++;
        }
        return Datasets.graph(vertexCount, ends.toArray());
    }
}
