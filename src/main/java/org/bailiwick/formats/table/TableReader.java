package org.bailiwick.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bailiwick.formats.layer.Archive;
import org.bailiwick.formats.layer.Format;
import org.bailiwick.formats.layer.Layers;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.cells.Grid;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * The one reader of tables: delimited text, workbooks, dBASE, JSON, P.L. 94-171 files and the attributes of a layer,
 * packed or not. They are told apart by their content.
 */
public final class TableReader {
    private TableReader() {}

    /**
     * The file's table, with its first row as the header. The layer option names a table of an archive or a sheet of a
     * workbook. Without it, the first sheet with more than one column is read.
     */
    public static Table read(Path file, ReadOptions options) {
        return read(file, options, Limits.ROWS);
    }

    /** The same for a table that may have fewer rows than others, so that delimited text is refused sooner. */
    public static Table read(Path file, ReadOptions options, int mostRows) {
        return tables(file, options, false, mostRows).get(0);
    }

    /** Every table of the file: one for each sheet of a workbook. */
    public static List<Table> readAll(Path file, ReadOptions options) {
        return tables(file, options, true, Limits.ROWS);
    }

    /** Whether the file is JSON that holds a table or a plan, rather than a map or a graph. */
    public static boolean isJsonTable(Path file) {
        try {
            return Format.of(file, new Reading(ReadOptions.NONE, Monitor.NONE)) == Format.JSON_TABLE;
        } catch (IOException e) {
            throw Damage.of(String.valueOf(file.getFileName()), e);
        }
    }

    private static List<Table> tables(Path file, ReadOptions options, boolean allSheets, int mostRows) {
        Reading reading = new Reading(options, Monitor.NONE);
        try {
            return tables(file, reading, allSheets, mostRows).stream()
                    .map(table -> GeoidParts.completed(table.withNotices(reading.notices())))
                    .toList();
        } catch (IOException e) {
            throw Damage.of(String.valueOf(file.getFileName()), e);
        }
    }

    private static List<Table> tables(Path file, Reading reading, boolean allSheets, int mostRows) throws IOException {
        if (InputFiles.isLayer(file)) {
            return List.of(Table.of(Layers.read(file, reading)));
        }
        String source = String.valueOf(file.getFileName());
        return switch (Format.of(file, reading)) {
            case ARCHIVE -> {
                try (Archive archive = Archive.unpackTable(file, reading)) {
                    yield tables(archive.main(), reading, allSheets, mostRows);
                }
            }
            case WORKBOOK -> {
                Map<String, Grid> sheets = Workbook.read(file);
                List<Grid> chosen = allSheets ? List.copyOf(sheets.values()) : List.of(choose(source, sheets, reading));
                yield chosen.stream()
                        .map(grid -> TableFinder.find(grid, reading.options()))
                        .toList();
            }
            case DBASE -> List.of(Table.of(source, Layers.attributes(file, reading), "record"));
            case JSON_TABLE, OTHER_JSON, DUAL_GRAPH -> List.of(JsonTable.read(file, reading));
            default -> List.of(readText(file, reading, mostRows));
        };
    }

    private static Grid choose(String source, Map<String, Grid> sheets, Reading reading) {
        List<String> names = List.copyOf(sheets.keySet());
        Optional<String> asked = reading.options()
                .get(ReadOption.LAYER)
                .flatMap(layer -> names.stream().filter(layer::equalsIgnoreCase).findFirst());
        String chosen = asked.or(() -> names.stream()
                        .filter(name -> isTabular(Objects.requireNonNull(sheets.get(name))))
                        .findFirst())
                .orElse(names.get(0));
        if (asked.isEmpty() && names.size() > 1) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    source + " has the sheets " + Words.list(names) + ". " + chosen
                            + " was read; name another as the layer to read that instead.");
        }
        return Objects.requireNonNull(sheets.get(chosen));
    }

    private static Table readText(Path file, Reading reading, int mostRows) throws IOException {
        if (RedistrictingFiles.accepts(InputFiles.start(file))) {
            return RedistrictingFiles.read(file, reading);
        }
        return TableFinder.find(DelimitedText.read(new InputText(file, reading), mostRows), reading.options());
    }

    private static boolean isTabular(Grid grid) {
        return grid.rows().stream().filter(row -> row.filled() > 1).limit(2).count() == 2;
    }
}
