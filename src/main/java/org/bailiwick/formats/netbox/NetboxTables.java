package org.bailiwick.formats.netbox;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.BandwidthColumn;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** The tables of circuits and of cables that NetBox exports, as link lists. Each of their rows is a link of its own. */
@Internal
public final class NetboxTables {
    private static final String CIRCUIT = "Circuit ID";
    private static final String RATE = "Commit Rate";

    private NetboxTables() {}

    public static boolean accepts(Table table) {
        return holdsCircuits(table) || holdsCables(table);
    }

    private static boolean holdsCircuits(Table table) {
        return has(table, CIRCUIT, "Provider", "Side A", "Side Z");
    }

    private static boolean holdsCables(Table table) {
        return has(table, "Device A", "Device B", "Termination A");
    }

    private static boolean has(Table table, String... headers) {
        return List.of(headers).stream().allMatch(name -> table.find(name).isPresent());
    }

    /** A table that {@link #accepts} takes, with what NetBox leaves unsaid. Cables need a capacity from the user. */
    public static Table linkList(Table table, Reading reading) {
        return holdsCircuits(table) ? circuits(table, reading) : cables(table, reading);
    }

    private static Table cables(Table table, Reading reading) {
        String doubt = table.source() + " is NetBox's list of cables, which has no speeds and counts power cords and"
                + " patch panels too. Save the pages of /api/dcim/interfaces/ as JSON, and give those instead";
        if (IntStream.range(0, table.header().size()).anyMatch(column -> hasRates(table, column))) {
            return table;
        }
        if (reading.options().get(ReadOption.DEFAULT_CAPACITY).isEmpty()
                && reading.options().get(ReadOption.CAPACITY).isEmpty()
                && reading.options().get(ReadOption.LENGTH).isEmpty()) {
            throw new BadInputException(
                    doubt + ". To take every cable for a link all the same, give a default capacity.",
                    new Question(ReadOption.DEFAULT_CAPACITY.key(), List.of("1G", "10G")));
        }
        reading.notice(Notice.Kind.WARNING, doubt + ", unless every cable is a link.");
        return table;
    }

    private static boolean hasRates(Table table, int column) {
        return BandwidthColumn.stem(table.header().get(column)).matches(".*(capacity|bandwidth|speed)");
    }

    private static Table circuits(Table all, Reading reading) {
        int near = all.find("Side A").orElseThrow();
        int far = all.find("Side Z").orElseThrow();
        OptionalInt status = all.find("Status");
        Table working = without(
                all,
                row -> status.isPresent() && !Circuit.isInService(all.cell(row, status.getAsInt())),
                "Circuits that are not in service were left out",
                reading);
        Table table = without(
                working,
                row -> isBlank(working.cell(row, near)) || isBlank(working.cell(row, far)),
                "Circuits that lack a side were left out",
                reading);
        if (table.rowCount() == 0) {
            throw new BadInputException(all.source() + " has no circuit that is in service and has both sides. Record"
                    + " their terminations in NetBox, and export them again.");
        }
        boolean hasRates = all.find(RATE).stream()
                .anyMatch(rates -> all.column(rates).stream().anyMatch(Table::isAmount));
        if (hasRates && table.find(RATE + " unit").isEmpty()) {
            table = table.withColumn(RATE + " unit", Collections.nCopies(table.rowCount(), "kbit/s"));
            reading.notice(
                    Notice.Kind.ASSUMED,
                    all.source() + " is NetBox's list of circuits, so a commit rate without a unit is in kbit/s.");
        }
        List<String> providers =
                new ArrayList<>(table.column(table.find("Provider").orElseThrow()));
        providers.replaceAll(name -> name.replace(';', ','));
        reading.notice(Notice.Kind.ASSUMED, "The circuits of one provider share a risk.");
        return table.withColumn(table.find("risk").isEmpty() ? "risk" : "risk 0", providers);
    }

    /** A table that was copied from NetBox's page has a dash for nothing. */
    private static boolean isBlank(String side) {
        return side.matches("[-–—]?");
    }

    private static Table without(Table table, IntPredicate dropped, String why, Reading reading) {
        int id = table.find(CIRCUIT).orElseThrow();
        List<String> names = IntStream.range(0, table.rowCount())
                .filter(dropped)
                .mapToObj(row -> table.cell(row, id) + " (" + table.place(row) + ")")
                .toList();
        if (!names.isEmpty()) {
            reading.notice(Notice.Kind.SKIPPED, why + ": " + Words.list(names) + ".");
        }
        return table.select(
                IntStream.range(0, table.rowCount()).filter(dropped.negate()).toArray());
    }
}
