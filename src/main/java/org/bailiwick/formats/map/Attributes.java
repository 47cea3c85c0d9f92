package org.bailiwick.formats.map;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.Column;
import org.jspecify.annotations.Nullable;

/** The fields of a map's rows, whether they come typed from a geographic file or as the cells of a table. */
final class Attributes {
    /** Without a leading zero, which marks a code, and short enough for a double. */
    private static final Pattern PLAIN_NUMBER = Pattern.compile("|-?(0|[1-9]\\d{0,14})(\\.\\d+)?");

    private final String source;
    private final int rowCount;
    private final List<Column> fields;
    private final IntFunction<String> places;
    private final @Nullable Table table;

    private Attributes(
            String source, int rowCount, List<Column> fields, IntFunction<String> places, @Nullable Table table) {
        this.source = source;
        this.rowCount = rowCount;
        this.fields = fields;
        this.places = places;
        this.table = table;
    }

    /** @param rowNoun what messages call a row, such as "feature" */
    static Attributes of(String source, int rowCount, List<Column> fields, String rowNoun) {
        return new Attributes(source, rowCount, fields, row -> rowNoun + " " + (row + 1), null);
    }

    static Attributes of(Table table) {
        return new Attributes(table.source(), table.rowCount(), table.toColumns(), table::place, table);
    }

    String source() {
        return source;
    }

    int rowCount() {
        return rowCount;
    }

    List<Column> fields() {
        return fields;
    }

    /** Where a row is in the file, such as "line 7". */
    String place(int row) {
        return places.apply(row);
    }

    /** A field's values as the file spells them. */
    List<String> texts(Column field) {
        return table != null
                ? table.column(table.header().indexOf(field.name()))
                : IntStream.range(0, rowCount).mapToObj(field::text).toList();
    }

    /** A field's numbers, NaN where missing. Text that is no number is refused. */
    double[] numbers(Column field) {
        if (table != null) {
            return table.numbers(table.header().indexOf(field.name()));
        }
        return field instanceof Column.Numbers numbers
                ? numbers.values()
                : Table.of(source, List.of(field.name()), List.of(texts(field)), "feature")
                        .numbers(0);
    }

    /** The field as numbers, where a geographic file stores plain numbers as text; else the field itself. */
    Column typed(Column field) {
        if (table == null
                && field instanceof Column.Texts texts
                && texts.values().stream().allMatch(PLAIN_NUMBER.asMatchPredicate())) {
            return new Column.Numbers(
                    field.name(),
                    texts.values().stream()
                            .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                            .toArray());
        }
        return field;
    }
}
