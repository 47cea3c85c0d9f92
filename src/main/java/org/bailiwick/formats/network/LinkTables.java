package org.bailiwick.formats.network;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.formats.edges.EndHeaders;
import org.bailiwick.formats.edges.Matrix;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.SideFile;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.TableReader;
import org.bailiwick.model.BadInputException;

/** Tells tables of links from tables of units, and a header from a first link. */
final class LinkTables {
    private static final int SAMPLE_ROWS = 200;

    private LinkTables() {}

    /** Rows with a position are units, unless the user names their ends. */
    static boolean holdsLinks(Table table, Reading reading) {
        if (reading.options().get(ReadOption.FROM_FIELD).isPresent()
                || reading.options().get(ReadOption.TO_FIELD).isPresent()
                || Matrix.of(table).isPresent()) {
            return true;
        }
        List<String> coordinates =
                table.header().stream().filter(Locations::isCoordinate).toList();
        // Computers may well be called x and y.
        boolean placed = coordinates.size() >= 2 && coordinates.stream().noneMatch(table.column(0)::contains);
        return table.header().size() >= 2
                && !placed
                && new LinkEnds(settled(table), Optional.empty(), reading).areLikely();
    }

    static LinkList list(Table table, Reading reading) {
        Table rows = settled(table);
        if (rows.rowCount() == 0 || rows.header().size() < 2) {
            throw new BadInputException(
                    table.source() + " lists no links. Give one in each row, under the headers from and to.");
        }
        return new LinkEnds(rows, rows.header().size() > 2 ? computers(reading) : Optional.empty(), reading).choose();
    }

    private static Optional<Table> computers(Reading reading) {
        try {
            return reading.options()
                    .file(ReadOption.JOIN)
                    .map(file -> SideFile.JOIN.read(reading.options(), own -> TableReader.read(file, own)));
        } catch (BadInputException unreadable) {
            // It is only evidence here. The join reads it again, and refuses it if it must.
            return Optional.empty();
        }
    }

    /** The table without a header, if its first row is a link: it has numbers, or names that come again. */
    private static Table settled(Table table) {
        List<String> header = table.header();
        List<String> recurring = header.stream()
                .filter(name -> !Table.isAmount(name) && comesAgain(table, name))
                .toList();
        boolean heads = IntStream.range(0, header.size())
                .filter(column -> !recurring.contains(header.get(column)))
                .anyMatch(column -> headsAmounts(table, column));
        boolean marked = IntStream.range(0, header.size())
                .anyMatch(from -> IntStream.range(0, header.size()).anyMatch(to -> headsEnds(table, from, to)));
        boolean data = !recurring.isEmpty() || header.stream().anyMatch(Table::isAmount);
        return data && !heads && !marked ? table.withoutHeader() : table;
    }

    /** Computers may be called source and sink too, but then they come again. */
    private static boolean headsEnds(Table table, int from, int to) {
        List<String> names = List.of(table.header().get(from), table.header().get(to));
        return EndHeaders.of(names.get(0), names.get(1))
                        .filter(EndHeaders::inWords)
                        .isPresent()
                && IntStream.of(from, to).allMatch(end -> Collections.disjoint(names, table.column(end)));
    }

    /** Whether a name of the header is also a value, other than one that its column repeats as a label. */
    private static boolean comesAgain(Table table, String name) {
        int own = table.header().indexOf(name);
        return IntStream.range(0, table.header().size())
                .filter(column -> own < 2 || column != own)
                .anyMatch(column -> table.column(column).contains(name));
    }

    private static boolean headsAmounts(Table table, int column) {
        Table whole = table.withoutHeader();
        return table.rowCount() > 0
                && !whole.isMissing(0, column)
                && !Table.isAmount(whole.cell(0, column))
                && table.column(column).stream().limit(SAMPLE_ROWS).allMatch(Table::isAmount);
    }
}
