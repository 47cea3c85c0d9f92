package org.bailiwick.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.bailiwick.formats.layer.Layers;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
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
     */
    public record Joined(
            Dataset dataset, int matched, int rows, String idField, List<String> fields, List<Notice> notices) {}

    /** Joins a table, or the attributes of a layer. The join id and the population are guessed where the options do not name them. */
    public static Joined join(Dataset dataset, Path file, ReadOptions options) {
        Table table = InputFiles.isLayer(file)
                ? Table.of(Layers.read(file, new Reading(options.with(ReadOption.LAYER, ""), Monitor.NONE)))
                : TableReader.read(file, options);
        return join(dataset, table, options);
    }

    private static Joined join(Dataset dataset, Table given, ReadOptions options) {
        IdMatcher matcher = new IdMatcher(dataset);
        Table table = matcher.settleHeader(given);
        List<Notice> notices = new ArrayList<>(table.notices());
        int idColumn = idColumn(table, dataset, matcher, options);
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
        OptionalInt population = populationColumn(matched, idColumn, dataset, options, notices);
        List<Column> columns = new ArrayList<>(dataset.vertices().columns());
        for (int c = 0; c < table.header().size(); c++) {
            if (population.equals(OptionalInt.of(c))) {
                put(columns, populations(matched, c, idColumn), vertices, dataset, notices);
            } else if (c != idColumn) {
                Reading reading = new Reading(options, Monitor.NONE);
                List<Column> typed = dataset.kind() == Dataset.Kind.NETWORK
                        ? BandwidthColumn.typed(matched, c, reading)
                        : List.of(matched.toColumn(c));
                notices.addAll(reading.notices());
                typed.forEach(column -> put(columns, column, vertices, dataset, notices));
            }
        }
        reportMatches(table, idColumn, dataset, matcher, vertexOfRow, rowOfVertex, notices);
        String counted = population.isPresent()
                ? table.header().get(population.getAsInt())
                : options.get(ReadOption.POPULATION)
                        .flatMap(dataset::column)
                        .map(Column::name)
                        .orElse(dataset.vertices().population());
        return new Joined(
                dataset.withColumns(List.copyOf(columns), counted),
                vertices.length,
                table.rowCount(),
                table.header().get(idColumn),
                table.header(),
                notices);
    }

    private static int idColumn(Table table, Dataset dataset, IdMatcher matcher, ReadOptions options) {
        Optional<String> named = options.get(ReadOption.JOIN_ID);
        if (named.isPresent()) {
            return table.require(named.get(), ReadOption.JOIN_ID.key());
        }
        List<Integer> best = matcher.bestColumns(
                table, column -> !isAmountHeader(table.header().get(column), options));
        if (best.isEmpty()) {
            throw noMatch(table, dataset);
        }
        if (!best.stream().allMatch(column -> matcher.agree(table, best.get(0), column))) {
            List<String> names = best.stream().map(table.header()::get).toList();
            throw new BadInputException(
                    "In " + table.source() + ", the columns " + Words.list(names)
                            + " could each hold the ids. Name one as the join id.",
                    new Question(ReadOption.JOIN_ID.key(), names));
        }
        return best.get(0);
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
                        + ". Name the column that holds such ids as the join id, or choose another id for the dataset.",
                new Question(ReadOption.JOIN_ID.key(), table.header()));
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

    private static OptionalInt populationColumn(
            Table table, int idColumn, Dataset dataset, ReadOptions options, List<Notice> notices) {
        Optional<String> named = options.get(ReadOption.POPULATION);
        if (named.isPresent()) {
            boolean datasetsOwn = table.find(named.get()).isEmpty()
                    && dataset.column(named.get()).isPresent();
            return datasetsOwn
                    ? OptionalInt.empty()
                    : OptionalInt.of(table.require(named.get(), ReadOption.POPULATION.key()));
        }
        List<Integer> others = IntStream.range(0, table.header().size())
                .filter(c -> c != idColumn)
                .boxed()
                .toList();
        List<Integer> candidates = others.stream()
                .filter(c -> table.header()
                        .get(c)
                        .equalsIgnoreCase(dataset.vertices().population()))
                .toList();
        if (candidates.isEmpty()) {
            List<Column> fields = others.stream()
                    .<Column>map(c -> new Column.Texts(table.header().get(c), table.column(c)))
                    .toList();
            candidates = Fields.population(table.source(), fields, new Reading(options, Monitor.NONE)).stream()
                    .map(field -> table.header().indexOf(field.name()))
                    .toList();
        }
        if (candidates.isEmpty()
                && dataset.kind() == Dataset.Kind.MAP
                && dataset.vertices().population() == null) {
            candidates = others.stream()
                    .filter(c -> Table.isAmount(table.cell(0, c)))
                    .toList();
        }
        List<String> names = candidates.stream().map(table.header()::get).toList();
        if (names.size() > 1) {
            throw new BadInputException(
                    "In " + table.source() + ", " + Words.list(names) + " could each be the population. Name one.",
                    new Question(ReadOption.POPULATION.key(), names));
        }
        names.forEach(name -> notices.add(Notice.of(
                Notice.Kind.ASSUMED, "The column \"" + name + "\" of " + table.source() + " is the population.")));
        return candidates.stream().mapToInt(Integer::intValue).findFirst();
    }

    private static Column populations(Table table, int column, int idColumn) {
        double[] people = table.numbers(column);
        List<String> faulty = IntStream.range(0, people.length)
                .filter(row -> Double.isNaN(people[row]) || people[row] < 0)
                .mapToObj(row -> table.cell(row, idColumn) + " (" + table.place(row) + ")")
                .toList();
        String name = table.header().get(column);
        if (!faulty.isEmpty()) {
            throw new BadInputException("In " + table.source() + ", the column \"" + name
                    + "\" has no population, or a negative one, for " + Words.list(faulty)
                    + ". Fill it in, with 0 where nobody lives.");
        }
        return new Column.Numbers(name, people);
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
        List<String> strays = IntStream.range(0, vertexOfRow.length)
                .filter(row -> vertexOfRow[row] == IdMatcher.NONE)
                .mapToObj(row -> matcher.describe(table, row, idColumn))
                .toList();
        if (!strays.isEmpty()) {
            notices.add(Notice.of(
                    Notice.Kind.UNMATCHED,
                    Words.count(strays.size(), "row") + " of " + table.source() + " matched nothing: "
                            + Words.list(strays) + "."));
        }
    }
}
