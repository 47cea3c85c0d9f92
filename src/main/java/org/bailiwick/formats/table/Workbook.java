package org.bailiwick.formats.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.bailiwick.formats.archive.Zip;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.ForeignFormats;
import org.bailiwick.formats.table.cells.Grid;
import org.bailiwick.formats.table.cells.OdsReader;
import org.bailiwick.formats.table.cells.Sheet;
import org.bailiwick.formats.table.cells.XlsxReader;
import org.bailiwick.model.BadInputException;

/** Reads the sheets of an xlsx or OpenDocument spreadsheet. A formula gives the value that was saved with it. */
final class Workbook {
    private Workbook() {}

    /** The visible sheets that hold something, by name, in their order. */
    static Map<String, Grid> read(Path file) throws IOException {
        String source = String.valueOf(file.getFileName());
        try (Zip zip = Zip.open(file)) {
            ForeignFormats.refuseEntries(
                    source,
                    zip.names().stream()
                            .filter(name -> name.matches("xl/workbook\\.bin|(word|ppt)/\\w+\\.xml"))
                            .toList());
            InputFiles.requireSize(file, zip.size(zip.names()));
            // Every part is tested against its size and checksum once, so that the parsers can trust them.
            for (String part : zip.names()) {
                zip.copy(part, OutputStream.nullOutputStream(), fraction -> {});
            }
            List<Sheet> sheets = zip.has("content.xml") ? OdsReader.read(source, zip) : XlsxReader.read(source, zip);
            Map<String, Grid> grids = new LinkedHashMap<>();
            for (Sheet sheet : sheets) {
                grids.put(
                        sheet.name(), sheet.grid(source + (sheets.size() > 1 ? " (sheet " + sheet.name() + ")" : "")));
            }
            grids.values().removeIf(grid -> grid.rows().isEmpty());
            if (grids.isEmpty()) {
                throw new BadInputException(source + " is empty, or is no spreadsheet.");
            }
            return grids;
        } catch (XMLStreamException e) {
            throw Damage.of(source, e);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw Damage.of(source, "a cell's value or place cannot be read");
        }
    }
}
