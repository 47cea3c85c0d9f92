package org.bailiwick.geo.crs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * Reads the PROJ strings of the table of systems. Proj4J inverts the projection. The unit (in metres or degrees), the
 * prime meridian (in degrees) and axes that point west and south are applied here.
 */
public final class ProjString {
    private ProjString() {}

    public static Projection parse(String definition) {
        Map<String, String> terms = new HashMap<>();
        for (String term : definition.split(" ", -1)) {
            String[] parts = term.substring(1).split("=", 2);
            terms.put(parts[0], parts[parts.length - 1]);
        }
        double unit = Double.parseDouble(terms.getOrDefault("unit", "1"));
        double meridian = Double.parseDouble(terms.getOrDefault("pm", "0"));
        String axes = terms.getOrDefault("axis", "enu");
        int east = axes.startsWith("s") ? 1 : 0;
        double eastward = axes.contains("w") ? -unit : unit;
        double northward = axes.contains("s") ? -unit : unit;
        boolean geographic = "longlat".equals(terms.get("proj"));
        Consumer<double[]> inverse = geographic ? Projection.NONE.inverse() : inverse(definition, terms);
        return new Projection(geographic, point -> {
            double x = eastward * point[east];
            point[1] = northward * point[1 - east];
            point[0] = x;
            inverse.accept(point);
            point[0] += meridian;
        });
    }

    private static Consumer<double[]> inverse(String definition, Map<String, String> terms) {
        ToDoubleFunction<String> term = name -> Double.parseDouble(terms.getOrDefault(name, "0"));
        return switch (terms.getOrDefault("proj", "")) {
            case "col_urban" -> colombiaUrban(term);
            case "eqc" -> equirectangular(term);
            default -> byProj4j(definition);
        };
    }

    private static Consumer<double[]> byProj4j(String definition) {
        var projection = new CRSFactory()
                .createFromParameters(null, definition.replaceAll(" \\+(unit|pm|axis)=\\S+", ""))
                .getProjection();
        return point -> {
            try {
                ProjCoordinate place =
                        projection.inverseProject(new ProjCoordinate(point[0], point[1]), new ProjCoordinate());
                point[0] = place.x;
                point[1] = place.y;
            } catch (Proj4jException | IllegalStateException e) {
                Arrays.fill(point, Double.NaN);
            }
        };
    }

    /** Proj4J ignores the latitude of true scale. */
    private static Consumer<double[]> equirectangular(ToDoubleFunction<String> term) {
        double north = Math.toRadians(term.applyAsDouble("a"));
        double east = north * Math.cos(Math.toRadians(term.applyAsDouble("lat_ts")));
        return point -> {
            double lon = term.applyAsDouble("lon_0") + (point[0] - term.applyAsDouble("x_0")) / east;
            point[0] = Math.IEEEremainder(lon, 360);
            point[1] = term.applyAsDouble("lat_0") + (point[1] - term.applyAsDouble("y_0")) / north;
        };
    }

    /** EPSG method 1052, which neither library has, with the letters of IOGP's Guidance Note 7-2. */
    private static Consumer<double[]> colombiaUrban(ToDoubleFunction<String> term) {
        double a = term.applyAsDouble("a");
        double e2 = 1 - Math.pow(term.applyAsDouble("b") / a, 2);
        double height = term.applyAsDouble("h_0");
        double lat0 = Math.toRadians(term.applyAsDouble("lat_0"));
        double w = Math.sqrt(1 - e2 * Math.pow(Math.sin(lat0), 2));
        double rho0 = a * (1 - e2) / (w * w * w);
        double b = Math.tan(lat0) / (2 * rho0 * a / w);
        double c = 1 + height / a;
        double d = rho0 * (1 + height / (a * (1 - e2)));
        return point -> {
            double east = (point[0] - term.applyAsDouble("x_0")) / c;
            double lat = lat0 + (point[1] - term.applyAsDouble("y_0")) / d - b * east * east;
            double nu = a / Math.sqrt(1 - e2 * Math.pow(Math.sin(lat), 2));
            point[0] = term.applyAsDouble("lon_0") + Math.toDegrees(east / (nu * Math.cos(lat)));
            point[1] = Math.toDegrees(lat);
        };
    }
}
