package org.bailiwick.formats.layer;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;

/**
 * The nested lists of numbers of a JSON geometry, read before its type may be known.
 *
 * @param xy alternating x and y, where this is a position or a list of positions
 * @param parts the inner lists, where it nests deeper
 */
record Positions(double[] xy, List<Positions> parts, boolean isSingle) {
    static final Positions NONE = new Positions(new double[0], List.of(), false);

    /** Recurses no deeper than {@link Limits#NESTING}. Heights are dropped. */
    static Positions read(JsonParser json, Features features) throws IOException {
        if (json.hasToken(JsonToken.VALUE_NULL)) {
            return NONE;
        }
        if (!json.isExpectedStartArrayToken()) {
            throw features.damaged("has coordinates that are not lists of numbers");
        }
        if (isNumber(json.nextToken())) {
            return position(json, features);
        }
        double[] xy = NONE.xy;
        int size = 0;
        List<Positions> parts = new ArrayList<>();
        for (; !json.hasToken(JsonToken.END_ARRAY); json.nextToken()) {
            Positions part = read(json, features);
            if (part.isSingle) {
                xy = size < xy.length ? xy : Arrays.copyOf(xy, 2 * size + 16);
                xy[size++] = part.xy[0];
                xy[size++] = part.xy[1];
            } else {
                parts.add(part);
            }
        }
        if (size > 0 && !parts.isEmpty()) {
            throw features.damaged("has coordinates that are nested unevenly");
        }
        return new Positions(Arrays.copyOf(xy, size), parts, false);
    }

    /** Scripts that turn tables into GeoJSON often leave the numbers in quotes. */
    private static boolean isNumber(JsonToken token) {
        return token.isNumeric() || token == JsonToken.VALUE_STRING;
    }

    private static double number(JsonParser json) throws IOException {
        return json.hasToken(JsonToken.VALUE_STRING) && json.getText().isBlank()
                ? Double.NaN
                : json.getValueAsDouble(Double.NaN);
    }

    private static Positions position(JsonParser json, Features features) throws IOException {
        features.countPoints(1);
        double x = number(json);
        if (!isNumber(json.nextToken())) {
            throw features.damaged("has a position without a second number");
        }
        double y = number(json);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            json.skipChildren();
        }
        return new Positions(new double[] {x, y}, List.of(), true);
    }

    /** The geometry of a GeoJSON type with these coordinates. */
    Geometry geometry(String type, Features features) {
        GeometryFactory factory = Shapes.FACTORY;
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "point" -> features.point(flat(features));
            case "multipoint" -> factory.createMultiPoint(features.points(flat(features)));
            case "linestring" -> features.line(flat(features));
            case "multilinestring" ->
                factory.createMultiLineString(nested(features)
                        .map(part -> features.line(part.flat(features)))
                        .toArray(LineString[]::new));
            case "polygon" -> Shapes.polygonal(features.polygons(rings(features)));
            case "multipolygon" ->
                Shapes.polygonal(nested(features)
                        .flatMap(part -> features.polygons(part.rings(features)).stream())
                        .toList());
            default -> throw features.unsupported("the geometry type \"" + type + "\"");
        };
    }

    /** The rings of a polygon, without the empty ones. */
    List<LinearRing> rings(Features features) {
        return nested(features)
                .map(part -> features.ring(part.flat(features)))
                .filter(ring -> !ring.isEmpty())
                .toList();
    }

    double[] flat(Features features) {
        if (!parts.isEmpty()) {
            throw features.damaged("has coordinates that are nested too deeply for its type");
        }
        return xy;
    }

    private Stream<Positions> nested(Features features) {
        if (xy.length > 0) {
            throw features.damaged("has coordinates that are not nested deeply enough for its type");
        }
        return parts.stream();
    }
}
