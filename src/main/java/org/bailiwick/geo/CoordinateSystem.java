package org.bailiwick.geo;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.geo.crs.AreaOfUse;
import org.bailiwick.geo.crs.CoordinateTables;
import org.bailiwick.geo.crs.Datum;
import org.bailiwick.geo.crs.DatumShift;
import org.bailiwick.geo.crs.Ellipsoid;
import org.bailiwick.geo.crs.ProjString;
import org.bailiwick.geo.crs.Projection;
import org.bailiwick.geo.crs.WktDefinition;
import org.bailiwick.geo.crs.WktDialects;
import org.bailiwick.geo.crs.WktFingerprint;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A coordinate system, known by how it converts to WGS 84: the inverse of its projection, then one datum shift for the
 * whole map. Coordinates are in the order that GIS files store them, east first. Not safe for several threads.
 */
public final class CoordinateSystem {
    /** A conversion that is good to this many metres counts as exact. */
    public static final double EXACT_METRES = 5;

    public static final CoordinateSystem WGS84 = new CoordinateSystem(
            "WGS 84",
            Projection.NONE,
            new Datum(
                    "WGS 84",
                    Ellipsoid.WGS84,
                    List.of(new DatumShift(0, AreaOfUse.WORLD, Ellipsoid.WGS84, new double[0]))),
            AreaOfUse.WORLD);

    private static final Pattern CODE =
            Pattern.compile("(?i)(?:.*(?:EPSG|ESRI).*\\D)?(\\d{4,6})(?:['\"}]*| \\+no_defs)|(?:EPSG|ESRI)(\\d{4,6})");
    /** The PROJ strings that OSMnx writes for its graphs. */
    private static final Pattern UTM =
            Pattern.compile("\\+proj=utm \\+zone=(\\d\\d?)( \\+south)?(?: \\+(?:ellps|datum)=WGS84)+ \\+units=m\\b.*");

    private static final Pattern LON_LAT = Pattern.compile(
            "(?i)[^+]*(CRS:?8[34]|WGS ?84)|\\+proj=longlat( \\+(ellps|datum)=WGS84)+( \\+no_defs)?( \\+type=crs)?");
    private static final int UTM_NORTH = 32_600;
    private static final int UTM_SOUTH = 32_700;
    /** Plain degrees on a datum within two metres of WGS 84; recognizing them saves starting a library. */
    private static final Pattern MODERN_DEGREES =
            Pattern.compile("(?is)GEOGCS\\[[^\\[]*DATUM\\[\"(D_)?(WGS_?1984|North_American(_Datum)?_1983|ETRS_1989)\".*"
                    + "PRIMEM\\[\"Greenwich\", ?0[.0]*[],].*UNIT\\[\"Degree\".*");

    private static final Set<String> MODERN_DEGREE_CODES = Set.of("4326", "4269", "4258");

    private final String name;
    private final Projection projection;
    private final Datum datum;
    private final AreaOfUse area;
    /** The middle of the map and then its corners, on the system's own datum. */
    private final List<double[]> places;

    private final DatumShift shift;

    private CoordinateSystem(String name, Projection projection, Datum datum, AreaOfUse area) {
        this(name, projection, datum, area, List.of(area.at(0.5, 0.5)));
    }

    private CoordinateSystem(String name, Projection projection, Datum datum, AreaOfUse area, List<double[]> places) {
        this.name = name;
        this.projection = projection;
        this.datum = datum;
        this.area = area;
        this.places = places;
        this.shift = datum.shiftAt(places.get(0));
    }

    /** From "EPSG:2232", "ESRI:102100", "2232" or an OGC URN. */
    public static CoordinateSystem ofCode(String text) {
        if (LON_LAT.matcher(text.strip()).matches()) {
            return WGS84;
        }
        Matcher utm = UTM.matcher(text.strip());
        if (utm.matches()) {
            return ofCode("EPSG:" + ((utm.group(2) == null ? UTM_NORTH : UTM_SOUTH) + Integer.parseInt(utm.group(1))));
        }
        Matcher matcher = CODE.matcher(text.strip());
        if (!matcher.matches()) {
            throw unknown("\"" + text + "\" is no EPSG code.");
        }
        String code = matcher.group(1) == null ? matcher.group(2) : matcher.group(1);
        if (MODERN_DEGREE_CODES.contains(code)) {
            return WGS84;
        }
        boolean isEsri = text.toUpperCase(Locale.ROOT).contains("ESRI");
        return CoordinateTables.system((isEsri ? "ESRI:" : "EPSG:") + code)
                .or(() -> CoordinateTables.system((isEsri ? "EPSG:" : "ESRI:") + code))
                .flatMap(entry -> listed(text.strip(), entry))
                .orElseThrow(() -> unknown(text.strip() + " is no coordinate system that Bailiwick can convert. If "
                        + "the code is right, convert the file to WGS 84 in a GIS, or with ogr2ogr -t_srs EPSG:4326."));
    }

