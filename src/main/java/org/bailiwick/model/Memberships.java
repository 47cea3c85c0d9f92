package org.bailiwick.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The territories of each vertex, by their indices. */
final class Memberships {
    private final int[] first;
    private final int[] territories;

    Memberships(List<Territory> plan, int vertexCount) {
        first = new int[vertexCount + 1];
        plan.forEach(territory -> IntStream.of(territory.members()).forEach(v -> first[v + 1]++));
        for (int v = 0; v < vertexCount; v++) {
            first[v + 1] += first[v];
        }
        territories = new int[first[vertexCount]];
        int[] next = Arrays.copyOf(first, vertexCount);
        for (int t = 0; t < plan.size(); t++) {
            for (int v : plan.get(t).members()) {
                territories[next[v]++] = t;
            }
        }
    }

    /** Ascending. */
    int[] of(int vertex) {
        return Arrays.copyOfRange(territories, first[vertex], first[vertex + 1]);
    }
}
