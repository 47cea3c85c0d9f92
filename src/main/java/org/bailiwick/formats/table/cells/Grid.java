package org.bailiwick.formats.table.cells;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bailiwick.formats.source.Limits;

/**
 * The cells of a file as they lie, before anything is known about titles, headers or totals.
 *
 * @param rowNoun what messages call a row: "line" in a text file, "row" in a workbook
 * @param pointColumns columns whose fractions were stored as numbers, so that their mark is certain
 */
public record Grid(String source, String rowNoun, List<Row> rows, boolean commaSeparated, Set<Integer> pointColumns) {
    /** A row with at least one filled cell. */
    public record Row(int number, List<String> cells, boolean afterGap) {
        public int filled() {
            return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        public String firstText() {
            return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
        }
    }

    /** Gathers rows within the limits, trimming their cells and leaving out the empty ones. */
    public static final class Collector {

        private static final int SHORT_CELL = 4;

        private static final int MANY_ROWS = 1_000;
        private static final int RECENT_CELLS = 1 << 16;

        private final TableTally tally;
        private final List<Row> rows = new ArrayList<>();
        private final Map<String, String> shortCells = new HashMap<>();
        /** By their hashes, once the table is large. The ids in a table of costs or of links come again and again. */
        private String[] recent = new String[1];

        private boolean gap;

        public Collector(String source) {
            this(new TableTally(source, "row", Limits.ROWS));
        }

        /** @param tally may have counted other tables of the same file */
        public Collector(TableTally tally) {
            this.tally = tally;
            tally.nextTable();
        }

        public void add(int number, List<String> cells) {
            String[] cleaned = new String[cells.size()];
            boolean isEmpty = true;
            for (int column = 0; column < cleaned.length; column++) {
                tally.cell(number, column, cells.get(column));
                cleaned[column] = clean(cells.get(column));
                isEmpty &= cleaned[column].isEmpty();
            }
            tally.endRow(number, cleaned.length, isEmpty);
            if (!isEmpty) {
                rows.add(new Row(number, List.of(cleaned), gap));
                recent = rows.size() == MANY_ROWS ? new String[RECENT_CELLS] : recent;
            }
            gap = isEmpty;
        }

        public List<Row> rows() {
            return rows;
        }

        /** Short cells, such as counts, repeat so often that sharing them saves most of a census table's memory. */
        public String clean(String cell) {
            int start = 0;
            int end = cell.length();
            while (start < end && isBlank(cell.charAt(start))) {
                start++;
            }
            while (end > start && isBlank(cell.charAt(end - 1))) {
                end--;
            }
            // Composed accents, so that an id is the same whichever program typed it.
            String text = Normalizer.normalize(cell.substring(start, end), Normalizer.Form.NFC);
            if (text.length() <= SHORT_CELL) {
                return shortCells.computeIfAbsent(text, same -> same);
            }
            int slot = text.hashCode() & (recent.length - 1);
            if (!text.equals(recent[slot])) {
                recent[slot] = text;
            }
            return recent[slot];
        }

        private static boolean isBlank(char c) {
            return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B';
        }
    }
}
