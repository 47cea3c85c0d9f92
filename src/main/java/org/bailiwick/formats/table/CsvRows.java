package org.bailiwick.formats.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import org.bailiwick.formats.table.cells.Grid;
import org.bailiwick.formats.table.cells.TableTally;
import org.jspecify.annotations.Nullable;

/** Takes the cells of delimited text as they are split, and hands each row to a collector, or only counts it. */
final class CsvRows extends CsvCallbackHandler<Boolean> {
    private final TableTally tally;
    private final Grid.@Nullable Collector rows;
    private final List<String> cells = new ArrayList<>();
    private long line;
    private int width;
    private boolean isEmpty;

    /** @param rows a collector with the same tally, or null to keep nothing */
    CsvRows(TableTally tally, Grid.@Nullable Collector rows) {
        this.tally = tally;
        this.rows = rows;
    }

    /** Where the row starts that is being split. */
    long line() {
        return Math.max(1, line);
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = startingLine;
        width = 0;
        isEmpty = true;
        cells.clear();
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        if (rows == null) {
            tally.cell(line, width, CharBuffer.wrap(buffer, offset, length));
        } else {
            tally.column(line, width);
            cells.add(FormulaGuard.unguard(new String(buffer, offset, length)));
        }
        isEmpty &= length == 0;
        width++;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        addField(buffer, offset, length, false);
    }

    @Override
    protected void setEmpty() {
        addField(new char[0], 0, 0, false);
    }

    @Override
    protected Boolean buildRecord() {
        if (rows == null) {
            tally.endRow(line, width, isEmpty);
        } else {
            rows.add((int) line, cells);
        }
        return true;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return width;
    }
}
