package org.bailiwick.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Coordinates;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.locationtech.jts.geom.Geometry;

/** Longitudes and latitudes in WGS 84, one pair for each row or vertex. NaN marks an unknown place. */
public record Locations(double[] lon, double[] lat) {
    private static final String LONGITUDE = "longitude|long?|lng|intptlon\\d*";
    private static final String LATITUDE = "latitude|lat|intptlat\\d*";
    private static final String EAST = "x|cx|easting|xcoord|pointx";
    private static final String NORTH = "y|cy|northing|ycoord|pointy";

    /** From fields such as lon and lat, if there are any. */
    public static Optional<Locations> ofDegrees(String source, List<Column> fields) {
        Optional<Locations> places = pair(source, fields, LONGITUDE, LATITUDE);
        places.ifPresent(found -> found.requireDegrees(source));
        return places;
    }

    /** From fields such as x and y, if there are any, in the coordinate system that the options name or imply. */
    public static Optional<Locations> ofCoordinates(String source, List<Column> fields, Reading reading) {
        return unconverted(source, fields).map(plane -> {
            List<Geometry> points =
                    IntStream.range(0, plane.lon.length).mapToObj(plane::point).toList();
            return of(points, Coordinates.resolve(source, List.of(), points, reading));
        });
    }

    /** The values of fields such as x and y as they stand, which need not be degrees. */
    public static Optional<Locations> unconverted(String source, List<Column> fields) {
        return pair(source, fields, EAST, NORTH);
    }

    /** A point inside each geometry. */
    public static Locations of(List<Geometry> geometries, CoordinateSystem system) {
        List<Geometry> points = geometries.stream()
                .map(geometry -> geometry.isEmpty() ? geometry : system.toLonLat(geometry.getInteriorPoint()))
                .toList();
        return new Locations(
                points.stream()
                        .mapToDouble(point -> point.isEmpty() ? Double.NaN : point.getCoordinate().x)
                        .toArray(),
                points.stream()
                        .mapToDouble(point -> point.isEmpty() ? Double.NaN : point.getCoordinate().y)
                        .toArray());
    }

    /** Whether a field of this name would be read as a coordinate. */
    public static boolean isCoordinate(String name) {
        return Table.key(name).matches(String.join("|", LONGITUDE, LATITUDE, EAST, NORTH));
    }

    public boolean isKnown(int row) {
        return !Double.isNaN(lon[row] + lat[row]);
    }

    /** Empty where the place is unknown. */
    public Geometry point(int row) {
        return isKnown(row) ? Shapes.point(lon[row], lat[row]) : Shapes.FACTORY.createPoint();
    }

    /** Files without positions often hold 0, 0 for all. */
    private static Optional<Locations> pair(String source, List<Column> fields, String east, String north) {
        int size = fields.isEmpty() ? 0 : fields.get(0).size();
        Locations places = new Locations(axis(source, fields, east, size), axis(source, fields, north, size));
        for (int row = 0; row < size; row++) {
            if (!places.isKnown(row)) {
                places.lon[row] = Double.NaN;
                places.lat[row] = Double.NaN;
            }
        }
        return Optional.of(places)
                .filter(found -> IntStream.range(0, size)
                        .anyMatch(row -> found.isKnown(row) && (found.lon[row] != 0 || found.lat[row] != 0)));
    }

    /** Where several fields fit, as after a join, the last one with a value counts. */
    private static double[] axis(String source, List<Column> fields, String names, int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        for (Column field : fields) {
            if (Table.key(field.name()).matches(names)) {
                for (int row = 0; row < size; row++) {
                    double value = field instanceof Column.Numbers numbers
                            ? numbers.values()[row]
                            : parse(source, field, field.text(row));
                    values[row] = Double.isNaN(value) ? values[row] : value;
                }
            }
        }
        return values;
    }

    /** Coordinates end up as text when they are padded, as in -093.5, or look like thousands, as 41.250 does. */
    private static double parse(String source, Column field, String cell) {
        if (Numeral.isMissing(cell)) {
            return Double.NaN;
        }
        Numeral numeral = Numeral.parse(cell);
        if (numeral == null || !numeral.unit().isEmpty()) {
            throw new BadInputException("In " + source + ", \"" + field.name() + "\" holds \"" + cell
                    + "\", which is no coordinate. Write decimal numbers, such as -93.5.");
        }
        boolean point = numeral.isAmbiguous() ? cell.contains(".") : numeral.proves() != DecimalMark.COMMA;
        return point ? numeral.withPoint() : numeral.withComma();
    }

    private void requireDegrees(String source) {
        for (int row = 0; row < lon.length; row++) {
            if (Math.abs(lon[row]) > 360 || Math.abs(lat[row]) > 90) {
                throw new BadInputException(source + " has the longitude " + Table.plain(lon[row])
                        + " with the latitude "
                        + Table.plain(lat[row]) + ", which is no place on Earth. Check that the two are not swapped;"
                        + " name projected coordinates x and y, and give their coordinate system.");
            }
        }
    }
}
