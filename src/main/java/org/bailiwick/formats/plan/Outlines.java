package org.bailiwick.formats.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds the vertices inside district polygons. A unit belongs to the polygon that holds its inner point. Where several
 * do, it belongs to those that hold all of it, or else to the one that holds the most.
 */
final class Outlines {
    private static final double WHOLE = 0.999;

    private final List<PreparedGeometry> outlines = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final Shapes shapes;

    /** @param given in longitude and latitude */
    Outlines(List<Geometry> given, Shapes shapes) {
        this.shapes = shapes;
        double middle = Shapes.extent(shapes.vertices()).centre().x;
        for (Geometry outline : given) {
            Geometry valid = GeometryFixer.fix(Shapes.polygonal(Shapes.polygons(outline).stream()
                    .map(part -> near(middle, part))
                    .toList()));
            index.insert(valid.getEnvelopeInternal(), outlines.size());
            outlines.add(PreparedGeometryFactory.prepare(valid));
        }
    }

    /** A map across the 180th meridian runs on past it, and its outlines must do the same. */
    private static Polygon near(double longitude, Polygon part) {
        double turns = Math.rint((longitude - part.getEnvelopeInternal().centre().x) / 360);
        return turns == 0
                ? part
                : (Polygon)
                        AffineTransformation.translationInstance(360 * turns, 0).transform(part);
    }

    /** Gives each outline's index with each of its vertices. */
    void forEachMember(BiConsumer<Integer, Integer> action) {
        for (int v = 0; v < shapes.vertices().size(); v++) {
            for (int outline : holders(shapes.vertices().get(v))) {
                action.accept(outline, v);
            }
        }
    }

    private List<Integer> holders(Geometry unit) {
        Point inside = unit.getInteriorPoint();
        List<Integer> holders = new ArrayList<>();
        index.query(inside.getEnvelopeInternal(), item -> holders.add((Integer) item));
        holders.removeIf(outline -> !outlines.get(outline).intersects(inside));
        if (holders.size() <= 1 || unit.getArea() == 0) {
            return holders;
        }
        Map<Integer, Double> shares =
                holders.stream().collect(Collectors.toMap(outline -> outline, outline -> share(outline, unit)));
        double most = Collections.max(shares.values());
        return holders.stream()
                .filter(outline -> shares.getOrDefault(outline, 0.0) >= Math.min(most, WHOLE))
                .toList();
    }

    private double share(int outline, Geometry unit) {
        PreparedGeometry polygon = outlines.get(outline);
        return polygon.containsProperly(unit)
                ? 1
                : OverlayNGRobust.overlay(polygon.getGeometry(), unit, OverlayNG.INTERSECTION)
                                .getArea()
                        / unit.getArea();
    }
}
