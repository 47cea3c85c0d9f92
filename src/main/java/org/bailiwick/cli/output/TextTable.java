package org.bailiwick.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.model.Words;

/** Aligned columns for a terminal. Columns of numbers align right, and columns with no values are left out. */
public final class TextTable {
    private static final int MOST_ROWS = 200;
    private static final Pattern NUMERIC = Pattern.compile("|[-+]?\\d[\\d,.]*(%|°| [kMGTP]?(bit/s|B)| bytes?)?");

    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(List<String> header) {
        this.header = header;
    }

    public void add(List<String> cells) {
        rows.add(cells.stream().map(cell -> cell.replace('\n', ' ')).toList());
    }

    public void print(Terminal terminal) {
        if (rows.isEmpty()) {
            return;
        }
        List<List<String>> shown = rows.subList(0, Math.min(MOST_ROWS, rows.size()));
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(shown.size() + 1L).toList();
        for (int column = 0; column < header.size(); column++) {
            List<String> cells = new ArrayList<>();
            for (List<String> row : shown) {
                cells.add(row.get(column));
            }
            if (!cells.stream().allMatch(String::isEmpty)) {
                boolean numeric = column > 0 && cells.stream().allMatch(NUMERIC.asMatchPredicate());
                cells.add(0, header.get(column));
                append(lines, cells, numeric);
            }
        }
        terminal.print("");
        lines.forEach(line -> terminal.print(line.toString().stripTrailing()));
        if (shown.size() < rows.size()) {
            terminal.print("… and " + Words.count(rows.size() - shown.size(), "more row") + "; --json prints all.");
        }
    }

    private static void append(List<StringBuilder> lines, List<String> cells, boolean alignsRight) {
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        for (int i = 0; i < cells.size(); i++) {
            String padding = " ".repeat(width - cells.get(i).length());
            lines.get(i)
                    .append(alignsRight ? padding + cells.get(i) : cells.get(i) + padding)
                    .append("  ");
        }
    }
}
