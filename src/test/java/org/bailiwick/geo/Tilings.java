package org.bailiwick.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Small maps for tests. */
final class Tilings {
    /** About 110 m. */
    static final double CELL = 0.001;

    private Tilings() {}

    /** Cuts a square of cells into rectangles, so that T-junctions and corner contacts abound. */
    static List<Envelope> rectangles(int count, RandomGenerator random) {
        List<Envelope> boxes = new ArrayList<>(List.of(new Envelope(0, 12, 0, 12)));
        while (boxes.size() < count) {
            int index = random.nextInt(boxes.size());
            Envelope box = boxes.get(index);
            if (random.nextBoolean() && box.getWidth() > 1) {
                double cut = box.getMinX() + random.nextInt(1, (int) box.getWidth());
                boxes.set(index, new Envelope(box.getMinX(), cut, box.getMinY(), box.getMaxY()));
                boxes.add(new Envelope(cut, box.getMaxX(), box.getMinY(), box.getMaxY()));
            } else if (box.getHeight() > 1) {
                double cut = box.getMinY() + random.nextInt(1, (int) box.getHeight());
                boxes.set(index, new Envelope(box.getMinX(), box.getMaxX(), box.getMinY(), cut));
                boxes.add(new Envelope(box.getMinX(), box.getMaxX(), cut, box.getMaxY()));
            }
        }
        return boxes;
    }

    /** A box of cells, at 10° E, 50° N. */
    static Geometry placed(Envelope cells) {
        return box(
                10 + CELL * cells.getMinX(),
                50 + CELL * cells.getMinY(),
                10 + CELL * cells.getMaxX(),
                50 + CELL * cells.getMaxY());
    }

    static Geometry box(double west, double south, double east, double north) {
        return Shapes.FACTORY.createPolygon(
                Shapes.sequence(new double[] {west, south, east, south, east, north, west, north, west, south}));
    }

    /** Moves each corner by up to some degrees either way, independently of the neighbors' corners. */
    static Geometry jittered(Geometry polygon, double degrees, RandomGenerator random) {
        Map<List<Double>, double[]> shifts = new HashMap<>();
        return Shapes.moved(polygon, point -> {
            double[] shift = shifts.computeIfAbsent(
                    List.of(point[0], point[1]),
                    key -> random.doubles(2, -degrees, degrees).toArray());
            point[0] += shift[0];
            point[1] += shift[1];
        });
    }

    static Geometry wkt(String text) {
        try {
            return Shapes.flat(new WKTReader().read(text));
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static Shapes shapes(List<Geometry> vertices) {
        return new Shapes(vertices, List.of(), false);
    }
}
