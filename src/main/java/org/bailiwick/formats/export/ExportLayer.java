package org.bailiwick.formats.export;

import java.util.Arrays;
import java.util.List;
import org.bailiwick.model.Column;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A table to write, with or without geometry.
 *
 * @param fields named in at most ten ASCII letters, which is all that a shapefile holds
 * @param dimension 0 for points, 1 for lines, 2 for polygons
 * @param geometries one per row, empty where a row has none; an empty list for a plain table
 */
record ExportLayer(String name, List<Column> fields, int dimension, List<Geometry> geometries) {
    static ExportLayer table(String name, List<Column> fields) {
        return new ExportLayer(name, fields, -1, List.of());
    }

    ExportLayer withGeometry(int newDimension, List<Geometry> newGeometries) {
        return new ExportLayer(name, fields, newDimension, newGeometries);
    }

    int size() {
        return fields.get(0).size();
    }

    Envelope extent() {
        Envelope extent = new Envelope();
        geometries.forEach(geometry -> extent.expandToInclude(geometry.getEnvelopeInternal()));
        return extent.isNull() ? new Envelope(0, 0, 0, 0) : extent;
    }

    static boolean isWhole(Column.Numbers field) {
        return Arrays.stream(field.values())
                .allMatch(value -> Double.isNaN(value) || (value == Math.rint(value) && Math.abs(value) < 1e17));
    }
}
