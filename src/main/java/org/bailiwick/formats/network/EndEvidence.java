package org.bailiwick.formats.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.edges.EndHeaders;
import org.bailiwick.formats.network.EndColumn.Content;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.BandwidthColumn;
import org.bailiwick.formats.table.Table;

/** Weighs two columns of a table as the ends of its links: by their headers, their values and the table of computers. */
final class EndEvidence {
    private static final Pattern COMPUTER =
            Pattern.compile("(node|vertex|router|host|computer|device|switch|server|system|sys)(id|name)?|id");
    private static final Pattern PLACE = Pattern.compile("site(id|name)?|name");

    /** Past these, two columns describe the links, as their kinds or their sites do, rather than name their ends. */
    private static final double MOST_LOOPS = 0.5;

    private static final double MOST_REPETITION = 4;
    private static final double LEAST_LISTED = 0.8;

    /** Any two columns of small numbers have fewer values than this in common by chance. */
    private static final int LEAST_TELLING_OVERLAP = 10;

    private final Table table;
    private final Map<String, Integer> dictionary = new HashMap<>();
    private final List<EndColumn> columns;
    /** The columns that could hold the names of computers. */
    private final List<EndColumn> naming;
    /** The values of each column that tells the rows of the table of computers apart. */
    private final List<BitSet> listed = new ArrayList<>();

    private final boolean hasRates;
    private final boolean hasPairedNames;

    EndEvidence(Table table, Optional<Table> computers, Reading reading) {
        this.table = table;
        columns = IntStream.range(0, table.header().size())
                .mapToObj(index -> EndColumn.of(table, index, dictionary))
                .toList();
        naming = columns.stream()
                .filter(EndColumn::mayNameComputers)
                .filter(column -> !isGiven(column, ReadOption.CAPACITY, reading))
                .filter(column -> !isGiven(column, ReadOption.LENGTH, reading))
                .toList();
        computers.ifPresent(this::list);
        hasRates = columns.stream()
                .filter(column -> column.content() == Content.MEASURES)
                .anyMatch(column -> !BandwidthColumn.stem(column.name()).equals("demand")
                        && BandwidthColumn.statesRates(table, column.index()));
        List<EndColumn> texts = naming.stream()
                .filter(column -> column.content() == Content.NAMES)
                .toList();
        hasPairedNames = texts.stream()
                .anyMatch(one -> texts.stream()
                        .anyMatch(other -> one.index() != other.index()
                                && (areAlike(one, other) || marks(one, other).isPresent())));
    }

    private static boolean isGiven(EndColumn column, ReadOption option, Reading reading) {
        return reading.options().get(option).map(Headers::key).equals(Optional.of(Headers.key(column.name())));
    }

    private void list(Table computers) {
        for (int column = 0; column < computers.header().size(); column++) {
            if (new HashSet<>(computers.column(column)).size() == computers.rowCount()) {
                BitSet codes = new BitSet();
                computers
                        .column(column)
                        .forEach(id -> Optional.ofNullable(dictionary.get(id)).ifPresent(codes::set));
                listed.add(codes);
            }
        }
    }

    List<EndColumn> columns() {
        return columns;
    }

    List<EndColumn> naming() {
        return naming;
    }

    /** Whether a column holds rates other than demands, as only a list of links does. */
    boolean hasRates() {
        return hasRates;
    }

    /** The two columns as a pair, in the order that their headers give them, or else in this one. */
    EndPair pair(EndColumn one, EndColumn other) {
        return marks(other, one).isPresent() ? new EndPair(other, one) : new EndPair(one, other);
    }

    Optional<EndHeaders> marks(EndColumn from, EndColumn to) {
        return table.hasHeader() ? EndHeaders.of(from.name(), to.name()) : Optional.empty();
    }

    private boolean areAlike(EndColumn one, EndColumn other) {
        return table.hasHeader() && EndHeaders.areAlike(one.name(), other.name());
    }

