package org.bailiwick.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * How well a territory fills the shapes around it, from 0 to 1; NaN without polygons.
 *
 * @param reock its area over that of the smallest circle around it
 * @param convexHull its area over that of its convex hull
 */
public record Compactness(double reock, double convexHull) {
    /** The points gathered so far are reduced to their hull whenever there are this many more. */
    private static final int BATCH = 20_000;

    /** Measured in an equal-area plane centered on the territory. Nothing is dissolved: O(points). */
    public static Compactness of(Shapes shapes, int[] members) {
        List<Geometry> units =
                Arrays.stream(members).mapToObj(shapes.vertices()::get).toList();
        if (units.stream().allMatch(unit -> unit.isEmpty() || unit.getDimension() < 2)) {
            return new Compactness(Double.NaN, Double.NaN);
        }
        EqualAreaPlane plane = new EqualAreaPlane(Shapes.extent(units).centre());
        List<Coordinate> points = new ArrayList<>();
        int reduceAt = BATCH;
        double area = 0;
        for (Geometry unit : units) {
            for (Polygon polygon : Shapes.polygons(unit)) {
                Coordinate[] shell = plane.project(polygon.getExteriorRing());
                area += Area.ofRing(shell);
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    area -= Area.ofRing(plane.project(polygon.getInteriorRingN(hole)));
                }
                Collections.addAll(points, shell);
            }
            if (points.size() > reduceAt) {
                points = new ArrayList<>(Arrays.asList(hull(points).getCoordinates()));
                reduceAt = points.size() + BATCH;
            }
        }
        Geometry hull = hull(points);
        double radius = new MinimumBoundingCircle(hull).getRadius();
        return new Compactness(Math.min(1, area / (Math.PI * radius * radius)), Math.min(1, area / hull.getArea()));
    }

    private static Geometry hull(List<Coordinate> points) {
        return new ConvexHull(points.toArray(Coordinate[]::new), new GeometryFactory()).getConvexHull();
    }
}
