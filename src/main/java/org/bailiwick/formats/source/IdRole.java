package org.bailiwick.formats.source;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.model.Column;

/**
 * The evidence for the field that identifies features. Any field that tells them all apart gives the same map, and
 * tables are matched against every such field, so the choice among them is rarely worth a question.
 */
final class IdRole {
    /** Best first. The plain GEOID of a 2020 census file has a prefix, which the one with a year lacks. */
    private static final List<Pattern> PLAIN_HEADERS = Stream.of(
                    "geoid\\d\\d",
                    "geoid|geocode|gisjoin",
                    "(census|unit|area|block|tract|precinct|prec|vtd|ward|zone)(id|key|code)\\d{0,4}",
                    "id",
                    "fips|code|key|uid|[a-z]{2,6}\\d\\dcd",
                    "featureid")
            .map(Pattern::compile)
            .toList();

    private static final Clue DISTINCT = Clue.weak("no value repeats");

    private IdRole() {}

    static Optional<Column> choose(String source, List<Column> fields, Reading reading) {
        RoleChoice choice = new RoleChoice(ReadOption.ID, "the ids", source, fields, reading);
        if (choice.isGiven()) {
            return choice.decide();
        }
        List<Column> plain = plainIds(fields);
        plain.forEach(field -> choice.add(field, Clue.strong("its header says so")));
        List<Column> keys =
                Fields.keys(fields).stream().filter(key -> !plain.contains(key)).toList();
        List<Column> counters = keys.stream().filter(Keys::isRowCounter).toList();
        List<Column> others =
                keys.stream().filter(key -> !counters.contains(key)).toList();
        List<Column> codes = codes(others, counters.stream().allMatch(Keys::isToolCounter), choice);
        counters.stream()
                .sorted(Comparator.comparing(Keys::isToolCounter))
                .forEach(counter -> choice.add(counter, Clue.fair("it numbers the rows, and no field has codes")));
        List<Column> rest = others.stream().filter(key -> !codes.contains(key)).toList();
        for (Column key : rest) {
            choice.add(key, key instanceof Column.Texts ? Clue.fair("it is text that never repeats") : DISTINCT);
        }
        choice.interchangeableWhen((best, other) -> !rest.contains(best) || other instanceof Column.Numbers);
        return plain.isEmpty() && keys.isEmpty() ? choice.decide() : Optional.of(choice.require());
    }

    /** Such a field is not passed over for having gaps or repeats, which the caller then refuses. */
    private static List<Column> plainIds(List<Column> fields) {
        return PLAIN_HEADERS.stream()
                .flatMap(header -> Fields.matching(fields, header).stream()
                        .filter(field -> Keys.isMostlyDistinct(field) && !Keys.isRowCounter(field))
                        .sorted(Comparator.comparing((Column field) -> !Keys.isKey(field))
                                .thenComparing(field -> field instanceof Column.Numbers)))
                .toList();
    }

    /** @param takesNumbers whether bare numbers count; beside a field called "id" they may as well be a ranking */
    private static List<Column> codes(List<Column> keys, boolean takesNumbers, RoleChoice choice) {
        List<Column> headed =
                keys.stream().filter(key -> Keys.isHeadedAsCode(key.name())).toList();
        List<Column> shaped = keys.stream()
                .filter(key -> !headed.contains(key) && Keys.looksLikeCodes(key))
                .filter(key -> takesNumbers || key instanceof Column.Texts)
                .toList();
        headed.forEach(key ->
                choice.add(key, Clue.fair("its header is that of a code")).add(key, DISTINCT));
        shaped.forEach(
                key -> choice.add(key, Clue.fair("its values look like codes")).add(key, DISTINCT));
        return Stream.concat(headed.stream(), shaped.stream()).toList();
    }
}
