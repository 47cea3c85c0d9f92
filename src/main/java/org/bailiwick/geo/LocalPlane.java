package org.bailiwick.geo;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.bailiwick.model.Footprints;
import org.locationtech.jts.geom.Coordinate;

/**
 * The azimuthal equidistant plane around a place, in metres. Distances in it are true to 0.1% within 500 km of that
 * place, at any latitude and across the 180th meridian.
 */
public final class LocalPlane {
    private final double longitude;
    private final double latitude;

    private LocalPlane(double longitude, double latitude) {
        this.longitude = longitude;
        this.latitude = latitude;
    }

    /** The plane around the mean direction of the places from the Earth's center. NaN marks an unknown place. */
    static LocalPlane around(double[] lon, double[] lat) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < lon.length; i++) {
            if (!Double.isNaN(lon[i] + lat[i])) {
                double radius = Math.cos(Math.toRadians(lat[i]));
                x += radius * Math.cos(Math.toRadians(lon[i]));
                y += radius * Math.sin(Math.toRadians(lon[i]));
                z += Math.sin(Math.toRadians(lat[i]));
            }
        }
        return new LocalPlane(Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
    }

    /** The places as points of the plane around them. NaN marks an unknown place. */
    public static Footprints footprints(double[] lon, double[] lat) {
        LocalPlane plane = around(lon, lat);
        double[] x = new double[lon.length];
        double[] y = new double[lon.length];
        for (int i = 0; i < lon.length; i++) {
            Coordinate point = plane.project(lon[i], lat[i]);
            x[i] = point.x;
            y[i] = point.y;
        }
        return Footprints.ofPoints(x, y);
    }

    Coordinate project(double lon, double lat) {
        GeodesicData way =
                Geodesic.WGS84.Inverse(latitude, longitude, lat, lon, GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
        double azimuth = Math.toRadians(way.azi1);
        return new Coordinate(way.s12 * Math.sin(azimuth), way.s12 * Math.cos(azimuth));
    }
}
