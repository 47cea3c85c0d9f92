package org.bailiwick.geo.crs;

import java.util.function.Consumer;

/**
 * The first step from a file's coordinates to WGS 84.
 *
 * @param geographic whether the coordinates are angles already
 * @param inverse changes an x and y in place into degrees from Greenwich and the equator, on the system's own datum; NaN
 *     where they are no place
 */
public record Projection(boolean geographic, Consumer<double[]> inverse) {
    public static final Projection NONE = new Projection(true, point -> {});
}
