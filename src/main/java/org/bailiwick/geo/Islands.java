package org.bailiwick.geo;

import java.util.List;
import java.util.function.Supplier;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.BridgeFinder;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Shores;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Finds the shortest crossings, from shore to shore, between the parts of a map that do not touch. */
public final class Islands {
    private final BridgeFinder finder;

    public Islands(Shapes shapes) {
        finder = new BridgeFinder(Outlines.of(shapes));
    }

    /**
     * The dataset, with its bridges measured between these shapes, which are asked for only when a bridge is. Points on
     * the map add nothing to positions, so they count only where the dataset has none.
     */
    public static Dataset withShores(Dataset dataset, Supplier<Shapes> itsShapes) {
        Footprints positions = dataset.footprints();
        return dataset.withShores(() -> {
            Shapes shapes = itsShapes.get();
            boolean onlyPoints = shapes.vertices().stream().allMatch(shape -> shape.getDimension() == 0);
            return onlyPoints && positions.hasPositions() ? Shores.ofPoints(positions) : Outlines.of(shapes);
        });
    }

    /** The bridges of least total length that connect the graph. Their {@code metres} are those of the crossing. */
    public synchronized List<Bridge> bridges(Graph graph) {
        return finder.bridges(graph);
    }

    /** The shortest crossing from a part, all units with one label, to a unit with another. There must be one. */
    public synchronized Bridge shortestCrossing(int[] part, int[] labels) {
        return finder.shortestFrom(part, labels);
    }

    /** No degree on the map is shorter than {@code metresEast} and {@code metresNorth}, so boxes give lower bounds. */
    private record Outlines(List<Geometry> shapes, double metresEast, double metresNorth) implements Shores {
        static Outlines of(Shapes shapes) {
            Envelope extent = Shapes.extent(shapes.vertices());
            return new Outlines(
                    shapes.vertices(),
                    Ground.metresPerDegreeEast(Math.max(-extent.getMinY(), extent.getMaxY())),
                    Ground.metresPerDegreeNorth(0));
        }

        @Override
        public int size() {
            return shapes.size();
        }

        @Override
        public Box box(int unit) {
            Envelope box = shapes.get(unit).getEnvelopeInternal();
            return new Box(
                    box.getMinX() * metresEast,
                    box.getMaxX() * metresEast,
                    box.getMinY() * metresNorth,
                    box.getMaxY() * metresNorth);
        }

        @Override
        public double metres(int from, int to) {
            return Ground.between(shapes.get(from), shapes.get(to));
        }
    }
}
