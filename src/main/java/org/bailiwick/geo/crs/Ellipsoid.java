package org.bailiwick.geo.crs;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;

/** The figure of the Earth that a datum takes, by its semi-axes in metres. */
public record Ellipsoid(double major, double minor) {
    public static final Ellipsoid WGS84 = new Ellipsoid(6_378_137, 6_356_752.314_245);

    /** Files round the axes of one ellipsoid differently, by up to this much. */
    private static final double ROUNDING_METRES = 2;

    /** The distance on the ground between two longitudes and latitudes in WGS 84. */
    static double metresBetween(double lon1, double lat1, double lon2, double lat2) {
        return Geodesic.WGS84.Inverse(lat1, lon1, lat2, lon2, GeodesicMask.DISTANCE).s12;
    }

    boolean isLike(Ellipsoid other) {
        return Math.abs(major - other.major) < ROUNDING_METRES && Math.abs(minor - other.minor) < ROUNDING_METRES;
    }

    /** The x, y and z from the Earth's centre of a longitude and latitude on the surface. */
    double[] toGeocentric(double[] place) {
        double lon = Math.toRadians(place[0]);
        double lat = Math.toRadians(place[1]);
        double sin = Math.sin(lat);
        double normal = major / Math.sqrt(1 - (1 - squaredRatio()) * sin * sin);
        double fromAxis = normal * Math.cos(lat);
        return new double[] {fromAxis * Math.cos(lon), fromAxis * Math.sin(lon), normal * squaredRatio() * sin};
    }

    /** Bowring's formula (1976), which is exact to a millimetre near the surface. */
    double latitude(double x, double y, double z) {
        double fromAxis = Math.sqrt(x * x + y * y);
        double reduced = Math.atan2(z * major, fromAxis * minor);
        double focalSquared = major * major - minor * minor;
        return Math.toDegrees(Math.atan2(
                z + focalSquared / minor * Math.pow(Math.sin(reduced), 3),
                Math.max(0, fromAxis - focalSquared / major * Math.pow(Math.cos(reduced), 3))));
    }

    private double squaredRatio() {
        return minor * minor / (major * major);
    }
}
