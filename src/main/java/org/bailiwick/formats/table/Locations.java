package org.bailiwick.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Coordinates;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Longitudes and latitudes in WGS 84, one pair for each row or vertex. NaN marks an unknown place. */
public record Locations(double[] lon, double[] lat) {
    /** From fields such as lon and lat, if there are any. */
    public static Optional<Locations> ofDegrees(String source, List<Column> fields) {
        Optional<Locations> places = plainlyHeaded(source, fields, true);
        places.ifPresent(found -> found.requireDegrees(source));
        return places;
    }

    /** From fields such as x and y, if there are any, in the coordinate system that the options name or imply. */
    public static Optional<Locations> ofCoordinates(String source, List<Column> fields, Reading reading) {
        return unconverted(source, fields).map(plane -> plane.converted(source, List.of(), reading));
    }

    /** The values of fields such as x and y as they stand, which need not be degrees. */
    public static Optional<Locations> unconverted(String source, List<Column> fields) {
        return plainlyHeaded(source, fields, false);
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
        return AxisHeader.of(name).filter(AxisHeader::isPlain).isPresent();
    }

    public boolean isKnown(int row) {
        return !Double.isNaN(lon[row] + lat[row]);
    }

    /** Empty where the place is unknown. */
    public Geometry point(int row) {
        return isKnown(row) ? Shapes.point(lon[row], lat[row]) : Shapes.FACTORY.createPoint();
    }

    IntStream known() {
        return IntStream.range(0, lon.length).filter(this::isKnown);
    }

    /** The box around the known places. */
    public Envelope extent() {
        Envelope extent = new Envelope();
        known().forEach(row -> extent.expandToInclude(lon[row], lat[row]));
        return extent;
    }

    /** The values as they stand, converted from the system that the options name, the file states, or the values imply. */
    public Locations converted(String source, List<String> stated, Reading reading) {
        return of(points(), Coordinates.resolve(source, stated, points(), reading));
    }

    List<Geometry> points() {
        return IntStream.range(0, lon.length).mapToObj(this::point).toList();
    }

    boolean fitsDegrees() {
        return Coordinates.fitsDegrees(extent());
    }

    /** These places, with the other's where these are unknown. */
    Locations orElse(Locations other) {
        Locations both = new Locations(other.lon.clone(), other.lat.clone());
        known().forEach(row -> {
            both.lon[row] = lon[row];
            both.lat[row] = lat[row];
        });
        return both;
    }

    private static Optional<Locations> plainlyHeaded(String source, List<Column> fields, boolean degrees) {
        return ColumnPair.byHeaders(fields).stream()
                .filter(pair -> pair.isPlain() && pair.degrees() == degrees && !pair.isBlank())
                .map(pair -> pair.values(source))
                .reduce((earlier, later) -> later.orElse(earlier));
    }

    void requireDegrees(String source) {
        for (int row = 0; row < lon.length; row++) {
            if (Math.abs(lon[row]) > 360 || Math.abs(lat[row]) > 90) {
                throw new BadInputException(source + " has the longitude " + Table.plain(lon[row])
                        + " with the latitude "
                        + Table.plain(lat[row]) + ", which is no place on Earth. Check that the two are not swapped."
                        + " If they are projected coordinates, name their coordinate system.");
            }
        }
    }
}
