package org.bailiwick.formats.table;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.formats.layer.FieldCollector;
import org.bailiwick.formats.layer.JsonFile;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.cells.DecimalMark;
import org.bailiwick.formats.table.cells.Grid;
import org.bailiwick.model.BadInputException;

/**
 * Reads a table from JSON: a list of rows under a header, as the Census API answers; a list of records; an object that
 * gives each id a value; or a plan, as Districtr saves it.
 */
final class JsonTable {
    /** What Districtr writes for a unit in no district. */
    private static final String NO_PART = "-1";

    private final String source;
    private final JsonParser json;
    private final Grid.Collector rows;

    private JsonTable(String source, JsonParser json) {
        this.source = source;
        this.json = json;
        this.rows = new Grid.Collector(source);
    }

    static Table read(Path file, Reading reading) throws IOException {
        InputFiles.requireSize(file, Files.size(file));
        try (JsonParser json = JsonFile.openWithin(Limits.CELLS, file, reading)) {
            JsonTable reader = new JsonTable(String.valueOf(file.getFileName()), json);
            Table table = json.isExpectedStartArrayToken() ? reader.readList() : reader.readObject();
            if (json.nextToken() != null) {
                throw new BadInputException(file.getFileName()
                        + " holds several JSON values in a row. Put them in one list, or save them as CSV.");
            }
            return table;
        }
    }

    private Table readList() throws IOException {
        FieldCollector records = new FieldCollector(source);
        JsonFile.elements(json, () -> {
            if (json.isExpectedStartObjectToken()) {
                records.readObject(json);
                records.endRow();
            } else {
                rows.add(rows.rows().size() + 1, values());
            }
        });
        List<Grid.Row> all = rows.rows();
        if (all.isEmpty()) {
            return Table.of(source, records.finish(), "record");
        }
        int width = all.get(0).cells().size();
        for (Grid.Row row : all) {
            if (row.cells().size() != width) {
                throw new BadInputException("In " + source + ", row " + row.number() + " has "
                        + row.cells().size() + " values, but the first has " + width + ". Give every row the same.");
            }
        }
        List<List<String>> columns = IntStream.range(0, width)
                .mapToObj(column -> all.stream().map(row -> row.cell(column)).toList())
                .toList();
        return Table.ofRows(
                source, columns, Collections.nCopies(width, DecimalMark.POINT), row -> "row " + (row + 1), List.of());
    }

    private Table readObject() throws IOException {
        Grid.Collector assignment = new Grid.Collector(source);
        Map<String, String> shownAs = new HashMap<>();
        boolean[] nested = {false};
        JsonFile.members(json, name -> {
            if (json.isExpectedStartObjectToken() && JsonFile.isAssignment(name)) {
                JsonFile.members(json, id -> addPairs(assignment, id));
            } else if (json.isExpectedStartArrayToken() && name.equals("parts")) {
                JsonFile.elements(json, () -> readPart(shownAs));
            } else if (json.currentToken().isStructStart()) {
                nested[0] = true;
                json.skipChildren();
            } else {
                addPairs(rows, name);
            }
        });
        if (!assignment.rows().isEmpty()) {
            return pairs(assignment, "district", shownAs);
        }
        if (nested[0] || !shownAs.isEmpty() || rows.rows().isEmpty()) {
            throw new BadInputException(source + " is JSON, but holds no table or plan. Give a list of rows, a list of"
                    + " records, or an object that gives each id its value; or save the table as CSV.");
        }
        return pairs(rows, "value", Map.of());
    }

    /** Districtr counts its districts from 0 in the file, and from 1 on the screen. */
    private void readPart(Map<String, String> shownAs) throws IOException {
        Map<String, String> part = new HashMap<>();
        JsonFile.members(json, name -> {
            part.put(name, JsonFile.text(json));
            Limits.require(part.size(), Limits.FIELDS, source, "fields");
        });
        if (part.containsKey("id") && part.containsKey("displayNumber")) {
            shownAs.put(part.get("id"), part.get("displayNumber"));
            shownAs.putIfAbsent(NO_PART, "");
        }
    }

    private void addPairs(Grid.Collector pairs, String id) throws IOException {
        for (String value : values()) {
            pairs.add(pairs.rows().size() + 1, List.of(id, value));
        }
    }

    private List<String> values() throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            return List.of(JsonFile.text(json));
        }
        List<String> values = new ArrayList<>();
        JsonFile.elements(json, () -> {
            values.add(JsonFile.text(json));
            if (values.size() > Limits.COLUMNS) {
                throw Limits.passed(Limits.COLUMNS, source, "columns", JsonFile.place(json), Limits.CUT_DOWN);
            }
        });
        return values;
    }

    private Table pairs(Grid.Collector pairs, String heading, Map<String, String> shownAs) {
        List<String> ids = pairs.rows().stream().map(row -> row.cell(0)).toList();
        List<String> values = pairs.rows().stream()
                .map(row -> shownAs.getOrDefault(row.cell(1), row.cell(1)))
                .toList();
        return Table.of(source, List.of("id", heading), List.of(ids, values), "entry");
    }
}
