package org.bailiwick.formats.table.cells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bailiwick.formats.source.Limits;

/** Gathers the cells of one sheet of a workbook. */
public final class Sheet {
    private final TableTally tally;
    private final String name;
    private final Grid.Collector rows;
    private final Set<Integer> pointColumns = new HashSet<>();
    private final List<String> cells = new ArrayList<>();
    private int lastRow;
    private long pending;

    /** @param tally of the whole workbook */
    Sheet(TableTally tally, String name) {
        this.tally = tally;
        this.name = name;
        this.rows = new Grid.Collector(tally);
    }

    /** No spreadsheet program has more rows in a sheet than a map may have units. */
    static TableTally tally(String source) {
        return new TableTally(source, "row", Limits.UNITS);
    }

    public String name() {
        return name;
    }

    /** @param column counted from 0 */
    void text(int column, String text) {
        if (text.isEmpty()) {
            return;
        }
        tally.column(lastRow + 1L, column);
        pending += text.length();
        if (pending > Limits.LONG_CHARACTERS) {
            // The row's cells are counted when it ends, which is too late for one that is so long.
            tally.cell(lastRow + 1L, column, text);
        }
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** @param digits how many a whole number is shown with, by zeros before it, as codes are */
    void number(int column, String stored, int digits) {
        double value = Double.parseDouble(stored);
        String plain = Double.isFinite(value) ? Numeral.plain(value) : "";
        if (plain.contains(".")) {
            pointColumns.add(column);
        }
        text(column, Numeral.isDigits(plain) ? "0".repeat(Math.max(0, digits - plain.length())) + plain : plain);
    }

    /** Ends a row that stands {@code times} times from {@code number} on. */
    void endRow(int number, int times) {
        if (!cells.isEmpty()) {
            tally.requireRoom(number, times);
        }
        for (int repeat = 0; repeat < times && !cells.isEmpty(); repeat++) {
            if (number + repeat > lastRow + 1) {
                rows.add(lastRow + 1, List.of());
            }
            lastRow = number + repeat;
            rows.add(lastRow, cells);
        }
        cells.clear();
        pending = 0;
    }

    public Grid grid(String label) {
        return new Grid(label, "row", rows.rows(), false, pointColumns);
    }
}
