package org.bailiwick.geo.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Grouping;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Notice.Kind;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;

/**
 * How the units of a source map lie in those of a target. A unit that nests in another goes there whole; any other is
 * shared out among its pieces.
 */
public final class Crosswalk {
    /** A source unit of which less lies on the target is not the target's to count. */
    private static final double LEAST_INSIDE = 0.5;

    /** Below this share, a unit is reported as reaching beyond the other map. */
    private static final double NEARLY_ALL = 0.9;

    private static final Pattern RATE =
            Pattern.compile("(?i).*(pct|percent|share|rate|ratio|median|mean|avg|average|density|%).*");

    private final Geography source;
    private final Geography target;
    private final Method method;
    private final List<Piece> pieces;
    private final double[] sourceCover;
    private final double[] targetCover;

    /** What a unit that does not nest is shared out by. */
    public enum SharedBy {
        POPULATION,
        AREA
    }

    /**
     * @param by null for the population where there is one, and else the area
     * @param key a column of the finer map that holds the ids of the coarser; null to lay their shapes over each other
     * @param whole whether a source unit goes to the target whole, however little of it lies there
     * @param zeroes whether an inhabited target unit that gets nothing counts 0, and not as missing
     */
    public record Method(@Nullable SharedBy by, @Nullable String key, boolean whole, boolean zeroes) {}

    /** What a column adds up to: {@code brought} and {@code leftOut} together are {@code total}. */
    public record ColumnTotal(String column, double total, double brought, double leftOut) {}

    public record Brought(List<Column> columns, List<ColumnTotal> totals, List<Notice> notices) {}

    public record BroughtPlan(List<Territory> territories, List<Notice> notices) {}

    public Crosswalk(Geography source, Geography target, Method method) {
        this.source = source;
        this.target = target;
        this.method = method;
        String key = method.key();
        pieces = key == null || key.isBlank() ? Pieces.ofShapes(source, target) : Pieces.ofKey(source, target, key);
        if (pieces.isEmpty()) {
            throw new BadInputException(source.name() + " and " + target.name()
                    + " have no place in common. Check their coordinate systems.");
        }
        sourceCover = new double[source.dataset().size()];
        targetCover = new double[target.dataset().size()];
        for (Piece piece : pieces) {
            sourceCover[piece.source()] += piece.ofSource();
            targetCover[piece.target()] += piece.ofTarget();
        }
    }

    /**
     * Columns of the source for the target's units.
     *
     * @param counts columns that add up, such as votes; they are shared out, and keep their totals
     * @param labels other columns, such as a precinct's name; a unit takes the value of most of it
     * @param prefix begins each new column's name
     */
    public Brought columns(List<String> counts, List<String> labels, String prefix) {
        requireNewNames(Stream.concat(counts.stream(), labels.stream()).toList(), prefix);
        List<Column> columns = new ArrayList<>();
        List<ColumnTotal> totals = new ArrayList<>();
        List<Notice> notices = new ArrayList<>();
        if (!counts.isEmpty()) {
            Shares shares = new Shares(source, target, counted(), sharedBy(target), targetCover);
            double[] blank = blank(shares, notices);
            for (String name : counts) {
                Column.Numbers given = count(name, notices);
                double[] values = shares.of(given.values(), blank);
                columns.add(new Column.Numbers(prefix + given.name(), values));
                totals.add(new ColumnTotal(
                        given.name(),
                        sum(given.values(), unit -> true),
                        sum(values, unit -> true),
                        sum(given.values(), unit -> !isCounted(unit))));
            }
            notices.addAll(0, shares.notices());
            reportSourceCover(notices);
        }
        for (String name : labels) {
            Column given = source.dataset().requireColumn(name, "labels");
            Grouping values = Grouping.of(given);
            int[] chosen = majority(values.groups(), "values of " + given.name(), notices);
            columns.add(new Column.Texts(
                    prefix + given.name(),
                    IntStream.of(chosen)
                            .mapToObj(label -> label < 0 ? "" : values.names().get(label))
                            .toList()));
        }
        reportTargetCover(notices);
        return new Brought(columns, totals, notices);
    }

