package org.bailiwick.formats.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.table.cells.DecimalMark;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;

/** Rows of text under a header. An empty cell is an empty string; numbers are read on request. */
public final class Table {
    private final String source;
    private final List<String> header;
    private final List<List<String>> columns;
    private final List<DecimalMark> marks;
    private final IntFunction<String> places;
    private final List<Notice> notices;
    private final @Nullable Table headerless;

    /** A number with the letters that follow it, such as 2.5 and "Gbit/s". */
    public record Amount(double value, String unit) {}

    /** Some rows of a column, without a copy of their cells. */
    private static final class Selection extends AbstractList<String> {
        private final List<String> cells;
        private final int[] rows;

        Selection(List<String> cells, int[] rows) {
            this.cells = cells;
            this.rows = rows;
        }

        @Override
        public String get(int row) {
            return cells.get(rows[row]);
        }

        @Override
        public int size() {
            return rows.length;
        }
    }

    private Table(
            String source,
            List<String> header,
            List<List<String>> columns,
            List<DecimalMark> marks,
            IntFunction<String> places,
            List<Notice> notices,
            @Nullable Table headerless) {
        this.source = source;
        this.header = distinct(header);
        this.columns = columns;
        this.marks = marks;
        this.places = places;
        this.notices = List.copyOf(notices);
        this.headerless = headerless;
    }

    /**
     * The attributes of a file that is no table, whose numbers have decimal points.
     *
     * @param rowNoun what messages call a row, such as "feature"
     */
    public static Table of(String source, List<String> header, List<List<String>> columns, String rowNoun) {
        List<DecimalMark> marks = Collections.nCopies(header.size(), DecimalMark.POINT);
        return new Table(source, header, columns, marks, row -> rowNoun + " " + (row + 1), List.of(), null);
    }

    /** The fields of a layer. */
    public static Table of(Layer layer) {
        if (layer.fields().isEmpty()) {
            return of(layer.source(), List.of("feature"), List.of(Collections.nCopies(layer.size(), "")), "feature");
        }
        return of(layer.source(), layer.fields(), "feature");
    }

    static Table of(String source, List<Column> fields, String rowNoun) {
        if (fields.isEmpty()) {
            throw new BadInputException(source + " is empty.");
        }
        List<List<String>> columns = fields.stream()
                .map(field ->
                        IntStream.range(0, field.size()).mapToObj(field::text).toList())
                .toList();
        return of(source, Fields.names(fields), columns, rowNoun);
    }

    /** A table whose columns start with their names. */
    static Table ofRows(
            String source,
            List<List<String>> columns,
            List<DecimalMark> marks,
            IntFunction<String> places,
            List<Notice> notices) {
        Table whole = new Table(source, Collections.nCopies(columns.size(), ""), columns, marks, places, notices, null);
        return new Table(
                source,
                columns.stream().map(cells -> cells.get(0)).toList(),
                columns.stream().map(cells -> cells.subList(1, cells.size())).toList(),
                marks,
                row -> places.apply(row + 1),
                notices,
                whole);
    }

    private static List<String> distinct(List<String> header) {
        Set<String> names = new LinkedHashSet<>();
        for (String given : header) {
            String name = given.isEmpty() ? "column " + (names.size() + 1) : given.replaceAll("[\\h\\v]+", " ");
            while (!names.add(name)) {
                name += " (column " + (names.size() + 1) + ")";
            }
        }
        return List.copyOf(names);
    }

    /** The same table for a file whose first row turns out to be data. Its columns are "column 1" and so on. */
    public Table withoutHeader() {
        return headerless == null ? this : headerless;
    }

    public boolean hasHeader() {
        return headerless != null || !header.contains("column 1");
    }

    /** Only these rows, which keep their places. */
    public Table select(int[] rows) {
        int[] kept = rows.clone();
        List<List<String>> chosen = columns.stream()
                .<List<String>>map(cells -> new Selection(cells, kept))
                .toList();
        return new Table(source, header, chosen, marks, row -> place(kept[row]), notices, null);
    }

    /** With a further column of text, at the end. */
    public Table withColumn(String name, List<String> cells) {
        return new Table(
                source,
                joined(header, List.of(name)),
                joined(columns, List.of(cells)),
                joined(marks, List.of(DecimalMark.POINT)),
                places,
                notices,
                headerless);
    }

