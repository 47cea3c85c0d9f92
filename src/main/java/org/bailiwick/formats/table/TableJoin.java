package org.bailiwick.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.source.SideFile;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FilledRole;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Adds the columns of a table to a dataset, matching rows to vertices by id. */
public final class TableJoin {
    private TableJoin() {}

    /**
     * @param dataset has the table's columns too; they are missing for vertices without a row
     * @param matched how many vertices got a row
     * @param rows how many rows the table has
     * @param idField the table's column of ids
     * @param fields all the table's columns
     * @param roles the columns that were taken for the ids and the population
     */
    public record Joined(
            Dataset dataset,
            int matched,
            int rows,
            String idField,
            List<String> fields,
            List<Notice> notices,
            List<FilledRole> roles) {
        public Joined(
                Dataset dataset, int matched, int rows, String idField, List<String> fields, List<Notice> notices) {
            this(dataset, matched, rows, idField, fields, notices, List.of());
        }
    }

    /** Joins a table, or the attributes of a layer. The join id and the population are found by evidence where the options do not name them. */
    public static Joined join(Dataset dataset, Path file, ReadOptions options) {
        boolean isLayer = InputFiles.isLayer(file);
        // The layer option speaks of the dataset's file, though it may name a workbook's sheet too.
        Table table = SideFile.JOIN.read(
                isLayer ? options.with(ReadOption.LAYER, "") : options, own -> TableReader.read(file, own));
        return join(dataset, SummaryLevels.fitting(table, dataset), options);
    }

    private static Joined join(Dataset dataset, Table given, ReadOptions options) {
        IdMatcher ids = new IdMatcher(dataset);
        Table table = ids.settleHeader(given);
        Reading reading = new Reading(options, Monitor.NONE);
        KeyMatch.Match match = new KeyMatch(
                        dataset, table, new KeyMatch.Options(ReadOption.JOIN_ID, ReadOption.JOIN_ON), reading)
                .find(ids, column -> !isAmountHeader(table.header().get(column), options))
                .orElseThrow(() -> noMatch(table, dataset));
        IdMatcher matcher = match.matcher();
        int idColumn = match.column();
        List<Notice> notices = new ArrayList<>(table.notices());
        int[] vertexOfRow = matcher.matchAll(table, idColumn, notices);
        int[] rowOfVertex = rowOfEachVertex(table, dataset, vertexOfRow, notices);
        int[] vertices = IntStream.range(0, dataset.size())
                .filter(v -> rowOfVertex[v] >= 0)
                .toArray();
        if (vertices.length == 0) {
            throw noMatch(table, dataset);
        }
        Table matched =
                table.select(Arrays.stream(vertices).map(v -> rowOfVertex[v]).toArray());
        Optional<String> population = new JoinedPopulation(matched, idColumn, dataset, vertices, reading).choose();
        notices.addAll(reading.notices());
        List<Column> columns = new ArrayList<>(dataset.vertices().columns());
        for (int c = 0; c < table.header().size(); c++) {
            if (population.equals(Optional.of(table.header().get(c)))) {
                put(columns, populations(matched, c, idColumn, options), vertices, dataset, notices);
            } else if (c != idColumn) {
                Reading typing = new Reading(options, Monitor.NONE);
                List<Column> typed = dataset.kind() == Dataset.Kind.NETWORK
                        ? BandwidthColumn.typed(matched, c, typing)
                        : List.of(matched.toColumn(c));
                notices.addAll(typing.notices());
                typed.forEach(column -> put(columns, column, vertices, dataset, notices));
            }
        }
        reportMatches(table, idColumn, dataset, matcher, vertexOfRow, rowOfVertex, notices);
        return new Joined(
                dataset.withColumns(List.copyOf(columns), population.orElse(null)),
                vertices.length,
                table.rowCount(),
                table.header().get(idColumn),
                table.header(),
                notices,
                reading.roles());
    }

    /** Small counts can pass for numeric ids. */
    private static boolean isAmountHeader(String name, ReadOptions options) {
        return options.get(ReadOption.POPULATION).filter(name::equalsIgnoreCase).isPresent()
                || Table.key(name).matches("(tot|total)?(pop|population|demand|cost|weight|existing|forbidden)\\d*");
    }

    private static BadInputException noMatch(Table table, Dataset dataset) {
        return new BadInputException(
                "No row of " + table.source() + " matches the dataset"
                        + (dataset.size() == 0 ? "" : ", whose ids look like \"" + dataset.id(0) + "\"")
                        + "."
                        + (table.rowCount() == 0
                                ? ""
                                : CensusIds.likelyCause(
                                        table.column(0), dataset.vertices().ids()))
                        + " Name the column that holds such ids as the join id, or choose another id for the dataset.",
                Question.between(
                        ReadOption.JOIN_ID.key(),
                        table.texts().stream().map(RoleChoice::candidate).toList()));
    }

