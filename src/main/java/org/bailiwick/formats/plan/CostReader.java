package org.bailiwick.formats.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.KeyMatch;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.TableReader;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.ServiceCost;
import org.bailiwick.model.Words;

/**
 * Reads what it costs each center to serve each vertex. A long table has a row for each pair. A wide one has a row for
 * each vertex and a column for each center, or the other way round. A blank cost gives no entry.
 */
public final class CostReader {
    private final Dataset dataset;
    private final Table table;
    private final Reading reading;
    private final Map<Pair, ServiceCost> costs = new LinkedHashMap<>();

    private IdMatcher matcher;
    private int blankCount;
    private String firstBlank = "";

    private record Pair(int vertex, int center) {}

    private CostReader(Dataset dataset, Table given, Reading reading) {
        this.dataset = dataset;
        this.reading = reading;
        matcher = new IdMatcher(dataset);
        table = given.find("id", "vertex", "unit", "center").isPresent() ? given : matcher.settleHeader(given);
    }

    public static List<ServiceCost> read(Path file, Dataset dataset) {
        return read(file, dataset, ReadOptions.NONE);
    }

    public static List<ServiceCost> read(Path file, Dataset dataset, ReadOptions options) {
        return read(file, dataset, new Reading(options, Monitor.NONE));
    }

    /** What was assumed or skipped goes to the reading's notices. */
    public static List<ServiceCost> read(Path file, Dataset dataset, Reading reading) {
        Table table = TableReader.read(file, reading.options());
        reading.addAll(table.notices());
        return new CostReader(dataset, table, reading).costs();
    }

    private List<ServiceCost> costs() {
        int[] headed = IntStream.range(0, table.header().size())
                .filter(column ->
                        table.hasHeader() && matcher.match(table.header().get(column)) != IdMatcher.NONE)
                .toArray();
        if (headed.length > 0) {
            readWide(headed);
        } else {
            readLong();
        }
        if (costs.isEmpty()) {
            throw unrecognized();
        }
        if (blankCount > 0) {
            reading.notice(
                    Notice.Kind.SKIPPED,
                    table.source() + " leaves " + Words.count(blankCount, "cost") + " blank, the first in " + firstBlank
                            + ". A center may not serve a " + dataset.noun() + " for which it has no cost.");
        }
        return List.copyOf(costs.values());
    }

    private void readWide(int[] columns) {
        int[] others = IntStream.range(0, table.header().size())
                .filter(column -> Arrays.binarySearch(columns, column) < 0)
                .toArray();
        int ids = Arrays.stream(others).filter(this::isAllIds).findFirst().orElse(0);
        List<String> strays = Arrays.stream(others)
                .filter(column -> column != ids && table.column(column).stream().anyMatch(Table::isAmount))
                .mapToObj(table.header()::get)
                .filter(name -> !Table.key(name).matches("name|label|total"))
                .toList();
        if (!strays.isEmpty()) {
            throw new BadInputException(table.source() + " has columns that name no " + dataset.noun()
                    + " of the dataset: " + Words.list(strays) + ". Correct or remove them.");
        }
        boolean rowsAreCenters = rowsAreCenters(ids, columns.length);
        int[] ofRows = vertices(ids);
        for (int column : columns) {
            int ofColumn = matcher.match(table.header().get(column));
            for (int row = 0; row < ofRows.length; row++) {
                add(rowsAreCenters ? new Pair(ofColumn, ofRows[row]) : new Pair(ofRows[row], ofColumn), row, column);
            }
        }
    }

    /** The options or the header of the ids say so. Otherwise the centers are the fewer, and a notice tells it. */
    private boolean rowsAreCenters(int ids, int columnCount) {
        String corner = table.header().get(ids);
        if (reading.options().get(ReadOption.COSTS_VERTEX).isPresent()
                || reading.options().get(ReadOption.COSTS_CENTER).isPresent()) {
            return reading.options().get(ReadOption.COSTS_CENTER).isPresent();
        }
        if (CostRoles.isCenterHeader(corner) || Table.key(corner).matches("vertex|unit")) {
            return CostRoles.isCenterHeader(corner);
        }
        boolean areCenters = table.rowCount() < columnCount;
        reading.notice(
                Notice.Kind.ASSUMED,
                "The " + (areCenters ? "rows" : "columns") + " of " + table.source() + " were read as the centers.");
        return areCenters;
    }

    private void readLong() {
        if (table.header().size() < 3) {
            throw unrecognized();
        }
        CostRoles roles = CostRoles.of(table, this::isMostlyIds, reading);
        Reading keyed = new Reading(reading.applied(), Monitor.NONE);
        matcher = new KeyMatch(
                        dataset, table, new KeyMatch.Options(ReadOption.COSTS_VERTEX, ReadOption.COSTS_ON), keyed)
                .find(matcher, column -> column == roles.vertex())
                .map(KeyMatch.Match::matcher)
                .orElse(matcher);
        reading.addAll(keyed.notices());
        keyed.roles().stream()
                .filter(role -> role.option().equals(ReadOption.COSTS_ON.key()))
                .forEach(reading::fill);
        int[] served = vertices(roles.vertex());
        int[] centers = vertices(roles.center());
        for (int row = 0; row < served.length; row++) {
            add(new Pair(served[row], centers[row]), row, roles.cost());
        }
    }

    /** A mistyped id must not make its column pass for the costs. */
    private boolean isMostlyIds(Column column) {
        return 2
                        * IntStream.range(0, column.size())
                                .filter(row -> matcher.match(column.text(row)) != IdMatcher.NONE)
                                .count()
                > column.size();
    }

    private boolean isAllIds(int column) {
        return table.column(column).stream().allMatch(cell -> matcher.match(cell) != IdMatcher.NONE);
    }

    private int[] vertices(int column) {
        int[] vertices = matcher.matchAll(table, column, new ArrayList<>());
        for (int row = 0; row < vertices.length; row++) {
            if (vertices[row] == IdMatcher.NONE) {
                throw table.refusal(
                        row,
                        column,
                        "which is not the id or name of one " + dataset.noun() + ". Use ids such as " + dataset.id(0)
                                + ".");
            }
        }
        return vertices;
    }

    private void add(Pair pair, int row, int column) {
        double cost = table.number(row, column);
        if (Double.isNaN(cost)) {
            if (pair.vertex() != pair.center() && blankCount++ == 0) {
                firstBlank = table.place(row);
            }
            return;
        }
        ServiceCost earlier =
                costs.put(pair, new ServiceCost(dataset.id(pair.vertex()), dataset.id(pair.center()), cost));
        if (earlier != null && earlier.cost() != cost) {
            throw table.refusal(
                    row,
                    column,
                    "but " + earlier.vertex() + " from " + earlier.center() + " already costs "
                            + Words.number(earlier.cost()) + ". Keep one of the two.");
        }
    }

    private BadInputException unrecognized() {
        return new BadInputException(
                table.source() + " holds no costs that can be read. Give the columns vertex, center"
                        + " and cost, or a row for each " + dataset.noun() + " and a column for each center.");
    }
}
