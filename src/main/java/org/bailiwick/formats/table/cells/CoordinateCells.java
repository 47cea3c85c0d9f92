package org.bailiwick.formats.table.cells;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.jspecify.annotations.Nullable;

/** Coordinates as cells spell them: as decimal numbers, in degrees and minutes, or both of a point in one cell. */
public final class CoordinateCells {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern ANGLE = Pattern.compile("([-NSEW]?)\\h*" + PART + "\\h*(?:[°º]\\h*(?:" + PART
            + "\\h*['′’]\\h*(?:" + PART + "\\h*(?:[\"″”]|'')\\h*)?)?)?([NSEW]?)");
    private static final Pattern POINT = Pattern.compile(
            "(?i)(?:SRID=\\d+;)?POINT\\h*Z?\\h*\\(\\h*(-?\\d+\\.?\\d*)\\h+(-?\\d+\\.?\\d*)(?:\\h+[-\\d.]+)?\\h*\\)");
    /** A comma without a space between whole numbers is a decimal mark or sets off thousands. */
    private static final Pattern TWO_NUMBERS = Pattern.compile(
            "(?!-?\\d+,\\d+$)[(\\[]?\\h*([-+]?\\d+\\.?\\d*)°?(?:\\h*[,;]\\h*|\\h+)([-+]?\\d+\\.?\\d*)°?\\h*[)\\]]?");

    private CoordinateCells() {}

    /**
     * The two numbers of each cell of a column, as columns of their own.
     *
     * @param wellKnownText whether the cells are points of WKT, which has x first
     */
    public record Halves(Column whole, Column first, Column second, boolean wellKnownText) {}

    /** Empty unless every cell that has a value holds two numbers. */
    public static Optional<Halves> split(Column column) {
        if (!(column instanceof Column.Texts)) {
            return Optional.empty();
        }
        return split(column, POINT).or(() -> split(column, TWO_NUMBERS));
    }

    private static Optional<Halves> split(Column column, Pattern form) {
        boolean startsSo = IntStream.range(0, column.size())
                .mapToObj(column::text)
                .filter(cell -> !Numeral.isMissing(cell))
                .limit(1)
                .anyMatch(form.asMatchPredicate());
        if (!startsSo) {
            return Optional.empty();
        }
        double[] first = new double[column.size()];
        double[] second = new double[column.size()];
        for (int row = 0; row < first.length; row++) {
            Matcher cell = form.matcher(column.text(row));
            boolean matches = cell.matches();
            if (!matches && !Numeral.isMissing(column.text(row))) {
                return Optional.empty();
            }
            first[row] = matches ? Double.parseDouble(cell.group(1)) : Double.NaN;
            second[row] = matches ? Double.parseDouble(cell.group(2)) : Double.NaN;
        }
        return Optional.of(new Halves(
                column,
                new Column.Numbers(column.name() + " (first number)", first),
                new Column.Numbers(column.name() + " (second number)", second),
                form == POINT));
    }

    /** NaN where a cell is empty. A cell that is no coordinate is refused. */
    public static double[] values(String source, Column column) {
        if (column instanceof Column.Numbers numbers) {
            return numbers.values().clone();
        }
        double[] values = new double[column.size()];
        Arrays.setAll(
                values,
                row -> parse(column.text(row))
                        .orElseThrow(() -> new BadInputException("In " + source + ", record " + (row + 1) + " has \""
                                + column.text(row) + "\" under \"" + column.name()
                                + "\", which is no coordinate. Write decimal numbers, such as -93.5.")));
        return values;
    }

    public static boolean areCoordinates(Column column) {
        return column instanceof Column.Numbers
                || IntStream.range(0, column.size())
                        .allMatch(row -> parse(column.text(row)).isPresent());
    }

    /** Coordinates end up as text when they are padded, as in -093.5, or look like thousands, as 41.250 does. */
    public static Optional<Double> parse(String cell) {
        if (Numeral.isMissing(cell)) {
            return Optional.of(Double.NaN);
        }
        Numeral numeral = Numeral.parse(cell);
        if (numeral == null || !numeral.unit().isEmpty()) {
            return angle(cell);
        }
        boolean point = numeral.isAmbiguous() ? cell.contains(".") : numeral.proves() != DecimalMark.COMMA;
        return Optional.of(point ? numeral.withPoint() : numeral.withComma());
    }

    private static Optional<Double> angle(String cell) {
        Matcher parts = ANGLE.matcher(cell);
        if (!parts.matches()) {
            return Optional.empty();
        }
        double degrees = part(parts.group(2)) + part(parts.group(3)) / 60 + part(parts.group(4)) / 3600;
        return Optional.of((parts.group(1) + parts.group(5)).matches(".*[-SW].*") ? -degrees : degrees);
    }

    private static double part(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
