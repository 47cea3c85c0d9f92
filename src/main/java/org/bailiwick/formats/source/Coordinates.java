package org.bailiwick.formats.source;

import java.util.List;
import java.util.Locale;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Notice;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Decides which coordinate system a file's coordinates are in. */
public final class Coordinates {
    private Coordinates() {}

    /**
     * The system that the user named, else the one that the file states, else WGS 84 where the coordinates can be
     * degrees. Otherwise it asks.
     */
    public static CoordinateSystem resolve(
            String source, @Nullable CoordinateSystem stated, Envelope extent, Reading reading) {
        CoordinateSystem system = reading.options()
                .get(ReadOption.CRS)
                .map(CoordinateSystem::ofCode)
                .orElse(stated);
        if (system == null) {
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
        if (system.isGeographic() && !fitsDegrees(extent)) {
            throw ask("The coordinates of " + source + " should be longitude and latitude, in that order, but they run "
                    + "from " + point(extent.getMinX(), extent.getMinY()) + " to "
                    + point(extent.getMaxX(), extent.getMaxY()) + ".");
        }
        system.oldDatum()
                .ifPresent(datum -> reading.notice(
                        Notice.Kind.WARNING,
                        source + " uses an old datum (ellipsoid " + datum
                                + "). Neighbors, areas and lengths are right, but the "
                                + "map may lie up to a few hundred metres from its true place. For exact positions, "
                                + "convert the file to WGS 84 in a GIS."));
        return system;
    }

    /** As {@link #resolve}, from a file's WKT or code, which is not looked at when the user named a system. */
    public static CoordinateSystem resolve(
            String source, @Nullable String definition, List<Geometry> geometries, Reading reading) {
        CoordinateSystem stated = null;
        if (definition != null
                && !definition.isBlank()
                && reading.options().get(ReadOption.CRS).isEmpty()) {
            try {
                stated = definition.contains("[")
                        ? CoordinateSystem.ofWkt(definition)
                        : CoordinateSystem.ofCode(definition);
            } catch (BadInputException e) {
                throw ask("The coordinate system that " + source + " states is damaged or unknown.");
            }
        }
        return resolve(source, stated, Shapes.extent(geometries), reading);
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
