package org.bailiwick.formats.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Gives each row of a map its id. */
final class UnitIds {
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d[.,]\\d+[eE]\\+\\d+");

    private static final String PIECES = ", and no rule for pieces says that these are parts of one unit";

    private UnitIds() {}

    /** One id per row; those of {@code rows} are checked to be there and distinct. */
    static List<String> of(Attributes attributes, int[] rows, Reading reading) {
        Optional<Column> field = Fields.id(attributes.source(), attributes.fields(), reading);
        if (field.isEmpty()) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "No field of " + attributes.source() + " identifies its units, so they are numbered from 1.");
            return IntStream.rangeClosed(1, attributes.rowCount())
                    .mapToObj(Integer::toString)
                    .toList();
        }
        List<String> ids = attributes.texts(field.get());
        requireDistinct(attributes, field.get().name(), ids, rows);
        return ids;
    }

    private static void requireDistinct(Attributes attributes, String field, List<String> ids, int[] rows) {
        Map<String, Integer> firstRows = new HashMap<>();
        List<String> blanks = new ArrayList<>();
        List<String> repeats = new ArrayList<>();
        for (int row : rows) {
            String id = ids.get(row);
            Integer first = firstRows.putIfAbsent(id, row);
            if (id.isEmpty()) {
                blanks.add(attributes.place(row));
            } else if (id.contains("+") && SCIENTIFIC.matcher(id).matches()) {
                throw refusal(attributes, field, "was saved in scientific notation (" + id + "), which loses digits");
            } else if (first != null) {
                repeats.add(id + " (" + attributes.place(first) + " and " + attributes.place(row) + ")");
            }
        }
        if (!blanks.isEmpty()) {
            throw refusal(attributes, field, "is empty in " + Words.list(blanks));
        }
        if (!repeats.isEmpty()) {
            throw refusal(attributes, field, "repeats " + Words.list(repeats) + PIECES);
        }
    }

    private static BadInputException refusal(Attributes attributes, String field, String problem) {
        List<BadInputException.Candidate> others = Fields.keys(attributes.fields()).stream()
                .map(RoleChoice::candidate)
                .toList();
        String message = "In " + attributes.source() + ", the id field \"" + field + "\" " + problem
                + ". Give each unit its own id, as text";
        return others.isEmpty()
                ? new BadInputException(message + ".")
                : new BadInputException(
                        message + ", or choose another id field.", Question.between(ReadOption.ID.key(), others));
    }
}
