package org.bailiwick.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Builds the GEOID of a Census API answer, which gives it in parts. */
final class GeoidParts {
    private static final Part STATE = new Part("state", 2);
    private static final Part COUNTY = new Part("county", 3);
    private static final Part TRACT = new Part("tract", 6);

    /** The parts of each kind of GEOID, the finest first. A block's number begins with its block group's. */
    private static final List<List<Part>> GEOIDS = List.of(
            List.of(STATE, COUNTY, TRACT, new Part("block", 4)),
            List.of(STATE, COUNTY, TRACT, new Part("block group", 1)),
            List.of(STATE, COUNTY, TRACT),
            List.of(STATE, COUNTY, new Part("voting district", 6)),
            List.of(STATE, COUNTY, new Part("county subdivision", 5)),
            List.of(STATE, new Part("place", 5)),
            List.of(STATE, new Part("congressional district", 2)),
            List.of(STATE, new Part("state legislative district (upper chamber)", 3)),
            List.of(STATE, new Part("state legislative district (lower chamber)", 3)),
            List.of(STATE, new Part("school district (unified)", 5)),
            List.of(STATE, new Part("public use microdata area", 5)),
            List.of(STATE, COUNTY));

    private record Part(String name, int width) {
        /** Some codes have letters, and a spreadsheet drops leading zeros. */
        boolean fits(String cell) {
            return !cell.isEmpty()
                    && cell.length() <= width
                    && (Numeral.isDigits(cell) || (width > 2 && cell.matches("[0-9A-Z-]+") && !equals(COUNTY)));
        }
    }

    private GeoidParts() {}

    /** The table with a column GEOID, if it has the parts, they tell its rows apart, and it has no such id already. */
    static Table completed(Table table) {
        if (table.find("state").isEmpty() || table.header().stream().anyMatch(GeoidParts::isWholeId)) {
            return table;
        }
        return GEOIDS.stream()
                .filter(parts ->
                        parts.stream().allMatch(part -> table.find(part.name).isPresent()))
                .flatMap(parts -> geoids(table, parts).map(ids -> withGeoids(table, ids, parts)).stream())
                .findFirst()
                .orElse(table);
    }

    private static Table withGeoids(Table table, List<String> ids, List<Part> parts) {
        String names = Words.list(parts.stream().map(Part::name).toList());
        return table.withColumn("GEOID", ids)
                .withNotices(List.of(Notice.of(
                        Notice.Kind.ASSUMED,
                        "In " + table.source() + ", a GEOID was put together from the columns " + names + ".")));
    }

    private static boolean isWholeId(String name) {
        return Headers.key(name).matches("geoid.*|id|fips");
    }

    private static Optional<List<String>> geoids(Table table, List<Part> parts) {
        List<List<String>> padded = new ArrayList<>();
        for (Part part : parts) {
            OptionalInt column = table.find(part.name);
            List<String> cells = table.column(column.orElseThrow());
            if (!cells.stream().allMatch(part::fits)) {
                return Optional.empty();
            }
            padded.add(cells.stream()
                    .map(cell -> "0".repeat(part.width - cell.length()) + cell)
                    .toList());
        }
        List<String> ids = IntStream.range(0, table.rowCount())
                .mapToObj(row -> padded.stream().map(cells -> cells.get(row)).collect(Collectors.joining()))
                .toList();
        return Optional.of(ids).filter(all -> !all.isEmpty() && Set.copyOf(all).size() == all.size());
    }
}
