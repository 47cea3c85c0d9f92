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
import org.bailiwick.formats.layer.Layers;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.Keys;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.source.SideFile;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.InputFiles;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.TableReader;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;

/** Reads centers from a table of ids, names or positions, or from a layer of points. */
public final class CentersReader {
    private static final String MIN_HEADERS = "(min|minimum|lower|least)(population|pop|size|load|places|units|bound)?";
    private static final String MAX_HEADERS =
            "(max|maximum|upper|most)(population|pop|size|load|places|units|bound)?|capacity";
    private static final String CENTER_WORDS = "(center|centre|depot|site|facility)";

    private final Dataset dataset;
    private final Table table;
    private final Reading reading;
    private final Set<Integer> used = new HashSet<>();

    private CentersReader(Dataset dataset, Table table, Reading reading) {
        this.dataset = dataset;
        this.table = table;
        this.reading = reading;
    }

    public static ImportedCenters read(Path file, Dataset dataset, Shapes shapes) {
        return read(file, dataset, shapes, ReadOptions.NONE);
    }

    public static ImportedCenters read(Path file, Dataset dataset, Shapes shapes, ReadOptions options) {
        return read(file, dataset, shapes, Optional.empty(), options);
    }

    /** @param mapSystem the one that the dataset's own file was in, which the centers may share */
    public static ImportedCenters read(
            Path file, Dataset dataset, Shapes shapes, Optional<CoordinateSystem> mapSystem, ReadOptions options) {
        return read(file, dataset, shapes, mapSystem, options, false);
    }

    /** Reads where people live, such as incumbents. Unlike centers, several may share a unit. */
    public static ImportedCenters readHomes(
            Path file, Dataset dataset, Shapes shapes, Optional<CoordinateSystem> mapSystem, ReadOptions options) {
        return read(file, dataset, shapes, mapSystem, options, true);
    }

    private static ImportedCenters read(
            Path file,
            Dataset dataset,
            Shapes shapes,
            Optional<CoordinateSystem> mapSystem,
            ReadOptions options,
            boolean mayShare) {
        return SideFile.CENTERS.read(options, own -> {
            Reading reading = new Reading(own, Monitor.NONE);
            IdMatcher matcher = new IdMatcher(dataset);
            Optional<Layer> layer =
                    InputFiles.isLayer(file) ? Optional.of(Layers.read(file, reading, 0)) : Optional.empty();
            Table table = layer.map(Table::of).orElseGet(() -> table(file, matcher, reading));
            if (table.rowCount() == 0) {
                throw new BadInputException(
                        table.source() + " lists no centers. Give an id, a name or a position in each row.");
            }
            Optional<Locations> points = layer.map(found -> Locations.of(found.geometries(), found.system()));
            CenterLocator locator = new CenterLocator(dataset, shapes, mapSystem, matcher, table, reading);
            List<Center> centers = new CentersReader(dataset, table, reading).centers(locator, points, mayShare);
            return new ImportedCenters(centers, reading.notices(), reading.roles());
        });
    }

    /** A first row with two decimal fractions is a center's position, and no header. */
    private static Table table(Path file, IdMatcher matcher, Reading reading) {
        Table table = TableReader.read(file, reading.options());
        reading.addAll(table.notices());
        if (table.header().stream().filter(Locations::isCoordinate).count() >= 2) {
            return table;
        }
        long fractions = table.header().stream()
                .filter(cell -> cell.matches("-?\\d+[.,]\\d+"))
                .count();
        return fractions >= 2 ? table.withoutHeader() : matcher.settleHeader(table);
    }

    private List<Center> centers(CenterLocator locator, Optional<Locations> points, boolean mayShare) {
        double[] min = amounts(MIN_HEADERS);
        double[] max = amounts(MAX_HEADERS);
        double[] weight = amounts("weight");
        CenterLocator.Located located = locator.locate(points, Set.copyOf(used));
        used.addAll(located.columns());
        int[] vertices = located.vertices();
        OptionalInt names = nameColumn(located.snapped());
        reportUnused(located.snapped());
        List<Center> centers = new ArrayList<>();
        Map<Integer, Integer> rowOfVertex = new HashMap<>();
        for (int row = 0; row < vertices.length; row++) {
            Integer earlier = rowOfVertex.put(vertices[row], row);
            if (earlier != null && !mayShare) {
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

    /** Names change no result, so that close rivals are not worth a question; the one that is taken is told. */
    private OptionalInt nameColumn(boolean snapped) {
        List<Column> columns = table.texts();
        RoleChoice choice = new RoleChoice(
                        ReadOption.CENTERS_NAME, "the centers' names", table.source(), columns, reading)
                .interchangeableWhen((a, b) -> true);
        List<Column> free = unused().mapToObj(columns::get).toList();
        if (!table.hasHeader() && !choice.isGiven() && !free.isEmpty()) {
            if (free.size() > 1
                    || table.column(columns.indexOf(free.get(0))).stream().anyMatch(Table::isAmount)) {
                throw new BadInputException(table.source()
                        + " has no header to say what its columns hold. Add one, such as id,name,min,max,weight.");
            }
            choice.add(free.get(0), Clue.fair("no other column is left"));
        }
        free.forEach(column -> nameClues(column, snapped).forEach(clue -> choice.add(column, clue)));
        if (table.find("name").isPresent() || free.size() == 1) {
            choice.quietly();
        }
        OptionalInt names = choice.decide().stream().mapToInt(columns::indexOf).findFirst();
        names.ifPresent(used::add);
        return names;
    }

    private static List<Clue> nameClues(Column column, boolean snapped) {
        String key = Headers.key(column.name());
        if (key.matches(CENTER_WORDS + "?name")) {
            return List.of(Clue.strong("its header says so"), Clue.fair("it speaks of nothing else"));
        }
        if (key.matches(".+name|label|title|" + CENTER_WORDS)) {
            Clue headed = Clue.fair("its header is that of names");
            return Keys.isKey(column) ? List.of(headed, Clue.weak("its values all differ")) : List.of(headed);
        }
        return snapped && key.equals("id") ? List.of(Clue.fair("it tells the centers apart")) : List.of();
    }

    private IntStream unused() {
        return IntStream.range(0, table.header().size()).filter(column -> !used.contains(column));
    }

    private void reportUnused(boolean snapped) {
        List<String> unused = unused().mapToObj(table.header()::get)
                .filter(header -> !(snapped && Locations.isCoordinate(header)))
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
