package org.bailiwick.formats.table.cells;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;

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

        private final String source;
        private final List<Row> rows = new ArrayList<>();
        private final Map<String, String> shortCells = new HashMap<>();
        private long cellCount;
        private int widest;
        private boolean gap;

        public Collector(String source) {
            this.source = source;
        }

        public void add(int number, List<String> cells) {
            widest = Math.max(widest, cells.size());
            cellCount += cells.size();
            if (Math.max(cellCount, (long) widest * rows.size()) > Limits.CELLS) {
                throw new BadInputException(source + " has more than " + Words.number(Limits.CELLS)
                        + " cells. Remove the columns that you do not need.");
            }
            Row row = new Row(number, cells.stream().map(this::clean).toList(), gap);
            gap = row.firstText().isEmpty();
            if (!gap) {
                rows.add(row);
            }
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
            return text.length() > SHORT_CELL ? text : shortCells.computeIfAbsent(text, same -> same);
        }

        private static boolean isBlank(char c) {
            return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B';
        }
    }
}
