package org.bailiwick.formats.table.cells;

import org.bailiwick.Internal;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.TextTally;

/** Holds the rows, columns, cells and text of one file's tables to their limits. It keeps none of them. */
@Internal
public final class TableTally {
    private static final String FEWER_COLUMNS = "Remove the columns that you do not need.";

    private final String source;
    private final String rowNoun;
    private final int mostRows;
    private final TextTally text;
    private long rows;
    private long cells;
    private long rowsOfTable;
    private int widest;

    /** @param rowNoun what messages call a row, such as "line" */
    public TableTally(String source, String rowNoun, int mostRows) {
        this.source = source;
        this.rowNoun = rowNoun;
        this.mostRows = mostRows;
        text = new TextTally(source);
    }

    /** Starts a further table of the file, which may have another shape. */
    void nextTable() {
        rowsOfTable = 0;
        widest = 0;
    }

    /** @param column counted from 0 */
    public void cell(long row, int column, CharSequence value) {
        column(row, column);
        text.add(value, () -> place(row) + ", column " + (column + 1));
    }

    public void column(long row, int column) {
        if (column >= Limits.COLUMNS) {
            throw Limits.passed(Limits.COLUMNS, source, "columns", place(row), FEWER_COLUMNS);
        }
    }

    /** Short rows count at the width of the widest, which they are filled up to. The header is no row. */
    public void endRow(long row, int width, boolean isEmpty) {
        widest = Math.max(widest, width);
        cells += width;
        if (Math.max(cells, widest * rowsOfTable) > Limits.CELLS) {
            throw Limits.passed(Limits.CELLS, source, "cells", place(row), FEWER_COLUMNS);
        }
        if (!isEmpty) {
            requireRoom(row, 1);
            rowsOfTable++;
            rows++;
        }
    }

    void requireRoom(long row, long more) {
        if (rows + more - 1 > mostRows) {
            throw Limits.passed(mostRows, source, "rows", place(row), "Keep only the rows that you need.");
        }
    }

    private String place(long row) {
        return rowNoun + " " + row;
    }
}
