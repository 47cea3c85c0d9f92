package org.bailiwick.formats.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.edges.LengthColumn.Lengths;
import org.bailiwick.formats.network.LinkList.Links;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.PlacedTable;
import org.bailiwick.formats.table.Table;
import org.bailiwick.geo.Antimeridian;
import org.bailiwick.geo.Ground;
import org.bailiwick.geo.network.LineNetwork;
import org.bailiwick.geo.network.LineNetwork.NearMiss;
import org.bailiwick.geo.network.LineNetwork.Piece;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;

/** Makes a network of a layer of cables or roads. Sites come from the sites option, or are the layer's own points. */
public final class LineNetworkReader {
    private static final double DEFAULT_SNAP_METRES = 1;

    private final Layer layer;
    private final Reading reading;

    /** @param idColumn -1 where the sites have no ids */
    private record Sites(Table table, int idColumn, List<String> ids, List<Geometry> points) {}

    private LineNetworkReader(Layer layer, Reading reading) {
        this.layer = layer;
        this.reading = reading;
    }

    public static Imported read(Layer lines, Reading reading) {
        return new LineNetworkReader(lines, reading).read();
    }

    private Imported read() {
        Table features = Table.of(layer);
        Sites sites = sites(features);
        List<Geometry> geometries = new ArrayList<>(sites.points());
        IntList featureOfLine = new IntList();
        for (int feature = 0; feature < layer.size(); feature++) {
            for (LineString line : lines(feature)) {
                geometries.add(line);
                featureOfLine.add(feature);
            }
        }
        geometries = Antimeridian.unwrap(geometries);
        int siteCount = sites.points().size();
        reading.monitor().at("Joining the lines", Double.NaN);
        LineNetwork network = LineNetwork.of(
                geometries.stream().skip(siteCount).map(LineString.class::cast).toList(),
                geometries.stream()
                        .limit(siteCount)
                        .map(Geometry::getCoordinate)
                        .toList(),
                snapMetres(),
                reading.options().isOn(ReadOption.JOIN_CROSSINGS));
        List<String> ids = ids(sites.ids(), network.nodes().size());
        report(network, ids, featureOfLine);
        Locations places = new Locations(
                network.nodes().stream().mapToDouble(Coordinate::getX).toArray(),
                network.nodes().stream().mapToDouble(Coordinate::getY).toArray());
        List<String> fields = Stream.concat(features.header().stream(), sites.table().header().stream())
                .toList();
        Links links = links(network.pieces(), features, featureOfLine);
        return new NetworkDraft(layer.source(), ids, columns(sites, ids.size()), links, Optional.of(places), "", fields)
                .finish(reading);
    }

    private List<LineString> lines(int feature) {
        List<LineString> lines = new ArrayList<>();
        Geometry geometry = layer.geometries().get(feature);
        if (!geometry.isEmpty() && geometry.getDimension() == 1) {
            layer.system().toLonLat(geometry).apply((GeometryFilter) part -> {
                if (part instanceof LineString line && !line.isEmpty()) {
                    lines.add(line);
                }
            });
        }
        return lines;
    }

    private Sites sites(Table features) {
        Optional<Path> file = reading.options().file(ReadOption.SITES);
        Table table;
        Locations places;
        if (file.isPresent()) {
            Reading second = new Reading(reading.options().with(ReadOption.LAYER, ""), reading.monitor());
            PlacedTable placed = PlacedTable.read(file.get(), second);
            reading.addAll(second.notices());
            table = placed.table();
            places = placed.places()
                    .orElseThrow(() -> new BadInputException(placed.table().source()
                            + " gives no positions. Give a layer of points, or a table with lon and lat."));
        } else {
            int[] rows = IntStream.range(0, layer.size())
                    .filter(row -> !layer.geometries().get(row).isEmpty()
                            && layer.geometries().get(row).getDimension() == 0)
                    .toArray();
            table = features.select(rows);
            places = Locations.of(
                    Arrays.stream(rows).mapToObj(layer.geometries()::get).toList(), layer.system());
        }
        List<Geometry> points =
                IntStream.range(0, places.lon().length).mapToObj(places::point).toList();
        for (int row = 0; row < points.size(); row++) {
            if (!places.isKnown(row)) {
                throw new BadInputException("In " + table.source() + ", the site of " + table.place(row)
                        + " has no position. Add it, or remove the site.");
            }
        }
        int idColumn = points.isEmpty() ? -1 : idColumn(table);
        List<String> ids = idColumn < 0
                ? IntStream.rangeClosed(1, points.size())
                        .mapToObj(number -> "s" + number)
                        .toList()
                : NetworkDraft.idsOf(table, idColumn);
        return new Sites(table, idColumn, ids, points);
    }

    private int idColumn(Table sites) {
        List<Column> fields = sites.texts();
        RoleChoice choice = new RoleChoice(ReadOption.ID, "each site's id", sites.source(), fields, reading).quietly();
        Stream.of("(site|node)?id", "site|code", "name|label")
                .flatMap(names -> Fields.first(fields, names).stream())
                .filter(field -> IntStream.range(0, field.size())
                                .mapToObj(field::text)
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .count()
                        == field.size())
                .findFirst()
                .ifPresent(field -> choice.add(field, Clue.fair("its name says so and its values all differ")));
        return choice.decide()
                .map(field -> sites.header().indexOf(field.name()))
                .orElse(-1);
    }

