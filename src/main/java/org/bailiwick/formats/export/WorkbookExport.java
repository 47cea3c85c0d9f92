package org.bailiwick.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Words;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as the sheets of an xlsx workbook. Text is stored as text, so it is never a formula or a number. */
final class WorkbookExport {
    private static final int COLUMN_WIDTH = 18;

    private WorkbookExport() {}

    static void write(List<ExportLayer> tables, OutputStream out) throws IOException {
        if (tables.stream().anyMatch(table -> table.size() >= Worksheet.MAX_ROWS)) {
            throw new BadInputException("This plan has more rows than the " + Words.number(Worksheet.MAX_ROWS)
                    + " that a sheet holds. Export it as CSV.");
        }
        Workbook workbook = new Workbook(out, "Bailiwick", null);
        for (ExportLayer table : tables) {
            Worksheet sheet = workbook.newWorksheet(table.name());
            for (int column = 0; column < table.fields().size(); column++) {
                fill(sheet, column, table.fields().get(column));
            }
            sheet.freezePane(0, 1);
        }
        workbook.finish();
    }

    private static void fill(Worksheet sheet, int column, Column field) {
        sheet.width(column, COLUMN_WIDTH);
        sheet.value(0, column, field.name());
        sheet.style(0, column).bold().set();
        for (int row = 0; row < field.size(); row++) {
            if (field instanceof Column.Numbers numbers) {
                if (Double.isFinite(numbers.values()[row])) {
                    sheet.value(row + 1, column, numbers.values()[row]);
                }
            } else if (!field.text(row).isEmpty()) {
                sheet.value(row + 1, column, field.text(row));
            }
        }
        if (field instanceof Column.Texts && field.size() > 0) {
            // Without the text format, editing a cell would turn 007 into 7.
            sheet.range(1, column, field.size(), column).style().format("@").set();
        }
    }
}
