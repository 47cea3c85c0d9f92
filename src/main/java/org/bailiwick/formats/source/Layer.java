package org.bailiwick.formats.source;

import java.util.List;
import java.util.Optional;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.model.Column;
import org.locationtech.jts.geom.Geometry;

/**
 * Features as a geographic file holds them.
 *
 * @param source the file's name, for messages
 * @param geometries one per feature, in the file's own coordinates; empty where a feature has none
 */
public record Layer(String source, List<Column> fields, List<Geometry> geometries, CoordinateSystem system) {
    public int size() {
        return geometries.size();
    }

    /** The field of this name, in this letter case or else in any. */
    public Optional<Column> field(String name) {
        return Fields.find(fields, name);
    }

    /** 2 when any feature is a polygon, else 1 when any is a line, else 0 for points; -1 without geometry. */
    public int dimension() {
        return geometries.stream()
                .filter(geometry -> !geometry.isEmpty())
                .mapToInt(Geometry::getDimension)
                .max()
                .orElse(-1);
    }
}
