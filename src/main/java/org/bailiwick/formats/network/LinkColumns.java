package org.bailiwick.formats.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.edges.LengthChoice;
import org.bailiwick.formats.edges.LengthColumn;
import org.bailiwick.formats.edges.LengthColumn.Lengths;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.BandwidthColumn;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Finds the capacity and the length of each row of a table of links. */
final class LinkColumns {
    private static final Pattern RANGE =
            Pattern.compile("(\\d+(?:\\.\\d+)?)\\h*([a-zA-Z/]*)\\h*[-–]\\h*\\d+(?:\\.\\d+)?\\h*([a-zA-Z/]+)");

    private final Table table;
    private final Reading reading;
    private final OptionalInt capacity;
    private final OptionalInt length;

    /** @param ends the columns that hold the links' ends; none for lines, whose lengths are measured and never guessed */
    LinkColumns(Table table, Set<Integer> ends, Reading reading) {
        this.table = table;
        this.reading = reading;
        List<Integer> free = IntStream.range(0, table.header().size())
                .filter(c -> !ends.contains(c) && !isGiven(ReadOption.CAPACITY, c) && !isGiven(ReadOption.LENGTH, c))
                .boxed()
                .toList();
        capacity = CapacityChoice.choose(table, free, reading);
        List<Integer> rest = free.stream()
                .filter(c -> !ends.isEmpty() && c != capacity.orElse(-1))
                .toList();
        length = LengthChoice.choose(table, rest, true, "each link's length", reading);
        if (!table.hasHeader() && !free.isEmpty() && capacity.isEmpty() && length.isEmpty()) {
            List<String> names = free.stream().map(table.header()::get).toList();
            throw new BadInputException(
                    table.source() + " has no header to say what \"" + names.get(0)
                            + "\" holds. Name it as the capacity or as the length, or add a header.",
                    new Question(ReadOption.CAPACITY.key(), names));
        }
    }

    private boolean isGiven(ReadOption option, int column) {
        return reading.options()
                .get(option)
                .filter(name -> table.find(name).equals(OptionalInt.of(column)))
                .isPresent();
    }

    /** Nothing when the file has no lengths. */
    Optional<Lengths> lengths() {
        return length.stream()
                .mapToObj(column -> new LengthColumn(table, column).read(reading))
                .findFirst();
    }

    /**
     * Each row's bits per second. A file with no capacities at all loads without them. Where only some are missing, it
     * asks for a default.
     *
     * @param counts whether a row becomes a link; the others need no capacity
     * @param label names a row for messages
     */
    long[] capacities(IntPredicate counts, IntFunction<String> label) {
        long[] bits = new long[table.rowCount()];
        Arrays.fill(bits, Edges.NO_CAPACITY);
        int[] rows = IntStream.range(0, bits.length).filter(counts).toArray();
        if (capacity.isPresent()) {
            readCapacities(rows, bits);
        }
        int[] missing = Arrays.stream(rows)
                .filter(row -> bits[row] == Edges.NO_CAPACITY)
                .toArray();
        OptionalLong fallback = defaultCapacity();
        if (missing.length > 0 && fallback.isPresent()) {
            Arrays.stream(missing).forEach(row -> bits[row] = fallback.getAsLong());
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "The default capacity of " + Bandwidth.format((double) fallback.getAsLong()) + " went to "
                            + list(missing, label) + ".");
        } else if (missing.length > 0 && capacity.isPresent()) {
            readLabels(missing, bits, label);
        } else if (missing.length > 0 && length.isEmpty()) {
            reading.notice(
                    Notice.Kind.WARNING,
                    table.source() + " gives no capacities. To place replicas, name the capacity field or give a"
                            + " default capacity.");
        }
        return bits;
    }

    private void readCapacities(int[] rows, long[] bits) {
        BandwidthColumn cells = new BandwidthColumn(table, capacity.getAsInt());
        Arrays.stream(rows).forEach(row -> bits[row] = cells.bitsPerSecond(row));
        cells.warnOfBareNumbers(Arrays.stream(rows), reading);
    }

    /** Topology Zoo leaves the speed out where a link's label gives a range, of which the lower end is certain. */
    private void readLabels(int[] rows, long[] bits, IntFunction<String> label) {
        int column = table.find("LinkLabel").orElse(capacity.getAsInt());
        Arrays.stream(rows).forEach(row -> bits[row] = leastRate(table.cell(row, column)));
        int[] missing = Arrays.stream(rows)
                .filter(row -> bits[row] == Edges.NO_CAPACITY)
                .toArray();
        if (missing.length > 0) {
            throw new BadInputException(
                    table.source() + " gives no capacity in bit/s under \""
                            + table.header().get(capacity.getAsInt()) + "\" for " + list(missing, label)
                            + ". Fill it in, or give a default capacity such as 100M.",
                    new Question(ReadOption.DEFAULT_CAPACITY.key(), List.of("100M", "1G", "10G")));
        }
        reading.notice(
                Notice.Kind.ASSUMED,
                "Where there is only a text such as \"" + table.cell(rows[0], column)
                        + "\", its lowest rate was taken: " + list(rows, label)
                        + ". A default capacity would take its place.");
    }

    private static long leastRate(String text) {
        Matcher range = RANGE.matcher(text);
        String least =
                range.matches() ? range.group(1) + range.group(range.group(2).isEmpty() ? 3 : 2) : text;
        return least.matches(".*[a-zA-Z]") ? Bandwidth.parse(least).orElse(Edges.NO_CAPACITY) : Edges.NO_CAPACITY;
    }

    private OptionalLong defaultCapacity() {
        return reading.options().get(ReadOption.DEFAULT_CAPACITY).stream()
                .mapToLong(text -> Bandwidth.parse(text)
                        .orElseThrow(() -> new BadInputException(
                                "The default capacity \"" + text
                                        + "\" is no bandwidth. Write it as 100M or 2.5 Gbit/s.",
                                new Question(ReadOption.DEFAULT_CAPACITY.key(), List.of()))))
                .findFirst();
    }

    private static String list(int[] rows, IntFunction<String> label) {
        return Words.list(Arrays.stream(rows).mapToObj(label).toList());
    }
}
