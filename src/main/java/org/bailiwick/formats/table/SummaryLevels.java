package org.bailiwick.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * Picks one summary level of a Census table that mixes several. Without their prefixes, ids of different levels can be
 * equal: 44007 is a county, a senate district and a house district.
 */
@Internal
public final class SummaryLevels {
    static final String BLOCKS = "750";

    private static final Pattern PREFIX = Pattern.compile("\\d{3}[0-9A-Z]{4}US");
    private static final Map<String, String> NOUNS = Map.ofEntries(
            Map.entry("040", "states"),
            Map.entry("050", "counties"),
            Map.entry("060", "county subdivisions"),
            Map.entry("100", "blocks"),
            Map.entry("140", "tracts"),
            Map.entry("150", "block groups"),
            Map.entry("160", "places"),
            Map.entry("500", "congressional districts"),
            Map.entry("610", "state senate districts"),
            Map.entry("620", "state house districts"),
            Map.entry("700", "voting districts"),
            Map.entry(BLOCKS, "blocks"));

    /**
     * @param matched how many of its rows name a unit
     * @param confirmed how many of those also have the unit's prefix or its name
     */
    private record Fit(String prefix, List<Integer> rows, int matched, int confirmed) {
        boolean isExact() {
            return matched == rows.size();
        }
    }

    private static final Comparator<Fit> BY_EVIDENCE = Comparator.comparingInt(Fit::matched)
            .thenComparingInt(Fit::confirmed)
            .thenComparing(Fit::isExact);

    private SummaryLevels() {}

    /** The rows of the level that the map's units belong to, with a notice. Any other table comes back as it is. */
    public static Table fitting(Table table, Dataset dataset) {
        OptionalInt column = idColumn(table);
        Map<String, List<Integer>> levels = column.isEmpty() ? Map.of() : levels(table.column(column.getAsInt()));
        if (levels.size() < 2) {
            return table;
        }
        IdMatcher matcher = new IdMatcher(dataset);
        int[] units = table.column(column.getAsInt()).stream()
                .mapToInt(matcher::match)
                .toArray();
        List<Fit> fits = levels.entrySet().stream()
                .map(level -> fit(level.getKey(), level.getValue(), units, table, dataset))
                .sorted(BY_EVIDENCE.reversed())
                .toList();
        Fit best = fits.get(0);
        long matchedByAny = Arrays.stream(units)
                .filter(unit -> unit != IdMatcher.NONE)
                .distinct()
                .count();
        if (best.matched == 0 || best.matched < matchedByAny) {
            // No level fits, or the map itself mixes levels.
            return table;
        }
        if (BY_EVIDENCE.compare(best, fits.get(1)) == 0) {
            throw new BadInputException("The map's ids fit both the " + noun(best.prefix) + " and the "
                    + noun(fits.get(1).prefix) + " of " + table.source() + ". Choose the map's field with ids such as "
                    + table.cell(best.rows.get(0), column.getAsInt()) + " (GEOIDFQ or AFFGEOID) as its id, or give a"
                    + " table of one level.");
        }
        return only(table, best.prefix, best.rows);
    }

    /** The blocks of a P.L. 94-171 release that is read as a map of its own. Any other table comes back as it is. */
    public static Table blocks(Table table) {
        if (!table.header().containsAll(RedistrictingHeader.NAMES)) {
            return table;
        }
        return levels(table.column(table.header().indexOf("GEOID"))).entrySet().stream()
                .filter(level -> level.getKey().startsWith(BLOCKS))
                .findFirst()
                .map(level -> only(table, level.getKey(), level.getValue()))
                .orElse(table);
    }

    private static OptionalInt idColumn(Table table) {
        return IntStream.range(0, table.rowCount() == 0 ? 0 : table.header().size())
                .filter(column -> PREFIX.matcher(table.cell(0, column)).lookingAt())
                .findFirst();
    }

    private static Map<String, List<Integer>> levels(List<String> ids) {
        Map<String, List<Integer>> levels = new LinkedHashMap<>();
        for (int row = 0; row < ids.size(); row++) {
            Matcher prefix = PREFIX.matcher(ids.get(row));
            levels.computeIfAbsent(prefix.lookingAt() ? prefix.group() : "", key -> new ArrayList<>())
                    .add(row);
        }
        return levels;
    }

    private static Fit fit(String prefix, List<Integer> rows, int[] units, Table table, Dataset dataset) {
        OptionalInt names = table.find("NAME");
        int matched = 0;
        int confirmed = 0;
        for (int row : rows) {
            if (units[row] != IdMatcher.NONE) {
                String name = dataset.vertices().names().get(units[row]).toLowerCase(Locale.ROOT);
                boolean named = names.isPresent()
                        && !name.isEmpty()
                        && table.cell(row, names.getAsInt())
                                .toLowerCase(Locale.ROOT)
                                .startsWith(name);
                matched++;
                confirmed +=
                        named || (!prefix.isEmpty() && dataset.id(units[row]).startsWith(prefix)) ? 1 : 0;
            }
        }
        return new Fit(prefix, rows, matched, confirmed);
    }

    private static Table only(Table table, String prefix, List<Integer> rows) {
        return table.select(rows.stream().mapToInt(Integer::intValue).toArray())
                .withNotices(List.of(Notice.of(
                        Notice.Kind.ASSUMED,
                        table.source() + " has areas of several summary levels. Its " + noun(prefix) + " were used: "
                                + Words.count(rows.size(), "row") + " of " + Words.number(table.rowCount()) + ".")));
    }

    private static String noun(String prefix) {
        String level = prefix.substring(0, Math.min(prefix.length(), BLOCKS.length()));
        return Optional.ofNullable(NOUNS.get(level)).orElse("areas of the level " + level);
    }
}
