package org.bailiwick.formats.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.PositionChoice;
import org.bailiwick.formats.table.PositionChoice.Position;
import org.bailiwick.formats.table.Table;
import org.bailiwick.geo.Shapes;
import org.bailiwick.geo.network.Layout;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Makes maps without polygons, whose units are drawn as points. */
public final class PointMaps {
    private PointMaps() {}

    /** A table of units with coordinates, with a table of neighbor pairs, or with both. */
    public static Imported read(Table table, Reading reading) {
        reading.addAll(table.notices());
        Attributes attributes = Attributes.of(table);
        boolean needsPositions = reading.options().get(ReadOption.EDGES).isEmpty();
        PositionChoice choice = PositionChoice.ofVertices(table.source(), attributes.fields(), needsPositions, reading);
        Optional<Position> position =
                choice.decide(reading.options().get(ReadOption.CRS).isPresent());
        if (needsPositions
                && position.isEmpty()
                && table.header().stream().filter(Locations::isCoordinate).count() < 2) {
            throw choice.doubt("It is not plain which column of " + table.source() + " holds the longitude or "
                            + "easting. If none does, join the table to a map, or give neighbor pairs (edges).")
                    .orElseGet(() -> neitherMapNorNetwork(table));
        }
        Units units =
                Units.read(attributes, IntStream.range(0, table.rowCount()).toArray(), reading);
        return withGivenPairs(
                units, position.flatMap(found -> Places.of(found, attributes, units, "", reading)), reading);
    }

    private static BadInputException neitherMapNorNetwork(Table table) {
        return new BadInputException(
                table.source() + " is neither a map nor a network. A table needs the columns lon and lat, x and y, "
                        + "or from and to, or else a second table of neighbor pairs (edges). Its columns are "
                        + Words.list(table.header()) + ". To add it to a map, join it.",
                new Question(ReadOption.EDGES.key(), List.of()));
    }

    /** With the neighbor pairs of the user's table of edges, or else with none. */
    static Imported withGivenPairs(Units units, Optional<Places> places, Reading reading) {
        Edges edges = reading.options()
                .file(ReadOption.EDGES)
                .map(table -> Pairs.read(
                        table,
                        units,
                        places.map(Places::footprints).orElseGet(() -> Footprints.unknown(units.size())),
                        reading))
                .orElseGet(() -> Edges.of(new Graph(units.size(), new int[0], new int[0])));
        return of(units, places, edges, reading);
    }

    static Imported of(Units units, Optional<Places> places, Edges edges, Reading reading) {
        Dataset dataset = places.map(known -> units.dataset(known.footprints(), known.measured(edges)))
                .orElseGet(() -> units.dataset(Footprints.unknown(units.size()), edges));
        Shapes shapes = places.map(known -> new Shapes(
                        Layout.complete(edges.graph(), known.lon(), known.lat()).vertices(),
                        List.of(),
                        !known.onEarth()))
                .orElseGet(() -> Layout.schematic(edges.graph()));
        MapNotices notices = new MapNotices(dataset, reading);
        Footprints footprints = dataset.footprints();
        notices.report(
                Notice.Kind.WARNING,
                "Distances cannot be measured to units without coordinates",
                IntStream.range(0, dataset.size())
                        .filter(unit ->
                                Double.isNaN(footprints.x()[unit] + footprints.y()[unit]))
                        .toArray());
        if (edges.graph().edgeCount() > 0) {
            notices.islands(shapes);
        } else {
            reading.notice(
                    Notice.Kind.WARNING,
                    "The units are points without neighbors. That serves for choosing centers; districts need "
                            + "polygons, or a table of neighbor pairs (edges).");
        }
        return units.imported(dataset, shapes, reading);
    }
}
