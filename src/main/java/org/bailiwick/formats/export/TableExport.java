package org.bailiwick.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.score.ScoreTable;

/** Writes a table that is no plan, as a CSV file or a workbook. */
@Internal
public final class TableExport {
    private TableExport() {}

    /** Columns of a dataset's units, after their ids. */
    public static void write(Dataset dataset, List<Column> columns, ExportFormat format, OutputStream out)
            throws IOException {
        Column ids = new Column.Texts("id", dataset.vertices().ids());
        write(
                ExportLayer.table(
                        "units", Stream.concat(Stream.of(ids), columns.stream()).toList()),
                format,
                out);
    }

    /** Each plan has a column of values and one of remarks. */
    public static void write(ScoreTable scores, ExportFormat format, OutputStream out) throws IOException {
        write(ScoreFields.layer(scores), format, out);
    }

    private static void write(ExportLayer table, ExportFormat format, OutputStream out) throws IOException {
        switch (format) {
            case CSV -> CsvExport.write(table, out);
            case XLSX -> WorkbookExport.write(List.of(table), out);
            default ->
                throw new BadInputException("A table cannot be saved as " + format.label() + ". Choose csv or xlsx.");
        }
        out.flush();
    }
}
