package org.bailiwick.formats.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.Keys;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.ColumnTypes;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.KeyMatch;
import org.bailiwick.formats.table.Table;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Reads a table of ids and districts, or a list of the hosts of a network. */
final class AssignmentTable {
    private static final KeyMatch.Options ID_OPTIONS = new KeyMatch.Options(ReadOption.PLAN_ID, ReadOption.PLAN_ON);

    /** Fewer neighbor pairs than this may agree or differ by chance. */
    private static final int TELLING_PAIRS = 30;

    /** How far from chance toward full agreement the neighbors of a plan are, even with five units to a district. */
    private static final double COHERENCE = 0.3;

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

    static void read(Table given, Dataset dataset, IdMatcher ids, Memberships memberships, Reading reading) {
        Table table = settleHeader(given, ids);
        List<Column> headed = districtColumns(table, reading);
        boolean isNetwork = dataset.kind() == Dataset.Kind.NETWORK;
        Optional<KeyMatch.Match> match = findIds(table, dataset, ids, reading);
        if (isNetwork
                && match.isEmpty()
                && headed.size() == 1
                && DistrictRole.isCenter(headed.get(0).name())) {
            new AssignmentTable(table, table.header().indexOf(headed.get(0).name()), ids, memberships, reading)
                    .addHosts();
            return;
        }
        int idColumn = match.map(KeyMatch.Match::column).orElseGet(() -> unmatchedIds(table, headed));
        AssignmentTable rows = new AssignmentTable(
                table, idColumn, match.map(KeyMatch.Match::matcher).orElse(ids), memberships, reading);
        if (isNetwork && DistrictRole.hasOnly(table, idColumn)) {
            rows.addHosts();
        } else if (Arrays.stream(rows.vertices).allMatch(vertex -> vertex == IdMatcher.NONE)) {
            IntStream.range(0, table.rowCount()).forEach(rows::isKnown);
        } else {
            rows.addMembers(
                    DistrictRole.ofAssignments(
                            table, idColumn, column -> isCoherent(dataset, rows.vertices, column), reading),
                    dataset,
                    reading);
        }
    }

    /** The column of ids. Where two ways to match disagree, the one that keeps the districts together is the likelier. */
    static Optional<KeyMatch.Match> findIds(Table table, Dataset dataset, IdMatcher ids, Reading reading) {
        List<Column> headed = districtColumns(table, reading);
        List<String> districts = Fields.names(headed);
        return new KeyMatch(dataset, table, ID_OPTIONS, reading)
                .weighing(match -> {
                    Column district = headed.isEmpty()
                            ? table.texts()
                                    .get(match.column() == 0 ? table.header().size() - 1 : 0)
                            : headed.get(0);
                    int[] vertices = table.column(match.column()).stream()
                            .mapToInt(match.matcher()::match)
                            .toArray();
                    return dataset.graph().edgeCount() >= TELLING_PAIRS && isCoherent(dataset, vertices, district)
                            ? List.of(new Clue(6, "the districts then hang together"))
                            : List.of();
                })
                .find(ids, column -> !districts.contains(table.header().get(column)));
    }

    /** A column such as "ward" may number the units as well as group them, so it is ruled out as the ids only if it repeats. */
    private static List<Column> districtColumns(Table table, Reading reading) {
        Optional<Column> named =
                reading.options().get(ReadOption.DISTRICT_FIELD).flatMap(name -> Fields.find(table.texts(), name));
        return named.map(List::of)
                .orElseGet(() -> DistrictRole.headed(table).stream()
                        .filter(column -> !DistrictRole.isArea(column) || !Keys.isKey(column))
                        .toList());
    }

    /** The column to quote when nothing matches. */
    private static int unmatchedIds(Table table, List<Column> districts) {
        return IntStream.range(0, table.header().size())
                .filter(column ->
                        !Fields.names(districts).contains(table.header().get(column)))
                .findFirst()
                .orElse(0);
    }

    /** Whether neighbors have the same value much more often than any two vertices do. True where there are no neighbors to tell. */
    private static boolean isCoherent(Dataset dataset, int[] vertexOfRow, Column column) {
        String[] values = new String[dataset.size()];
        Map<String, Integer> counts = new HashMap<>();
        for (int row = 0; row < vertexOfRow.length; row++) {
            if (vertexOfRow[row] != IdMatcher.NONE) {
                values[vertexOfRow[row]] = column.text(row);
                counts.merge(column.text(row), 1, Integer::sum);
            }
        }
        double rows = counts.values().stream().mapToInt(Integer::intValue).sum();
        if (counts.size() < 2 || counts.size() == rows) {
            return false;
        }
        Graph graph = dataset.graph();
        int[] pairs = IntStream.range(0, graph.edgeCount())
                .filter(e -> values[graph.from(e)] != null && values[graph.to(e)] != null)
                .toArray();
        double alike = Arrays.stream(pairs)
                .filter(e -> values[graph.from(e)].equals(values[graph.to(e)]))
                .count();
        double byChance = counts.values().stream()
                        .mapToDouble(count -> count * (count - 1.0))
                        .sum()
                / (rows * (rows - 1));
        return pairs.length < TELLING_PAIRS || alike / pairs.length > byChance + COHERENCE * (1 - byChance);
    }

    /** A first row with an unknown id is still data if its district comes again. */
    private static Table settleHeader(Table table, IdMatcher matcher) {
        boolean repeats = table.header().size() == 2
                && table.withoutHeader().rowCount() > 0
                && table.column(1).contains(table.withoutHeader().cell(0, 1));
        return repeats && DistrictRole.headed(table).isEmpty() ? table.withoutHeader() : matcher.settleHeader(table);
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
        Unassigned unassigned = new Unassigned(reading);
        Set<String> skipped = new LinkedHashSet<>();
        // Exports leave a cell blank for no district, and a replica may well be named after a host called NA.
        boolean isExport = flag.isPresent() || centerOf.isPresent();
        Set<String> names = dataset.kind() == Dataset.Kind.NETWORK
                ? namesOfOwnMembers(column, dataset).keySet()
                : Set.of();
        for (int row = 0; row < vertices.length; row++) {
            String district = table.cell(row, column);
            boolean isName = !district.isEmpty()
                    && !unassigned.isNamed(district)
                    && (isExport || names.contains(district) || !unassigned.isUsual(district));
            if (!isName && !district.isEmpty() && !unassigned.isNamed(district)) {
                skipped.add("\"" + district + "\"");
            }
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
        if (!skipped.isEmpty()) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "In " + table.source() + ", " + Words.list(List.copyOf(skipped)) + " means unassigned.");
        }
        if (flag.isEmpty()
                && centerOf.isEmpty()
                && (dataset.kind() == Dataset.Kind.NETWORK
                        || DistrictRole.isCenter(table.header().get(column)))) {
            inferCenters(column, dataset);
        }
    }

    /** Where every territory bears the name or the id of one of its members, those are the centers. */
    private void inferCenters(int column, Dataset dataset) {
        Map<String, Integer> centers = namesOfOwnMembers(column, dataset);
        Set<String> names = new HashSet<>(table.column(column));
        names.remove("");
        if (DistrictRole.isCenter(table.header().get(column)) || centers.size() == names.size()) {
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
            memberships.addUnknown(table.cell(row, idColumn), matcher.describe(table, row, idColumn));
        }
        return vertices[row] != IdMatcher.NONE;
    }
}
