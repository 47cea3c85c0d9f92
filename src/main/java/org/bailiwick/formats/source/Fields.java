package org.bailiwick.formats.source;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.Words;

/** Finds the fields that identify, name and count: as the user chose, or else by evidence. */
public final class Fields {
    private Fields() {}

    /** The field of this name, in this letter case or else in any. */
    public static Optional<Column> find(List<Column> fields, String name) {
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .or(() -> fields.stream()
                        .filter(field -> field.name().equalsIgnoreCase(name.strip()))
                        .findFirst());
    }

    /** The named field, or a refusal that asks for {@code option} again. */
    public static Column require(String source, List<Column> fields, String name, ReadOption option) {
        List<String> known = names(fields);
        return find(fields, name)
                .orElseThrow(() -> new BadInputException(
                        source + " has no field \"" + name + "\" for " + option.key() + ". "
                                + (known.isEmpty() ? "It has no fields." : "Choose from " + Words.list(known) + "."),
                        new Question(option.key(), known)));
    }

    /**
     * The field that identifies features. It may still have gaps or repeats, for the caller to refuse: a field that is
     * plainly meant as the id is not passed over for being faulty. Empty when no field could serve.
     */
    public static Optional<Column> id(String source, List<Column> fields, Reading reading) {
        return IdRole.choose(source, fields, reading);
    }

    /** The fields that could identify the features, texts first. */
    public static List<Column> keys(List<Column> fields) {
        return fields.stream()
                .filter(field ->
                        !Keys.isHeadedAsMeasure(field.name()) && !PopulationRole.isHeadedAsPopulation(field.name()))
                .filter(Keys::isKey)
                .sorted(Comparator.comparing(field -> field instanceof Column.Numbers))
                .toList();
    }

    public static Optional<Column> name(String source, List<Column> fields, Reading reading) {
        return NameRole.choose(source, fields, reading);
    }

    /** The field that counts people; it asks where several are equally likely and differ. */
    public static Optional<Column> population(String source, List<Column> fields, Reading reading) {
        return PopulationRole.choice(source, fields, reading).decide();
    }

    /** The first field whose name, in lower case and without spaces or punctuation, matches. */
    public static Optional<Column> first(List<Column> fields, String regex) {
        return matching(fields, Pattern.compile(regex)).stream().findFirst();
    }

    public static List<String> names(List<Column> fields) {
        return fields.stream().map(Column::name).toList();
    }

    static List<Column> matching(List<Column> fields, Pattern pattern) {
        return fields.stream()
                .filter(field -> pattern.matcher(Headers.key(field.name())).matches())
                .toList();
    }
}