    /** From the text of a .prj file, in ESRI's or OGC's dialect. One with the name and the numbers of a listed system is that system. */
    public static CoordinateSystem ofWkt(String wkt) {
        if (MODERN_DEGREES.matcher(wkt.strip()).matches()) {
            return WGS84;
        }
        WktFingerprint fingerprint = WktFingerprint.of(wkt);
        String name = fingerprint.name();
        return Stream.concat(Stream.of(name), WktDialects.usualName(wkt).stream())
                .flatMap(CoordinateTables::systemsNamed)
                .filter(fingerprint::fits)
                .findFirst()
                .flatMap(entry -> listed(name, entry))
                .or(() -> WktDialects.isWebMercator(wkt) ? Optional.of(ofCode("EPSG:3857")) : Optional.empty())
                .or(() -> WktDefinition.parse(wkt)
                        .map(own -> new CoordinateSystem(name, own.projection(), own.datum(), AreaOfUse.WORLD)))
                .orElseThrow(() -> unknown("The coordinate system's definition cannot be read."));
    }

    private static Optional<CoordinateSystem> listed(String name, CoordinateTables.Entry entry) {
        Optional<Projection> projection = entry.definition().startsWith("+")
                ? Optional.of(ProjString.parse(entry.definition()))
                : WktDefinition.parse(entry.definition()).map(WktDefinition::projection);
        return projection.map(known -> new CoordinateSystem(name, known, entry.datum(), entry.area()));
    }

    /** The same system with the datum shift that suits a map of this extent, in the system's own coordinates. */
    public CoordinateSystem around(Envelope extent) {
        if (this == WGS84 || extent.isNull()) {
            return this;
        }
        List<double[]> around = Stream.of(
                        unprojected(extent.centre().x, extent.centre().y),
                        unprojected(extent.getMinX(), extent.getMinY()),
                        unprojected(extent.getMinX(), extent.getMaxY()),
                        unprojected(extent.getMaxX(), extent.getMinY()),
                        unprojected(extent.getMaxX(), extent.getMaxY()))
                .filter(CoordinateSystem::isPlace)
                .toList();
        return around.isEmpty() ? this : new CoordinateSystem(name, projection, datum, area, around);
    }

    /** The code or the name by which it was given. */
    public String name() {
        return name;
    }

    /** Whether coordinates are longitude and latitude. */
    public boolean isGeographic() {
        return projection.geographic();
    }

    /** The datum's name, unless its longitudes and latitudes are known to be those of WGS 84. */
    public Optional<String> oldDatum() {
        return shift.moves() || !(errorMetres() <= EXACT_METRES) ? Optional.of(datum.name()) : Optional.empty();
    }

    /** How far from their true places the map's points may be put. NaN where no conversion of the datum is known. */
    public double errorMetres() {
        return datum.errorMetres(shift, places);
    }

    /** How far the middle of the map is from the area that the system is meant for; 0 inside it. */
    public double metresOutsideArea() {
        return area.metresTo(places.get(0));
    }

    /** The geometry in WGS 84; the same object where nothing is to be converted. */
    public Geometry toLonLat(Geometry geometry) {
        if (this == WGS84) {
            return geometry;
        }
        return Shapes.moved(geometry, point -> {
            projection.inverse().accept(point);
            if (!isPlace(point)) {
                throw unknown("Some coordinates lie outside the coordinate system " + name + ".");
            }
            shift.apply(point);
        });
    }

    /** The longitude and latitude on the system's own datum. */
    double[] unprojected(double x, double y) {
        double[] point = {x, y};
        projection.inverse().accept(point);
        return point;
    }

    private static boolean isPlace(double[] point) {
        return Math.abs(point[0]) <= 360 && Math.abs(point[1]) <= 90;
    }

    private static BadInputException unknown(String problem) {
        return new BadInputException(
                problem + " Name the right system (crs) by its code, such as EPSG:32614.",
                new Question("crs", List.of()));
    }
}
