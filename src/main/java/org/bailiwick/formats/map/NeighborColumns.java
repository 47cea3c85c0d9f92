package org.bailiwick.formats.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.edges.EndHeaders;
import org.bailiwick.formats.edges.LengthChoice;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.Column;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Finds the column of units in a table of neighbors, and the one or several columns of their neighbors. */
final class NeighborColumns {
    private static final Pattern NEIGHBOR = Pattern.compile(".*(neighbo|nbr|adj).*|nb?\\d+");
    private static final Pattern MEASURE = Pattern.compile("count|weight|cost|area|length|num|number|degree");

    /** A column with a few mistyped ids is still the one to refuse them in. */
    private static final double MOST = 0.5;

    /** Counts and weights are often small numbers, many of which are ids too. */
    private static final double NEARLY_ALL = 0.9;

    private final NeighborCells cells;
    private final Table table;
    private final Reading reading;
    private final List<Column> texts;
    private final double[] known;
    /** The columns that mostly name units. */
    private final List<Integer> naming;

    record Chosen(int unit, List<Integer> neighbors) {}

    NeighborColumns(NeighborCells cells, Reading reading) {
        this.cells = cells;
        this.reading = reading;
        table = cells.table();
        texts = table.texts();
        known = IntStream.range(0, texts.size()).mapToDouble(cells::knownShare).toArray();
        naming = IntStream.range(0, texts.size())
                .filter(column -> known[column] >= MOST && !isMeasure(column))
                .boxed()
                .toList();
    }

    private boolean isMeasure(int column) {
        return Headers.words(name(column)).stream().anyMatch(MEASURE.asMatchPredicate())
                || LengthChoice.holdsLengths(table, column)
                || reading.options()
                        .get(ReadOption.LENGTH)
                        .filter(name(column)::equalsIgnoreCase)
                        .isPresent();
    }

    Chosen choose() {
        RoleChoice from = choice(ReadOption.FROM_FIELD, "one unit of each neighbor pair");
        RoleChoice to = choice(ReadOption.TO_FIELD, "the other unit of each neighbor pair");
        Optional<Chosen> rows = rowsOfNeighbors();
        if (rows.isPresent()) {
            from.add(texts.get(rows.get().unit), Clue.strong("it names each unit once"));
            to.add(texts.get(rows.get().neighbors.get(0)), Clue.strong("it and the columns like it list neighbors"));
        } else {
            addClues(from, to);
        }
        int unit = index(from.require());
        if (rows.isEmpty()) {
            addPartners(to, unit);
        }
        int neighbor = index(to.require());
        if (unit == neighbor) {
            throw to.question("Both units of a pair cannot come from one column.", texts);
        }
        Chosen chosen = rows.filter(found -> found.unit == unit && found.neighbors.contains(neighbor))
                .orElse(new Chosen(unit, List.of(neighbor)));
        report(chosen, from.isGiven() && to.isGiven());
        return chosen;
    }

    private RoleChoice choice(ReadOption option, String role) {
        return new RoleChoice(option, role, table.source(), texts, reading)
                .interchangeableWhen((a, b) -> cells.nameSameUnits(index(a), index(b)))
                .quietly();
    }

    /** Pairs have no direction, so of two columns that no header orders, the first is the unit's. */
    private void addClues(RoleChoice from, RoleChoice to) {
        int taken = to.isGiven() ? index(to.require()) : -1;
        List<Integer> open =
                candidates().stream().filter(column -> column != taken).toList();
        for (int column : open) {
            boolean far = open.stream().anyMatch(other -> marks(other, column).isPresent());
            boolean second = taken < 0 && open.size() == 2 && column == open.get(1);
            Optional<EndHeaders> marks = IntStream.range(0, texts.size())
                    .mapToObj(other -> marks(column, other))
                    .flatMap(Optional::stream)
                    .findFirst();
            if (marks.isPresent() || (!far && !second)) {
                weigh(from, column, marks);
            }
        }
        if (startsHeadless()) {
            from.add(texts.get(0), Clue.strong("a list without a header starts with the pair"));
        }
    }

    private void addPartners(RoleChoice to, int unit) {
        for (int column : candidates()) {
            if (column != unit && (texts.size() == 2 || !cells.nameSameUnits(unit, column))) {
                weigh(to, column, marks(unit, column).or(() -> marks(column, unit)));
            }
        }
        if (startsHeadless() && unit == 0) {
            to.add(texts.get(1), Clue.strong("a list without a header starts with the pair"));
        }
    }

    private boolean startsHeadless() {
        return !table.hasHeader() && naming.containsAll(List.of(0, 1)) && !(naming.size() > 2 && countsRows(0));
    }

    /** Without two columns that name units, all are candidates, so that the refusal can name the unknown ids. */
    private List<Integer> candidates() {
        List<Integer> all = IntStream.range(0, texts.size()).boxed().toList();
        if (naming.size() < 2) {
            return all;
        }
        List<Integer> meant = all.stream()
                .filter(column -> isMarked(column) || (naming.contains(column) && !countsRows(column)))
                .toList();
        List<Integer> sure = meant.stream()
                .filter(column -> isMarked(column) || known[column] >= NEARLY_ALL)
                .toList();
        if (meant.size() < 2 || !table.hasHeader()) {
            return naming;
        }
        return sure.size() >= 2 ? sure : meant;
    }

