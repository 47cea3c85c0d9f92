package org.bailiwick.geo.crs;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Esri and GDAL mean differently from the standard that Apache SIS follows. */
public final class WktDialects {
    /** Given an ellipsoid, some programs compute these on it and others on a sphere, up to 30 km apart. */
    private static final Pattern AMBIGUOUS =
            Pattern.compile("(?i)(PROJECTION|METHOD)\\s*\\[\\s*\"(Equidistant.Cylindrical"
                    + "|Equirectangular|Plate.Carree|Miller|Mollweide|Robinson|Orthographic)");

    private static final Pattern WEB_MERCATOR = Pattern.compile("(?i)\\+proj=merc \\+a=6378137 \\+b=6378137 \\+lat_ts=0"
            + "\\S* \\+lon_0=0(\\.0)? \\+x_0=0(\\.0)? \\+y_0=0(\\.0)? \\+k=1(\\.0)? \\+units=m ");
    private static final Pattern PARIS_IN_DEGREES =
            Pattern.compile("(?is)(PRIMEM\\[\"Paris[^\"]*\",\\s*)(2\\.337\\d*)(?=.*UNIT\\[\"Grad)");
    private static final double DEGREES_PER_GRAD = 0.9;
    private static final String ESRI_CONIC = "\"Lambert_Conformal_Conic\"";

    private WktDialects() {}

    static boolean isAmbiguous(String wkt) {
        return AMBIGUOUS.matcher(wkt).find();
    }

    /** GDAL writes it as a plain Mercator projection, and tells the truth only in an extension. */
    public static boolean isWebMercator(String wkt) {
        return WEB_MERCATOR.matcher(wkt).find();
    }

    static String standardized(String wkt) {
        return withSouthernAxes(withConicScale(withParisInGrads(withoutIdleParts(wkt))));
    }

    /** The name of the one system that uses a projection which SIS lacks, whatever the text calls it. */
    public static Optional<String> usualName(String wkt) {
        if (wkt.contains("\"New_Zealand_Map_Grid\"")) {
            return Optional.of("GD_1949_New_Zealand_Map_Grid");
        }
        boolean isEastNorth = parameter(wkt, "X_Scale") == -1 || wkt.contains(",EAST]");
        return wkt.contains("[\"Krovak\"") && isEastNorth ? Optional.of("S-JTSK_Krovak_East_North") : Optional.empty();
    }

    /** SIS refuses Esri's scale of 1 for Cassini's projection, and GDAL's two axes that both point from a pole. */
    private static String withoutIdleParts(String wkt) {
        String plain = wkt.replaceFirst(",AXIS\\[\"Easting\",(NORTH|SOUTH)],AXIS\\[\"Northing\",\\1]", "");
        return plain.contains("\"Cassini\"")
                ? plain.replaceFirst("(?i),\\s*PARAMETER\\[\"Scale_Factor\",\\s*1(\\.0*)?]", "")
                : plain;
    }

    /** Both give the meridian of Paris in degrees, whatever the unit. */
    private static String withParisInGrads(String wkt) {
        return wkt.contains("ANGLEUNIT")
                ? wkt
                : PARIS_IN_DEGREES
                        .matcher(wkt)
                        .replaceFirst(paris -> "$1" + Double.parseDouble(paris.group(2)) / DEGREES_PER_GRAD);
    }

    /** Esri has one name for three methods, and under that name SIS ignores the scale factor. */
    private static String withConicScale(String wkt) {
        double scale = parameter(wkt, "Scale_Factor");
        if (!wkt.contains(ESRI_CONIC) || Double.isNaN(scale) || scale == 1) {
            return wkt;
        }
        double first = parameter(wkt, "Standard_Parallel_1");
        double second = parameter(wkt, "Standard_Parallel_2");
        if ((Double.isNaN(second) || second == first) && first == parameter(wkt, "Latitude_Of_Origin")) {
            return wkt.replace(ESRI_CONIC, "\"Lambert_Conformal_Conic_1SP\"")
                    .replaceAll("(?i),\\s*PARAMETER\\[\"Standard_Parallel_[12]\"[^]]*]", "");
        }
        return wkt.replace(ESRI_CONIC, "\"Lambert Conic Conformal (2SP Michigan)\"")
                .replaceFirst("(?i)\"Scale_Factor\"", "\"Ellipsoid scaling factor\"");
    }

    /** Esri leaves out axes that point west and south. */
    private static String withSouthernAxes(String wkt) {
        return wkt.contains("South_Orientated") && !wkt.contains("AXIS[")
                ? wkt.replaceFirst("\\]$", ",AXIS[\"Y\",WEST],AXIS[\"X\",SOUTH]]")
                : wkt;
    }

    /** NaN where there is none. */
    private static double parameter(String wkt, String name) {
        Matcher matcher =
                Pattern.compile("(?i)\"" + name + "\",\\s*(-?\\d+\\.?\\d*)").matcher(wkt);
        return matcher.find() ? Double.parseDouble(matcher.group(1)) : Double.NaN;
    }
}
