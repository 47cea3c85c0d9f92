package org.bailiwick.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.STRtree;

/** Snaps places to the vertices of a dataset. Building it takes O(n log n); a search takes about O(log n). */
public final class Locator {
    private final List<Geometry> shapes;
    private final STRtree index = new STRtree();
    private final double middleLongitude;

    /** @param metres from the place to the vertex's shape; 0 inside a unit */
    public record Found(int vertex, double metres) {}

    public Locator(Shapes shapes) {
        this.shapes = shapes.vertices();
        for (int v = 0; v < this.shapes.size(); v++) {
            index.insert(this.shapes.get(v).getEnvelopeInternal(), v);
        }
        index.build();
        Envelope extent = Shapes.extent(this.shapes);
        middleLongitude = (extent.getMinX() + extent.getMaxX()) / 2;
    }

    /** The vertex of {@link #nearest}. */
    public int find(double lon, double lat) {
        return nearest(lon, lat).vertex();
    }

    /** The unit that holds the place, or else the vertex that is nearest on the ground; the first of equals. */
    public Found nearest(double lon, double lat) {
        if (index.isEmpty() || !Double.isFinite(lon) || !(Math.abs(lat) <= 90)) {
            throw new BadInputException("The place (" + lon + ", " + lat + ") cannot be found on the map. Give its "
                    + "longitude and latitude in degrees.");
        }
        Point place = Shapes.point(lon - 360 * Math.rint((lon - middleLongitude) / 360), lat);
        Integer close = (Integer) index.nearestNeighbour(
                place.getEnvelopeInternal(),
                -1,
                (a, b) -> shapes.get(Math.max((Integer) a.getItem(), (Integer) b.getItem()))
                        .distance(place));
        // That one is nearest in degrees. On the ground another may be, within the same number of metres.
        List<Found> candidates = new ArrayList<>(List.of(measure(close, place)));
        double reach = 1.1 * candidates.get(0).metres() / Ground.metresPerDegreeNorth(lat);
        Envelope around = place.getEnvelopeInternal();
        around.expandBy(reach / Math.cos(Math.toRadians(Math.min(89.9, Math.abs(lat) + reach))), reach);
        index.query(around, item -> candidates.add(measure((Integer) item, place)));
        Envelope acrossMeridian = new Envelope(around);
        acrossMeridian.translate(place.getX() > middleLongitude ? -360 : 360, 0);
        index.query(acrossMeridian, item -> candidates.add(measure((Integer) item, place)));
        return Collections.min(
                candidates, Comparator.comparingDouble(Found::metres).thenComparingInt(Found::vertex));
    }

    private Found measure(int vertex, Point place) {
        return new Found(vertex, Ground.between(shapes.get(vertex), place));
    }
}
