package org.bailiwick.model;

import org.jspecify.annotations.Nullable;

/**
 * A center as a user gives it. What {@code min} and {@code max} limit depends on the problem.
 *
 * @param vertex the id of the vertex where it stands
 */
public record Center(
        String vertex,
        @Nullable String name,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable Double weight) {
    public static Center at(String vertex) {
        return new Center(vertex, null, null, null, null);
    }
}
