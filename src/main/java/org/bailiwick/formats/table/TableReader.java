package org.bailiwick.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** The one reader of tables: CSV, TSV and xlsx, told apart by their content. */
public final class TableReader {
    private TableReader() {}

    /**
     * The file's table, with its first row as the header. Of a workbook, that is the sheet that the layer option names,
     * or else the first with more than one column.
     */
    public static Table read(Path file, ReadOptions options) {
        if (!Workbook.isWorkbook(file)) {
            return readText(file, options);
        }
        Map<String, Grid> sheets = sheets(file);
        List<String> names = List.copyOf(sheets.keySet());
        Optional<String> asked = options.get(ReadOption.LAYER)
                .flatMap(layer -> names.stream().filter(layer::equalsIgnoreCase).findFirst());
        String chosen = asked.or(() -> names.stream()
                        .filter(name -> isTabular(Objects.requireNonNull(sheets.get(name))))
                        .findFirst())
                .orElse(names.get(0));
        List<Notice> notices = new ArrayList<>();
        if (asked.isEmpty() && names.size() > 1) {
            notices.add(Notice.of(
                    Notice.Kind.ASSUMED,
                    file.getFileName() + " has the sheets " + Words.list(names) + ". " + chosen
                            + " was read; name another as the layer to read that instead."));
        }
        return TableFinder.find(Objects.requireNonNull(sheets.get(chosen)), options, notices);
    }

    /** Every table of the file: one for each sheet of a workbook. */
    public static List<Table> readAll(Path file, ReadOptions options) {
        if (!Workbook.isWorkbook(file)) {
            return List.of(readText(file, options));
        }
        return sheets(file).values().stream()
                .map(grid -> TableFinder.find(grid, options, List.of()))
                .toList();
    }

    private static Table readText(Path file, ReadOptions options) {
        String start = InputFiles.start(file);
        if (start.startsWith("PK\3\4") || start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new BadInputException(file.getFileName() + " is an archive, or a spreadsheet that is encrypted or"
                    + " not in the xlsx format. Save the table as xlsx without a password, or as CSV.");
        }
        Reading reading = new Reading(options, Monitor.NONE);
        String text = InputFiles.text(file, reading);
        return TableFinder.find(
                DelimitedText.read(String.valueOf(file.getFileName()), text), options, reading.notices());
    }

    private static Map<String, Grid> sheets(Path file) {
        Map<String, Grid> sheets = Workbook.read(file);
        if (sheets.isEmpty()) {
            throw new BadInputException(file.getFileName() + " is empty.");
        }
        return sheets;
    }

    private static boolean isTabular(Grid grid) {
        return grid.rows().stream().filter(row -> row.filled() > 1).limit(2).count() == 2;
    }
}
