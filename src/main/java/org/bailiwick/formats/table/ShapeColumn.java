package org.bailiwick.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.formats.layer.ShapeCells;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.model.Column;

/**
 * The column of a table that holds its rows' shapes, as well-known text or hexadecimal well-known binary.
 *
 * @param dimension of the first shapes: 0 for points, 1 for lines, 2 for polygons
 */
@Internal
public record ShapeColumn(Table table, int column, int dimension) {
    private static final int SAMPLED_CELLS = 20;

    /** The column that the user named, else the one of shapes; of several, polygons go before lines and points. */
    public static Optional<ShapeColumn> find(Table table, Reading reading) {
        List<Column> texts = table.texts();
        RoleChoice choice = new RoleChoice(ReadOption.GEOMETRY_FIELD, "the shapes", table.source(), texts, reading);
        int[] dimensions = IntStream.range(0, texts.size())
                .map(column -> dimension(table, column))
                .toArray();
        int highest = IntStream.of(dimensions).max().orElse(-1);
        if (highest < 0 && !choice.isGiven()) {
            return Optional.empty();
        }
        IntStream.range(0, texts.size())
                .filter(column -> dimensions[column] >= 0)
                .forEach(column -> choice.add(
                        texts.get(column),
                        dimensions[column] == highest
                                ? Clue.strong("its values are well-known text or binary")
                                : Clue.fair("its values are simpler shapes")));
        int column = table.header().indexOf(choice.require().name());
        return Optional.of(new ShapeColumn(table, column, dimensions[column]));
    }

    /** The highest dimension of any column's first shapes, or -1. It asks nothing and tells nothing. */
    public static int highestDimension(Table table) {
        return IntStream.range(0, table.header().size())
                .map(column -> dimension(table, column))
                .max()
                .orElse(-1);
    }

    private static int dimension(Table table, int column) {
        return table.column(column).stream()
                .filter(cell -> !Numeral.isMissing(cell))
                .limit(SAMPLED_CELLS)
                .mapToInt(ShapeCells::dimension)
                .max()
                .orElse(-1);
    }

    /** The table as a layer, with its other columns as the fields. */
    public Layer layer(Reading reading) {
        reading.addAll(table.notices());
        List<String> cells = table.column(column).stream()
                .map(cell -> Numeral.isMissing(cell) ? "" : cell.replace('\u00A0', ' '))
                .toList();
        for (int row = 0; row < cells.size(); row++) {
            if (!cells.get(row).isEmpty() && ShapeCells.dimension(cells.get(row)) < 0) {
                throw table.refusal(row, column, "which is no shape in well-known text or binary. Correct it.");
            }
        }
        List<Column> fields = IntStream.range(0, table.header().size())
                .filter(other -> dimension(table, other) < 0 && other != column)
                .mapToObj(this::field)
                .toList();
        return ShapeCells.layer(table.source(), fields, cells, table::place, reading);
    }

    /** A layer's numbers have decimal points. So amounts that stay text are respelled, and a mark in doubt is asked. */
    private Column field(int index) {
        Column typed = table.toColumn(index);
        List<String> cells = table.column(index);
        if (typed instanceof Column.Numbers
                || 2 * cells.stream().filter(Table::isAmount).count() <= cells.size()) {
            return typed;
        }
        return new Column.Texts(
                typed.name(),
                IntStream.range(0, cells.size())
                        .mapToObj(row -> respelled(row, index))
                        .toList());
    }

    private String respelled(int row, int index) {
        String cell = table.cell(row, index);
        return table.amount(row, index)
                .filter(amount ->
                        cell.contains(",") || (cell.contains(".") && !cell.startsWith(Table.plain(amount.value()))))
                .map(amount -> (Table.plain(amount.value()) + " " + amount.unit()).strip())
                .orElse(cell);
    }
}
