package org.bailiwick.formats.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextCursor;
import org.bailiwick.formats.source.TextFile;
import org.bailiwick.formats.source.TextTally;
import org.bailiwick.formats.table.cells.Grid;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * Reads the Census Bureau's P.L. 94-171 legacy files as one table: a row for each area of the geographic header, with
 * the counts of the numbered segments beside it. Each GEOID keeps the prefix that tells its summary level.
 */
final class RedistrictingFiles {
    private static final Pattern HEADER_START = Pattern.compile("PLST(\\|[A-Z]{2}\\|| {2}[A-Z]{2})(?!000)\\d{3}");
    private static final Pattern SEGMENT_START = Pattern.compile("PLST([|,])[A-Z]{2}\\1(000)?\\1(0\\d)\\1");
    private static final Pattern PART_IN_NAME = Pattern.compile("(?i)(?<=^[a-z]{2})(geo|0000\\d)");
    /** A segment's record starts with this many fields, of which the last is the record's number. */
    private static final int KEY_FIELDS = 5;

    /** @param mainCells how many of its first cells hold the totals and the single races */
    private record Counts(String prefix, int cells, int mainCells) {}

    private static final List<List<Counts>> SEGMENTS = List.of(
            List.of(new Counts("P001", 71, 9), new Counts("P002", 73, 11)),
            List.of(new Counts("P003", 71, 9), new Counts("P004", 73, 11), new Counts("H001", 3, 3)),
            List.of(new Counts("P005", 10, 1)));
    private static final int ALL_CELLS =
            SEGMENTS.stream().flatMap(List::stream).mapToInt(Counts::cells).sum();

    /** A state's counts would not fit in memory as text. */
    private static final class CountColumn extends AbstractList<String> {
        final int field;
        final int[] values;

        CountColumn(int field, int rows) {
            this.field = field;
            this.values = new int[rows];
        }

        @Override
        public String get(int row) {
            return values[row] == 0 ? "0" : Integer.toString(values[row]);
        }

        @Override
        public int size() {
            return values.length;
        }
    }

    private final Reading reading;
    private final List<String> names = new ArrayList<>(RedistrictingHeader.NAMES);
    private final List<List<String>> columns = new ArrayList<>();
    private final Map<Integer, Integer> rowOfRecord = new HashMap<>();

    private RedistrictingFiles(Reading reading) {
        this.reading = reading;
    }

    static boolean accepts(String start) {
        return HEADER_START.matcher(start).lookingAt()
                || SEGMENT_START.matcher(start).lookingAt();
    }

    /** @param file any of the release's files */
    static Table read(Path file, Reading reading) throws IOException {
        Path header = HEADER_START.matcher(TextFile.start(file)).lookingAt()
                ? file
                : sibling(file, "geo")
                        .orElseThrow(() -> new BadInputException(file.getFileName()
                                + " is one segment of a P.L. 94-171 release, and its geographic header, the file with geo in"
                                + " its name, is missing. Give the Census Bureau's zip as it is."));
        RedistrictingFiles release = new RedistrictingFiles(reading);
        release.readHeader(header);
        release.readSegments(header);
        return Table.of(String.valueOf(header.getFileName()), release.names, release.columns, "record");
    }

    private void readHeader(Path file) throws IOException {
        String source = String.valueOf(file.getFileName());
        Limits.require(Files.size(file), Limits.FILE_BYTES, source, "bytes");
        names.forEach(name -> columns.add(new ArrayList<>()));
        TextTally tally = new TextTally(source);
        Grid.Collector cleaner = new Grid.Collector(source);
        try (TextCursor lines = new TextCursor(TextFile.open(file, reading), source)) {
            int number = 0;
            for (String line = lines.nextLine(); line != null; line = lines.nextLine()) {
                Limits.require(++number, Limits.UNITS, source, "records");
                Optional<RedistrictingHeader.Area> area = RedistrictingHeader.parse(line);
                if (area.isEmpty() && !line.isBlank()) {
                    throw Damage.of(source, "line " + number + " is no whole record of a geographic header");
                }
                area.filter(known -> !known.cells().isEmpty()).ifPresent(known -> add(known, cleaner, tally));
            }
        }
    }

