package org.bailiwick.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.formats.table.AxisHeader.Strength;
import org.bailiwick.formats.table.cells.CoordinateCells;
import org.bailiwick.model.Column;

/**
 * Two columns that may hold a position.
 *
 * @param degrees whether their headers speak of longitude and latitude
 */
record ColumnPair(Column x, Column y, boolean degrees, Strength strength) {
    /** Two positions of one row, such as a centroid and a point inside, lie within this share of the map's size. */
    private static final double SAME_PLACE = 0.1;
    /** Projected coordinates have a false origin, so that they are large and close together. */
    private static final double LEAST_PROJECTED = 10_000;

    /** The columns whose headers differ only in the axis, in the file's order. Plain ones also pair across spellings. */
    static List<ColumnPair> byHeaders(List<Column> fields) {
        List<Axis> axes = fields.stream()
                .flatMap(field -> AxisHeader.of(field.name()).map(header -> new Axis(field, header)).stream())
                .toList();
        List<Axis> norths = new ArrayList<>(
                axes.stream().filter(axis -> !axis.header.east()).toList());
        List<ColumnPair> pairs = new ArrayList<>();
        for (Axis east : axes.stream().filter(axis -> axis.header.east()).toList()) {
            east.partnerAmong(norths).ifPresent(north -> {
                norths.remove(north);
                pairs.add(new ColumnPair(east.column, north.column, east.header.degrees(), east.header.strength()));
            });
        }
        return pairs;
    }

    private record Axis(Column column, AxisHeader header) {
        Optional<Axis> partnerAmong(List<Axis> others) {
            List<Axis> alike = others.stream()
                    .filter(other -> other.header.degrees() == header.degrees())
                    .toList();
            return alike.stream()
                    .filter(other -> other.header.rest().equals(header.rest()))
                    .findFirst()
                    .or(() -> alike.stream()
                            .filter(other -> header.isPlain() && other.header.isPlain())
                            .findFirst());
        }
    }

    ColumnPair swapped() {
        return new ColumnPair(y, x, degrees, strength);
    }

    boolean isPlain() {
        return strength == Strength.PLAIN;
    }

    boolean isNumeric() {
        return CoordinateCells.areCoordinates(x) && CoordinateCells.areCoordinates(y);
    }

    /** A row that lacks either number has neither. */
    Locations values(String source) {
        Locations places = new Locations(CoordinateCells.values(source, x), CoordinateCells.values(source, y));
        for (int row = 0; row < x.size(); row++) {
            if (!places.isKnown(row)) {
                places.lon()[row] = Double.NaN;
                places.lat()[row] = Double.NaN;
            }
        }
        return places;
    }

    /** Files without positions often hold 0, 0 for all. */
    boolean isBlank() {
        return IntStream.range(0, x.size()).allMatch(row -> {
            double east = CoordinateCells.parse(x.text(row)).orElse(Double.POSITIVE_INFINITY);
            double north = CoordinateCells.parse(y.text(row)).orElse(Double.POSITIVE_INFINITY);
            return Double.isNaN(east + north) || (east == 0 && north == 0);
        });
    }

    /** Whether the headers are just x and y. */
    boolean isBare() {
        return x.name().length() == 1;
    }

    boolean fitsDegrees() {
        return isNumeric() && values("").fitsDegrees();
    }

    /** Degrees with at least three decimals somewhere in each column. */
    boolean looksLikeDegrees() {
        return fitsDegrees() && isFine(values("").lon()) && isFine(values("").lat());
    }

    boolean hasFractions() {
        return Arrays.stream(values("").lon()).anyMatch(value -> Math.abs(value % 1) > 0);
    }

    boolean looksProjected() {
        return isNumeric()
                && isClustered(values("").lon())
                && isClustered(values("").lat());
    }

    /** Whether most rows that have both positions have them in about the same place. */
    boolean agrees(ColumnPair other) {
        if (!isNumeric() || !other.isNumeric()) {
            return false;
        }
        Locations mine = values("");
        Locations theirs = other.values("");
        double near = SAME_PLACE * mine.extent().getDiameter();
        int[] both = mine.known().filter(theirs::isKnown).toArray();
        long apart = IntStream.of(both)
                .filter(row -> mine.point(row).distance(theirs.point(row)) > near)
                .count();
        return 2 * apart <= both.length;
    }

    private static boolean isFine(double[] values) {
        return Arrays.stream(values).anyMatch(value -> Math.abs(100 * value - Math.rint(100 * value)) > 1e-6);
    }

    private static boolean isClustered(double[] values) {
        DoubleSummaryStatistics sizes =
                Arrays.stream(values).filter(Double::isFinite).map(Math::abs).summaryStatistics();
        return sizes.getCount() > 0 && sizes.getMin() > LEAST_PROJECTED && sizes.getMax() < 2 * sizes.getMin();
    }
}
