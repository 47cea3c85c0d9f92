package org.bailiwick.geo;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.LineString;

/**
 * Lambert's azimuthal equal-area projection of the unit sphere, stretched so that shapes at its center are as on the
 * ellipsoid. It serves for ratios of areas (Snyder, "Map Projections: A Working Manual", chapter 24).
 */
final class EqualAreaPlane {
    private final double longitude;
    private final double sine;
    private final double cosine;
    private final double eastStretch;

    EqualAreaPlane(Coordinate center) {
        longitude = center.x;
        sine = Math.sin(Math.toRadians(center.y));
        cosine = Math.cos(Math.toRadians(center.y));
        eastStretch = Ground.metresPerDegreeEast(center.y) / cosine / Ground.metresPerDegreeNorth(center.y);
    }

    Coordinate[] project(LineString line) {
        CoordinateSequence points = line.getCoordinateSequence();
        Coordinate[] projected = new Coordinate[points.size()];
        Arrays.setAll(projected, i -> project(points.getX(i), points.getY(i)));
        return projected;
    }

    private Coordinate project(double lon, double lat) {
        double turn = Math.toRadians(lon - longitude);
        double height = Math.sin(Math.toRadians(lat));
        double radius = Math.sqrt(1 - height * height);
        double toward = radius * Math.cos(turn);
        double scale = Math.sqrt(2 / (1 + sine * height + cosine * toward));
        return new Coordinate(scale * eastStretch * radius * Math.sin(turn), scale * (cosine * height - sine * toward));
    }
}
