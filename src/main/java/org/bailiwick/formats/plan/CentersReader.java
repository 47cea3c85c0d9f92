package org.bailiwick.formats.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.PlacedTable;
import org.bailiwick.formats.table.Table;
import org.bailiwick.geo.Ground;
import org.bailiwick.geo.Locator;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Reads centers from a table of ids, names or positions, or from a layer of points. */
public final class CentersReader {
    private static final String VERTEX_HEADERS = "(vertex|unit|node|geo|block|tract)(id)?\\d*";
    private static final String MIN_HEADERS = "(min|minimum|lower|least)(population|pop|size|load|places|units|bound)?";
    private static final String MAX_HEADERS =
            "(max|maximum|upper|most)(population|pop|size|load|places|units|bound)?|capacity";
    /** A center may lie off a small map by this much, and off a large one by the map's own size. */
    private static final double LEAST_REACH_METRES = 20_000;

    private final Dataset dataset;
    private final IdMatcher matcher;
    private final Table table;
    private final Reading reading;
    private final Set<Integer> used = new HashSet<>();

    private CentersReader(Dataset dataset, IdMatcher matcher, Table table, Reading reading) {
        this.dataset = dataset;
        this.matcher = matcher;
        this.table = table;
        this.reading = reading;
    }

    public static ImportedCenters read(Path file, Dataset dataset, Shapes shapes) {
        return read(file, dataset, shapes, ReadOptions.NONE);
    }

    /** A position counts before a column headed just "id", which may number the centers themselves. */
    public static ImportedCenters read(Path file, Dataset dataset, Shapes shapes, ReadOptions options) {
        Reading reading = new Reading(options, Monitor.NONE);
        PlacedTable placed = PlacedTable.read(file, reading);
        IdMatcher matcher = new IdMatcher(dataset);
        Table table = placed.places().isPresent() ? placed.table() : matcher.settleHeader(placed.table());
        if (table.rowCount() == 0) {
            throw new BadInputException(
                    table.source() + " lists no centers. Give an id, a name or a position in each row.");
        }
        List<Center> centers = new CentersReader(dataset, matcher, table, reading).centers(placed.places(), shapes);
        return new ImportedCenters(centers, reading.notices());
    }

    private List<Center> centers(Optional<Locations> places, Shapes shapes) {
        double[] min = amounts(MIN_HEADERS);
        double[] max = amounts(MAX_HEADERS);
        double[] weight = amounts("weight");
        OptionalInt vertexColumn = column(VERTEX_HEADERS).stream()
                .filter(column -> places.isEmpty()
                        || table.column(column).stream().allMatch(id -> matcher.match(id) != IdMatcher.NONE))
                .findFirst();
        boolean snaps = places.isPresent() && vertexColumn.isEmpty() && !shapes.schematic();
        int[] vertices = snaps ? snap(places.get(), shapes) : match(vertexColumn.orElseGet(this::bestColumn));
        OptionalInt names = nameColumn(snaps);
        reportUnused(places.isPresent());
        List<Center> centers = new ArrayList<>();
        Map<Integer, Integer> rowOfVertex = new HashMap<>();
        for (int row = 0; row < vertices.length; row++) {
            Integer earlier = rowOfVertex.put(vertices[row], row);
            if (earlier != null) {
                throw new BadInputException(
                        "In " + table.source() + ", the centers of " + table.place(earlier) + " and " + table.place(row)
                                + " both stand at " + dataset.label(vertices[row]) + ". Remove or move one.");
            }
            if (min[row] > max[row]) {
                throw new BadInputException("In " + table.source() + ", " + table.place(row)
                        + " has a minimum above its maximum. Correct one of them.");
            }
            String name = names.isPresent() ? table.cell(row, names.getAsInt()) : "";
            centers.add(new Center(
                    dataset.id(vertices[row]),
                    name.isEmpty() ? null : name,
                    known(min[row]),
                    known(max[row]),
                    known(weight[row])));
        }
        return centers;
    }

    private OptionalInt column(String headers) {
        return IntStream.range(0, table.header().size())
                .filter(column -> !used.contains(column)
                        && Table.key(table.header().get(column)).matches(headers))
                .findFirst();
    }

