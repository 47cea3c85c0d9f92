package org.bailiwick.formats.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.bailiwick.formats.table.cells.DecimalMark;
import org.bailiwick.formats.table.cells.Grid;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * Settles the decimal mark of each column. In order, it goes by the column's own numbers, the user's word, the table's
 * other columns and the kind of file. What none of these settles stays unknown, and reading such a number asks.
 */
final class DecimalMarks {
    private DecimalMarks() {}

    /**
     * What the cells of one column show.
     *
     * @param proven the marks that some cell can only be read with
     * @param ambiguous a cell such as 1.204, or empty
     * @param looksGrouped whether 1.100 stands beside 987: as decimals they would be 1.1 and 987, or 1.100 and 987.000
     */
    private record Evidence(Set<DecimalMark> proven, String ambiguous, boolean looksGrouped) {
        static Evidence of(List<String> cells) {
            Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
            String ambiguous = "";
            boolean trailingZero = false;
            int longestPlain = 0;
            int words = 0;
            for (String cell : cells) {
                if (Numeral.isDigits(cell)) {
                    longestPlain = Math.max(longestPlain, cell.length());
                } else if (!Numeral.isMissing(cell)) {
                    Numeral numeral = Numeral.parse(cell);
                    if (numeral == null) {
                        words++;
                    } else if (numeral.isAmbiguous()) {
                        ambiguous = ambiguous.isEmpty() ? cell : ambiguous;
                        trailingZero |= cell.endsWith("0");
                    } else {
                        proven.add(numeral.proves());
                    }
                }
            }
            proven.remove(DecimalMark.UNKNOWN);
            return new Evidence(
                    2 * words > cells.size() ? Set.of() : proven,
                    ambiguous,
                    trailingZero && longestPlain > 0 && longestPlain <= 3);
        }
    }

    /** @param stored for each column, whether a workbook stored its fractions as numbers */
    static List<DecimalMark> settle(
            Grid grid, List<List<String>> columns, List<Boolean> stored, DecimalMark given, List<Notice> notices) {
        List<Evidence> evidence = columns.stream().map(Evidence::of).toList();
        Set<DecimalMark> elsewhere = EnumSet.noneOf(DecimalMark.class);
        evidence.forEach(column -> elsewhere.addAll(column.proven()));
        List<DecimalMark> marks = new ArrayList<>();
        Set<String> guesses = new LinkedHashSet<>();
        for (int c = 0; c < columns.size(); c++) {
            Evidence column = evidence.get(c);
            if (stored.get(c)) {
                marks.add(DecimalMark.POINT);
            } else if (column.proven().size() == 1) {
                marks.add(column.proven().iterator().next());
            } else if (given != DecimalMark.UNKNOWN
                    || !column.proven().isEmpty()
                    || column.ambiguous().isEmpty()) {
                marks.add(given);
            } else {
                DecimalMark mark = guess(column, elsewhere, grid.commaSeparated());
                marks.add(mark);
                describe(column.ambiguous(), mark, grid.commaSeparated()).ifPresent(guesses::add);
            }
        }
        if (!guesses.isEmpty()) {
            notices.add(Notice.of(
                    Notice.Kind.ASSUMED,
                    "In " + grid.source() + ", " + Words.list(List.copyOf(guesses))
                            + ". To read such numbers otherwise, give the decimal mark."));
        }
        return marks;
    }

    private static DecimalMark guess(Evidence column, Set<DecimalMark> elsewhere, boolean commaSeparated) {
        DecimalMark ifGrouped = column.ambiguous().contains(".") ? DecimalMark.COMMA : DecimalMark.POINT;
        DecimalMark suggested = DecimalMark.UNKNOWN;
        if (elsewhere.size() == 1) {
            suggested = elsewhere.iterator().next();
        } else if (elsewhere.isEmpty() && commaSeparated) {
            suggested = DecimalMark.POINT;
        }
        if (!column.looksGrouped()) {
            return suggested;
        }
        return suggested == DecimalMark.UNKNOWN || suggested == ifGrouped ? ifGrouped : DecimalMark.UNKNOWN;
    }

    private static Optional<String> describe(String cell, DecimalMark mark, boolean commaSeparated) {
        if (mark == DecimalMark.UNKNOWN) {
            return Optional.of("columns with numbers such as " + cell + " were kept as text");
        }
        if (commaSeparated && mark == DecimalMark.POINT && cell.contains(".")) {
            return Optional.empty();
        }
        double value = Objects.requireNonNull(Numeral.parse(cell)).value(mark);
        return Optional.of(cell + " was read as " + Table.plain(value));
    }
}