    private static int[] rowOfEachVertex(Table table, Dataset dataset, int[] vertexOfRow, List<Notice> notices) {
        int[] rowOfVertex = new int[dataset.size()];
        Arrays.fill(rowOfVertex, -1);
        List<String> conflicts = new ArrayList<>();
        List<String> copies = new ArrayList<>();
        for (int row = 0; row < vertexOfRow.length; row++) {
            int vertex = vertexOfRow[row];
            if (vertex != IdMatcher.NONE && rowOfVertex[vertex] < 0) {
                rowOfVertex[vertex] = row;
            } else if (vertex != IdMatcher.NONE) {
                int first = rowOfVertex[vertex];
                (sameCells(table, first, row) ? copies : conflicts)
                        .add(dataset.id(vertex) + " (" + table.place(first) + " and " + table.place(row) + ")");
            }
        }
        if (!conflicts.isEmpty()) {
            throw new BadInputException(table.source() + " has different rows for the same id: " + Words.list(conflicts)
                    + ". Keep one row for each, or name another column as the join id.");
        }
        if (!copies.isEmpty()) {
            notices.add(Notice.of(
                    Notice.Kind.SKIPPED,
                    "Rows that " + table.source() + " repeats were counted once: " + Words.list(copies) + "."));
        }
        return rowOfVertex;
    }

    private static boolean sameCells(Table table, int first, int second) {
        return IntStream.range(0, table.header().size())
                .allMatch(column -> table.cell(first, column).equals(table.cell(second, column)));
    }

    /** With the option to skip them, units without a usable count are left missing. */
    private static Column populations(Table table, int column, int idColumn, ReadOptions options) {
        double[] people = table.numbers(column);
        List<String> faulty = IntStream.range(0, people.length)
                .filter(row -> Double.isNaN(people[row]) || people[row] < 0)
                .mapToObj(row -> table.cell(row, idColumn) + " (" + table.place(row) + ")")
                .toList();
        String name = table.header().get(column);
        if (!faulty.isEmpty() && !options.isOn(ReadOption.SKIP_MISSING)) {
            throw new BadInputException(
                    "In " + table.source() + ", the column \"" + name
                            + "\" has no population, or a negative one, for " + Words.list(faulty)
                            + ". Fill it in, with 0 where nobody lives, or have such units left out.",
                    new Question(ReadOption.SKIP_MISSING.key(), List.of("true")));
        }
        return new Column.Numbers(
                name,
                Arrays.stream(people)
                        .map(count -> count < 0 ? Double.NaN : count)
                        .toArray());
    }

    /**
     * Adds a column that has values for {@code vertices} only, in place of any of its name. Unlisted computers keep
     * their old values. Unlisted units do not, since a population must not mix two counts.
     */
    private static void put(List<Column> columns, Column part, int[] vertices, Dataset dataset, List<Notice> notices) {
        Optional<Column> old = dataset.column(part.name());
        Optional<Column> kept = old.filter(column -> dataset.kind() == Dataset.Kind.NETWORK);
        if (old.isPresent()) {
            columns.remove(old.get());
            notices.add(Notice.of(
                    Notice.Kind.WARNING, "The joined column \"" + part.name() + "\" replaces the one of that name."));
        }
        if (part instanceof Column.Numbers numbers) {
            double[] values = new double[dataset.size()];
            Arrays.setAll(
                    values, v -> kept.orElse(null) instanceof Column.Numbers before ? before.values()[v] : Double.NaN);
            for (int i = 0; i < vertices.length; i++) {
                values[vertices[i]] = numbers.values()[i];
            }
            columns.add(new Column.Numbers(part.name(), values));
        } else {
            String[] values = new String[dataset.size()];
            Arrays.setAll(values, v -> kept.isPresent() ? kept.get().text(v) : "");
            for (int i = 0; i < vertices.length; i++) {
                values[vertices[i]] = part.text(i);
            }
            columns.add(new Column.Texts(part.name(), List.of(values)));
        }
    }

    private static void reportMatches(
            Table table,
            int idColumn,
            Dataset dataset,
            IdMatcher matcher,
            int[] vertexOfRow,
            int[] rowOfVertex,
            List<Notice> notices) {
        int[] without = IntStream.range(0, dataset.size())
                .filter(v -> rowOfVertex[v] < 0)
                .toArray();
        int matched = dataset.size() - without.length;
        String rate = Words.number(matched) + " of "
                + Words.count(dataset.size(), dataset.kind() == Dataset.Kind.MAP ? "unit" : "computer") + " ("
                + Words.percent(Math.floor(1000.0 * matched / dataset.size()) / 1000) + ") joined to " + table.source()
                + " by \"" + table.header().get(idColumn) + "\".";
        notices.add(
                without.length == 0
                        ? Notice.of(Notice.Kind.ASSUMED, rate)
                        : new Notice(
                                Notice.Kind.UNMATCHED,
                                rate + " It has no row for " + dataset.labels(without) + ".",
                                Arrays.stream(without).mapToObj(dataset::id).toList()));
        int[] strays = IntStream.range(0, vertexOfRow.length)
                .filter(row -> vertexOfRow[row] == IdMatcher.NONE)
                .toArray();
        if (strays.length > 0) {
            List<String> described = Arrays.stream(strays)
                    .mapToObj(row -> matcher.describe(table, row, idColumn))
                    .toList();
            List<String> ids = Arrays.stream(strays)
                    .mapToObj(row -> table.cell(row, idColumn))
                    .toList();
            notices.add(Notice.of(
                    Notice.Kind.UNMATCHED,
                    Words.count(strays.length, "row") + " of " + table.source() + " matched nothing: "
                            + Words.list(described) + "."
                            + (without.length == 0
                                    ? ""
                                    : CensusIds.likelyCause(
                                            ids, dataset.vertices().ids()))));
        }
    }
}
