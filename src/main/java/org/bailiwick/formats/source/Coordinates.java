package org.bailiwick.formats.source;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Decides which coordinate system a file's coordinates are in. */
public final class Coordinates {
    /** Countries stretch one zone a few hundred kilometres past its edge, to keep all their land in it. */
    private static final double FAR_OUTSIDE_METRES = 500_000;

    private Coordinates() {}

    /**
     * The system that the user named, else the one that the file states, else WGS 84 where the coordinates can be
     * degrees. Otherwise it asks.
     *
     * @param stated the file's definitions of its system, as EPSG codes or WKT, the best first
     */
    public static CoordinateSystem resolve(
            String source, List<String> stated, List<Geometry> geometries, Reading reading) {
        Envelope extent = Shapes.extent(geometries);
        CoordinateSystem system = reading.options()
                .get(ReadOption.CRS)
                .map(CoordinateSystem::ofCode)
                .orElseGet(() -> stated.isEmpty() ? assume(source, extent, reading) : parse(source, stated, extent));
        if (system.isGeographic() && !fitsDegrees(extent)) {
            throw ask("The coordinates of " + source + " should be longitude and latitude, in that order, but they run "
                    + "from " + point(extent.getMinX(), extent.getMinY()) + " to "
                    + point(extent.getMaxX(), extent.getMaxY()) + ".");
        }
        CoordinateSystem local = system.around(extent);
        warnOfDoubts(source, local, reading);
        reading.useSystem(local);
        return local;
    }

    /** A graph's word on its system, as {@link #resolve} takes it. One that is unknown is left out, with a warning. */
    public static List<String> usable(String source, String definition, Reading reading) {
        if (definition.isBlank() || reading.options().get(ReadOption.CRS).isPresent()) {
            return List.of();
        }
        if (parse(definition).isEmpty()) {
            reading.notice(
                    Notice.Kind.WARNING,
                    "The coordinate system that " + source + " states is unknown, and was not used. Name it by its "
                            + "EPSG code (crs).");
            return List.of();
        }
        return List.of(definition);
    }

    /** Tells where a system that was fitted to the map may put it in the wrong place. */
    private static void warnOfDoubts(String source, CoordinateSystem system, Reading reading) {
        if (system.metresOutsideArea() > FAR_OUTSIDE_METRES) {
            reading.notice(
                    Notice.Kind.WARNING,
                    source + " lies " + Words.number(Math.rint(system.metresOutsideArea() / 1000))
                            + " km outside the area for which its coordinate system, " + system.name()
                            + ", is meant. If that system is wrong, so are all places, areas and lengths. Check it, "
                            + "its unit, and the order of x and y.");
        }
        double error = system.errorMetres();
        if (!(error <= CoordinateSystem.EXACT_METRES)) {
            reading.notice(
                    Notice.Kind.WARNING,
                    source + " uses the datum " + system.oldDatum().orElse("") + ", "
                            + (Double.isNaN(error)
                                    ? "for which no conversion to WGS 84 is known here. It may lie hundreds of metres"
                                    : "which converts to WGS 84 only roughly. It may lie about "
                                            + Words.number(Math.ceil(error)) + " m")
                            + " from its true place; neighbors, areas and lengths are right. For exact positions, "
                            + "convert the file to WGS 84 in a GIS.");
        }
    }

    private static CoordinateSystem assume(String source, Envelope extent, Reading reading) {
        if (!fitsDegrees(extent)) {
            throw ask(source + " states no coordinate system (for a shapefile, the .prj file is missing), and its "
                    + "coordinates, near " + middle(extent) + ", are not degrees.");
        }
        reading.notice(
                Notice.Kind.ASSUMED,
                source + " states no coordinate system. Its coordinates fit longitude and latitude, so WGS 84 was "
                        + "assumed.");
        return CoordinateSystem.WGS84;
    }

    private static CoordinateSystem parse(String source, List<String> definitions, Envelope extent) {
        CoordinateSystem system = definitions.stream()
                .flatMap(definition -> parse(definition).stream())
                .findFirst()
                .orElseThrow(() -> ask("The coordinate system that " + source + " states cannot be converted. "
                        + "If it has no EPSG code, convert the file to WGS 84 in a GIS."));
        if (!system.isGeographic() && !extent.isNull() && fitsDegrees(extent)) {
            throw ask(source + " states a projected coordinate system, but its coordinates, near " + middle(extent)
                    + ", look like longitude and latitude (EPSG:4326).");
        }
        return system;
    }

    private static Optional<CoordinateSystem> parse(String definition) {
        try {
            return Optional.of(
                    definition.contains("[")
                            ? CoordinateSystem.ofWkt(definition)
                            : CoordinateSystem.ofCode(definition));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    /** Longitudes may also run from 0 to 360, as maps of the Pacific have them. */
    public static boolean fitsDegrees(Envelope extent) {
        return extent.isNull() || new Envelope(-360, 360, -90.000_001, 90.000_001).covers(extent);
    }

    private static String middle(Envelope extent) {
        return point(extent.centre().x, extent.centre().y);
    }

    private static String point(double x, double y) {
        return String.format(Locale.ROOT, "(%.0f, %.0f)", x, y);
    }

    private static BadInputException ask(String problem) {
        return new BadInputException(
                problem + " Name the coordinate system (crs), such as EPSG:32614.",
                new Question(ReadOption.CRS.key(), List.of()));
    }
}