    /** Whether its header pairs with another's, where one of the two names units. */
    private boolean isMarked(int column) {
        return IntStream.range(0, texts.size())
                .filter(other -> naming.contains(column) || naming.contains(other))
                .anyMatch(other ->
                        marks(column, other).or(() -> marks(other, column)).isPresent());
    }

    private boolean countsRows(int column) {
        int first = table.cell(0, column).equals("0") ? 0 : 1;
        return IntStream.range(0, table.rowCount())
                .allMatch(row -> table.cell(row, column).equals(String.valueOf(first + row)));
    }

    private void weigh(RoleChoice choice, int column, Optional<EndHeaders> marks) {
        Column candidate = texts.get(column);
        if (naming.contains(column)) {
            choice.add(candidate, Clue.fair("its values are ids of the map"));
        } else if (texts.size() == 2) {
            choice.add(candidate, Clue.fair("there is no other column"));
        }
        if (known[column] == 1) {
            choice.add(candidate, Clue.weak("the map has them all"));
        }
        if (marks.isPresent()) {
            choice.add(candidate, Clue.strong("its header is one of a pair"));
            Optional<String> id = reading.applied().get(ReadOption.ID).map(Headers::key);
            if (marks.get().isBare() || id.filter(marks.get().subject()::equals).isPresent()) {
                choice.add(candidate, Clue.fair("it names no other field than the map's id"));
            }
        }
    }

    private Optional<EndHeaders> marks(int from, int to) {
        return table.hasHeader() ? EndHeaders.of(name(from), name(to)) : Optional.empty();
    }

    /** Where each row has a unit of its own and several columns of its neighbors. */
    private Optional<Chosen> rowsOfNeighbors() {
        for (int unit : naming) {
            if (!cells.isKey(unit)) {
                continue;
            }
            List<Integer> others = naming.stream()
                    .filter(column -> column != unit && !cells.nameSameUnits(unit, column))
                    .toList();
            List<Integer> series = series(unit, others);
            if (series.size() >= 2 && listsNeighbors(new Chosen(unit, series))) {
                return Optional.of(new Chosen(unit, series));
            }
            if (others.size() >= 2 && isMutual(new Chosen(unit, others))) {
                return Optional.of(new Chosen(unit, others));
            }
        }
        return Optional.empty();
    }

    /** The columns that are headed like the last of these but for a number or a letter, as n1, n2 and n3 are. */
    private List<Integer> series(int unit, List<Integer> columns) {
        if (columns.isEmpty()) {
            return List.of();
        }
        String stem = stem(columns.get(columns.size() - 1));
        return IntStream.range(0, texts.size())
                .filter(column -> column != unit && stem(column).equals(stem))
                .boxed()
                .toList();
    }

    private String stem(int column) {
        return String.join(" ", Headers.words(name(column))).replaceAll(" ?\\d+| \\p{L}$", "");
    }

    /** A numbered pair beside a row counter, as in edge, unit1, unit2, is no such list. */
    private boolean listsNeighbors(Chosen rows) {
        boolean ragged = rows.neighbors.stream()
                .anyMatch(column -> IntStream.range(0, table.rowCount())
                        .anyMatch(row -> cells.listedIds(row, column).isEmpty()));
        boolean headed = table.hasHeader()
                && (rows.neighbors.size() > 2
                        || !countsRows(rows.unit)
                        || NEIGHBOR.matcher(Headers.key(name(rows.neighbors.get(0))))
                                .matches());
        return headed || (ragged && naming.containsAll(rows.neighbors)) || isMutual(rows);
    }

    /** Whether every unit is listed by those that it lists, which columns of other meanings would hardly bring about. */
    private boolean isMutual(Chosen rows) {
        Set<List<Integer>> arcs = new HashSet<>();
        for (int row = 0; row < table.rowCount(); row++) {
            int unit = cells.matcher().match(table.cell(row, rows.unit));
            for (int column : rows.neighbors) {
                for (int neighbor : cells.units(row, column)) {
                    if (unit == neighbor || !arcs.add(List.of(unit, neighbor))) {
                        return false;
                    }
                }
            }
        }
        return arcs.stream().allMatch(arc -> arcs.contains(List.of(arc.get(1), arc.get(0))));
    }

    private void report(Chosen chosen, boolean given) {
        List<String> names = new ArrayList<>();
        chosen.neighbors.forEach(column -> names.add("\"" + name(column) + "\""));
        boolean plain = texts.size() == 2
                || marks(chosen.unit, chosen.neighbors.get(0))
                        .filter(EndHeaders::isBare)
                        .isPresent();
        if (names.size() > 1 || !(given || plain)) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "In " + table.source() + ", the unit under \"" + name(chosen.unit) + "\" has its neighbors under "
                            + Words.list(names) + ".");
        }
    }

    private String name(int column) {
        return table.header().get(column);
    }

    private int index(Column column) {
        return table.header().indexOf(column.name());
    }
}
