package org.bailiwick.formats.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Coordinates;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.PositionChoice;
import org.bailiwick.formats.table.PositionChoice.Position;
import org.bailiwick.geo.Ground;
import org.bailiwick.geo.LocalPlane;
import org.bailiwick.geo.Shapes;
import org.bailiwick.geo.network.Layout;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.model.Notice;

/**
 * Where a network's computers are drawn, and where they are known to be.
 *
 * @param footprints hold only the positions that the file gives, so that no result rests on a layout
 * @param distances between the ends of each link; NaN where an end has no position
 */
record NetworkDrawing(Shapes shapes, Footprints footprints, double[] distances) {
    /** @param statedSystem the file's own word on its coordinate system, or empty */
    static NetworkDrawing of(
            String source, Dataset dataset, Optional<Locations> given, String statedSystem, Reading reading) {
        if (given.isPresent()) {
            return onEarth(dataset, given.get(), reading);
        }
        Optional<Position> position = PositionChoice.ofVertices(
                        source, dataset.vertices().columns(), false, reading)
                .decide(false);
        Optional<Locations> places = position.flatMap(found -> inWgs84(source, found, statedSystem, reading));
        if (places.isPresent()) {
            return onEarth(dataset, places.get(), reading);
        }
        Optional<Locations> plane = position.map(Position::values)
                .filter(found -> IntStream.range(0, dataset.size()).allMatch(found::isKnown));
        if (plane.isPresent()) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "x and y were taken as a drawing in a plane, where straight distances count as metres. If they are"
                            + " places on the Earth, name their coordinate system, such as EPSG:4326.");
            return inPlane(dataset.graph(), plane.get().lon(), plane.get().lat());
        }
        reading.notice(
                Notice.Kind.ASSUMED, source + " gives no positions, so the network is drawn in an automatic layout.");
        Edges unknown = Edges.of(dataset.graph());
        return new NetworkDrawing(
                Layout.schematic(dataset.graph()), Footprints.unknown(dataset.size()), unknown.lengths());
    }

    /** Empty for x and y of no known system, which most files mean as a drawing. */
    private static Optional<Locations> inWgs84(String source, Position position, String statedSystem, Reading reading) {
        if (position.degrees()) {
            return Optional.of(position.values());
        }
        List<String> stated = Coordinates.usable(source, statedSystem, reading);
        return stated.isEmpty() && reading.options().get(ReadOption.CRS).isEmpty()
                ? Optional.empty()
                : Optional.of(position.values().converted(source, stated, reading));
    }

    private static NetworkDrawing onEarth(Dataset dataset, Locations places, Reading reading) {
        int[] unplaced = IntStream.range(0, dataset.size())
                .filter(v -> !places.isKnown(v))
                .toArray();
        if (unplaced.length > 0) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "There is no position for " + dataset.labels(unplaced) + ". They are drawn near their neighbors,"
                            + " and no length is measured from there.",
                    Arrays.stream(unplaced).mapToObj(dataset::id).toList());
        }
        return new NetworkDrawing(
                Layout.complete(dataset.graph(), places.lon(), places.lat()),
                LocalPlane.footprints(places.lon(), places.lat()),
                Ground.lengths(dataset.graph(), places.lon(), places.lat()));
    }

    private static NetworkDrawing inPlane(Graph graph, double[] x, double[] y) {
        Footprints points = Footprints.ofPoints(x, y);
        double[] distances = new double[graph.edgeCount()];
        Arrays.setAll(distances, e -> points.distance(graph.from(e), graph.to(e)));
        return new NetworkDrawing(Layout.schematic(x, y), points, distances);
    }

    /** The edges with these distances as lengths, if they have none at all; a file's unit need not be the metre. */
    Edges measure(Edges edges) {
        LengthUnit unit = shapes.schematic() ? LengthUnit.UNKNOWN : LengthUnit.METRES;
        return Arrays.stream(edges.lengths()).allMatch(Double::isNaN) ? edges.withLengths(distances, unit) : edges;
    }
}