    /** Junctions are j1, j2 and so on, passing over ids that sites have. */
    private static List<String> ids(List<String> siteIds, int count) {
        Set<String> ids = new LinkedHashSet<>(siteIds);
        for (int number = 1; ids.size() < count; number++) {
            ids.add("j" + number);
        }
        return List.copyOf(ids);
    }

    /** The sites' attributes, missing at junctions, and a column that tells the two apart. */
    private List<Column> columns(Sites sites, int count) {
        int siteCount = sites.ids().size();
        List<Column> columns = new ArrayList<>();
        if (siteCount == 0) {
            return columns;
        }
        for (Column column : NetworkDraft.columnsOf(sites.table(), sites.idColumn(), reading)) {
            if (column instanceof Column.Numbers numbers) {
                double[] values = Arrays.copyOf(numbers.values(), count);
                Arrays.fill(values, siteCount, count, Double.NaN);
                columns.add(new Column.Numbers(column.name(), values));
            } else {
                columns.add(new Column.Texts(
                        column.name(),
                        IntStream.range(0, count)
                                .mapToObj(v -> v < siteCount ? column.text(v) : "")
                                .toList()));
            }
        }
        columns.removeIf(column -> column.name().equalsIgnoreCase("junction"));
        columns.add(new Column.Numbers(
                "junction",
                IntStream.range(0, count)
                        .mapToDouble(v -> v < siteCount ? 0 : 1)
                        .toArray()));
        return columns;
    }

    /** Lengths are measured on the ground. A length field counts only when named, and is shared among the pieces. */
    private Links links(List<Piece> pieces, Table features, IntList featureOfLine) {
        double[] metres = pieces.stream()
                .mapToDouble(piece -> Ground.length(piece.route()))
                .toArray();
        double[] featureMetres = new double[layer.size()];
        for (int p = 0; p < pieces.size(); p++) {
            featureMetres[featureOfLine.get(pieces.get(p).line())] += metres[p];
        }
        LinkColumns columns = new LinkColumns(features, Set.of(), reading);
        long[] capacities = columns.capacities(feature -> featureMetres[feature] > 0, features::place);
        Optional<Lengths> stated = columns.lengths();
        List<String> risks = LinkRisks.read(features, Set.of(), reading);
        List<Link> links = new ArrayList<>();
        for (int p = 0; p < pieces.size(); p++) {
            Piece piece = pieces.get(p);
            int feature = featureOfLine.get(piece.line());
            double length = stated.isPresent()
                    ? stated.get().values()[feature] * metres[p] / featureMetres[feature]
                    : metres[p];
            links.add(new Link(
                    "",
                    piece.from(),
                    piece.to(),
                    false,
                    capacities[feature],
                    length,
                    risks.get(feature),
                    piece.route()));
        }
        return new Links(links, stated.map(Lengths::unit).orElse(LengthUnit.METRES));
    }

    private double snapMetres() {
        String text = reading.options().get(ReadOption.SNAP).orElse(Table.plain(DEFAULT_SNAP_METRES));
        String number = text.strip().replaceFirst("\\h*m$", "");
        if (!number.matches("\\d{1,6}(\\.\\d+)?|\\.\\d+")) {
            throw new BadInputException(
                    "The snapping distance \"" + text + "\" is no number of metres. Give one such as 5.",
                    new Question(ReadOption.SNAP.key(), List.of("1", "10", "100")));
        }
        reading.apply(ReadOption.SNAP, number);
        return Double.parseDouble(number);
    }

    private void report(LineNetwork network, List<String> ids, IntList featureOfLine) {
        long used = Arrays.stream(featureOfLine.toArray()).distinct().count();
        long points = layer.geometries().stream()
                .filter(shape -> !shape.isEmpty() && shape.getDimension() == 0)
                .count();
        long unused =
                layer.size() - used - (reading.options().file(ReadOption.SITES).isPresent() ? 0 : points);
        if (unused > 0) {
            reading.notice(
                    Notice.Kind.SKIPPED,
                    "Skipped " + Words.count(unused, "feature") + " of " + layer.source() + " without a line.");
        }
        if (network.unjoinedCrossings() > 0) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "Lines cross without meeting at " + Words.count(network.unjoinedCrossings(), "place")
                            + ". If they meet there, ask to join crossings.");
        }
        List<NearMiss> misses = network.nearMisses();
        if (!misses.isEmpty()) {
            reading.notice(
                    Notice.Kind.WARNING,
                    "Near a line but not joined to it: "
                            + Words.list(misses.stream()
                                    .map(miss -> ids.get(miss.node()) + " ("
                                            + Words.number(Math.ceil(10 * miss.metres()) / 10) + " m)")
                                    .toList())
                            + ". A larger snapping distance would join them.",
                    misses.stream().map(miss -> ids.get(miss.node())).toList());
        }
    }
}
