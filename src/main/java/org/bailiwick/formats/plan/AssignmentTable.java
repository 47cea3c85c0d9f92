package org.bailiwick.formats.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.ColumnTypes;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Reads a table of ids and districts, or a list of the hosts of a network. */
final class AssignmentTable {
    private static final String CENTER_HEADERS = "center|centre|replica|host|server|depot";
    /** Best first. */
    private static final List<String> DISTRICT_HEADERS = List.of(
            "district",
            "territory|assignment",
            "(district|territory|dist)(id|no|num|number|name|code|n)?\\d*",
            CENTER_HEADERS,
            "cd\\d*(fp)?|cong|cdfp|sld[ul](st)?|plan|zone|ward|region|part|group|cluster|wahlkreis|bezirk");

    /** Blank, as R, Python, SQL and spreadsheets write it, or the Census Bureau's code for water. */
    private static final Pattern UNASSIGNED = Pattern.compile("|NA|#?N/A|NaN|NULL|null|ZZZ?");

    private final Table table;
    private final IdMatcher matcher;
    private final Memberships memberships;
    private final int idColumn;
    private final int[] vertices;

    private AssignmentTable(Table table, int idColumn, IdMatcher matcher, Memberships memberships, Reading reading) {
        this.table = table;
        this.idColumn = idColumn;
        this.matcher = matcher;
        this.memberships = memberships;
        List<Notice> repairs = new ArrayList<>();
        vertices = matcher.matchAll(table, idColumn, repairs);
        reading.addAll(repairs);
    }

    static void read(Table given, Dataset dataset, IdMatcher matcher, Memberships memberships, Reading reading) {
        Table table = settleHeader(given, matcher);
        OptionalInt named = districtColumn(table);
        List<Integer> best = matcher.bestColumns(table, column -> column != named.orElse(-1));
        boolean onlyHosts = named.isPresent()
                && (best.isEmpty() || table.header().size() == 1)
                && isHeadedAsCenter(table, named.getAsInt());
        int idColumn = onlyHosts
                ? named.getAsInt()
                : best.stream()
                        .findFirst()
                        .orElse(
                                named.equals(OptionalInt.of(0))
                                                && table.header().size() > 1
                                        ? 1
                                        : 0);
        AssignmentTable rows = new AssignmentTable(table, idColumn, matcher, memberships, reading);
        OptionalInt district = onlyHosts ? OptionalInt.empty() : named.isPresent() ? named : rows.otherColumn();
        if (district.isPresent() && district.getAsInt() != idColumn) {
            rows.addMembers(district.getAsInt(), dataset, reading);
        } else if (dataset.kind() == Dataset.Kind.NETWORK && (onlyHosts || rows.namesOneThing())) {
            rows.addHosts();
        } else {
            throw new BadInputException(table.source() + " does not show which column holds the districts. It has "
                    + Words.list(table.header()) + ". Give a column of ids and one headed district.");
        }
    }

    /** A first row with an unknown id is still data if its district comes again. */
    private static Table settleHeader(Table table, IdMatcher matcher) {
        boolean repeats = table.header().size() == 2
                && table.withoutHeader().rowCount() > 0
                && table.column(1).contains(table.withoutHeader().cell(0, 1));
        return repeats && districtColumn(table).isEmpty() ? table.withoutHeader() : matcher.settleHeader(table);
    }

    static OptionalInt districtColumn(Table table) {
        return DISTRICT_HEADERS.stream()
                .flatMapToInt(names -> IntStream.range(0, table.header().size())
                        .filter(column -> Table.key(table.header().get(column)).matches(names)))
                .findFirst();
    }

    private static boolean isHeadedAsCenter(Table table, int column) {
        return Table.key(table.header().get(column)).matches(CENTER_HEADERS);
    }

    /** The one column that does not just name the row's vertex again. */
    private OptionalInt otherColumn() {
        int[] others = otherColumns().toArray();
        return others.length == 1 ? OptionalInt.of(others[0]) : OptionalInt.empty();
    }

    private boolean namesOneThing() {
        return otherColumns().findAny().isEmpty();
    }

    private IntStream otherColumns() {
        return IntStream.range(0, table.header().size())
                .filter(column -> column != idColumn)
                .filter(column -> !Table.key(table.header().get(column)).matches("name|label|notes?|comments?"));
    }

    private void addHosts() {
        for (int row = 0; row < vertices.length; row++) {
            if (isKnown(row)) {
                memberships.addHost(vertices[row], table.place(row));
            }
        }
    }

    private void addMembers(int column, Dataset dataset, Reading reading) {
        OptionalInt several = table.find("districts");
        OptionalInt centerOf = table.find("center_of");
        OptionalInt flag = table.find("is_center");
        if (table.header().size() > 2 && !Table.key(table.header().get(column)).equals("district")) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "The column \"" + table.header().get(column) + "\" of " + table.source() + " holds the districts.");
        }
        // Exports leave a cell blank for no district, and a replica may well be named after a host called NA.
        boolean isExport = flag.isPresent() || centerOf.isPresent();
        Set<String> names = dataset.kind() == Dataset.Kind.NETWORK
                ? namesOfOwnMembers(column, dataset).keySet()
                : Set.of();
        for (int row = 0; row < vertices.length; row++) {
            String district = table.cell(row, column);
            boolean isName = !UNASSIGNED.matcher(district).matches()
                    || (!district.isEmpty() && (isExport || names.contains(district)));
            if (isKnown(row) && isName) {
                memberships.add(vertices[row], district, table.place(row));
                if (several.isPresent()) {
                    for (JsonNode name : JsonLists.read(table, row, several.getAsInt())) {
                        memberships.add(vertices[row], name.asText(), table.place(row));
                    }
                }
                if (flag.isPresent() && ColumnTypes.flag(table.cell(row, flag.getAsInt())) == 1) {
                    memberships.center(district, vertices[row]);
                }
                if (centerOf.isPresent()) {
                    memberships.center(table.cell(row, centerOf.getAsInt()), vertices[row]);
                }
            }
        }
        if (flag.isEmpty()
                && centerOf.isEmpty()
                && (dataset.kind() == Dataset.Kind.NETWORK || isHeadedAsCenter(table, column))) {
            inferCenters(column, dataset);
        }
    }

    /** Where every territory bears the name or the id of one of its members, those are the centers. */
    private void inferCenters(int column, Dataset dataset) {
        Map<String, Integer> centers = namesOfOwnMembers(column, dataset);
        Set<String> names = new HashSet<>(table.column(column));
        names.remove("");
        if (isHeadedAsCenter(table, column) || centers.size() == names.size()) {
            centers.forEach(memberships::center);
        }
    }

    /** The territories that bear the name or the id of one of their members, each with that member. */
    private Map<String, Integer> namesOfOwnMembers(int column, Dataset dataset) {
        Map<String, Integer> centers = new HashMap<>();
        for (int row = 0; row < vertices.length; row++) {
            String name = table.cell(row, column);
            int vertex = vertices[row];
            if (vertex != IdMatcher.NONE
                    && (name.equals(dataset.name(vertex))
                            || name.equals(dataset.label(vertex))
                            || matcher.match(name) == vertex)) {
                centers.put(name, vertex);
            }
        }
        return centers;
    }

    private boolean isKnown(int row) {
        if (vertices[row] == IdMatcher.NONE) {
            memberships.addUnknown(matcher.describe(table, row, idColumn));
        }
        return vertices[row] != IdMatcher.NONE;
    }
}
