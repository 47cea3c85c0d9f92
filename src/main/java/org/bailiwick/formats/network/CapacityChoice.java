package org.bailiwick.formats.network;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.edges.LengthChoice;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.BandwidthColumn;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Column;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Finds the column with each link's capacity, among others that hold rates too. */
final class CapacityChoice {
    /** These need no unit. A plain "speed" does, since it may be that of a road. */
    private static final Pattern NAME = Pattern.compile("(link)?capacity|bandwidth|bw|cap|linkspeed(raw)?");

    private static final Pattern WORD = Pattern.compile("capacity|bandwidth|bw|cap|speed|commit|committed|cir");
    /** What a link carries or costs, rather than what it can carry. */
    private static final Pattern USE = Pattern.compile("traffic|util.*|used?|usage|load|rx|tx|peak|avg|average|mean"
            + "|measured|observed|current|flow|demand|free|spare|available|remaining|reserved|cost|price|fee|metric"
            + "|latency|delay");

    private CapacityChoice() {}

    /** @param free the columns that may be taken without the user's word */
    static OptionalInt choose(Table table, List<Integer> free, Reading reading) {
        List<Column> columns = table.texts();
        RoleChoice choice = new RoleChoice(
                        ReadOption.CAPACITY, "each link's capacity", table.source(), columns, reading)
                .interchangeableWhen((a, b) -> haveSameRates(table, a, b));
        List<String> passedOver = new ArrayList<>();
        for (int column : choice.isGiven() ? List.<Integer>of() : free) {
            List<Clue> clues = clues(table, column);
            if (!clues.isEmpty() && isUse(columns.get(column).name())) {
                passedOver.add("\"" + columns.get(column).name() + "\"");
            } else {
                clues.forEach(clue -> choice.add(columns.get(column), clue));
            }
        }
        OptionalInt chosen = choice.decide().stream()
                .mapToInt(column -> table.header().indexOf(column.name()))
                .findFirst();
        if (chosen.isEmpty() && !passedOver.isEmpty()) {
            reading.notice(
                    Notice.Kind.WARNING,
                    "What links carry or cost is not their capacity, so " + Words.list(passedOver) + " of "
                            + table.source() + " went unused. Name a column as the capacity if it is one.");
        }
        return chosen;
    }

    private static boolean isUse(String name) {
        List<String> words = Headers.words(name);
        // Radios have a speed in each direction.
        boolean directional = words.stream().anyMatch(WORD.asMatchPredicate());
        return words.stream()
                        .filter(word -> !(directional && word.matches("rx|tx|current")))
                        .anyMatch(USE.asMatchPredicate())
                || (!directional && BandwidthColumn.stem(name).matches("(in|out)(bound)?"));
    }

    private static List<Clue> clues(Table table, int column) {
        String name = table.header().get(column);
        String stem = BandwidthColumn.stem(name);
        boolean rates = BandwidthColumn.statesRates(table, column);
        List<Clue> clues = new ArrayList<>();
        if (NAME.matcher(stem).matches()) {
            clues.add(Clue.strong("its name says so"));
            if (stem.endsWith("capacity")) {
                clues.add(Clue.fair("no name says it more plainly"));
            } else if (stem.equals("linkspeedraw")) {
                clues.add(Clue.strong("Topology Zoo keeps bit/s there"));
            }
            if (rates) {
                clues.add(Clue.weak("its values are rates"));
            }
        } else if (Headers.words(name).stream().anyMatch(WORD.asMatchPredicate())) {
            if (rates
                    || hasRateUnits(table, name)
                    || table.column(column).stream().anyMatch(CapacityChoice::isRate)) {
                clues.add(Clue.strong("its name speaks of a speed and its values are rates"));
            }
        } else if ((rates && !isInMetres(table, column)) || stem.equals("throughput")) {
            clues.add(Clue.fair("it holds rates"));
        }
        return clues;
    }

    /** So that one faulty cell is refused, and does not hide the whole column. */
    private static boolean hasRateUnits(Table table, String name) {
        return table.find(name + " unit").stream()
                .anyMatch(units -> table.column(units).stream().anyMatch(unit -> unit.endsWith("bit/s")));
    }

    private static boolean isInMetres(Table table, int column) {
        return LengthChoice.holdsLengths(table, column)
                || table.column(column).stream().anyMatch(cell -> cell.endsWith(" m"));
    }

    private static boolean isRate(String cell) {
        return cell.matches(".*[a-zA-Z]") && Bandwidth.parse(cell).isPresent();
    }

    private static boolean haveSameRates(Table table, Column a, Column b) {
        BandwidthColumn first = new BandwidthColumn(table, table.header().indexOf(a.name()));
        BandwidthColumn second = new BandwidthColumn(table, table.header().indexOf(b.name()));
        return IntStream.range(0, table.rowCount())
                .allMatch(row -> first.bitsPerSecond(row) == second.bitsPerSecond(row));
    }
}