    /** Each unit of the target goes to the district that has most of it. A district that gets no unit is left out. */
    public BroughtPlan plan(List<Territory> districts) {
        int[] labels = Territory.labels(districts, source.dataset().size());
        if (districts.stream().mapToLong(district -> district.members().length).sum()
                > IntStream.of(labels).filter(label -> label >= 0).count()) {
            throw new BadInputException(
                    "The plan's territories overlap. Only a plan that has each unit once can be brought to another map.");
        }
        List<Notice> notices = new ArrayList<>();
        int[][] members = Groups.of(majority(labels, "districts", notices), districts.size());
        List<String> lost = IntStream.range(0, members.length)
                .filter(d -> members[d].length == 0)
                .mapToObj(d -> districts.get(d).name())
                .toList();
        if (!lost.isEmpty()) {
            notices.add(Notice.of(
                    Kind.SKIPPED, "These districts get no unit, and are left out: " + Words.list(lost) + "."));
        }
        reportTargetCover(notices);
        return new BroughtPlan(
                IntStream.range(0, members.length)
                        .filter(d -> members[d].length > 0)
                        .mapToObj(d -> new Territory(districts.get(d).name(), Territory.NO_CENTER, members[d]))
                        .toList(),
                notices);
    }

    private void requireNewNames(List<String> names, String prefix) {
        if (names.isEmpty()) {
            throw new BadInputException("Choose at least one column of " + source.name() + " to bring.");
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            String newName =
                    prefix + source.dataset().requireColumn(name, "counts").name();
            if (!seen.add(newName)) {
                throw new BadInputException("The column \"" + name + "\" is chosen twice. Bring it once.");
            }
            if (target.dataset().column(newName).isPresent()) {
                throw new BadInputException(
                        target.name() + " has a column \"" + newName + "\" already. Give a prefix for the new columns.",
                        new BadInputException.Question("prefix", List.of()));
            }
        }
    }

    private SharedBy sharedBy(Geography weighing) {
        if (method.by() == SharedBy.POPULATION && !weighing.hasPeople()) {
            throw new BadInputException(
                    weighing.name() + " has no population to share out by. Give it one, or share by area.");
        }
        return Objects.requireNonNullElse(method.by(), weighing.hasPeople() ? SharedBy.POPULATION : SharedBy.AREA);
    }

    private boolean isCounted(int sourceUnit) {
        return sourceCover[sourceUnit] > (method.whole() ? 0 : LEAST_INSIDE);
    }

    private List<Piece> counted() {
        return pieces.stream().filter(piece -> isCounted(piece.source())).toList();
    }

    private Column.Numbers count(String name, List<Notice> notices) {
        Dataset from = source.dataset();
        double[] values = from.numbers(name, "counts");
        int[] missing = IntStream.range(0, values.length)
                .filter(unit -> isCounted(unit) && Double.isNaN(values[unit]))
                .toArray();
        if (missing.length > 0) {
            throw new BadInputException("In " + source.name() + ", \"" + name + "\" has no count for "
                    + from.labels(missing) + ". Fill it in, with 0 where there is none.");
        }
        if (RATE.matcher(name).matches()) {
            notices.add(Notice.of(
                    Kind.WARNING,
                    "By its name, \"" + name
                            + "\" is a rate, and only counts can be shared out. Bring the counts behind it."));
        }
        return new Column.Numbers(from.requireColumn(name, "counts").name(), values);
    }

    /** What each target unit starts from: 0, or NaN where nothing is known of its people. */
    private double[] blank(Shares shares, List<Notice> notices) {
        double[] people = target.hasPeople() ? target.dataset().populations(null) : null;
        IntPredicate isUnknown = unit -> !shares.reaches(unit) && (people == null || people[unit] > 0);
        tell(
                notices,
                Kind.UNMATCHED,
                target,
                isUnknown,
                method.zeroes() ? "get nothing, and count 0" : "get nothing, so their counts are missing");
        return IntStream.range(0, targetCover.length)
                .mapToDouble(unit -> isUnknown.test(unit) && !method.zeroes() ? Double.NaN : 0)
                .toArray();
    }

