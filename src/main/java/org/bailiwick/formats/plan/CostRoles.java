package org.bailiwick.formats.plan;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.Keys;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.Column;

/** The columns of a cost table with a row for each pair of a center and a place that it may serve. */
record CostRoles(int cost, int center, int vertex) {
    private static final Pattern COST =
            Pattern.compile("(service|travel|total)?(cost|distance|dist|time|minutes|length|value).*");
    private static final Pattern CENTER =
            Pattern.compile("(center|centre|facility|depot|store|site|server|host)(id|name)?");
    private static final Pattern VERTEX =
            Pattern.compile("(vertex|unit|node|place|client|customer|block|tract)(id|name)?|(geo)?id\\d*");

    /** @param isIds whether the cells of a column name vertices */
    static CostRoles of(Table table, Predicate<Column> isIds, Reading reading) {
        List<Column> all = table.texts();
        Column cost = cost(table, isIds, reading);
        List<Column> rest = all.stream().filter(column -> !column.equals(cost)).toList();
        List<Column> ends = rest.size() == 2
                ? rest
                : rest.stream()
                        .filter(column -> isHeaded(column, CENTER)
                                || isHeaded(column, VERTEX)
                                || (isIds.test(column) && !isRank(column)))
                        .toList();
        Column center = center(table, ends, reading);
        RoleChoice served =
                new RoleChoice(ReadOption.COSTS_VERTEX, "the places served", table.source(), all, reading).quietly();
        List<Column> others = ends.stream()
                .filter(column -> !column.equals(center) && !isHeaded(column, CENTER))
                .toList();
        for (Column column : others) {
            served.add(
                    column,
                    isHeaded(column, VERTEX)
                            ? Clue.strong("its header says so")
                            : Clue.fair("it is the other column of ids"));
        }
        served.interchangeableWhen(DistrictRole::groupAlike);
        return new CostRoles(all.indexOf(cost), all.indexOf(center), all.indexOf(served.require(rest)));
    }

    static boolean isCenterHeader(String header) {
        return CENTER.matcher(Headers.key(header)).matches();
    }

    private static Column cost(Table table, Predicate<Column> isIds, Reading reading) {
        List<Column> all = table.texts();
        RoleChoice choice = new RoleChoice(ReadOption.COST_FIELD, "the costs", table.source(), all, reading);
        List<Column> amounts = all.stream()
                .filter(column -> isHeaded(column, COST) || isUnnamedAmount(column, isIds))
                .toList();
        for (Column column : amounts) {
            choice.add(column, Clue.fair(isHeaded(column, COST) ? "its header says so" : "it has amounts and no ids"));
            if (Headers.key(column.name()).equals("cost")) {
                choice.add(column, Clue.fair("it has no other word"));
            }
        }
        if (amounts.isEmpty() && all.size() == 3) {
            choice.add(all.get(2), Clue.fair("a list of pairs has its value last"));
        }
        return (all.size() == 3 && amounts.stream().anyMatch(column -> isHeaded(column, COST))
                        ? choice.quietly()
                        : choice)
                .require();
    }

    private static boolean isUnnamedAmount(Column column, Predicate<Column> isIds) {
        return column.size() > 0
                && Table.isAmount(column.text(0))
                && !isHeaded(column, CENTER)
                && !isHeaded(column, VERTEX)
                && !Keys.isHeadedAsCode(column.name())
                && !isRank(column)
                && !isIds.test(column);
    }

    private static Column center(Table table, List<Column> ends, Reading reading) {
        RoleChoice choice = new RoleChoice(
                        ReadOption.COSTS_CENTER, "the centers", table.source(), table.texts(), reading)
                .interchangeableWhen(DistrictRole::groupAlike);
        String served = reading.options().get(ReadOption.COSTS_VERTEX).orElse("");
        List<Column> open = ends.stream()
                .filter(column ->
                        !column.name().equalsIgnoreCase(served) && (!isHeaded(column, VERTEX) || !served.isEmpty()))
                .toList();
        List<Column> headed =
                open.stream().filter(column -> isHeaded(column, CENTER)).toList();
        if (!headed.isEmpty()) {
            headed.forEach(column -> choice.add(column, Clue.strong("its header says so")));
            return choice.quietly().require();
        }
        List<Column> possible = open.isEmpty() ? ends : open;
        long fewest = possible.stream().mapToLong(Keys::distinctCount).min().orElse(0);
        List<Column> smallest = possible.stream()
                .filter(column -> Keys.distinctCount(column) == fewest)
                .toList();
        if (smallest.size() == 2 && possible.size() == 2) {
            // A table of all pairs is as a rule the same both ways, and the notice shows which way it was read.
            choice.add(smallest.get(1), Clue.fair("it is the second of two columns with as many ids"));
        } else {
            smallest.forEach(column -> choice.add(column, Clue.fair("it has the fewest different ids")));
        }
        return choice.require();
    }

    /** The row numbers and the ranks that ArcGIS adds to a cost matrix pass for small ids. */
    private static boolean isRank(Column column) {
        return Keys.isToolCounter(column) || Headers.words(column.name()).contains("rank");
    }

    private static boolean isHeaded(Column column, Pattern header) {
        return header.matcher(Headers.key(column.name())).matches();
    }
}
