package org.bailiwick.formats.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.table.FormulaGuard;
import org.bailiwick.model.Column;

/** Writes a table as RFC 4180 CSV in UTF-8. */
final class CsvExport {
    private CsvExport() {}

    static void write(ExportLayer table, OutputStream out) throws IOException {
        write(
                table.fields().stream().map(Column::name).toList(),
                IntStream.range(0, table.size())
                        .mapToObj(row -> table.fields().stream()
                                .map(field -> field.text(row))
                                .toList()),
                out);
    }

    static void write(List<String> header, Stream<List<String>> rows, OutputStream out) throws IOException {
        CsvWriter csv = CsvWriter.builder().build(out);
        try {
            Stream.concat(Stream.of(header), rows)
                    .forEachOrdered(cells -> csv.writeRecord(
                            cells.stream().map(FormulaGuard::guard).toList()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }
}
