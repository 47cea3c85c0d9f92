package org.bailiwick.formats.layer;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.bailiwick.formats.source.Coordinates;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Gathers the features of a layer as a reader meets them, within the limits. */
final class Features {
    static final Geometry NO_GEOMETRY = Shapes.FACTORY.createGeometryCollection();
    /** The field for ids that JSON formats keep beside a feature's properties. */
    static final String OWN_ID = "feature id";

    static final String FEWER_POINTS = "Simplify the shapes in a GIS, or cut the map down.";

    private final String source;
    private final Reading reading;
    private final String stage;
    private final FieldCollector fields;
    private final List<Geometry> geometries = new ArrayList<>();
    private final IntFunction<String> places;
    private final Set<String> holeFirst = new LinkedHashSet<>();
    private long points;
    private long parts;
    private long arcs;

    Features(String source, Reading reading) {
        this(source, reading, row -> "feature " + (row + 1));
    }

    /** @param places where the user finds a feature, such as "line 7" */
    Features(String source, Reading reading, IntFunction<String> places) {
        this.places = places;
        this.source = source;
        this.reading = reading;
        this.stage = "Reading " + source;
        this.fields = new FieldCollector(source);
    }

    FieldCollector fields() {
        return fields;
    }

    int count() {
        return geometries.size();
    }

    /** Ends a feature whose fields have been given. {@code fraction} is how much of the file has been read. */
    void add(Geometry geometry, double fraction) {
        geometries.add(geometry);
        fields.endRow();
        reading.monitor().at(stage, Math.min(1, fraction));
    }

    /** Counts points towards the limit, before room is made for them. */
    void countPoints(long more) {
        points += more;
        require(points, Limits.POINTS, "vertices", FEWER_POINTS);
    }

    /** Refuses the feature being read, if its geometry takes this many bytes. */
    void requireShapeBytes(long bytes) {
        require(bytes, Limits.SHAPE_BYTES, "bytes in one shape", Limits.SIMPLIFY);
    }

    /** Counts a ring, a line or a point, even an empty one. */
    private void countPart() {
        requireParts(1);
        parts++;
    }

    /** Refuses a geometry that announces more parts than are left, before room is made for them. */
    void requireParts(long more) {
        require(parts + more, Limits.PARTS, "rings, lines and points", Limits.CUT_DOWN);
    }

    private void require(long count, long limit, String things, String remedy) {
        if (count > limit) {
            throw Limits.passed(limit, source, things, places.apply(count()), remedy);
        }
    }

    /** The refusal of the feature being read. */
    BadInputException damaged(String problem) {
        return Damage.of(source, places.apply(count()) + " " + problem);
    }

    /** The refusal of a sound file for something that GDAL can turn into plain shapes. */
    BadInputException unsupported(String thing) {
        return unsupported(thing, "Convert it with: ogr2ogr -nlt CONVERT_TO_LINEAR -dim XY map.gpkg FILE");
    }

    BadInputException unsupported(String thing, String remedy) {
        return new BadInputException(source + " has " + thing + ", which Bailiwick does not read. " + remedy);
    }

    /** Counts an arc that was replaced by straight sides through this many points. */
    void countArc(int innerPoints) {
        countPoints(innerPoints);
        arcs += innerPoints > 0 ? 1 : 0;
    }

    double coordinate(String text) {
        try {
            return NumberInput.parseDouble(text, true);
        } catch (NumberFormatException e) {
            throw damaged("has a coordinate that is not a number");
        }
    }

    /** The point at the first position, if there is any. */
    Geometry point(double[] xy) {
        return Shapes.FACTORY.createPoint(points(Arrays.copyOf(xy, Math.min(2, xy.length))));
    }

    /** The polygon of an outer ring and its holes. Where a hole comes first, the rings are sorted by what encloses what. */
    List<Polygon> polygons(List<LinearRing> given) {
        List<LinearRing> rings = given.stream().filter(ring -> !ring.isEmpty()).toList();
        if (rings.isEmpty()) {
            return List.of();
        }
        if (!RingNesting.startsWithHole(rings)) {
            return List.of(RingNesting.polygon(rings));
        }
        holeFirst.add(places.apply(count()));
        return RingNesting.byContainment(rings);
    }

    CoordinateSequence points(double[] xy) {
        countPart();
        for (double value : xy) {
            if (!(Math.abs(value) < 1e12)) {
                throw damaged("has the coordinate " + value);
            }
        }
        return Shapes.sequence(xy);
    }

    LineString line(double[] xy) {
        return Shapes.FACTORY.createLineString(points(xy.length == 2 ? repeatingFirst(xy, 4) : xy));
    }

    /** Closes a ring that was left open, and pads one of too few points, which repair deals with later. */
    LinearRing ring(double[] xy) {
        int size = xy.length;
        boolean isWhole = size == 0 || (size >= 8 && xy[0] == xy[size - 2] && xy[1] == xy[size - 1]);
        return Shapes.FACTORY.createLinearRing(points(isWhole ? xy : repeatingFirst(xy, Math.max(8, size + 2))));
    }

    private static double[] repeatingFirst(double[] xy, int size) {
        double[] longer = Arrays.copyOf(xy, size);
        for (int i = xy.length; i < size; i++) {
            longer[i] = xy[i % 2];
        }
        return longer;
    }

    /** @param systems the codes or WKT by which the file states its coordinate system, the best first */
    Layer layer(List<String> systems) {
        String ownId = fields.has("id") ? OWN_ID : "id";
        List<Column> columns = fields.finish().stream()
                .map(column -> column.name().equals(OWN_ID) ? renamed(column, ownId) : column)
                .toList();
        return layer(columns, systems);
    }

    /** The same with columns that were read elsewhere. */
    Layer layer(List<Column> columns, List<String> systems) {
        if (!holeFirst.isEmpty()) {
            reading.notice(
                    Notice.Kind.REPAIRED,
                    source + " lists a hole before the outer ring in " + Words.list(List.copyOf(holeFirst))
                            + ". The rings were put in order.");
        }
        if (arcs > 0) {
            reading.notice(
                    Notice.Kind.REPAIRED,
                    source + " has " + Words.count(arcs, "circular arc")
                            + ". Each became straight sides, one to a degree.");
        }
        if (fields.hasDroppedNested()) {
            reading.notice(
                    Notice.Kind.SKIPPED,
                    "Only the first " + Words.number(FieldCollector.NESTED_FIELDS) + " nested properties of " + source
                            + " were read.");
        }
        return new Layer(source, columns, geometries, Coordinates.resolve(source, systems, geometries, reading));
    }

    private static Column renamed(Column column, String name) {
        return column instanceof Column.Numbers numbers
                ? new Column.Numbers(name, numbers.values())
                : new Column.Texts(name, ((Column.Texts) column).values());
    }
}