    /** None where nothing speaks for the pair. */
    List<Clue> clues(EndPair pair) {
        Optional<EndHeaders> marks = marks(pair.from(), pair.to());
        boolean mayName = naming.contains(pair.from()) && naming.contains(pair.to());
        if ((marks.isEmpty() && !mayName) || pair.has(Content.TIMES)) {
            return List.of();
        }
        List<Clue> clues = new ArrayList<>();
        marks.ifPresent(found -> addMarks(found, clues));
        if (marks.isEmpty() && areAlike(pair.from(), pair.to())) {
            clues.add(Clue.weak("their headers are built alike"));
        }
        if (pair.sharesNames()) {
            sharing(pair, marks).ifPresent(clues::add);
        }
        if (mayName) {
            addSetting(pair, clues);
        }
        if (clues.isEmpty()) {
            return clues;
        }
        if (pair.hasOnly(Content.NAMES) && (marks.isPresent() || pair.sharesNames())) {
            clues.add(Clue.weak("they hold names"));
        }
        addDoubts(pair, clues);
        return clues;
    }

    private static void addMarks(EndHeaders marks, List<Clue> clues) {
        clues.add(Clue.fair("their headers mark two ends"));
        if (marks.isBare()) {
            clues.add(Clue.strong("name nothing else"));
        } else if (COMPUTER.matcher(marks.subject()).matches()) {
            clues.add(Clue.fair("name computers"));
        } else if (PLACE.matcher(marks.subject()).matches()) {
            clues.add(Clue.weak("may name computers"));
        }
    }

    /** Names in common are evidence. Small numbers are also common to ports, counts and costs. */
    private Optional<Clue> sharing(EndPair pair, Optional<EndHeaders> marks) {
        String text = "they draw on one set of names";
        boolean plain = marks.filter(found ->
                        found.isBare() || COMPUTER.matcher(found.subject()).matches())
                .isPresent();
        if (plain || !pair.has(Content.WHOLE_NUMBERS)) {
            return Optional.of(Clue.fair(text));
        }
        if (marks.isPresent() || !table.hasHeader()) {
            return Optional.of(hasPairedNames ? Clue.weak(text) : Clue.fair(text));
        }
        if (pair.from().isKey() && !hasRates) {
            return Optional.empty();
        }
        boolean ofThings = naming.stream().anyMatch(column -> column.content() == Content.NAMES && column.isKey());
        int fewer =
                Math.min(pair.from().values().cardinality(), pair.to().values().cardinality());
        boolean doubtful = hasPairedNames || ofThings || 2 * pair.from().shared(pair.to()) < fewer;
        if (doubtful) {
            return Optional.of(naming.size() > 2 ? Clue.weak(text) : Clue.fair(text));
        }
        int shared = pair.from().shared(pair.to());
        boolean alike =
                shared >= LEAST_TELLING_OVERLAP && 2 * shared > pair.computers().cardinality();
        return Optional.of(alike ? Clue.strong(text) : Clue.fair(text));
    }

    private void addSetting(EndPair pair, List<Clue> clues) {
        if (naming.size() == 2 && hasRates && (pair.sharesNames() || pair.repetition() == 1) && !isKeyed(pair)) {
            clues.add(Clue.fair("no other column holds names"));
        }
        // The edge lists of NetworkX, igraph and SNAP have no header, and start each line with the ends.
        if (!table.hasHeader() && pair.from().index() == 0 && pair.to().index() == 1 && pair.sharesNames()) {
            clues.add(Clue.strong("a list without a header starts with them"));
        }
        BitSet computers = pair.computers();
        boolean known = listed.stream()
                .anyMatch(ids -> computers.stream().filter(ids::get).count() >= LEAST_LISTED * computers.cardinality());
        if (known) {
            clues.add(Clue.strong("the table of computers lists their values"));
        }
    }

    /** Whether one column is the rows' own id, so that the other alone cannot make links of them. */
    private static boolean isKeyed(EndPair pair) {
        return pair.from().isKey()
                && !pair.sharesNames()
                && Headers.words(pair.from().name()).contains("id");
    }

    private static void addDoubts(EndPair pair, List<Clue> clues) {
        if (pair.has(Content.PORTS) || pair.has(Content.MEASURES) || pair.has(Content.SPARSE)) {
            clues.add(Clue.strong("they hold ports or measures, or are mostly empty")
                    .against());
        }
        double loops = pair.loops();
        if (loops > 0) {
            String text = "rows have one value at both ends";
            clues.add((loops > MOST_LOOPS ? Clue.strong(text) : Clue.weak(text)).against());
        }
        if (pair.repetition() > MOST_REPETITION) {
            clues.add(Clue.weak("the same pairs come again and again").against());
        }
        if (!pair.isConnected()) {
            clues.add(Clue.weak("their network falls into parts").against());
        }
    }
}
