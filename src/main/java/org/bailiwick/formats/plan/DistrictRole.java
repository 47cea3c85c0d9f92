package org.bailiwick.formats.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.Keys;
import org.bailiwick.formats.source.PopulationRole;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.Column;

/** The evidence for the column of a plan's file that holds the districts. */
final class DistrictRole {
    private static final Pattern PLAIN =
            Pattern.compile("(district|territory|assignment|dist)(id|no|num|number|name|code|n)?\\d*");
    private static final Set<String> PLAIN_WORDS = Set.of("district", "territory", "assignment");
    private static final Pattern CENTER = Pattern.compile("center|centre|replica|host|server|depot");
    private static final Pattern AREA = Pattern.compile(
            "(cd|[a-z]{1,6}dist|cong|sld[ul]|plan|zone|ward|region|part|group|cluster|wahlkreis|bezirk)\\d*(fp|st)?\\d*");
    private static final Set<String> FORMER_WORDS = Set.of("old", "prev", "previous", "former", "prior");

    /** Columns that group units too, but describe the units and are nobody's plan. */
    private static final Pattern DESCRIPTION =
            Pattern.compile("districts|centerof|iscenter|layer|.*(state|county|tract|block|vtd|funcstat|mtfcc|lsad).*");

    private DistrictRole() {}

    /** The columns headed as districts, the likeliest first. */
    static List<Column> headed(Table table) {
        List<Column> plain = columns(table, DistrictRole::isPlain);
        return plain.isEmpty() ? columns(table, column -> isCenter(column.name()) || isArea(column)) : plain;
    }

    static boolean isCenter(String header) {
        return CENTER.matcher(Headers.key(header)).matches();
    }

    /** Whether the table has nothing beside this column but names and notes. */
    static boolean hasOnly(Table table, int column) {
        return others(table, column).isEmpty();
    }

    /**
     * For a table with a row for each vertex.
     *
     * @param isCoherent whether a column's values come in patches on the map, as districts do and counts do not
     */
    static int ofAssignments(Table table, int idColumn, Predicate<Column> isCoherent, Reading reading) {
        RoleChoice choice = choice(table, reading);
        if (choice.isGiven()) {
            return index(table, choice.require());
        }
        List<Column> others = others(table, idColumn);
        List<Column> plain = others.stream().filter(DistrictRole::isPlain).toList();
        addPlain(choice, table, plain);
        if (plain.isEmpty() && others.size() == 1) {
            choice.add(others.get(0), Clue.fair("there is no other column for them"));
        } else if (plain.isEmpty()) {
            for (Column column : others) {
                if (isCenter(column.name()) || (isArea(column) && !Keys.isKey(column))) {
                    choice.add(column, Clue.fair("its header says so"));
                } else if (mayBePlan(column) && isCoherent.test(column)) {
                    choice.add(column, Clue.weak("it groups neighbors"));
                }
            }
        }
        Optional<Column> decided = (table.header().size() == 2 ? choice.quietly() : choice).decide();
        if (decided.isEmpty() && others.isEmpty()) {
            throw choice.question(
                    table.source() + " has no column for the districts. Give a column of ids and one of districts.",
                    others);
        }
        return index(table, decided.orElseGet(() -> choice.require(others)));
    }

    /** For a layer with a row for each district, or for each piece of one. Empty where they can only be numbered. */
    static Optional<Column> ofOutlines(Table table, int vertexCount, Reading reading) {
        RoleChoice choice = choice(table, reading).quietly();
        List<Column> plain = columns(table, DistrictRole::isPlain);
        addPlain(choice, table, plain);
        if (plain.isEmpty()) {
            headed(table).forEach(column -> choice.add(column, Clue.fair("its header says so")));
            // So many polygons are units, and their own names would make a district of each.
            if (table.rowCount() >= vertexCount && vertexCount > 2) {
                return Optional.of(choice.require());
            }
            for (String name : List.of("name", "namelsad", "id")) {
                table.find(name)
                        .ifPresent(column -> choice.add(table.texts().get(column), Clue.fair("it names the polygons")));
            }
        }
        return choice.decide();
    }

    private static void addPlain(RoleChoice choice, Table table, List<Column> plain) {
        boolean isExport = table.find("is_center", "center_of", "cut_edges").isPresent();
        for (Column column : plain) {
            choice.add(column, Clue.strong("its header says so"));
            if (Headers.words(column.name()).stream().anyMatch(FORMER_WORDS::contains)) {
                choice.add(column, Clue.fair("it is a former plan").against());
            }
            if (column.name().equalsIgnoreCase("district")) {
                choice.add(column, isExport ? Clue.strong("the file is an export") : Clue.weak("it has no other word"));
            }
        }
    }

    private static RoleChoice choice(Table table, Reading reading) {
        return new RoleChoice(ReadOption.DISTRICT_FIELD, "the districts", table.source(), table.texts(), reading)
                .interchangeableWhen(DistrictRole::groupAlike);
    }

    /** Whether the columns group the rows in the same way, as a district's number and its name do. */
    static boolean groupAlike(Column a, Column b) {
        Map<String, String> forth = new HashMap<>();
        Map<String, String> back = new HashMap<>();
        return IntStream.range(0, a.size())
                .allMatch(row -> forth.computeIfAbsent(a.text(row), key -> b.text(row))
                                .equals(b.text(row))
                        && back.computeIfAbsent(b.text(row), key -> a.text(row)).equals(a.text(row)));
    }

    /** A column headed "dist" that has fractions holds distances. */
    static boolean isPlain(Column column) {
        boolean isHeaded = PLAIN.matcher(Headers.key(column.name())).matches()
                || Headers.words(column.name()).stream().anyMatch(PLAIN_WORDS::contains);
        return isHeaded
                && (column.name().equalsIgnoreCase("district")
                        || IntStream.range(0, column.size())
                                .noneMatch(row -> column.text(row).matches("-?\\d+\\.\\d*[1-9]\\d*")));
    }

    static boolean isArea(Column column) {
        return AREA.matcher(Headers.key(column.name())).matches();
    }

    private static boolean mayBePlan(Column column) {
        return !DESCRIPTION.matcher(Headers.key(column.name())).matches()
                && !PopulationRole.isHeadedAsPopulation(column.name())
                && !Keys.isHeadedAsMeasure(column.name());
    }

    private static List<Column> others(Table table, int idColumn) {
        String id = table.header().get(idColumn);
        return columns(
                table,
                column -> !column.name().equals(id)
                        && !Headers.key(column.name()).matches("name|label|notes?|comments?")
                        && !(Keys.isRowCounter(column) && table.header().size() > 2));
    }

    private static List<Column> columns(Table table, Predicate<Column> test) {
        return table.texts().stream().filter(test).toList();
    }

    private static int index(Table table, Column column) {
        return table.header().indexOf(column.name());
    }
}
