package org.bailiwick.geo.crs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.apache.sis.measure.Units;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.datum.PrimeMeridian;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** A coordinate system in well-known text, in Esri's or OGC's dialect. Apache SIS inverts its projection. */
public final class WktDefinition {
    /** SIS warns that it has no EPSG database, which is not needed here. Loggers are only weakly held. */
    private static final Logger SIS_LOG = Logger.getLogger("org.apache.sis");

    private static final String NUMBER = "[-+]?\\d+\\.?\\d*(?:E[-+]?\\d+)?";
    private static final Pattern STATED_SHIFT =
            Pattern.compile("(?i)TOWGS84\\s*\\[\\s*(" + NUMBER + "(?:\\s*,\\s*" + NUMBER + "){2,6})\\s*]");
    private static final int HELMERT_TERMS = 7;

    private final String text;
    private final GeographicCRS base;
    private final Projection projection;

    private WktDefinition(String text, SingleCRS system, GeographicCRS base) throws FactoryException {
        this.text = text;
        this.base = base;
        MathTransform transform = CRS.findOperation(
                        inFileOrder(system),
                        AbstractCRS.castOrCopy(base).forConvention(AxesConvention.NORMALIZED),
                        null)
                .getMathTransform();
        double meridian = meridian(base);
        projection = new Projection(system instanceof GeographicCRS, point -> {
            try {
                transform.transform(point, 0, point, 0, 1);
                point[0] += meridian;
            } catch (TransformException e) {
                Arrays.fill(point, Double.NaN);
            }
        });
    }

    /** Empty where the text is damaged, is no system of places on the Earth, or has a projection that SIS lacks. */
    public static Optional<WktDefinition> parse(String text) {
        if (WktDialects.isAmbiguous(text)) {
            return Optional.empty();
        }
        SIS_LOG.setLevel(Level.OFF);
        try {
            SingleCRS system = CRS.getHorizontalComponent(CRS.fromWKT(WktDialects.standardized(text.strip())));
            CoordinateReferenceSystem base = system instanceof ProjectedCRS projected ? projected.getBaseCRS() : system;
            return system != null && base instanceof GeographicCRS geographic
                    ? Optional.of(new WktDefinition(text, system, geographic))
                    : Optional.empty();
        } catch (FactoryException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Files put east before north, but keep a southing before a westing. */
    private static CoordinateReferenceSystem inFileOrder(SingleCRS system) {
        var axes = system.getCoordinateSystem();
        return AxisDirection.SOUTH.equals(axes.getAxis(0).getDirection())
                        && AxisDirection.WEST.equals(axes.getAxis(1).getDirection())
                ? system
                : AbstractCRS.castOrCopy(system).forConvention(AxesConvention.RIGHT_HANDED);
    }

    public Projection projection() {
        return projection;
    }

    /** EPSG's datum of that name. One that has no shift there takes the text's own, if it states one. */
    public Datum datum() {
        String name = WktFingerprint.of(text).datum();
        Ellipsoid ellipsoid =
                DatumOrEnsemble.getEllipsoid(base).map(WktDefinition::inMetres).orElse(Ellipsoid.WGS84);
        return CoordinateTables.datumNamed(name, ellipsoid, meridian(base))
                .filter(known -> !known.shifts().isEmpty())
                .orElseGet(
                        () -> new Datum(name.replaceFirst("^D_", "").replace('_', ' '), ellipsoid, stated(ellipsoid)));
    }

    /** The file's word is taken for exact. All zeros on an old ellipsoid only say that its writer knew no shift. */
    private List<DatumShift> stated(Ellipsoid ellipsoid) {
        return STATED_SHIFT
                .matcher(text)
                .results()
                .limit(1)
                .map(found -> found.group(1))
                .map(terms ->
                        Arrays.copyOf(CoordinateTables.numbers(terms.replaceAll("\\s*,\\s*", " ")), HELMERT_TERMS))
                .filter(terms -> ellipsoid.isLike(Ellipsoid.WGS84)
                        || Arrays.stream(terms).anyMatch(term -> term != 0))
                .map(terms -> new DatumShift(0, AreaOfUse.WORLD, ellipsoid, terms))
                .toList();
    }

    private static double meridian(GeographicCRS system) {
        return DatumOrEnsemble.getPrimeMeridian(system)
                .map(WktDefinition::degrees)
                .orElse(0.0);
    }

    private static double degrees(PrimeMeridian meridian) {
        return meridian.getAngularUnit().getConverterTo(Units.DEGREE).convert(meridian.getGreenwichLongitude());
    }

    private static Ellipsoid inMetres(org.opengis.referencing.datum.Ellipsoid ellipsoid) {
        double unit = Units.toStandardUnit(ellipsoid.getAxisUnit());
        return new Ellipsoid(unit * ellipsoid.getSemiMajorAxis(), unit * ellipsoid.getSemiMinorAxis());
    }
}
