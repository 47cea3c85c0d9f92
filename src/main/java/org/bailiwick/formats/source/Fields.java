package org.bailiwick.formats.source;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.Words;

/** Finds the fields that identify, name and count: as the user chose, else by their usual names. */
public final class Fields {
    /** Best first. The plain GEOID of a 2020 census file has a prefix, which the one with a year lacks. */
    private static final List<Pattern> IDS = patterns(
            "geoid\\d\\d",
            "geoid|geocode|gisjoin",
            "(census|unit|area|block|tract|precinct|prec|vtd|ward|zone)(id|key|code)\\d{0,4}",
            "id",
            "fips|code|key|uid|[a-z]{2,6}\\d\\dcd",
            "featureid",
            ".*(id|key|code|fips)\\d{0,4}|unit|block|tract|precinct|ward|zone|site");

    private static final List<Pattern> NAMES = patterns(
            "namelsad\\d{0,2}",
            "name\\d{0,2}",
            "label|title|nom|nombre|naam",
            "(area|unit)name|[a-z]{2,6}\\d\\dnm",
            ".*name");

    /** Totals, then the Census Bureau's table cells for the total, then names that only hint at people. */
    private static final List<Pattern> POPULATIONS = patterns(
            "population|totpop|totalpop|totalpopulation|poptotal|pop",
            "(population|totpop|totalpop|poptotal)\\d{1,4}",
            "p0010001|p001001|p1001n|dp0010001|dp10001c|b01003001e|b01001001e",
            "pop\\d{1,4}",
            "people|persons|residents|inhabitants|einwohner|habitants|poblacion|población");

    private static final Pattern MEASURES = Pattern.compile(
            "x|y|lon|lng|long|longitude|lat|latitude|easting|northing|weight|demand|cost|.*area|.*leng(th)?|perimeter");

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
        Optional<Column> id = chosen(source, fields, ReadOption.ID, reading).or(() -> guessId(source, fields));
        id.ifPresent(field -> reading.apply(ReadOption.ID, field.name()));
        return id;
    }

    private static Optional<Column> guessId(String source, List<Column> fields) {
        for (Pattern pattern : IDS) {
            List<Column> named = matching(fields, pattern);
            boolean isPlain = IDS.indexOf(pattern) < IDS.size() - 1;
            Optional<Column> id = named.stream()
                    .filter(field -> isPlain ? isMostlyDistinct(field) : isKey(field))
                    .min(Comparator.comparing((Column field) -> !isKey(field))
                            .thenComparing(field -> field instanceof Column.Numbers));
            if (id.isPresent()) {
                return id;
            }
        }
        List<Column> keys = keys(fields);
        List<Column> texts =
                keys.stream().filter(Column.Texts.class::isInstance).toList();
        if (keys.isEmpty() || texts.size() == 1) {
            return texts.stream().findFirst();
        }
        throw new BadInputException(
                "It is not plain which field of " + source + " identifies its features. Choose the id from "
                        + Words.list(names(keys)) + ".",
                new Question(ReadOption.ID.key(), names(keys)));
    }

    /** The fields that could identify the features, texts first. */
    public static List<Column> keys(List<Column> fields) {
        return fields.stream()
                .filter(field -> !matches(field, MEASURES))
                .filter(field -> POPULATIONS.stream().noneMatch(pattern -> matches(field, pattern)))
                .filter(Fields::isKey)
                .sorted(Comparator.comparing(field -> field instanceof Column.Numbers))
                .toList();
    }

    public static Optional<Column> name(String source, List<Column> fields, Reading reading) {
        Optional<Column> name = chosen(source, fields, ReadOption.NAME_FIELD, reading)
                .or(() -> NAMES.stream()
                        .flatMap(pattern -> matching(fields, pattern).stream())
                        .filter(Column.Texts.class::isInstance)
                        .findFirst());
        name.ifPresent(field -> reading.apply(ReadOption.NAME_FIELD, field.name()));
        return name;
    }

    /** The field that counts people; it asks where several are equally likely and differ. */
    public static Optional<Column> population(String source, List<Column> fields, Reading reading) {
        Optional<Column> population =
                chosen(source, fields, ReadOption.POPULATION, reading).or(() -> guessPopulation(source, fields));
        population.ifPresent(field -> reading.apply(ReadOption.POPULATION, field.name()));
        return population;
    }

    private static Optional<Column> guessPopulation(String source, List<Column> fields) {
        for (Pattern pattern : POPULATIONS) {
            List<Column> named = matching(fields, pattern);
            if (named.stream().anyMatch(field -> !haveSameValues(field, named.get(0)))) {
                throw new BadInputException(
                        source + " has several fields that may count people. Choose the population from "
                                + Words.list(names(named)) + ".",
                        new Question(ReadOption.POPULATION.key(), names(named)));
            }
            if (!named.isEmpty()) {
                return Optional.of(named.get(0));
            }
        }
        return Optional.empty();
    }

    /** The first field whose name, in lower case and without spaces or punctuation, matches. */
    public static Optional<Column> first(List<Column> fields, String regex) {
        return matching(fields, Pattern.compile(regex)).stream().findFirst();
    }

    public static List<String> names(List<Column> fields) {
        return fields.stream().map(Column::name).toList();
    }

    /** Whether every feature has its own value, and no value is a fraction. */
    private static boolean isKey(Column field) {
        if (field instanceof Column.Numbers numbers
                && !Arrays.stream(numbers.values()).allMatch(value -> value == Math.rint(value))) {
            return false;
        }
        Set<String> seen = new HashSet<>(List.of(""));
        return IntStream.range(0, field.size()).allMatch(row -> seen.add(field.text(row)));
    }

    private static boolean isMostlyDistinct(Column field) {
        long distinct = IntStream.range(0, field.size())
                .mapToObj(field::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .count();
        return 2 * distinct > field.size();
    }

    private static boolean haveSameValues(Column a, Column b) {
        return IntStream.range(0, a.size()).allMatch(row -> a.text(row).equals(b.text(row)));
    }

    private static Optional<Column> chosen(String source, List<Column> fields, ReadOption option, Reading reading) {
        return reading.options().get(option).map(name -> require(source, fields, name, option));
    }

    private static List<Column> matching(List<Column> fields, Pattern pattern) {
        return fields.stream().filter(field -> matches(field, pattern)).toList();
    }

    private static boolean matches(Column field, Pattern pattern) {
        return pattern.matcher(field.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""))
                .matches();
    }

    private static List<Pattern> patterns(String... regexes) {
        return Arrays.stream(regexes).map(Pattern::compile).toList();
    }
}
