package org.bailiwick.formats.edges;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.table.ColumnTypes;
import org.bailiwick.formats.table.Table;

/**
 * A table whose rows and columns stand for the same things, and whose cells say which are joined.
 *
 * @param rows the name of each row of the table
 * @param columns the names of its last columns; one more before them holds the names of the rows
 */
@Internal
public record Matrix(Table table, List<String> rows, List<String> columns) {
    /** What the column of the cells' values is called where the corner does not say. */
    public static final String VALUE = "value";

    private static final Pattern NO_ENTRY = Pattern.compile("(?i)inf(inity)?|∞|\\.|-1");

    private static final Pattern ZERO = Pattern.compile("0*[.,]?0+([eE][+-]?\\d+)?\\h*[a-zA-Z/]*");

    /** A square of numbers of this size may also be a list of links with their lengths. */
    private static final int LEAST_UNLABELLED = 3;

    /** Where the header names the rows too, or where a square of numbers has an empty diagonal. */
    public static Optional<Matrix> of(Table table) {
        List<String> header = table.header();
        if (header.size() < LEAST_UNLABELLED || table.rowCount() < 2) {
            return Optional.empty();
        }
        List<String> columns = header.subList(1, header.size());
        Set<String> rows = new HashSet<>(table.column(0));
        long named = columns.stream().filter(rows::contains).count();
        // A list without a header may start with 1,2,3 and go on to rows 2 and 3, but its corner is a number.
        boolean labelled = rows.size() == table.rowCount()
                && 2 * named > Math.min(columns.size(), rows.size())
                && named > 1
                && !Table.isAmount(header.get(0));
        Table whole = table.withoutHeader();
        List<String> numbers = IntStream.rangeClosed(1, header.size())
                .mapToObj(String::valueOf)
                .toList();
        return Stream.of(
                        Optional.of(new Matrix(table, table.column(0), columns))
                                .filter(matrix -> labelled || matrix.rows.equals(columns)),
                        Optional.of(new Matrix(whole, numbers, numbers))
                                .filter(matrix -> matrix.hasEmptyDiagonal()
                                        && (numbers.size() > LEAST_UNLABELLED || matrix.isSymmetric())),
                        Optional.of(new Matrix(table, header, header))
                                .filter(matrix -> matrix.hasEmptyDiagonal() && !Table.isAmount(header.get(2))),
                        Optional.of(new Matrix(table, header, header))
                                .filter(matrix -> matrix.hasEmptyDiagonal() && matrix.isSymmetric()))
                .flatMap(Optional::stream)
                .filter(Matrix::holdsValues)
                .findFirst();
    }

    private int offset() {
        return table.header().size() - columns.size();
    }

    private boolean hasEmptyDiagonal() {
        return table.rowCount() == columns.size()
                && IntStream.range(0, columns.size()).noneMatch(row -> hasEntry(row, row));
    }

    private boolean isSymmetric() {
        return IntStream.range(0, rows.size())
                .allMatch(
                        row -> IntStream.range(0, row).allMatch(other -> hasEntry(row, other) == hasEntry(other, row)));
    }

    private boolean holdsValues() {
        return IntStream.range(offset(), table.header().size())
                .allMatch(column -> IntStream.range(0, table.rowCount())
                        .allMatch(row -> !hasEntry(row, column) || isValue(table.cell(row, column))));
    }

    private static boolean isValue(String cell) {
        return Table.isAmount(cell) || ColumnTypes.flag(cell) == 1;
    }

    private boolean hasEntry(int row, int column) {
        String cell = table.cell(row, column);
        return !table.isMissing(row, column)
                && ColumnTypes.flag(cell) != 0
                && !NO_ENTRY.matcher(cell).matches()
                && !ZERO.matcher(cell).matches();
    }

    /** Whether the file names neither rows nor columns, so that they are numbered from 1. */
    public boolean isNumbered() {
        return !table.hasHeader();
    }

    /** The names of the rows, and then those that only columns have. */
    public List<String> names() {
        return Stream.concat(rows.stream(), columns.stream()).distinct().toList();
    }

    /** The entries off the diagonal: from, to and, unless they all just say yes, a value under the corner's name. */
    public Table entries() {
        requireFewEntries();
        List<String> from = new ArrayList<>();
        List<String> to = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                if (isLink(row, column)) {
                    from.add(rows.get(row));
                    to.add(columns.get(column));
                    values.add(table.amount(row, offset() + column)
                            .map(amount -> Table.plain(amount.value()) + amount.unit())
                            .orElse("1"));
                }
            }
        }
        if (values.stream().allMatch("1"::equals)) {
            return Table.of(table.source(), List.of("from", "to"), List.of(from, to), "entry");
        }
        String corner = offset() == 0 ? "" : table.withoutHeader().cell(0, 0);
        String name = corner.matches("(?i)|from|to") ? VALUE : corner;
        return Table.of(table.source(), List.of("from", "to", name), List.of(from, to, values), "entry");
    }

    private boolean isLink(int row, int column) {
        return hasEntry(row, offset() + column) && !rows.get(row).equals(columns.get(column));
    }

    private void requireFewEntries() {
        if ((long) rows.size() * columns.size() <= Limits.LINKS) {
            return;
        }
        int links = 0;
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                if (isLink(row, column) && ++links > Limits.LINKS) {
                    throw Limits.passed(Limits.LINKS, table.source(), "links", table.place(row), Limits.CUT_DOWN);
                }
            }
        }
    }
}
