package org.bailiwick.geo;

import org.bailiwick.model.Edges;
import org.bailiwick.model.Site;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Where a dataset's edges, and the places along them, lie on the map. */
public record Routes(Edges edges, Shapes shapes) {
    /** The point that stands for a vertex: one inside it. */
    public static Coordinate anchor(Geometry shape) {
        return shape.getDimension() == 0
                ? shape.getCoordinate()
                : shape.getInteriorPoint().getCoordinate();
    }

    /** From the edge's {@code from} end: its real route where it has one, or else a straight line. */
    public LineString of(int edge) {
        if (edge < shapes.edges().size() && shapes.edges().get(edge) instanceof LineString route) {
            return route;
        }
        Coordinate from = anchor(shapes.vertices().get(edges.graph().from(edge)));
        Coordinate to = anchor(shapes.vertices().get(edges.graph().to(edge)));
        return Shapes.FACTORY.createLineString(Shapes.sequence(new double[] {from.x, from.y, to.x, to.y}));
    }

    public Coordinate point(Site site) {
        return site instanceof Site.OnEdge on
                ? stretch(on.edge(), on.offset(), on.offset()).getCoordinate()
                : anchor(shapes.vertices().get(((Site.AtVertex) site).vertex()));
    }

    /** The part of an edge between two lengths from its {@code from} end. An edge without a length is 1 long. */
    public Geometry stretch(int edge, double start, double end) {
        LineString route = of(edge);
        // Degrees of longitude are shrunk to their length on the ground while the line is measured.
        double shrink = Math.max(1e-6, Math.cos(Math.toRadians(route.getCoordinate().y)));
        Geometry even = AffineTransformation.scaleInstance(shrink, 1).transform(route);
        double length = Double.isNaN(edges.lengths()[edge]) ? 1 : edges.lengths()[edge];
        double scale = length > 0 ? even.getLength() / length : 0;
        Geometry part = new LengthIndexedLine(even).extractLine(start * scale, end * scale);
        return AffineTransformation.scaleInstance(1 / shrink, 1).transform(part);
    }
}
