package org.bailiwick.formats.catalogue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.bailiwick.Internal;
import org.bailiwick.formats.catalogue.CatalogueTable.Role;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.TableReader;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.DataFile;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.bailiwick.model.YesNo;
import org.jspecify.annotations.Nullable;

/** Reads a catalogue of files. Files are matched letter for letter, and computers as in a plan. */
@Internal
public final class CatalogueReader {
    /** The size of a file in a table of copies that has no sizes. */
    private static final long UNKNOWN_SIZE = -1;

    private final Dataset dataset;
    private final Reading reading;
    private final String source;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** @param row where the table of files first names it */
    private record Entry(
            int row,
            long size,
            @Nullable Integer minCopies,
            @Nullable Integer maxCopies,
            Set<String> current,
            Set<String> pinned,
            Map<String, Double> reads) {}

    private CatalogueReader(String source, Dataset dataset, Reading reading) {
        this.source = source;
        this.dataset = dataset;
        this.reading = reading;
    }

    /**
     * The files in the order of their table. Notices go to {@code reading}.
     *
     * @param files {@code file,size[,minCopies][,maxCopies]}; with a column {@code host} it has a row for each copy
     * @param copies {@code file,host[,pinned]}, which takes the place of any hosts in {@code files}
     * @param reads {@code file,computer,reads}
     */
    public static List<DataFile> read(
            Path files, @Nullable Path copies, @Nullable Path reads, Dataset dataset, Reading reading) {
        CatalogueTable list = table(files, "file,size[,minCopies][,maxCopies]", reading);
        CatalogueReader reader = new CatalogueReader(list.table().source(), dataset, reading);
        reader.addFiles(list, Optional.of(list.sizes().orElseThrow(() -> list.lacks("size"))));
        if (copies == null && Role.HOST.in(list.table()).isPresent()) {
            reader.addCopies(list);
        }
        list.reportUnused();
        if (copies != null) {
            CatalogueTable table = table(copies, "file,host[,pinned]", reading);
            reader.addCopies(table);
            table.sizes().ifPresent(sizes -> reader.compareSizes(table, sizes));
            table.reportUnused();
        }
        if (reads != null) {
            reader.addReads(table(reads, "file,computer,reads", reading));
        }
        return reader.files();
    }

    /** A table of copies by itself, such as a saved placement. Without a column of sizes, every size is -1. */
    public static List<DataFile> readCopies(Path copies, Dataset dataset, Reading reading) {
        CatalogueTable table = table(copies, "file,size,host", reading);
        table.require(Role.HOST);
        CatalogueReader reader = new CatalogueReader(table.table().source(), dataset, reading);
        reader.addFiles(table, table.sizes());
        reader.addCopies(table);
        return reader.files();
    }

    /** Whether the file is a table with the columns "file" and "host", rather than a plan or anything else. */
    public static boolean holdsCopies(Path file, ReadOptions options) {
        try {
            Table table = TableReader.read(file, options);
            return table.find("file").isPresent()
                    && Role.HOST.in(table).isPresent()
                    && table.find("district").isEmpty();
        } catch (BadInputException noTable) {
            return false;
        }
    }

    private static CatalogueTable table(Path file, String layout, Reading reading) {
        return new CatalogueTable(TableReader.read(file, reading.options()), layout, reading);
    }

    private void addFiles(CatalogueTable list, Optional<SizeColumn> sizes) {
        Table table = list.table();
        if (table.rowCount() == 0) {
            throw new BadInputException(source + " lists no files. Give one in each row, with its size.");
        }
        requireFewFiles(list);
        boolean rowPerCopy = Role.HOST.in(table).isPresent();
        OptionalInt least = list.find(Role.MIN_COPIES);
        OptionalInt most = list.find(Role.MAX_COPIES);
        for (int row = 0; row < table.rowCount(); row++) {
            Integer min = count(table, row, least);
            Integer max = count(table, row, most);
            if (min != null && max != null && max < min) {
                throw table.refusal(
                        row,
                        most.getAsInt(),
                        "but the file needs at least " + Words.count(min, "copy") + ". Correct one of the two.");
            }
            Entry entry = new Entry(
                    row,
                    sizes.isPresent() ? sizes.get().bytes(row) : UNKNOWN_SIZE,
                    min,
                    max,
                    new LinkedHashSet<>(),
                    new LinkedHashSet<>(),
                    new LinkedHashMap<>());
            Entry first = entries.putIfAbsent(list.file(row), entry);
            if (first != null && !rowPerCopy) {
                throw list.refusalOfFile(row, "as " + table.place(first.row) + " has. List each file once.");
            }
            if (first != null
                    && !(first.size == entry.size
                            && Objects.equals(first.minCopies, min)
                            && Objects.equals(first.maxCopies, max))) {
                throw list.refusalOfFile(
                        row,
                        "but " + table.place(first.row)
                                + " gives it another size or number of copies. Make them agree.");
            }
        }
        sizes.ifPresent(column -> column.warnOfBarePrefixes(reading));
    }

