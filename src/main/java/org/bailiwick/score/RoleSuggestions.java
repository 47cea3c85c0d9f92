package org.bailiwick.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Grouping;
import org.jspecify.annotations.Nullable;

/**
 * Elections, groups and regions that a dataset's column names point to, as the Census Bureau, Dave's Redistricting, MGGG,
 * VEST and ALARM write them. Nothing is scored on one until a user has confirmed it.
 */
public final class RoleSuggestions {
    private static final String DEMOCRATS = "Democrats";
    private static final String REPUBLICANS = "Republicans";

    /** Each has the election as its first group, and the party as its second. */
    private static final List<Pattern> VOTES = Stream.of(
                    "(.*[_. ])(dem|rep|democrat|republican|democratic|gop)(?:[_. ].*)?",
                    "(?=[a-z]+[_. ](.+))(dem|rep|democrat|republican|democratic|gop)[_. ].+",
                    "([gpsrc]\\d\\d[a-z]{3})([dr])[a-z]{3}",
                    "([a-z]{2,5}\\d\\d)([dr])",
                    "()(dem|rep|democrat|republican|democratic|gop)s?")
            .map(regex -> Pattern.compile(regex, Pattern.CASE_INSENSITIVE))
            .toList();

    private static final Pattern MGGG_ADULTS = Pattern.compile("(?i)(apb|b|h|w|asian|amin|nhpi)(c?vap\\d{0,2})");
    private static final Pattern CENSUS_CELL = Pattern.compile("(?i)P(?:00([34])0|([34])_)(\\d{3})N?");
    private static final Pattern REGION = Pattern.compile("(?i).*(county|place|city|town|munic|borough|parish).*");
    private static final String WHITE = "White";

    private static final Map<String, String> GROUPS = Map.ofEntries(
            Map.entry("black", "Black"),
            Map.entry("b", "Black"),
            Map.entry("apb", "Any part Black"),
            Map.entry("hispanic", "Hispanic"),
            Map.entry("hisp", "Hispanic"),
            Map.entry("h", "Hispanic"),
            Map.entry("asian", "Asian"),
            Map.entry("native", "Native"),
            Map.entry("aian", "Native"),
            Map.entry("amin", "Native"),
            Map.entry("pacific", "Pacific"),
            Map.entry("nhpi", "Pacific"),
            Map.entry("white", WHITE),
            Map.entry("w", WHITE));

    /** By table and cell of the P.L. 94-171 counts of adults. */
    private static final Map<String, String> CENSUS_GROUPS = Map.of(
            "3004",
            "Black alone",
            "3005",
            "Native alone",
            "3006",
            "Asian alone",
            "3007",
            "Pacific alone",
            "4002",
            "Hispanic",
            "4005",
            WHITE);

    private final Dataset dataset;
    private final List<String> counts;

    public RoleSuggestions(Dataset dataset) {
        this.dataset = dataset;
        counts = dataset.vertices().columns().stream()
                .filter(column -> column instanceof Column.Numbers numbers
                        && Arrays.stream(numbers.values()).noneMatch(value -> value < 0))
                .map(Column::name)
                .toList();
    }

    private record Votes(String column, String election, boolean isDemocratic) {
        static Optional<Votes> of(String column) {
            return VOTES.stream()
                    .map(pattern -> pattern.matcher(column))
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(name -> new Votes(
                            column,
                            name.group(1),
                            Character.toLowerCase(name.group(2).charAt(0)) == 'd'));
        }
    }

    /** The party whose votes a column holds, if its name says. */
    static Optional<String> party(String column) {
        return Votes.of(column).map(votes -> votes.isDemocratic() ? DEMOCRATS : REPUBLICANS);
    }