    private double[] amounts(String headers) {
        double[] values = new double[table.rowCount()];
        Arrays.fill(values, Double.NaN);
        column(headers).ifPresent(column -> {
            used.add(column);
            for (int row = 0; row < values.length; row++) {
                values[row] = table.number(row, column);
                if (values[row] < 0) {
                    throw table.refusal(row, column, "which cannot be negative. Correct it.");
                }
            }
        });
        return values;
    }

    private int bestColumn() {
        List<Integer> best = matcher.bestColumns(table, column -> !used.contains(column));
        if (table.hasHeader() && !best.stream().allMatch(column -> matcher.agree(table, best.get(0), column))) {
            throw new BadInputException("In " + table.source() + ", the columns "
                    + Words.list(best.stream().map(table.header()::get).toList())
                    + " could each say where the centers stand. Head the right one vertex.");
        }
        return best.isEmpty() ? 0 : best.get(0);
    }

    private int[] match(int column) {
        used.add(column);
        List<Notice> repairs = new ArrayList<>();
        int[] vertices = matcher.matchAll(table, column, repairs);
        reading.addAll(repairs);
        List<String> unknown = IntStream.range(0, vertices.length)
                .filter(row -> vertices[row] == IdMatcher.NONE)
                .mapToObj(row -> matcher.describe(table, row, column))
                .toList();
        if (!unknown.isEmpty()) {
            throw new BadInputException(table.source() + " has centers that are not in the dataset: "
                    + Words.list(unknown) + ". Under a header such as id, give ids such as " + dataset.id(0)
                    + " or names; or give lon and lat.");
        }
        return vertices;
    }

    private int[] snap(Locations places, Shapes shapes) {
        Locator locator = new Locator(shapes);
        Envelope box = Shapes.extent(shapes.vertices());
        double reach = Math.max(
                LEAST_REACH_METRES, Ground.distance(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
        int[] vertices = new int[table.rowCount()];
        double farthest = 0;
        for (int row = 0; row < vertices.length; row++) {
            if (!places.isKnown(row)) {
                throw new BadInputException(
                        "In " + table.source() + ", " + table.place(row) + " has no position. Add it.");
            }
            Locator.Found found = locator.nearest(places.lon()[row], places.lat()[row]);
            if (found.metres() > reach) {
                throw new BadInputException("In " + table.source() + ", " + table.place(row) + " lies "
                        + Words.number(Math.rint(found.metres() / 1000)) + " km from the nearest " + dataset.noun()
                        + ". Check the signs, the order of longitude and latitude, and the coordinate system.");
            }
            vertices[row] = found.vertex();
            farthest = Math.max(farthest, found.metres());
        }
        reading.notice(
                Notice.Kind.ASSUMED,
                "Each center was snapped to the " + dataset.noun() + " at or nearest to its position"
                        + (farthest < 1 ? "." : ", at most " + Words.number(Math.rint(farthest)) + " m away."),
                Arrays.stream(vertices).mapToObj(dataset::id).toList());
        return vertices;
    }

    private OptionalInt nameColumn(boolean snaps) {
        OptionalInt names = Stream.of("name", ".+name|label|title|center|centre|depot|site|facility", snaps ? "id" : "")
                .filter(headers -> !headers.isEmpty())
                .flatMapToInt(headers -> column(headers).stream())
                .findFirst();
        if (!table.hasHeader() && table.header().size() > 1) {
            if (table.header().size() > 2 || table.column(1).stream().anyMatch(Table::isAmount)) {
                throw new BadInputException(table.source()
                        + " has no header to say what its columns hold. Add one, such as id,name,min,max,weight.");
            }
            names = OptionalInt.of(used.contains(1) ? 0 : 1);
        }
        names.ifPresent(used::add);
        return names;
    }

    private void reportUnused(boolean hasPlaces) {
        List<String> unused = IntStream.range(0, table.header().size())
                .filter(column -> !used.contains(column))
                .map(column ->
                        hasPlaces && Locations.isCoordinate(table.header().get(column)) ? -1 : column)
                .filter(column -> column >= 0)
                .mapToObj(table.header()::get)
                .toList();
        if (!unused.isEmpty()) {
            reading.notice(
                    Notice.Kind.SKIPPED,
                    "Not used from " + table.source() + ": " + Words.list(unused)
                            + ". Centers take name, min, max and weight.");
        }
    }

    private static @Nullable Double known(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
