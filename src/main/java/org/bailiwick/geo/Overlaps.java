package org.bailiwick.geo;

import java.util.BitSet;
import java.util.List;
import org.bailiwick.model.Monitor;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relateng.RelateNG;

/** Finds the areas that two units both cover. */
final class Overlaps {
    private static final String INTERIORS_MEET = "T********";

    private Overlaps() {}

    /**
     * Records the overlaps of the suspects with any unit. A unit that shares each of its segments with a unit on the
     * other side, and with none on its own, need not be a suspect: what overlaps it leads to a suspect.
     */
    static void find(
            List<Geometry> drawn, BitSet suspects, CoordinateSystem system, Contacts contacts, Monitor monitor) {
        HPRtree index = new HPRtree();
        for (int unit = 0; unit < drawn.size(); unit++) {
            index.insert(drawn.get(unit).getEnvelopeInternal(), unit);
        }
        suspects.stream().forEach(unit -> {
            Geometry shape = drawn.get(unit);
            RelateNG prepared = RelateNG.prepare(shape);
            index.query(shape.getEnvelopeInternal(), item -> {
                monitor.at("Looking for overlaps", (double) unit / drawn.size());
                int other = (Integer) item;
                Geometry rival = drawn.get(other);
                if ((other > unit || !suspects.get(other))
                        && shape.getEnvelopeInternal()
                                        .intersection(rival.getEnvelopeInternal())
                                        .getArea()
                                > 0
                        && prepared.evaluate(rival, INTERIORS_MEET)) {
                    Geometry both = OverlayNGRobust.overlay(shape, rival, OverlayNG.INTERSECTION);
                    Geometry ground = system.toLonLat(Shapes.polygonal(Shapes.polygons(both)));
                    Contact contact = contacts.between(unit, other);
                    contact.touches = true;
                    contact.overlapLength = Ground.length(ground) / 2;
                    contact.overlapArea = Ground.area(ground);
                }
            });
        });
    }
}
