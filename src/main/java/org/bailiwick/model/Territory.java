package org.bailiwick.model;

import java.util.Arrays;
import java.util.List;

/**
 * A district, a service territory, or the clients of a replica.
 *
 * @param name unique within a plan
 * @param center a member, or {@link #NO_CENTER}
 * @param members vertices, ascending
 */
public record Territory(String name, int center, int[] members) {
    public static final int NO_CENTER = -1;

    /** Each vertex's index in {@code territories}, -1 for none. Where they overlap, the first one counts. */
    public static int[] labels(List<Territory> territories, int vertexCount) {
        int[] labels = new int[vertexCount];
        Arrays.fill(labels, -1);
        for (int t = territories.size() - 1; t >= 0; t--) {
            for (int member : territories.get(t).members()) {
                labels[member] = t;
            }
        }
        return labels;
    }

    public boolean contains(int vertex) {
        return Arrays.binarySearch(members, vertex) >= 0;
    }

    public Territory named(String newName) {
        return new Territory(newName, center, members);
    }
}
