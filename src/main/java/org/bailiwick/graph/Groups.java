package org.bailiwick.graph;

/** Converts labels to the groups that they describe. */
public final class Groups {
    private Groups() {}

    /** For each label in {@code 0..count-1}, the indices that carry it, ascending. Negative labels join no group. */
    public static int[][] of(int[] labels, int count) {
        int[] sizes = new int[count];
        for (int label : labels) {
            if (label >= 0) {
                sizes[label]++;
            }
        }
        int[][] groups = new int[count][];
        for (int label = 0; label < count; label++) {
            groups[label] = new int[sizes[label]];
        }
        for (int i = labels.length - 1; i >= 0; i--) {
            if (labels[i] >= 0) {
                groups[labels[i]][--sizes[labels[i]]] = i;
            }
        }
        return groups;
    }
}
