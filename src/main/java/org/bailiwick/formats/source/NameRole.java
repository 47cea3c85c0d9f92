package org.bailiwick.formats.source;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.model.Column;

/** The evidence for the field that names features. A name changes no result, so it is never asked for. */
final class NameRole {
    /** Best first. */
    private static final List<Pattern> HEADERS = Stream.of(
                    "namelsad\\d{0,2}",
                    "name\\d{0,2}",
                    "label|title|nom|nombre|naam",
                    "(area|unit)name|[a-z]{2,6}\\d\\dnm",
                    ".*name")
            .map(Pattern::compile)
            .toList();

    private static final Pattern WORDS = Pattern.compile("\\p{L}[\\p{L}\\p{M} '’.()/-]{0,59}");

    private NameRole() {}

    static Optional<Column> choose(String source, List<Column> fields, Reading reading) {
        RoleChoice choice = new RoleChoice(ReadOption.NAME_FIELD, "the names", source, fields, reading)
                .interchangeableWhen((best, other) -> true);
        if (choice.isGiven()) {
            return choice.decide();
        }
        List<Column> headed = HEADERS.stream()
                .flatMap(header -> Fields.matching(fields, header).stream())
                .filter(field ->
                        field instanceof Column.Texts && Keys.distinctCount(field) > Math.min(1, field.size() - 1))
                .distinct()
                .toList();
        long most = headed.stream().mapToLong(Keys::distinctCount).max().orElse(0);
        for (Column field : headed) {
            choice.add(field, Clue.fair("its header says so"));
            if (headed.size() > 1 && tellsApart(field, most)) {
                choice.add(field, Clue.fair("it tells the most rows apart"));
            }
        }
        if (headed.isEmpty()) {
            String id = reading.applied().get(ReadOption.ID).orElse("");
            List<Column> worded = fields.stream()
                    .filter(field -> !field.name().equals(id) && isWords(field))
                    .toList();
            if (worded.size() == 1) {
                choice.add(worded.get(0), Clue.fair("no other field has different words in each row"));
            }
        }
        boolean isObvious = !headed.isEmpty() && tellsApart(headed.get(0), most);
        return (isObvious ? choice.quietly() : choice).decide();
    }

    /** The names of larger areas, such as a county's on each of its tracts, repeat far more often than the units' own. */
    private static boolean tellsApart(Column field, long mostDistinct) {
        return 4 * Keys.distinctCount(field) >= 3 * mostDistinct;
    }

    private static boolean isWords(Column field) {
        return field instanceof Column.Texts texts
                && texts.size() > 2
                && texts.values().stream().allMatch(WORDS.asMatchPredicate())
                && Keys.isKey(field);
    }
}
