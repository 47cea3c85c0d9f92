package org.bailiwick.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.datum.GeodeticDatum;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/**
 * A coordinate system, known by how it converts to WGS 84. Coordinates are always east first, as GIS files store them.
 * Apache SIS reads WKT and Proj4J knows the EPSG codes; neither does both. Not safe for several threads.
 */
public final class CoordinateSystem {
    public static final CoordinateSystem WGS84 = new CoordinateSystem("WGS 84", true, null, null);

    /** SIS warns that it has no EPSG database, which is not needed here. Loggers are only weakly held. */
    private static final Logger SIS_LOG = Logger.getLogger("org.apache.sis");

    private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG.*\\D)?(\\d{4,6})|EPSG(\\d{4,6})");
    /** Plain degrees on a datum within two metres of WGS 84; recognizing them saves starting a library. */
    private static final Pattern MODERN_DEGREES =
            Pattern.compile("(?is)GEOGCS\\[[^\\[]*DATUM\\[\"(D_)?(WGS_?1984|North_American(_Datum)?_1983|ETRS_1989)\".*"
                    + "PRIMEM\\[\"Greenwich\", ?0[.0]*[],].*UNIT\\[\"Degree\".*");

    private static final Set<String> MODERN_DEGREE_CODES = Set.of("4326", "4269", "4258");
    /** The semi-major axis of the ellipsoids of all satellite-era datums. */
    private static final double MODERN_AXIS_METRES = 6_378_137;

    private final String name;
    private final boolean geographic;
    private final @Nullable String oldDatum;
    private final @Nullable Consumer<double[]> conversion;

    private CoordinateSystem(
            String name, boolean geographic, @Nullable String oldDatum, @Nullable Consumer<double[]> conversion) {
        this.name = name;
        this.geographic = geographic;
        this.oldDatum = oldDatum;
        this.conversion = conversion;
    }

    /** From "EPSG:2232", "2232" or an OGC URN. */
    public static CoordinateSystem ofCode(String text) {
        if (text.strip().matches("(?i).*(CRS:?8[34]|WGS ?84)")) {
            return WGS84;
        }
        Matcher matcher = CODE.matcher(text.strip());
        if (!matcher.matches()) {
            throw unknown("\"" + text + "\" is no EPSG code.");
        }
        String code = matcher.group(1) == null ? matcher.group(2) : matcher.group(1);
        try {
            return MODERN_DEGREE_CODES.contains(code) ? WGS84 : fromRegistry("EPSG:" + code);
        } catch (Proj4jException | IllegalStateException e) {
            throw unknown("EPSG:" + code + " is no known coordinate system.");
        }
    }

    private static CoordinateSystem fromRegistry(String code) {
        CRSFactory registry = new CRSFactory();
        CoordinateReferenceSystem system = registry.createFromName(code);
        CoordinateTransform transform = new CoordinateTransformFactory()
                .createTransform(system, registry.createFromParameters("WGS84", "+proj=longlat +datum=WGS84"));
        boolean isOld = isOld(system.getDatum().getEllipsoid().getEquatorRadius());
        return new CoordinateSystem(code, system.isGeographic(), isOld ? "that of " + code : null, point -> {
            try {
                ProjCoordinate place =
                        transform.transform(new ProjCoordinate(point[0], point[1]), new ProjCoordinate());
                point[0] = place.x;
                point[1] = place.y;
            } catch (Proj4jException | IllegalStateException e) {
                Arrays.fill(point, Double.NaN);
            }
        });
    }

    /** From the text of a .prj file, in ESRI's or OGC's dialect. */
    public static CoordinateSystem ofWkt(String wkt) {
        if (MODERN_DEGREES.matcher(wkt.strip()).matches()) {
            return WGS84;
        }
        SIS_LOG.setLevel(Level.OFF);
        try {
            SingleCRS system = CRS.getHorizontalComponent(CRS.fromWKT(standardized(wkt.strip())));
            if (system == null) {
                throw unknown("The coordinate system is not one of places on the Earth.");
            }
            return fromDefinition(system);
        } catch (FactoryException | IllegalArgumentException e) {
            throw unknown("The coordinate system's definition cannot be read.");
        }
    }

    /** ESRI gives the meridian of Paris in degrees whatever the unit, and leaves out axes that point west and south. */
    private static String standardized(String wkt) {
        String standard = wkt.replaceFirst("(?i)(\"Paris\", ?)2\\.337\\d*(\\], ?UNIT\\[\"Grad)", "$12.5969213$2");
        return standard.contains("South_Orientated") && !standard.contains("AXIS[")
                ? standard.replaceFirst("\\]$", ",AXIS[\"Y\",WEST],AXIS[\"X\",SOUTH]]")
                : standard;
    }

    private static CoordinateSystem fromDefinition(SingleCRS system) throws FactoryException {
        MathTransform transform = CRS.findOperation(
                        AbstractCRS.castOrCopy(system).forConvention(AxesConvention.RIGHT_HANDED),
                        CommonCRS.WGS84.normalizedGeographic(),
                        null)
                .getMathTransform();
        String oldDatum = system.getDatum() instanceof GeodeticDatum datum
                        && isOld(datum.getEllipsoid().getSemiMajorAxis())
                ? "on the ellipsoid " + datum.getEllipsoid().getName().getCode().replace('_', ' ')
                : null;
        return new CoordinateSystem(system.getName().getCode(), system instanceof GeographicCRS, oldDatum, point -> {
            try {
                transform.transform(point, 0, point, 0, 1);
            } catch (TransformException e) {
                Arrays.fill(point, Double.NaN);
            }
        });
    }

    private static boolean isOld(double semiMajorAxis) {
        return Math.abs(semiMajorAxis - MODERN_AXIS_METRES) > 0.5;
    }

    /** Whether coordinates are longitude and latitude. */
    public boolean isGeographic() {
        return geographic;
    }

    /** A few words on the datum, where it predates satellites and converts to WGS 84 only roughly. */
    public Optional<String> oldDatum() {
        return Optional.ofNullable(oldDatum);
    }

    /** The geometry in WGS 84; the same object where nothing is to be converted. */
    public Geometry toLonLat(Geometry geometry) {
        Consumer<double[]> convert = conversion;
        if (convert == null) {
            return geometry;
        }
        return Shapes.moved(geometry, point -> {
            convert.accept(point);
            if (!(Math.abs(point[0]) <= 360 && Math.abs(point[1]) <= 90)) {
                throw unknown("Some coordinates lie outside the coordinate system " + name + ".");
            }
        });
    }

    private static BadInputException unknown(String problem) {
        return new BadInputException(
                problem + " Name the right system (crs) by its code, such as EPSG:32614.",
                new Question("crs", List.of()));
    }
}
