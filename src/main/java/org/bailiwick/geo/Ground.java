package org.bailiwick.geo;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.bailiwick.graph.Graph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Lengths and areas on the WGS 84 ellipsoid, of geometry in longitude and latitude. Short segments, which are nearly
 * all, are measured with the local radii of curvature: as exact as a geodesic to a millionth, and many times faster.
 */
public final class Ground {
    private static final double AXIS = Geodesic.WGS84.EquatorialRadius();
    private static final double ECCENTRICITY_SQUARED = Geodesic.WGS84.Flattening() * (2 - Geodesic.WGS84.Flattening());
    private static final double SHORT_DEGREES = 0.1;

    private Ground() {}

    /** Metres along the shortest way. */
    public static double distance(double lon1, double lat1, double lon2, double lat2) {
        if (Math.abs(lon2 - lon1) > SHORT_DEGREES || Math.abs(lat2 - lat1) > SHORT_DEGREES) {
            return Geodesic.WGS84.Inverse(lat1, lon1, lat2, lon2, GeodesicMask.DISTANCE).s12;
        }
        double latitude = (lat1 + lat2) / 2;
        double east = (lon2 - lon1) * metresPerDegreeEast(latitude);
        double north = (lat2 - lat1) * metresPerDegreeNorth(latitude);
        return Math.sqrt(east * east + north * north);
    }

    /** Metres between the nearest points of two shapes; 0 where they meet. */
    static double between(Geometry a, Geometry b) {
        if (a.intersects(b)) {
            return 0;
        }
        double latitude = b.getEnvelopeInternal().centre().y;
        double narrowing = metresPerDegreeEast(latitude) / metresPerDegreeNorth(latitude);
        Consumer<double[]> narrow = point -> point[0] *= narrowing;
        Coordinate[] ends = IndexedFacetDistance.nearestPoints(Shapes.moved(a, narrow), Shapes.moved(b, narrow));
        return distance(ends[0].x / narrowing, ends[0].y, ends[1].x / narrowing, ends[1].y);
    }

    /** Metres between the ends of each edge; NaN where an end has no place. */
    public static double[] lengths(Graph graph, double[] lon, double[] lat) {
        return IntStream.range(0, graph.edgeCount())
                .mapToDouble(e -> distance(lon[graph.from(e)], lat[graph.from(e)], lon[graph.to(e)], lat[graph.to(e)]))
                .toArray();
    }

    static double metresPerDegreeEast(double latitude) {
        double cosine = Math.cos(Math.toRadians(latitude));
        return Math.toRadians(AXIS) * cosine / Math.sqrt(1 - ECCENTRICITY_SQUARED * (1 - cosine * cosine));
    }

    static double metresPerDegreeNorth(double latitude) {
        double sine = Math.sin(Math.toRadians(latitude));
        double w = 1 - ECCENTRICITY_SQUARED * sine * sine;
        return Math.toRadians(AXIS) * (1 - ECCENTRICITY_SQUARED) / (w * Math.sqrt(w));
    }

    /** Metres of line, or of a polygon's boundary with its holes. */
    public static double length(Geometry geometry) {
        double[] metres = {0};
        geometry.apply((GeometryComponentFilter) part -> {
            if (part instanceof LineString line) {
                CoordinateSequence points = line.getCoordinateSequence();
                for (int i = 1; i < points.size(); i++) {
                    metres[0] += distance(points.getX(i - 1), points.getY(i - 1), points.getX(i), points.getY(i));
                }
            }
        });
        return metres[0];
    }

    /** Square metres. */
    public static double area(Geometry geometry) {
        double area = 0;
        for (Polygon polygon : Shapes.polygons(geometry)) {
            area += enclosed(polygon.getExteriorRing().getCoordinateSequence());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                area -= enclosed(polygon.getInteriorRingN(hole).getCoordinateSequence());
            }
        }
        return area;
    }

    /** The shoelace formula in the cylindrical equal-area projection. */
    private static double enclosed(CoordinateSequence ring) {
        if (ring.size() == 0) {
            return 0;
        }
        double origin = zoneArea(ring.getY(0));
        double previous = 0;
        double twice = 0;
        for (int i = 1; i < ring.size(); i++) {
            double height = zoneArea(ring.getY(i)) - origin;
            twice += Math.toRadians(ring.getX(i) - ring.getX(i - 1)) * (height + previous);
            previous = height;
        }
        return Math.abs(twice) / 2;
    }

    /** Square metres between the equator and a latitude, per radian of longitude, by its series in the eccentricity. */
    private static double zoneArea(double latitude) {
        double sine = Math.sin(Math.toRadians(latitude));
        double t = ECCENTRICITY_SQUARED * sine * sine;
        return AXIS * AXIS * (1 - ECCENTRICITY_SQUARED) * sine * (1 + t * (2.0 / 3 + t * (3.0 / 5 + t * 4.0 / 7)));
    }
}
