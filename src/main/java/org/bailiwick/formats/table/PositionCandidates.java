package org.bailiwick.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.table.AxisHeader.Strength;
import org.bailiwick.formats.table.cells.CoordinateCells;
import org.bailiwick.formats.table.cells.CoordinateCells.Halves;
import org.bailiwick.model.Column;

/** The evidence for each pair of columns as a position: from the headers, else from the cells, else from the map. */
final class PositionCandidates {
    private static final Clue ON_MAP = Clue.strong("the points fall on the map");
    private static final Pattern X_FIRST = Pattern.compile(".*(lo?ng?(itude)?lat|xy).*");
    private static final Pattern Y_FIRST = Pattern.compile(".*(lat(itude)?lo?n|yx).*");
    /** Pairs are tried among this many columns of numbers, since their count grows with the square. */
    private static final int MOST_TRIED = 20;

    private final List<Column> fields;
    private final List<Halves> cells;
    private final Predicate<Locations> fallsOnMap;
    private final boolean needed;

    record Candidate(ColumnPair pair, Clue clue) {}

    /** @param needed whether a doubt is worth a question; otherwise the file is of use without positions */
    PositionCandidates(List<Column> fields, Predicate<Locations> fallsOnMap, boolean needed) {
        this.fields = fields;
        this.cells = fields.stream()
                .flatMap(field -> CoordinateCells.split(field).stream())
                .toList();
        this.fallsOnMap = fallsOnMap;
        this.needed = needed;
    }

    /** The fields, and the halves of those that hold two numbers in a cell. */
    List<Column> columns() {
        return Stream.concat(fields.stream(), cells.stream().flatMap(cell -> Stream.of(cell.first(), cell.second())))
                .toList();
    }

    /** The name of the field that a column is, or is half of. */
    String fieldOf(Column column) {
        return cells.stream()
                .filter(cell -> cell.first() == column || cell.second() == column)
                .map(cell -> cell.whole().name())
                .findFirst()
                .orElse(column.name());
    }

    /** Where a file has both, degrees and plane coordinates are two spellings of one position, and no rivals. */
    List<Candidate> find(boolean prefersPlane) {
        List<ColumnPair> headed = ColumnPair.byHeaders(fields).stream()
                .filter(pair -> !pair.isBlank())
                .toList();
        List<ColumnPair> plain = headed.stream().filter(ColumnPair::isPlain).toList();
        List<ColumnPair> qualified = headed.stream()
                .filter(pair ->
                        pair.strength() == Strength.QUALIFIED && (needed ? pair.isNumeric() : pair.looksLikeDegrees()))
                .toList();
        if (!plain.isEmpty()) {
            List<ColumnPair> preferred = plain.stream()
                    .filter(pair -> pair.degrees() != prefersPlane)
                    .toList();
            return (preferred.isEmpty() ? plain : preferred)
                    .stream().map(this::byHeader).toList();
        }
        if (qualified.size() == 1 || (needed && !qualified.isEmpty())) {
            return qualified.stream().map(this::byHeader).toList();
        }
        List<Candidate> found = new ArrayList<>();
        cells.forEach(cell -> found.addAll(inOneCell(cell)));
        headed.stream().filter(ColumnPair::isNumeric).map(this::doubtful).forEach(found::add);
        if (needed && found.stream().noneMatch(candidate -> candidate.clue().weight() > 1)) {
            found.addAll(byValues());
        }
        return found;
    }

    /** Surveyors in many countries call the northing x. */
    private Candidate byHeader(ColumnPair pair) {
        if (!pair.degrees() && !isOnMap(pair) && isOnMap(pair.swapped())) {
            return new Candidate(pair.swapped(), Clue.strong("the points fall on the map only in this order"));
        }
        if (!needed && pair.isBare()) {
            return new Candidate(pair, Clue.strong("the headers say just that"));
        }
        boolean decides = !pair.isPlain() && isOnMap(pair);
        return new Candidate(pair, decides ? ON_MAP : Clue.fair("the headers say so"));
    }

    private Candidate doubtful(ColumnPair pair) {
        return new Candidate(pair, isOnMap(pair) ? ON_MAP : Clue.weak("the headers may say so"));
    }

    private List<Candidate> inOneCell(Halves cell) {
        ColumnPair given = new ColumnPair(cell.first(), cell.second(), false, Strength.DOUBTFUL);
        if (cell.wellKnownText()) {
            return needed || cells.size() == 1
                    ? List.of(new Candidate(asDegrees(given), Clue.fair("its cells are points in well-known text")))
                    : List.of();
        }
        String key = Headers.key(cell.whole().name());
        List<Candidate> orders = new ArrayList<>();
        for (ColumnPair order : List.of(given, given.swapped())) {
            boolean isSaid =
                    (order.equals(given) ? X_FIRST : Y_FIRST).matcher(key).matches();
            if (isOnMap(order) && (order.looksLikeDegrees() || order.looksProjected())) {
                orders.add(new Candidate(asDegrees(order), ON_MAP));
            } else if (isSaid) {
                orders.add(new Candidate(asDegrees(order), Clue.fair("its header gives this order")));
            } else if (needed && order.looksLikeDegrees() && !order.swapped().fitsDegrees()) {
                orders.add(new Candidate(asDegrees(order), Clue.fair("only this order gives places on Earth")));
            } else if (order.looksLikeDegrees() || order.looksProjected()) {
                orders.add(new Candidate(asDegrees(order), Clue.weak("its cells hold two coordinates")));
            }
        }
        return orders;
    }

    /** Large amounts can fall on a projected map by chance, so that only degrees decide. */
    private List<Candidate> byValues() {
        List<Column> numeric = fields.stream()
                .filter(CoordinateCells::areCoordinates)
                .filter(field -> {
                    ColumnPair alone = new ColumnPair(field, field, false, Strength.DOUBTFUL);
                    return alone.looksProjected() || alone.hasFractions();
                })
                .limit(MOST_TRIED)
                .toList();
        List<Candidate> found = new ArrayList<>();
        for (Column x : numeric) {
            for (Column y : numeric) {
                ColumnPair pair = new ColumnPair(x, y, false, Strength.DOUBTFUL);
                if (x != y && pair.fitsDegrees() && isOnMap(pair)) {
                    found.add(new Candidate(new ColumnPair(x, y, true, Strength.DOUBTFUL), ON_MAP));
                } else if (x != y && (pair.looksLikeDegrees() || pair.looksProjected())) {
                    found.add(new Candidate(pair, Clue.weak("the values may be coordinates")));
                }
            }
        }
        return found;
    }

    private static ColumnPair asDegrees(ColumnPair pair) {
        return new ColumnPair(pair.x(), pair.y(), pair.looksLikeDegrees(), pair.strength());
    }

    private boolean isOnMap(ColumnPair pair) {
        return pair.isNumeric() && fallsOnMap.test(pair.values(""));
    }
}
