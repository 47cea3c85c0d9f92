package org.bailiwick.formats.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * A column of lengths. A length's unit stands in its cell, in a column of units or in the header, or else the user
 * names it. Lengths in one unit keep their numbers, and lengths in several become metres.
 */
@Internal
public final class LengthColumn {
    static final String NAMES = "length|len|distance|dist";

    private static final Pattern GLUED_UNIT = Pattern.compile(".*(?:" + NAMES + ")(?:in)?(\\p{L}+)");
    private static final List<String> USUAL_UNITS = List.of("m", "km", "ft", "mi");

    /** Patch cables are measured in units that no result is given in. */
    private static final Map<String, Double> SMALL_UNIT_METRES = Map.of(
            "cm|centimet(er|re)s?", 0.01,
            "mm|millimet(er|re)s?", 0.001,
            "in|inch(es)?", 0.0254);

    private final Table table;
    private final int column;
    private final Optional<Scale> headerScale;
    private final OptionalInt unitColumn;

    /** @param values one for each row, NaN where it has none */
    public record Lengths(double[] values, LengthUnit unit) {
        public static Lengths none(int count) {
            double[] values = new double[count];
            Arrays.fill(values, Double.NaN);
            return new Lengths(values, LengthUnit.UNKNOWN);
        }
    }

    /** A written unit, as so many of a known one. */
    private record Scale(double factor, LengthUnit unit) {
        static final Scale UNSTATED = new Scale(1, LengthUnit.UNKNOWN);

        static Optional<Scale> parse(String text) {
            return LengthUnit.parse(text)
                    .map(unit -> new Scale(1, unit))
                    .or(() -> SMALL_UNIT_METRES.entrySet().stream()
                            .filter(small -> text.toLowerCase(Locale.ROOT).matches(small.getKey()))
                            .map(small -> new Scale(small.getValue(), LengthUnit.METRES))
                            .findFirst());
        }
    }

    public LengthColumn(Table table, int column) {
        this.table = table;
        this.column = column;
        String name = table.header().get(column);
        headerScale = scaleOf(name);
        OptionalInt own = table.find(
                name + " unit", name + " units", name + " uom", "length unit", "length units", "distance unit");
        unitColumn = own.isPresent() ? own : columnOfUnits();
    }

    /** Whatever its header, a column that holds nothing but units. "M" under a plain "unit" may be megabits. */
    private OptionalInt columnOfUnits() {
        return IntStream.range(0, table.header().size())
                .filter(other -> other == column + 1
                        || Headers.key(table.header().get(other)).matches("units?|uom"))
                .filter(other -> holdsUnits(table, other))
                .findFirst();
    }

    /** Whether a column names units of length in most of its filled cells. */
    public static boolean holdsUnits(Table table, int column) {
        List<String> cells =
                table.column(column).stream().filter(cell -> !cell.isEmpty()).toList();
        long units = cells.stream()
                .filter(cell -> cell.length() > 2 || cell.equals(cell.toLowerCase(Locale.ROOT)) || cell.equals("KM"))
                .filter(cell -> Character.isLetter(cell.charAt(0)) && isOnGround(cell))
                .count();
        return 2 * units > cells.size();
    }

    static boolean isOnGround(String unit) {
        return Scale.parse(unit).filter(scale -> scale.unit.isOnGround()).isPresent();
    }

    private static Optional<Scale> scaleOf(String header) {
        List<String> words = Headers.words(header);
        Matcher glued = GLUED_UNIT.matcher(Headers.key(header));
        if (glued.matches()) {
            // "dist_min" is a least distance, not a time.
            Optional<Scale> scale = Scale.parse(glued.group(1)).filter(found -> found.unit.isOnGround());
            if (scale.isPresent() || words.stream().noneMatch(LengthColumn::isOnGround)) {
                return scale;
            }
        }
        if (words.isEmpty() || words.contains("per") || header.contains("/")) {
            return Optional.empty();
        }
        String last = words.get(words.size() - 1);
        String unit = words.contains("nautical") ? "nautical " + last : last;
        return Scale.parse(unit)
                .or(() -> Scale.parse(words.get(0))
                        .filter(found -> found.unit.isOnGround() && words.get(0).matches("km|.{4,}")));
    }

