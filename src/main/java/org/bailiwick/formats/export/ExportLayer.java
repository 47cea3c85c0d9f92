package org.bailiwick.formats.export;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bailiwick.model.Column;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A table to write, with or without geometry.
 *
 * @param fields of a layer with geometry, named in ASCII letters, digits and underscores
 * @param dimension 0 for points, 1 for lines, 2 for polygons
 * @param geometries one per row, empty where a row has none; an empty list for a plain table
 */
record ExportLayer(String name, List<Column> fields, int dimension, List<Geometry> geometries) {
    private static final int SHAPEFILE_LETTERS = 10;

    static String shortened(String field) {
        return field.substring(0, Math.min(SHAPEFILE_LETTERS, field.length()));
    }

    /** The fields' names as a shapefile can hold them: cut short, and numbered where that makes two alike. */
    List<String> shortNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Column field : fields) {
            String whole = shortened(field.name());
            String name = whole;
            for (int copy = 2; !names.add(name); copy++) {
                String number = "_" + copy;
                name = whole.substring(0, Math.min(whole.length(), SHAPEFILE_LETTERS - number.length())) + number;
            }
        }
        return List.copyOf(names);
    }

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
