package org.bailiwick.formats.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.BandwidthColumn;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.TableJoin;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A network on its way to being a dataset. {@link #finish} is the same for every format.
 *
 * @param links as the file lists them
 * @param places where the format itself, not a column, says where the computers are
 * @param crs the coordinate system that the file states, or empty
 * @param fields the names of the file's fields, for a user who wants to choose others
 */
record NetworkDraft(
        String source,
        List<String> ids,
        List<Column> columns,
        LinkList.Links links,
        Optional<Locations> places,
        String crs,
        List<String> fields) {

    /** The columns of a table of computers as a network stores them, but for that of the ids. */
    static List<Column> columnsOf(Table computers, int idColumn, Reading reading) {
        return IntStream.range(0, computers.header().size())
                .filter(column -> column != idColumn)
                .mapToObj(column -> BandwidthColumn.typed(computers, column, reading))
                .flatMap(List::stream)
                .toList();
    }

    /** The cells of a column that must tell its rows apart. */
    static List<String> idsOf(Table computers, int column) {
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < computers.rowCount(); row++) {
            Integer earlier = rows.put(computers.cell(row, column), row);
            if (earlier != null || computers.cell(row, column).isEmpty()) {
                throw computers.refusal(
                        row,
                        column,
                        (earlier == null ? "" : "as " + computers.place(earlier) + " has, ")
                                + "but every computer needs an id of its own. Correct it, or choose another field as the id.");
            }
        }
        return computers.column(column);
    }

    /** Merges the links, joins the table of computers, and finds names, positions and lengths. */
    Imported finish(Reading reading) {
        Limits.require(ids.size(), Limits.UNITS, source, "computers");
        List<MergedLink> pairs = LinkMerger.merge(links.rows(), ids, reading);
        List<Link> merged = pairs.stream().map(MergedLink::whole).toList();
        List<String> allFields = new ArrayList<>(fields);
        Dataset plain = dataset(columns, reading, Footprints.unknown(ids.size()), edges(merged), null);
        Dataset joined = join(plain, reading, allFields);
        reading.monitor().at("Drawing the network", Double.NaN);
        NetworkDrawing drawing = NetworkDrawing.of(source, joined, places, crs, reading);
        Edges edges = MergedLink.attach(pairs, drawing.measure(joined.edges()));
        Dataset dataset = dataset(
                joined.vertices().columns(),
                reading,
                drawing.footprints(),
                edges,
                joined.vertices().population());
        reportParts(dataset, reading);
        warnOfBareDemands(dataset, reading);
        List<Geometry> routes =
                merged.stream().map(Link::route).filter(Objects::nonNull).toList();
        Shapes shapes =
                new Shapes(drawing.shapes().vertices(), routes, drawing.shapes().schematic());
        return Imported.of(dataset, shapes, allFields.stream().distinct().toList(), reading);
    }

    private Dataset dataset(
            List<Column> known, Reading reading, Footprints footprints, Edges edges, @Nullable String population) {
        Optional<Column> name = nameField(known, reading);
        List<String> names = IntStream.range(0, ids.size())
                .mapToObj(v -> name.map(field -> field.text(v))
                        .filter(text -> !text.matches("|None|\\?"))
                        .orElse(ids.get(v)))
                .toList();
        return new Dataset(
                Dataset.Kind.NETWORK, new Dataset.Vertices(ids, names, known, population, footprints), edges);
    }

    private Optional<Column> nameField(List<Column> known, Reading reading) {
        // A field that the user named may still come with the joined table.
        if (reading.options()
                .get(ReadOption.NAME_FIELD)
                .filter(field -> Fields.find(known, field).isEmpty())
                .isPresent()) {
            return Optional.empty();
        }
        List<Column> varied = known.stream()
                .filter(field -> field.size() == 1
                        || IntStream.range(1, field.size())
                                .anyMatch(v -> !field.text(v).equals(field.text(0))))
                .toList();
        RoleChoice choice =
                new RoleChoice(ReadOption.NAME_FIELD, "each computer's name", source, known, reading).quietly();
        Fields.first(varied, "name")
                .or(() -> Fields.first(varied, "label|hostname|sitename|title"))
                .ifPresent(field -> choice.add(field, Clue.fair("its name says so and its values differ")));
        return choice.decide();
    }

    private Dataset join(Dataset dataset, Reading reading, List<String> allFields) {
        Dataset result = dataset;
        Optional<Path> table = reading.options().file(ReadOption.JOIN);
        if (table.isPresent()) {
            TableJoin.Joined joined = TableJoin.join(dataset, table.get(), reading.options());
            reading.addAll(joined.notices());
            reading.apply(ReadOption.JOIN_ID, joined.idField());
            joined.roles().forEach(reading::fill);
            allFields.addAll(joined.fields());
            result = joined.dataset();
        }
        List<Column> known = result.vertices().columns();
        reading.options()
                .get(ReadOption.NAME_FIELD)
                .ifPresent(name -> Fields.require(source, known, name, ReadOption.NAME_FIELD));
        if (result.vertices().population() != null) {
            return result;
        }
        // Only a complete column can be the population by default, since every score of a plan reads it.
        List<Column> candidates = known.stream()
                .filter(column -> reading.options().get(ReadOption.POPULATION).isPresent()
                        || (column instanceof Column.Numbers numbers
                                && Arrays.stream(numbers.values()).allMatch(value -> value >= 0)))
                .toList();
        return result.withColumns(
                known,
                Fields.population(source, candidates, reading).map(Column::name).orElse(null));
    }

    private Edges edges(List<Link> merged) {
        Graph graph = new Graph(
                ids.size(),
                merged.stream().mapToInt(Link::from).toArray(),
                merged.stream().mapToInt(Link::to).toArray());
        List<String> own = merged.stream()
                .map(Link::id)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        return Edges.of(graph)
                .withIds(own.size() == merged.size() ? own : List.of())
                .withCapacities(merged.stream().mapToLong(Link::bitsPerSecond).toArray())
                .withLengths(merged.stream().mapToDouble(Link::length).toArray(), links.lengthUnit());
    }

    /** Demands of 2 and 5 beside links of gigabits have lost their unit. */
    private static void warnOfBareDemands(Dataset dataset, Reading reading) {
        if (dataset.column("demand").orElse(null) instanceof Column.Numbers demands) {
            double largest = Arrays.stream(demands.values())
                    .filter(demand -> demand > 0)
                    .max()
                    .orElse(Double.NaN);
            long thinnest = Arrays.stream(dataset.edges().capacities())
                    .filter(bits -> bits > 0)
                    .min()
                    .orElse(0);
            if (1000 * largest < (double) thinnest) {
                reading.notice(
                        Notice.Kind.WARNING,
                        "The largest demand is only " + Bandwidth.format(largest)
                                + ", since numbers without a unit count as bit/s. If more is meant, write 2G, or head the column demand_gbps.");
            }
        }
    }

    private static void reportParts(Dataset dataset, Reading reading) {
        int[][] parts = Components.of(dataset.graph()).members();
        if (parts.length > 1) {
            int[] largest = Collections.max(List.of(parts), Comparator.comparingInt(part -> part.length));
            int[] apart = IntStream.range(0, dataset.size())
                    .filter(v -> Arrays.binarySearch(largest, v) < 0)
                    .toArray();
            reading.notice(
                    Notice.Kind.WARNING,
                    "The network falls into " + Words.count(parts.length, "part") + ". Unreachable from the largest: "
                            + dataset.labels(apart) + ".",
                    Arrays.stream(apart).mapToObj(dataset::id).toList());
        }
    }
}
