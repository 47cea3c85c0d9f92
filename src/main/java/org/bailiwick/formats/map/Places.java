package org.bailiwick.formats.map;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Coordinates;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.PositionChoice;
import org.bailiwick.formats.table.PositionChoice.Position;
import org.bailiwick.geo.Antimeridian;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.geo.Ground;
import org.bailiwick.geo.LocalPlane;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.model.Notice;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Where the units of a map without polygons are. NaN marks a unit without a place.
 *
 * @param lon with {@code lat}, where each is drawn
 * @param onEarth false for points of a plain plane, which are drawn near 0°, 0°
 */
record Places(double[] lon, double[] lat, Footprints footprints, boolean onEarth) {
    /** The value of the coordinate system option for x and y that are metres on a plain plane. */
    private static final String PLANE = "plane";

    private static final double METRES_PER_DEGREE = 111_320;
    private static final double WIDEST_DRAWING_DEGREES = 20;
    /** How far a projection's distances may be from the ground's and still be taken for metres. */
    private static final double SCALE_ERROR = 0.02;

    /**
     * From the fields that hold a position. Empty when none plainly do.
     *
     * @param statedSystem the file's own word on its coordinate system, or empty
     */
    static Optional<Places> read(Attributes attributes, Units units, String statedSystem, Reading reading) {
        return PositionChoice.ofVertices(attributes.source(), attributes.fields(), false, reading)
                .decide(reading.options().get(ReadOption.CRS).isPresent())
                .flatMap(position -> of(position, attributes, units, statedSystem, reading));
    }

    /** Empty when no unit has a place. Beside degrees, the file's own x and y are kept for distances, if in metres. */
    static Optional<Places> of(
            Position position, Attributes attributes, Units units, String statedSystem, Reading reading) {
        String source = attributes.source();
        Footprints points = ofUnits(position.values(), units);
        Optional<String> named = reading.options().get(ReadOption.CRS);
        if (placed(points).findAny().isEmpty()) {
            return Optional.empty();
        }
        if (named.filter(PLANE::equalsIgnoreCase).isPresent()) {
            return Optional.of(onPlane(source, points, reading));
        }
        if (position.degrees()) {
            Places places = convert(source, List.of("WGS84"), points, reading);
            return Optional.of(Locations.unconverted(source, attributes.fields())
                    .map(rows -> ofUnits(rows, units))
                    .filter(places::hasScaleOf)
                    .map(own -> new Places(places.lon, places.lat, own, true))
                    .orElse(places));
        }
        List<String> stated = Coordinates.usable(source, statedSystem, reading);
        return Optional.of(
                named.isEmpty() && stated.isEmpty() && !looksLikeDegrees(points)
                        ? onPlane(source, points, reading)
                        : convert(source, stated, points, reading));
    }

    /** From points in WGS 84, which are empty where a unit has no place. */
    static Places of(List<Geometry> points) {
        List<Geometry> joined = Antimeridian.unwrap(points);
        double[] lon = joined.stream()
                .mapToDouble(point -> point.isEmpty() ? Double.NaN : point.getCoordinate().x)
                .toArray();
        double[] lat = joined.stream()
                .mapToDouble(point -> point.isEmpty() ? Double.NaN : point.getCoordinate().y)
                .toArray();
        return new Places(lon, lat, LocalPlane.footprints(lon, lat), true);
    }

    private static Footprints ofUnits(Locations rows, Units units) {
        return Footprints.ofPoints(units.select(rows.lon()), units.select(rows.lat()));
    }

    private static IntStream placed(Footprints points) {
        return IntStream.range(0, points.x().length).filter(u -> !Double.isNaN(points.x()[u] + points.y()[u]));
    }

    private static List<Geometry> geometries(Footprints points) {
        Geometry[] all = new Geometry[points.x().length];
        Arrays.fill(all, Shapes.FACTORY.createPoint());
        placed(points).forEach(u -> all[u] = Shapes.point(points.x()[u], points.y()[u]));
        return List.of(all);
    }

    private static Places convert(String source, List<String> stated, Footprints points, Reading reading) {
        List<Geometry> geometries = geometries(points);
        CoordinateSystem system = Coordinates.resolve(source, stated, geometries, reading);
        return of(geometries.stream().map(system::toLonLat).toList());
    }

    /** Small whole numbers are a grid or a textbook's example rather than places on the Earth. */
    private static boolean looksLikeDegrees(Footprints points) {
        return placed(points).allMatch(u -> Math.abs(points.x()[u]) <= 180 && Math.abs(points.y()[u]) <= 90)
                && placed(points).anyMatch(u -> points.x()[u] % 1 != 0 || points.y()[u] % 1 != 0);
    }

    private static Places onPlane(String source, Footprints points, Reading reading) {
        if (reading.options().get(ReadOption.CRS).isEmpty()) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "The x and y of " + source + " were taken for metres on a plane. To place them on the Earth, name "
                            + "their coordinate system.");
        }
        Envelope extent = Shapes.extent(geometries(points));
        double scale = Math.max(METRES_PER_DEGREE, extent.getDiameter() / WIDEST_DRAWING_DEGREES);
        Coordinate middle = extent.centre();
        return new Places(
                Arrays.stream(points.x()).map(x -> (x - middle.x) / scale).toArray(),
                Arrays.stream(points.y()).map(y -> (y - middle.y) / scale).toArray(),
                points,
                false);
    }

    /** Whether other coordinates of the same units are metres too, so that the file's own projection can be kept. */
    private boolean hasScaleOf(Footprints other) {
        double ground = 0;
        double error = 0;
        for (int unit = 1; unit < lon.length; unit++) {
            ground += footprints.distance(unit - 1, unit);
            error += Math.abs(other.distance(unit - 1, unit) - footprints.distance(unit - 1, unit));
        }
        return error < SCALE_ERROR * ground;
    }

    /** The edges with straight lengths, unless the file gave lengths of its own. */
    Edges measured(Edges edges) {
        Graph graph = edges.graph();
        if (!Arrays.stream(edges.lengths()).allMatch(Double::isNaN)) {
            return edges;
        }
        return edges.withLengths(
                onEarth
                        ? Ground.lengths(graph, lon, lat)
                        : IntStream.range(0, graph.edgeCount())
                                .mapToDouble(e -> footprints.distance(graph.from(e), graph.to(e)))
                                .toArray(),
                LengthUnit.METRES);
    }
}
