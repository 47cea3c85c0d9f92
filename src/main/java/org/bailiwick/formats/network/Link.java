package org.bailiwick.formats.network;

import org.bailiwick.model.Edges;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A link as a file lists it, before parallel ones are merged.
 *
 * @param id the file's own, or empty
 * @param bitsPerSecond or {@link Edges#NO_CAPACITY}
 * @param length NaN where not known
 * @param risk the groups that it fails with, parted by semicolons
 * @param route the line that it follows from its {@code from} end, if known
 */
record Link(
        String id,
        int from,
        int to,
        boolean directed,
        long bitsPerSecond,
        double length,
        String risk,
        @Nullable Geometry route) {
    boolean isLoop() {
        return from == to;
    }
}