    private void add(RedistrictingHeader.Area area, Grid.Collector cleaner, TextTally tally) {
        rowOfRecord.put(area.record(), columns.get(0).size());
        for (int column = 0; column < columns.size(); column++) {
            tally.add(area.cells().get(column), () -> "record " + area.record());
            columns.get(column).add(cleaner.clean(area.cells().get(column)));
        }
    }

    private void readSegments(Path header) throws IOException {
        int rows = columns.get(0).size();
        boolean whole = (long) rows * (ALL_CELLS + names.size()) <= InputFiles.MAX_CELLS;
        for (int segment = 0; segment < SEGMENTS.size(); segment++) {
            Optional<Path> file = sibling(header, "0000" + (segment + 1));
            if (file.isPresent()) {
                readSegment(file.get(), SEGMENTS.get(segment), whole);
            }
        }
        if (names.size() == RedistrictingHeader.NAMES.size()) {
            reading.notice(
                    Notice.Kind.WARNING,
                    header.getFileName()
                            + " came without its numbered segments, so it gives the total population only.");
        } else if (!whole) {
            reading.notice(
                    Notice.Kind.SKIPPED,
                    header.getFileName() + " has " + Words.count(rows, "area") + ", too many for all its counts. The"
                            + " totals and single races were read, but not the combinations of races or the kinds of"
                            + " group quarters.");
        }
    }

    private void readSegment(Path file, List<Counts> tables, boolean whole) throws IOException {
        String source = String.valueOf(file.getFileName());
        Limits.require(Files.size(file), Limits.FILE_BYTES, source, "bytes");
        List<CountColumn> counts = addColumns(tables, whole);
        int fieldCount = KEY_FIELDS + tables.stream().mapToInt(Counts::cells).sum();
        BitSet filled = new BitSet();
        int number = 0;
        try (TextCursor lines = new TextCursor(Files.newBufferedReader(file, StandardCharsets.ISO_8859_1), source)) {
            for (String line = lines.nextLine(); line != null && !line.isBlank(); line = lines.nextLine()) {
                number++;
                String[] fields = line.replace('|', ',').split(",", -1);
                if (fields.length != fieldCount) {
                    throw Damage.of(
                            source, "line " + number + " has " + fields.length + " fields instead of " + fieldCount);
                }
                Integer row = rowOfRecord.get(Integer.parseInt(fields[KEY_FIELDS - 1]));
                if (row != null) {
                    filled.set(row);
                    counts.forEach(column -> column.values[row] = Integer.parseInt(fields[column.field]));
                }
            }
        } catch (NumberFormatException e) {
            throw Damage.of(source, "line " + number + " has a count that is no number");
        }
        if (filled.cardinality() < columns.get(0).size()) {
            throw Damage.of(source, "it has no record for " + columns.get(0).get(filled.nextClearBit(0)));
        }
    }

    private List<CountColumn> addColumns(List<Counts> tables, boolean whole) {
        List<CountColumn> counts = new ArrayList<>();
        int first = KEY_FIELDS;
        for (Counts table : tables) {
            for (int cell = 0; cell < (whole ? table.cells : table.mainCells); cell++) {
                names.add(String.format(Locale.ROOT, "%s%04d", table.prefix, cell + 1));
                counts.add(new CountColumn(first + cell, columns.get(0).size()));
            }
            first += table.cells;
        }
        columns.addAll(counts);
        return counts;
    }

    /** The release's file that has {@code part} after the state's letters, in any letter case. */
    private static Optional<Path> sibling(Path file, String part) throws IOException {
        String name = String.valueOf(file.getFileName());
        String wanted = PART_IN_NAME.matcher(name).replaceFirst(part);
        try (Stream<Path> files = Files.list(file.toAbsolutePath().getParent())) {
            return files.filter(other -> !wanted.equals(name)
                            && String.valueOf(other.getFileName()).equalsIgnoreCase(wanted))
                    .findFirst();
        }
    }
}