    Table withNotices(List<Notice> more) {
        Table whole = headerless == null ? null : headerless.withNotices(more);
        return new Table(source, header, columns, marks, places, joined(notices, more), whole);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The file's name, for messages. */
    public String source() {
        return source;
    }

    /** The column names, made distinct. */
    public List<String> header() {
        return header;
    }

    /** What reading assumed or skipped. */
    public List<Notice> notices() {
        return notices;
    }

    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    public String cell(int row, int column) {
        return columns.get(column).get(row);
    }

    public List<String> column(int column) {
        return columns.get(column);
    }

    /** Where the user finds a row, such as "line 7". */
    public String place(int row) {
        return places.apply(row);
    }

    /** A name as it is compared: its letters and digits, in lower case and without accents. */
    public static String key(String name) {
        return Headers.key(name);
    }

    /** The column with the first of these names that occurs, whatever its letter case and punctuation. */
    public OptionalInt find(String... names) {
        List<String> keys = header.stream().map(Table::key).toList();
        return Arrays.stream(names)
                .mapToInt(name -> header.contains(name) ? header.indexOf(name) : keys.indexOf(key(name)))
                .filter(column -> column >= 0)
                .findFirst();
    }

    /** The named column, or a refusal that asks for {@code option} again. */
    public int require(String name, String option) {
        return find(name)
                .orElseThrow(() -> new BadInputException(
                        source + " has no column \"" + name + "\". Choose from " + Words.list(header) + ".",
                        new Question(option, header)));
    }

    /** Whether the cell is empty or says "n/a", "unknown" or the like. */
    public boolean isMissing(int row, int column) {
        return Numeral.isMissing(cell(row, column));
    }

    /** Whether the text is a number, perhaps with a unit, under either decimal mark. */
    public static boolean isAmount(String text) {
        return Numeral.parse(text) != null;
    }

    /** The cell's number and unit, or nothing when it holds no number. Asks when the decimal mark is in doubt. */
    public Optional<Amount> amount(int row, int column) {
        Numeral numeral = Numeral.parse(cell(row, column));
        if (numeral == null) {
            return Optional.empty();
        }
        double value = numeral.value(marks.get(column));
        if (Double.isNaN(value) && marks.get(column) == DecimalMark.UNKNOWN) {
            throw new BadInputException(
                    at(row, column) + ", and the column does not show whether its decimal mark is a point or a comma."
                            + " Give the decimal mark.",
                    DecimalMark.ask());
        }
        return Double.isNaN(value) ? Optional.empty() : Optional.of(new Amount(value, numeral.unit()));
    }

    /** The cell's number, NaN where it is missing. Other text is refused. */
    public double number(int row, int column) {
        if (isMissing(row, column)) {
            return Double.NaN;
        }
        return amount(row, column)
                .filter(amount -> amount.unit().isEmpty())
                .orElseThrow(() -> refusal(row, column, "which is not a number. Correct it."))
                .value();
    }

    public double[] numbers(int column) {
        return IntStream.range(0, rowCount())
                .mapToDouble(row -> number(row, column))
                .toArray();
    }

    /** Numbers, if all the column's values are numbers or yes and no; else text. Codes such as 007 are text. */
    public Column toColumn(int column) {
        return ColumnTypes.typed(header.get(column), columns.get(column), marks.get(column));
    }

    /** Every column, typed as by {@link #toColumn}. */
    public List<Column> toColumns() {
        return IntStream.range(0, header.size()).mapToObj(this::toColumn).toList();
    }

    /** Every column as the file spells it, without copying, in the order of {@link #header}. */
    public List<Column> texts() {
        return IntStream.range(0, header.size())
                .<Column>mapToObj(column -> new Column.Texts(header.get(column), columns.get(column)))
                .toList();
    }

    /** A refusal that quotes a cell and goes on with {@code complaint}. */
    public BadInputException refusal(int row, int column, String complaint) {
        return new BadInputException(at(row, column) + ", " + complaint);
    }

    private String at(int row, int column) {
        String cell = cell(row, column);
        return "In " + source + ", " + place(row) + " has \""
                + (cell.length() > 80 ? cell.substring(0, 80) + "…" : cell) + "\" under \"" + header.get(column) + "\"";
    }

    /** A finite number without exponent, grouping or trailing zeros. */
    public static String plain(double value) {
        return Numeral.plain(value);
    }
}
