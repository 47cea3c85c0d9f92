package org.bailiwick.formats.source;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Notice;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Decides which coordinate system a file's coordinates are in. */
public final class Coordinates {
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
        system.oldDatum()
                .ifPresent(datum -> reading.notice(
                        Notice.Kind.WARNING,
                        source + " uses an old datum (" + datum + "). Neighbors, areas and lengths are right, but the "
                                + "map may lie a few hundred metres from its true place. For exact positions, convert "
                                + "the file to WGS 84 in a GIS."));
        return system;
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
                .orElseThrow(() -> ask("The coordinate system that " + source + " states is damaged or unknown."));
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
    private static boolean fitsDegrees(Envelope extent) {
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
