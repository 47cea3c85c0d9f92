package org.bailiwick.formats.export;

import org.bailiwick.geo.Dissolve;
import org.bailiwick.geo.Routes;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Territory;
import org.locationtech.jts.geom.Geometry;

/** Where the parts of a plan lie. A vertex whose position is not known has an empty geometry. */
record PlanGeometry(Dataset dataset, Shapes shapes, Routes routes) {
    PlanGeometry(PlanExport plan) {
        this(
                plan.dataset(),
                plan.shapes(),
                new Routes(plan.dataset().edges().withBridges(plan.bridges()), plan.shapes()));
    }

    boolean hasPolygons() {
        return shapes.vertices().stream().anyMatch(shape -> shape.getDimension() == 2);
    }

    Geometry outline(Territory territory) {
        return territory.members().length == 0
                ? Shapes.FACTORY.createPolygon()
                : Dissolve.of(shapes, territory.members());
    }

    Geometry point(int vertex) {
        return isPlaced(vertex) ? shapes.vertices().get(vertex).getInteriorPoint() : Shapes.FACTORY.createPoint();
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
        Graph graph = routes.edges().graph();
        return isPlaced(graph.from(edge)) && isPlaced(graph.to(edge))
                ? routes.stretch(edge, start, end)
                : Shapes.FACTORY.createLineString();
    }

    private boolean isPlaced(int vertex) {
        return !shapes.schematic() && !Double.isNaN(dataset.footprints().x()[vertex]);
    }
}