    /** Those with exactly one column for each party. */
    public List<Election> elections() {
        Map<String, List<Votes>> byElection = counts.stream()
                .flatMap(column -> Votes.of(column).stream())
                .collect(Collectors.groupingBy(Votes::election, LinkedHashMap::new, Collectors.toList()));
        List<Election> elections = new ArrayList<>();
        byElection.forEach((name, sides) -> {
            if (sides.size() == 2 && sides.get(0).isDemocratic() != sides.get(1).isDemocratic()) {
                int a = sides.get(0).isDemocratic() ? 0 : 1;
                elections.add(new Election(
                        plain(name),
                        sides.get(a).column() + ":" + sides.get(1 - a).column(),
                        DEMOCRATS,
                        REPUBLICANS));
            }
        });
        return elections;
    }

    /** Groups of adults or of adult citizens, each within its own base. All minorities are the base less its Whites. */
    public List<GroupShare> shares() {
        List<GroupShare> found = counts.stream()
                .flatMap(column -> inWords(column).or(() -> asMggg(column)).or(() -> asCensusCell(column)).stream())
                .toList();
        // Several years, or several ways of counting, must not go by one name.
        return found.stream()
                .map(share -> found.stream()
                                        .filter(other -> other.name().equals(share.name()))
                                        .count()
                                == 1
                        ? share
                        : new GroupShare(
                                share.name() + " ("
                                        + plain(share.of().substring(share.of().lastIndexOf('/') + 1)) + ")",
                                share.of()))
                .toList();
    }

    /** A name without the parts that all of its kind share. */
    private static String plain(String name) {
        return name.replaceFirst("^(datasets\\.)?([EV]_)?", "")
                .replaceFirst("(?i)[_.]total$", "")
                .replaceAll("[_. ]+", " ")
                .strip();
    }

    public List<RegionColumn> regions() {
        return dataset.vertices().columns().stream()
                .filter(column -> REGION.matcher(column.name()).matches())
                .filter(column -> {
                    int count = Grouping.of(column).names().size();
                    return count > 1 && count < dataset.size();
                })
                .map(column -> new RegionColumn(column.name()))
                .toList();
    }

    /** V_20_VAP_Black beside V_20_VAP_Total, or vap_black beside vap. */
    private Optional<GroupShare> inWords(String column) {
        List<String> words = words(column);
        Optional<String> group = words.stream()
                .filter(word -> word.length() > 3 && GROUPS.containsKey(word))
                .findFirst();
        if (group.isEmpty() || !(words.contains("vap") || words.contains("cvap"))) {
            return Optional.empty();
        }
        List<String> rest =
                words.stream().filter(word -> !word.equals(group.get())).toList();
        return counts.stream()
                .filter(base -> words(base).stream()
                        .filter(word -> !word.equals("total"))
                        .toList()
                        .equals(rest))
                .findFirst()
                .flatMap(base -> share(GROUPS.get(group.get()), column, base));
    }

    private Optional<GroupShare> asMggg(String column) {
        Matcher name = MGGG_ADULTS.matcher(column);
        return name.matches()
                ? share(GROUPS.get(name.group(1).toLowerCase(Locale.ROOT)), column, name.group(2))
                : Optional.empty();
    }

    private Optional<GroupShare> asCensusCell(String column) {
        Matcher name = CENSUS_CELL.matcher(column);
        if (!name.matches()) {
            return Optional.empty();
        }
        String table = Objects.requireNonNullElse(name.group(1), name.group(2));
        String base = column.substring(0, name.start(3)) + "001" + column.substring(name.end(3));
        return share(CENSUS_GROUPS.get(table + name.group(3)), column, base);
    }

    private Optional<GroupShare> share(@Nullable String group, String column, String baseName) {
        Optional<String> base =
                counts.stream().filter(baseName::equalsIgnoreCase).findFirst();
        if (group == null || base.isEmpty()) {
            return Optional.empty();
        }
        String among = baseName.toLowerCase(Locale.ROOT).contains("cvap") ? " adult citizens" : " adults";
        return Optional.of(
                group.equals(WHITE)
                        ? new GroupShare("Minority" + among, base.get() + "-" + column + "/" + base.get())
                        : new GroupShare(group + among, column + "/" + base.get()));
    }

    private static List<String> words(String column) {
        return List.of(column.toLowerCase(Locale.ROOT).split("[_. ]+", -1));
    }
}
