package org.bailiwick.formats.edges;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.Column;
import org.bailiwick.model.LengthUnit;

/** Finds the column with the length of each link or neighbor pair. */
@Internal
public final class LengthChoice {
    private static final Pattern PLAIN = Pattern.compile("(link|edge|cable|fib(er|re)|route|road|segment|span)?("
            + LengthColumn.NAMES + ")(in)?(k?m|mi|miles|(kilo)?met(er|re)s|ft|feet)?|km|miles");
    /** Things other than a link's length that are counted in units of length, or by them. */
    private static final Pattern OTHER_MEASURE = Pattern.compile(
            "per|cost|price|speed|width|height|depth|elevation|altitude|from|to|start|end|x|y|max|min|reach|slack");

    private static final Pattern UNIT_AFTER_NUMBER = Pattern.compile("^[^a-zA-Z]+");

    /** How far two columns may be from one ratio, through rounding, and still be one length in two units. */
    private static final double ROUNDING = 0.05;

    private LengthChoice() {}

    /**
     * @param free the columns that may be taken without the user's word
     * @param weights whether a weight or a cost serves where there is no length, as is usual in graphs
     */
    public static OptionalInt choose(Table table, List<Integer> free, boolean weights, String role, Reading reading) {
        List<Column> columns = table.texts();
        RoleChoice choice = new RoleChoice(ReadOption.LENGTH, role, table.source(), columns, reading)
                .interchangeableWhen((a, b) -> areProportional(table, indexOf(table, a), indexOf(table, b)));
        List<Integer> amounts = free.stream()
                .filter(column -> table.column(column).stream().anyMatch(Table::isAmount))
                .toList();
        boolean found = false;
        for (int column : amounts) {
            Optional<Clue> clue = clue(table, column);
            clue.ifPresent(evidence -> choice.add(columns.get(column), evidence));
            found |= clue.isPresent();
        }
        if (weights && !found) {
            table.find("weight", "cost").stream()
                    .filter(amounts::contains)
                    .forEach(column -> choice.add(columns.get(column), Clue.fair("no other column gives one")));
        }
        return choice.decide().stream()
                .mapToInt(column -> indexOf(table, column))
                .findFirst();
    }

    /** Whether the header or the cells show that a column holds lengths. */
    public static boolean holdsLengths(Table table, int column) {
        return clue(table, column).isPresent();
    }

    private static Optional<Clue> clue(Table table, int column) {
        String name = table.header().get(column);
        if (PLAIN.matcher(Headers.key(name)).matches()) {
            return Optional.of(Clue.strong("its name says so"));
        }
        List<String> words = Headers.words(name);
        if (words.stream().anyMatch(OTHER_MEASURE.asMatchPredicate())
                || !table.column(column).stream().allMatch(cell -> cell.isEmpty() || Table.isAmount(cell))) {
            return Optional.empty();
        }
        LengthColumn lengths = new LengthColumn(table, column);
        boolean named = words.stream().anyMatch(word -> word.matches(LengthColumn.NAMES));
        // Metres and feet also measure masts and ducts, and "M" may be a million.
        boolean shortUnit = lengths.headerUnit() == LengthUnit.METRES || lengths.headerUnit() == LengthUnit.FEET;
        if (lengths.headerUnit().isOnGround() && (named || !shortUnit || name.matches(".*[(\\[](m|ft)[)\\]]"))) {
            return Optional.of(Clue.fair("its name ends in a unit of length"));
        }
        boolean beside = lengths.hasUnitColumn()
                && (named || (column + 1 < table.header().size() && LengthColumn.holdsUnits(table, column + 1)));
        boolean maybeMegabits = !named && table.column(column).stream().allMatch(cell -> cell.matches("|\\d+m"));
        return beside || (!maybeMegabits && hasUnitsInCells(table.column(column)))
                ? Optional.of(Clue.fair("its values have units of length"))
                : Optional.empty();
    }

    private static boolean hasUnitsInCells(List<String> cells) {
        List<String> units = cells.stream()
                .map(cell -> UNIT_AFTER_NUMBER.matcher(cell).replaceFirst(""))
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        return !units.isEmpty() && units.stream().allMatch(unit -> !unit.equals("M") && LengthColumn.isOnGround(unit));
    }

    private static int indexOf(Table table, Column column) {
        return table.header().indexOf(column.name());
    }

    private static boolean areProportional(Table table, int first, int second) {
        double[] ratios = IntStream.range(0, table.rowCount())
                .filter(row -> !table.cell(row, first).equals(table.cell(row, second)) || value(table, row, first) > 0)
                .mapToDouble(row -> value(table, row, first) / value(table, row, second))
                .toArray();
        return IntStream.range(0, ratios.length).allMatch(row -> Math.abs(ratios[row] / ratios[0] - 1) <= ROUNDING);
    }

    private static double value(Table table, int row, int column) {
        return table.amount(row, column).map(Table.Amount::value).orElse(Double.NaN);
    }
}