    /** The unit that the header states, or UNKNOWN. */
    LengthUnit headerUnit() {
        return headerScale.orElse(Scale.UNSTATED).unit;
    }

    boolean hasUnitColumn() {
        return unitColumn.isPresent();
    }

    public Lengths read(Reading reading) {
        Scale fallback = headerScale.orElseGet(() -> given(reading));
        double[] values = Lengths.none(table.rowCount()).values;
        List<Scale> scales = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            Table.Amount amount = amount(row);
            values[row] = amount.value();
            scales.add(Double.isNaN(values[row]) ? fallback : scale(row, amount).orElse(fallback));
        }
        // Nothing is as long in one unit as in another.
        int[] rows =
                IntStream.range(0, values.length).filter(row -> values[row] > 0).toArray();
        List<LengthUnit> units = Arrays.stream(rows)
                .mapToObj(row -> scales.get(row).unit)
                .distinct()
                .toList();
        Arrays.stream(rows).forEach(row -> values[row] *= scales.get(row).factor);
        if (units.size() <= 1) {
            return new Lengths(values, units.isEmpty() ? fallback.unit : units.get(0));
        }
        for (int row : rows) {
            values[row] = metres(row, values[row], scales.get(row).unit);
        }
        reading.notice(
                Notice.Kind.REPAIRED,
                "The lengths of " + table.source() + " are in "
                        + Words.list(units.stream().map(LengthUnit::label).toList())
                        + ", and were all converted to metres.");
        return new Lengths(values, LengthUnit.METRES);
    }

    private Table.Amount amount(int row) {
        if (table.isMissing(row, column)) {
            return new Table.Amount(Double.NaN, "");
        }
        Table.Amount amount = table.amount(row, column)
                .orElseThrow(() -> table.refusal(row, column, "which is not a number. Correct it."));
        if (amount.value() < 0) {
            throw table.refusal(row, column, "but a length cannot be negative. Correct it.");
        }
        return amount;
    }

    private Optional<Scale> scale(int row, Table.Amount amount) {
        if (!amount.unit().isEmpty()) {
            return Optional.of(known(amount.unit(), row, column));
        }
        return unitColumn.stream()
                .filter(units -> !table.isMissing(row, units))
                .mapToObj(units -> known(table.cell(row, units), row, units))
                .findFirst();
    }

    private Scale known(String unit, int row, int where) {
        return Scale.parse(unit)
                .orElseThrow(() -> table.refusal(
                        row, where, "but \"" + unit + "\" is no known unit of length. Use m, km, ft, yd or mi."));
    }

    private double metres(int row, double length, LengthUnit unit) {
        if (unit == LengthUnit.UNKNOWN) {
            throw new BadInputException(
                    "In " + table.source() + ", some lengths under \""
                            + table.header().get(column) + "\" have a unit, but that of " + table.place(row)
                            + " has none. Add it, or name the unit of such lengths.",
                    new Question(ReadOption.LENGTH_UNIT.key(), USUAL_UNITS));
        }
        if (!unit.isOnGround()) {
            throw table.refusal(row, column, "in " + unit.label() + ", unlike other rows. Give them all one unit.");
        }
        return unit.toMetres(length);
    }

    private static Scale given(Reading reading) {
        return reading.options()
                .get(ReadOption.LENGTH_UNIT)
                .map(text -> Scale.parse(text)
                        .orElseThrow(() -> new BadInputException(
                                "\"" + text + "\" is no known unit of length. Use m, km, ft, yd or mi.",
                                new Question(ReadOption.LENGTH_UNIT.key(), USUAL_UNITS))))
                .orElse(Scale.UNSTATED);
    }
}
