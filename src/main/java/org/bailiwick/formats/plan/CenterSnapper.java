package org.bailiwick.formats.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.Table;
import org.bailiwick.geo.Ground;
import org.bailiwick.geo.Locator;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.locationtech.jts.geom.Envelope;

/** Puts each center of a table on the vertex at or nearest to its position. */
record CenterSnapper(Dataset dataset, Table table, Reading reading) {
    /** A center may lie off a small map by this much, and off a large one by the map's own size. */
    private static final double LEAST_REACH_METRES = 20_000;

    int[] onEarth(Locations places, Shapes shapes) {
        Locator locator = new Locator(shapes);
        Envelope box = Shapes.extent(shapes.vertices());
        double size = Ground.distance(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        return snap(
                places,
                Math.max(LEAST_REACH_METRES, size),
                row -> locator.nearest(places.lon()[row], places.lat()[row]));
    }

    /** For a dataset whose x and y are those of a plain plane. */
    int[] onPlane(Locations places) {
        Footprints points = dataset.footprints();
        Locations vertices = new Locations(points.x(), points.y());
        return snap(places, vertices.extent().getDiameter(), row -> {
            IntToDoubleFunction distance =
                    v -> Math.hypot(points.x()[v] - places.lon()[row], points.y()[v] - places.lat()[row]);
            return IntStream.range(0, dataset.size())
                    .mapToObj(v -> new Locator.Found(v, distance.applyAsDouble(v)))
                    .min(Comparator.comparingDouble(Locator.Found::metres))
                    .orElseThrow();
        });
    }

    private int[] snap(Locations places, double reach, IntFunction<Locator.Found> nearest) {
        int[] vertices = new int[table.rowCount()];
        double farthest = 0;
        for (int row = 0; row < vertices.length; row++) {
            if (!places.isKnown(row)) {
                throw new BadInputException(
                        "In " + table.source() + ", " + table.place(row) + " has no position. Add it.");
            }
            Locator.Found found = nearest.apply(row);
            if (found.metres() > reach) {
                throw new BadInputException("In " + table.source() + ", " + table.place(row) + " lies "
                        + Words.number(Math.rint(found.metres() / 1000)) + " km from the nearest " + dataset.noun()
                        + ". Check the signs, the order of longitude and latitude, and the coordinate system.");
            }
            vertices[row] = found.vertex();
            farthest = Math.max(farthest, found.metres());
        }
        reading.notice(
                Notice.Kind.ASSUMED,
                "Each center was snapped to the " + dataset.noun() + " at or nearest to its position"
                        + (farthest < 1 ? "." : ", at most " + Words.number(Math.rint(farthest)) + " m away."),
                Arrays.stream(vertices).mapToObj(dataset::id).toList());
        return vertices;
    }
}