    private void requireFewFiles(CatalogueTable list) {
        Table table = list.table();
        Set<String> names = new HashSet<>();
        for (int row = 0; table.rowCount() > Limits.UNITS && row < table.rowCount(); row++) {
            if (names.add(list.file(row)) && names.size() > Limits.UNITS) {
                throw Limits.passed(Limits.UNITS, source, "files", table.place(row), "Place folders instead of files.");
            }
        }
    }

    private static @Nullable Integer count(Table table, int row, OptionalInt column) {
        double count = column.isPresent() ? table.number(row, column.getAsInt()) : Double.NaN;
        if (Double.isNaN(count)) {
            return null;
        }
        if (count < 0 || count != (int) count) {
            throw table.refusal(
                    row, column.getAsInt(), "which is no number of copies. Write a whole number, or leave it empty.");
        }
        return (int) count;
    }

    private void addCopies(CatalogueTable copies) {
        Table table = copies.table();
        int hostColumn = copies.require(Role.HOST);
        int[] hosts = copies.computers(hostColumn, dataset);
        OptionalInt pins = copies.find(Role.PINNED);
        for (int row = 0; row < hosts.length; row++) {
            Entry entry = entry(copies, row);
            boolean pinned = pins.isPresent() && isYes(table, row, pins.getAsInt());
            if (hosts[row] != IdMatcher.NONE) {
                entry.current.add(dataset.id(hosts[row]));
                if (pinned) {
                    entry.pinned.add(dataset.id(hosts[row]));
                }
            } else if (pinned) {
                throw table.refusal(row, hostColumn, "but a pinned copy needs a host. Fill it in.");
            }
        }
    }

    private static boolean isYes(Table table, int row, int column) {
        double flag = table.isMissing(row, column) ? 0 : YesNo.of(table.cell(row, column));
        if (Double.isNaN(flag)) {
            throw table.refusal(row, column, "which is neither yes nor no. Write one of them, or leave it empty.");
        }
        return flag == 1;
    }

    private void compareSizes(CatalogueTable copies, SizeColumn sizes) {
        for (int row = 0; row < copies.table().rowCount(); row++) {
            if (!sizes.agrees(row, entry(copies, row).size)) {
                reading.notice(
                        Notice.Kind.WARNING,
                        "The sizes in " + copies.table().source() + " differ from those in " + source + ", first on "
                                + copies.table().place(row) + ". Those in " + source + " count.");
                return;
            }
        }
    }

    private void addReads(CatalogueTable reads) {
        Table table = reads.table();
        int readerColumn = reads.require(Role.READER);
        int counts = reads.require(Role.READS);
        int[] readers = reads.computers(readerColumn, dataset);
        int repeated = 0;
        for (int row = 0; row < readers.length; row++) {
            Entry entry = entry(reads, row);
            double count = table.number(row, counts);
            if (readers[row] == IdMatcher.NONE) {
                throw table.refusal(row, readerColumn, "but reads need a computer. Fill it in, or remove the row.");
            }
            if (!(count >= 0)) {
                throw table.refusal(row, counts, "which is no number of reads. Write 0 or more.");
            }
            repeated += entry.reads.containsKey(dataset.id(readers[row])) ? 1 : 0;
            entry.reads.merge(dataset.id(readers[row]), count, Double::sum);
        }
        if (repeated > 0) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "In " + table.source() + ", the reads of " + Words.count(repeated, "row")
                            + " were added to earlier ones of the same file and computer.");
        }
        reads.reportUnused();
    }

    private Entry entry(CatalogueTable table, int row) {
        Entry entry = entries.get(table.file(row));
        if (entry == null) {
            throw table.refusalOfFile(
                    row, "which " + source + " does not list. Add it there with its size, or remove the row.");
        }
        return entry;
    }

    private List<DataFile> files() {
        return entries.entrySet().stream()
                .map(named -> {
                    Entry entry = named.getValue();
                    return new DataFile(
                            named.getKey(),
                            entry.size,
                            Collections.unmodifiableMap(entry.reads),
                            List.copyOf(entry.current),
                            List.copyOf(entry.pinned),
                            entry.minCopies,
                            entry.maxCopies);
                })
                .toList();
    }
}
