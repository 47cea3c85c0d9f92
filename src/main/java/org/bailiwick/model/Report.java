package org.bailiwick.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a what-if question: a sentence, a table whose rows point at the map, and perhaps a chart.
 *
 * @param chart which columns to plot, if any
 */
public record Report(
        String summary,
        List<String> columns,
        List<Row> rows,
        @Nullable Chart chart) {
    /** One cell per column, and the places that the row is about. */
    public record Row(List<Cell> cells, int[] vertices, int[] edges) {
        public static Row of(Cell... cells) {
            return new Row(List.of(cells), new int[0], new int[0]);
        }
    }

    /** Text to show, and the number behind it if there is one. */
    public record Cell(String text, @Nullable Double number) {
        public static Cell of(String text) {
            return new Cell(text, null);
        }

        public static Cell of(double number, Quantity quantity) {
            return new Cell(quantity.format(number), Double.isFinite(number) ? number : null);
        }
    }

    /** A step chart of one numeric column against another, by their indices. */
    public record Chart(int xColumn, int yColumn) {}
}
