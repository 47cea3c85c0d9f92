package org.bailiwick.formats.export;

import org.bailiwick.geo.Dissolve;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Territory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Where the parts of a plan lie. A vertex whose position is not known has an empty geometry. */
record PlanGeometry(Dataset dataset, Shapes shapes) {
    boolean hasPolygons() {
        return shapes.vertices().stream().anyMatch(shape -> shape.getDimension() == 2);
    }

    Geometry outline(Territory territory) {
        return territory.members().length == 0
                ? Shapes.FACTORY.createPolygon()
                : Dissolve.of(shapes, territory.members());
    }

    Geometry point(int vertex) {
        boolean placed =
                !shapes.schematic() && !Double.isNaN(dataset.footprints().x()[vertex]);
        return placed ? shapes.vertices().get(vertex).getInteriorPoint() : Shapes.FACTORY.createPoint();
    }

    Geometry point(Site site) {
        if (site instanceof Site.OnEdge on) {
            Geometry stretch = stretch(on.edge(), on.offset(), on.offset());
            return Shapes.FACTORY.createPoint(stretch.getCoordinate());
        }
        return point(((Site.AtVertex) site).vertex());
    }

    Geometry line(Span span) {
        return stretch(span.edge(), span.start(), span.end());
    }

    private Geometry stretch(int edge, double start, double end) {
        Geometry route = route(edge);
        if (route.isEmpty()) {
            return route;
        }
        // Degrees of longitude are shrunk to their length on the ground while the line is measured.
        double shrink = Math.max(1e-6, Math.cos(Math.toRadians(route.getCoordinate().y)));
        Geometry even = AffineTransformation.scaleInstance(shrink, 1).transform(route);
        double length = dataset.edges().lengths()[edge];
        double scale = length > 0 ? even.getLength() / length : 0;
        Geometry part = new LengthIndexedLine(even).extractLine(start * scale, end * scale);
        return AffineTransformation.scaleInstance(1 / shrink, 1).transform(part);
    }

    private Geometry route(int edge) {
        if (edge >= dataset.graph().edgeCount()) {
            return Shapes.FACTORY.createLineString();
        }
        if (!shapes.edges().isEmpty()) {
            return shapes.edges().get(edge);
        }
        Geometry from = point(dataset.graph().from(edge));
        Geometry to = point(dataset.graph().to(edge));
        return from.isEmpty() || to.isEmpty()
                ? Shapes.FACTORY.createLineString()
                : Shapes.FACTORY.createLineString(new Coordinate[] {from.getCoordinate(), to.getCoordinate()});
    }
}
