package org.bailiwick.formats.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bailiwick.formats.edges.EndHeaders;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Notice;

/** Chooses the two columns that hold the ends of a table's links. Each column counts as much as its best pair. */
final class LinkEnds {
    /** Pairs grow with the square of the columns, so in a wider table only marked headers are weighed. */
    private static final int MOST_COLUMNS_COMPARED = 40;

    private final Table table;
    private final Reading reading;
    private final List<Column> texts;
    private final EndEvidence evidence;
    /** The likeliest first. */
    private final List<Weighed> pairs = new ArrayList<>();

    private record Weighed(EndPair pair, List<Clue> clues) {
        int weight() {
            return clues.stream().mapToInt(Clue::weight).sum();
        }
    }

    LinkEnds(Table table, Optional<Table> computers, Reading reading) {
        this.table = table;
        this.reading = reading;
        texts = table.texts();
        evidence = new EndEvidence(table, computers, reading);
        List<EndColumn> columns = evidence.columns();
        boolean wide = evidence.naming().size() > MOST_COLUMNS_COMPARED;
        for (EndColumn one : columns) {
            for (EndColumn other : columns.subList(one.index() + 1, columns.size())) {
                EndPair pair = evidence.pair(one, other);
                if (!wide || evidence.marks(pair.from(), pair.to()).isPresent()) {
                    pairs.add(new Weighed(pair, evidence.clues(pair)));
                }
            }
        }
        pairs.removeIf(pair -> pair.weight() <= 0);
        pairs.sort(Comparator.comparingInt(pair -> -pair.weight()));
    }

    /** Whether the table looks like one of links, even if its ends are in doubt. */
    boolean areLikely() {
        return (evidence.hasRates() && evidence.naming().size() >= 2)
                || pairs.stream().anyMatch(pair -> pair.weight() > 1);
    }

    LinkList choose() {
        RoleChoice from = choice(ReadOption.FROM_FIELD, "one end of each link");
        RoleChoice to = choice(ReadOption.TO_FIELD, "the other end of each link");
        int first;
        int second;
        if (to.isGiven() && !from.isGiven()) {
            second = index(to.require());
            first = partner(from, second);
        } else {
            first = leader(from);
            second = partner(to, first);
        }
        if (first == second) {
            throw to.question("Both ends of a link cannot come from one column.", texts);
        }
        if (!from.isGiven() && !to.isGiven()) {
            EndPair pair = new EndPair(
                    evidence.columns().get(first), evidence.columns().get(second));
            requireOneLinkInARow(pair, from);
            report(pair);
        }
        return new LinkList(table, first, second);
    }

    private RoleChoice choice(ReadOption option, String role) {
        return new RoleChoice(option, role, table.source(), texts, reading).quietly();
    }

    private int leader(RoleChoice choice) {
        Map<Integer, EndPair> best = new HashMap<>();
        pairs.forEach(weighed -> offer(choice, weighed.pair.from(), weighed, best));
        return decide(choice, best);
    }

    private int partner(RoleChoice choice, int known) {
        Map<Integer, EndPair> best = new HashMap<>();
        for (Weighed weighed : pairs) {
            if (weighed.pair.from().index() == known) {
                offer(choice, weighed.pair.to(), weighed, best);
            } else if (weighed.pair.to().index() == known) {
                offer(choice, weighed.pair.from(), weighed, best);
            }
        }
        return decide(choice, best);
    }

    private void offer(RoleChoice choice, EndColumn column, Weighed weighed, Map<Integer, EndPair> best) {
        if (best.putIfAbsent(column.index(), weighed.pair) == null) {
            weighed.clues.forEach(clue -> choice.add(texts.get(column.index()), clue));
        }
    }

    private int decide(RoleChoice choice, Map<Integer, EndPair> best) {
        return index(choice.interchangeableWhen((a, b) -> Objects.requireNonNull(best.get(index(a)))
                        .isRenamingOf(Objects.requireNonNull(best.get(index(b)))))
                .decide()
                .orElseThrow(() -> choice.question(possibleEnds())));
    }

    private List<Column> possibleEnds() {
        return evidence.naming().size() < 2
                ? texts
                : evidence.naming().stream()
                        .map(column -> texts.get(column.index()))
                        .toList();
    }

    private int index(Column column) {
        return table.header().indexOf(column.name());
    }

    /** Under node, n1 and n2, each row lists the neighbors of one computer, and n1 and n2 are not linked. */
    private void requireOneLinkInARow(EndPair pair, RoleChoice from) {
        if (evidence.marks(pair.from(), pair.to())
                .filter(marks -> marks.inWords() || marks.isBare())
                .isPresent()) {
            return;
        }
        for (EndColumn third : evidence.naming()) {
            boolean other = third.index() != pair.from().index()
                    && third.index() != pair.to().index();
            if (other
                    && third.content() == EndColumn.Content.NAMES
                    && third.isKey()
                    && pair.computers().stream().allMatch(third.values()::get)) {
                throw severalNeighbors(from, third, pair);
            }
        }
    }

    private BadInputException severalNeighbors(RoleChoice from, EndColumn third, EndPair pair) {
        return from.question(
                "Three columns of " + table.source() + " name the same computers. If a row lists several neighbors,"
                        + " give each link a row of its own. Otherwise name the two ends.",
                List.of(
                        texts.get(third.index()),
                        texts.get(pair.from().index()),
                        texts.get(pair.to().index())));
    }

    private void report(EndPair pair) {
        boolean plain = evidence.marks(pair.from(), pair.to())
                .filter(EndHeaders::isBare)
                .isPresent();
        if (!plain && table.header().size() > 2) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "In " + table.source() + ", \"" + pair.from().name() + "\" and \""
                            + pair.to().name() + "\" hold the ends of each link, because "
                            + evidence.clues(pair).stream()
                                    .filter(clue -> clue.weight() > 1)
                                    .map(Clue::text)
                                    .collect(Collectors.joining(" and "))
                            + ".");
        }
    }
}