    private void reportSourceCover(List<Notice> notices) {
        tell(
                notices,
                Kind.UNMATCHED,
                source,
                unit -> sourceCover[unit] == 0,
                "lie outside " + target.name() + ", and are left out");
        tell(
                notices,
                Kind.UNMATCHED,
                source,
                unit -> sourceCover[unit] > 0 && !isCounted(unit),
                "lie mostly outside " + target.name() + ", and are left out unless you bring them whole");
        tell(
                notices,
                Kind.WARNING,
                source,
                unit -> isCounted(unit) && sourceCover[unit] < NEARLY_ALL,
                "lie partly outside " + target.name() + ", which still gets all their counts");
    }

    private void reportTargetCover(List<Notice> notices) {
        tell(
                notices,
                Kind.WARNING,
                target,
                unit -> targetCover[unit] > 0 && targetCover[unit] < NEARLY_ALL,
                "lie partly outside " + source.name() + ", which says nothing of that part");
    }

    /** For each unit of the target, the label of most of its people, or else of most of its area; -1 for none. */
    private int[] majority(int[] labels, String what, List<Notice> notices) {
        double[] people = sharedBy(source) == SharedBy.POPULATION
                ? source.dataset().populations(null)
                : new double[labels.length];
        int[][] byTarget = Groups.of(
                pieces.stream()
                        .mapToInt(piece -> labels[piece.source()] < 0 ? -1 : piece.target())
                        .toArray(),
                targetCover.length);
        int[] chosen = new int[byTarget.length];
        BitSet split = new BitSet();
        for (int unit = 0; unit < chosen.length; unit++) {
            SortedMap<Integer, double[]> peopleAndArea = new TreeMap<>();
            for (int index : byTarget[unit]) {
                Piece piece = pieces.get(index);
                double[] weight = peopleAndArea.computeIfAbsent(labels[piece.source()], label -> new double[2]);
                weight[0] += people[piece.source()] * piece.ofSource();
                weight[1] += piece.ofTarget();
            }
            split.set(unit, peopleAndArea.size() > 1);
            chosen[unit] = peopleAndArea.entrySet().stream()
                    .max(Map.Entry.comparingByValue(Arrays::compare))
                    .map(Map.Entry::getKey)
                    .orElse(-1);
        }
        tell(
                notices,
                Kind.WARNING,
                target,
                split::get,
                "lie in several " + what + ", and each goes whole to the one with most of its "
                        + (sharedBy(source) == SharedBy.POPULATION ? "people" : "area"));
        tell(notices, Kind.UNMATCHED, target, unit -> chosen[unit] < 0, "lie in none of the " + what);
        return chosen;
    }

    /** "3 of the 59 units of Precincts, with 1,200 people, lie outside ...: a, b and c." */
    private void tell(List<Notice> notices, Kind kind, Geography map, IntPredicate concerned, String fact) {
        Dataset dataset = map.dataset();
        int[] units = IntStream.range(0, dataset.size()).filter(concerned).toArray();
        if (units.length > 0) {
            String people = map.hasPeople()
                    ? ", with " + Words.number(Math.rint(sum(dataset.populations(null), concerned))) + " people,"
                    : "";
            notices.add(new Notice(
                    kind,
                    Words.number(units.length) + " of the " + Words.count(dataset.size(), "unit") + " of " + map.name()
                            + people + " " + fact + ": " + dataset.labels(units) + ".",
                    map.equals(target)
                            ? IntStream.of(units).mapToObj(dataset::id).toList()
                            : List.of()));
        }
    }

    private static double sum(double[] values, IntPredicate chosen) {
        return IntStream.range(0, values.length)
                .filter(chosen)
                .mapToDouble(unit -> values[unit])
                .filter(Double::isFinite)
                .sum();
    }
}
