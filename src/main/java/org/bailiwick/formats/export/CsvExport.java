package org.bailiwick.formats.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.bailiwick.formats.table.FormulaGuard;
import org.bailiwick.model.Column;

/** Writes a table as RFC 4180 CSV in UTF-8. */
final class CsvExport {
    private CsvExport() {}

    static void write(ExportLayer table, OutputStream out) throws IOException {
        CsvWriter csv = CsvWriter.builder().build(out);
        try {
            csv.writeRecord(table.fields().stream()
                    .map(field -> FormulaGuard.guard(field.name()))
                    .toList());
            for (int row = 0; row < table.size(); row++) {
                List<String> cells = new ArrayList<>();
                for (Column field : table.fields()) {
                    cells.add(FormulaGuard.guard(field.text(row)));
                }
                csv.writeRecord(cells);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }
}
