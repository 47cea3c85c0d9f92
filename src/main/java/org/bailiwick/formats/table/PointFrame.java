package org.bailiwick.formats.table;

import java.util.List;
import java.util.Optional;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.PositionChoice.Position;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;
import org.locationtech.jts.geom.Envelope;

/**
 * The map on which the points of a second file belong, such as centers or sites.
 *
 * @param extent in WGS 84; null in JTS's sense where the map is not on the Earth
 * @param system the one that the map's own file was in, where that is known
 */
@Internal
public record PointFrame(Envelope extent, Optional<CoordinateSystem> system) {
    public static final PointFrame UNKNOWN = new PointFrame(new Envelope(), Optional.empty());

    /** Points count as on the map within this share of its size around it. */
    private static final double MARGIN = 0.25;
    /** About 5 km, for a map that is tiny or a single line. */
    private static final double LEAST_MARGIN_DEGREES = 0.05;

    /** Whether most of the values fall on the map: in the system that the user named, as degrees, or in the map's own. */
    public boolean holds(Locations values, Reading reading) {
        Optional<CoordinateSystem> named = reading.options().get(ReadOption.CRS).map(CoordinateSystem::ofCode);
        return holdsIn(CoordinateSystem.WGS84, values)
                || named.or(() -> system).filter(own -> holdsIn(own, values)).isPresent();
    }

    /** In WGS 84. Asks for the system where neither degrees nor the map's own put the points on the map. */
    public Locations place(String source, Position position, Reading reading) {
        Locations values = position.values();
        Optional<CoordinateSystem> named = reading.options().get(ReadOption.CRS).map(CoordinateSystem::ofCode);
        if (position.degrees() && named.filter(CoordinateSystem::isGeographic).isEmpty()) {
            return values;
        }
        Optional<CoordinateSystem> own =
                system.filter(known -> named.isEmpty() && !known.isGeographic() && holdsIn(known, values));
        if (own.isEmpty() || holdsIn(CoordinateSystem.WGS84, values)) {
            return values.converted(source, List.of(), reading);
        }
        reading.notice(
                Notice.Kind.ASSUMED,
                "The positions of " + source + " were taken to be in the map's own coordinate system, "
                        + own.get().name() + ", because they then fall on the map.");
        return Locations.of(values.points(), own.get());
    }

    private boolean holdsIn(CoordinateSystem candidate, Locations values) {
        if (extent.isNull() || (candidate.isGeographic() && !values.fitsDegrees())) {
            return false;
        }
        Envelope around = new Envelope(extent);
        around.expandBy(Math.max(LEAST_MARGIN_DEGREES, MARGIN * extent.maxExtent()));
        double middle = extent.centre().x;
        try {
            Locations places = Locations.of(values.points(), candidate);
            long inside = places.known()
                    .filter(row -> around.contains(
                            middle + Math.IEEEremainder(places.lon()[row] - middle, 360), places.lat()[row]))
                    .count();
            return 2 * inside > places.known().count();
        } catch (BadInputException outsideTheSystem) {
            return false;
        }
    }
}
