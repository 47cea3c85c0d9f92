package org.bailiwick.formats.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** One table of a catalogue. It finds its columns by their headers, and reports those that nobody asked for. */
final class CatalogueTable {
    /** The headers of each kind of column, the usual one first. */
    enum Role {
        FILE("file", "file id", "file name", "path", "lfn", "did", "dataset", "id", "name"),
        HOST("host", "computer", "site", "rse", "server", "node"),
        READER("computer", "reader", "client", "host", "site", "node"),
        READS("reads", "read count", "count", "accesses", "requests"),
        PINNED("pinned", "pin"),
        MIN_COPIES("minCopies", "minimum copies", "min replicas", "copies", "replicas"),
        MAX_COPIES("maxCopies", "maximum copies", "max replicas");

        private final String headers;

        Role(String... headers) {
            this.headers = String.join(",", headers);
        }

        OptionalInt in(Table table) {
            return table.find(headers.split(",", -1));
        }
    }

    private final Table table;
    private final String layout;
    private final Reading reading;
    private final BitSet used = new BitSet();
    private final int fileColumn;

    /** @param layout the headers to suggest, such as "file,host" */
    CatalogueTable(Table table, String layout, Reading reading) {
        this.table = table;
        this.layout = layout;
        this.reading = reading;
        reading.addAll(table.notices());
        fileColumn = require(Role.FILE);
    }

    Table table() {
        return table;
    }

    OptionalInt find(Role role) {
        OptionalInt column = role.in(table);
        column.ifPresent(used::set);
        return column;
    }

    int require(Role role) {
        return find(role).orElseThrow(() -> lacks(role.headers.substring(0, role.headers.indexOf(','))));
    }

    Optional<SizeColumn> sizes() {
        Optional<SizeColumn> sizes = SizeColumn.find(table);
        sizes.ifPresent(found -> found.columns().forEach(used::set));
        return sizes;
    }

    BadInputException lacks(String column) {
        return new BadInputException(table.source() + " has no column \"" + column + "\", only "
                + Words.list(table.header()) + ". Head its columns " + layout + ".");
    }

    String file(int row) {
        if (table.cell(row, fileColumn).isBlank()) {
            throw refusalOfFile(row, "but every row must name a file. Fill it in, or remove the row.");
        }
        return table.cell(row, fileColumn);
    }

    BadInputException refusalOfFile(int row, String complaint) {
        return table.refusal(row, fileColumn, complaint);
    }

    /** Each row's computer, by its id or its name; {@link IdMatcher#NONE} for an empty cell. */
    int[] computers(int column, Dataset dataset) {
        List<Notice> notices = new ArrayList<>();
        int[] computers = new IdMatcher(dataset).matchAll(table, column, notices);
        reading.addAll(notices);
        for (int row = 0; row < computers.length; row++) {
            if (computers[row] == IdMatcher.NONE && !table.cell(row, column).isEmpty()) {
                throw table.refusal(
                        row,
                        column,
                        "which is not one computer of this network. Use an id"
                                + (dataset.size() == 0 ? "" : " such as \"" + dataset.id(0) + "\"")
                                + ", and give each computer a row of its own.");
            }
        }
        return computers;
    }

    void reportUnused() {
        int[] unused = IntStream.range(0, table.header().size())
                .filter(column -> !used.get(column))
                .toArray();
        if (unused.length > 0) {
            reading.notice(
                    Notice.Kind.SKIPPED,
                    "These columns of " + table.source() + " were not used: "
                            + Words.list(Arrays.stream(unused)
                                    .mapToObj(table.header()::get)
                                    .toList()) + ". Its layout is " + layout + ".");
        }
    }
}
