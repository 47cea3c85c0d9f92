package org.bailiwick.model;

/**
 * One thing that a result explains, with the places to show on the map: a bottleneck, the units at fault, the
 * worst-served place.
 *
 * @param kind a stable word for programs, such as "bottleneck"
 * @param territory the index of the territory that it is about, or {@link #WHOLE_PLAN}
 */
public record Finding(String kind, int territory, String text, int[] vertices, int[] edges) {
    public static final int WHOLE_PLAN = -1;

    public static Finding about(String kind, String text, int... vertices) {
        return new Finding(kind, WHOLE_PLAN, text, vertices, new int[0]);
    }
}
