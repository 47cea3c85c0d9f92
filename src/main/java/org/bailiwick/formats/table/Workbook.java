package org.bailiwick.formats.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.bailiwick.model.BadInputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an xlsx file. A formula gives the value that was saved with it. */
final class Workbook {
    private Workbook() {}

    static boolean isWorkbook(Path file) {
        if (!InputFiles.start(file).startsWith("PK\3\4")) {
            return false;
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.getEntry("[Content_Types].xml") != null;
        } catch (IOException | IllegalArgumentException e) {
            return InputFiles.hasExtension(file, "xlsx", "xlsm");
        }
    }

    /** The visible sheets that hold something, by name, in their order. */
    static Map<String, Grid> read(Path file) {
        try {
            requireUnpackedSize(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                List<Sheet> sheets = workbook.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .toList();
                Map<String, Grid> grids = new LinkedHashMap<>();
                for (Sheet sheet : sheets) {
                    String source = file.getFileName() + (sheets.size() > 1 ? " (sheet " + sheet.getName() + ")" : "");
                    grids.put(sheet.getName(), grid(source, sheet));
                }
                grids.values().removeIf(grid -> grid.rows().isEmpty());
                return grids;
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage through many kinds of unchecked exception.
            throw new BadInputException(
                    file.getFileName() + " is not a whole xlsx workbook. Save it again as xlsx or CSV.", e);
        }
    }

    /** Unpacks every part once, since the sizes that an archive states need not be true. Checksums are tested too. */
    private static void requireUnpackedSize(Path file) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        total += read;
                        InputFiles.requireSize(file, total);
                    }
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException("Wrong checksum in " + entry.getName());
                    }
                }
            }
        }
    }

    private static Grid grid(String source, Sheet sheet) throws IOException {
        Grid.Collector collector = new Grid.Collector(source);
        Set<Integer> pointColumns = new HashSet<>();
        try (Stream<Row> rows = sheet.openStream()) {
            int previous = 0;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                if (row.getRowNum() > previous + 1) {
                    collector.add(previous + 1, List.of());
                }
                previous = row.getRowNum();
                List<String> cells = new ArrayList<>();
                for (Cell cell : row) {
                    String text = cell == null ? "" : text(cell);
                    if (text.contains(".") && cell.getValue() instanceof BigDecimal) {
                        pointColumns.add(cells.size());
                    }
                    cells.add(text);
                }
                collector.add(previous, cells);
            }
        }
        return new Grid(source, "row", collector.rows(), false, pointColumns);
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            String plain = Table.plain(number.doubleValue());
            String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
            boolean padded = format.matches("0{2,40}") && Numeral.isDigits(plain);
            return padded ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain : plain;
        }
        return cell.getType() == CellType.ERROR ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getText();
    }
}
