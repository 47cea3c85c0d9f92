package org.bailiwick.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.Keys;
import org.bailiwick.formats.source.PopulationRole;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Decides whether a joined table brings the population, and in which column. */
final class JoinedPopulation {
    private static final String TOTAL_HEADER = "\\d*(tot|total|all|count|estimate|value|observation)?\\d*";

    /** Words of amounts that are no count of all people. */
    private static final Set<String> OTHER_AMOUNTS = Set.of(
            "income", "median", "mean", "average", "avg", "rate", "pct", "percent", "share", "density", "price", "rent",
            "sales", "revenue", "jobs", "year", "vap", "cvap", "votes", "voters", "adults");

    /** A newer count of the same people is within this factor of the older. */
    private static final double GROWTH = 1.5;

    private final Table table;
    private final Dataset dataset;
    private final int[] vertices;
    private final Reading reading;
    private final List<Column> fields;

    /** @param table has one row for each of {@code vertices} */
    JoinedPopulation(Table table, int idColumn, Dataset dataset, int[] vertices, Reading reading) {
        this.table = table;
        this.dataset = dataset;
        this.vertices = vertices;
        this.reading = reading;
        fields = IntStream.range(0, table.header().size())
                .filter(column -> column != idColumn)
                .mapToObj(table::toColumn)
                .toList();
    }

    /** The name of the column that counts people from now on: the table's, or else the dataset's own. */
    Optional<String> choose() {
        Optional<Column> own =
                Optional.ofNullable(dataset.vertices().population()).flatMap(dataset::column);
        RoleChoice choice = PopulationRole.choice(table.source(), fields, reading);
        if (choice.isGiven()) {
            return anyColumn().decide().map(Column::name);
        }
        boolean isHeaded = fields.stream().anyMatch(field -> PopulationRole.isHeadedAsPopulation(field.name()));
        if (isHeaded) {
            return Optional.of(choice.require().name());
        }
        Optional<Column> namesake = own.flatMap(column -> Fields.find(fields, column.name()));
        if (namesake.isPresent()) {
            choice.add(namesake.get(), Clue.fair("the dataset's population has that name"));
        } else if (dataset.kind() == Dataset.Kind.NETWORK) {
            return own.map(Column::name);
        } else if (own.isPresent() && own.get() instanceof Column.Numbers counted) {
            return Optional.of(keep(counted, choice));
        } else {
            proposeAmounts(choice);
        }
        return choice.decide().map(Column::name);
    }

    private RoleChoice anyColumn() {
        List<Column> all = Stream.concat(
                        fields.stream(),
                        dataset.vertices().columns().stream()
                                .filter(column -> table.find(column.name()).isEmpty()))
                .toList();
        return new RoleChoice(ReadOption.POPULATION, "the population", table.source(), all, reading);
    }

    /** For a map without a population. Where it has fields that may be one, the doubt between them is not settled. */
    private void proposeAmounts(RoleChoice choice) {
        List<Column> amounts = amounts();
        List<Column> doubtful = dataset.vertices().columns().stream()
                .filter(column -> PopulationRole.isHeadedAsPopulation(column.name()))
                .toList();
        if (!doubtful.isEmpty()) {
            throw choice.question(
                    "It is not plain which column, of the map or of " + table.source() + ", holds the population.",
                    Stream.concat(doubtful.stream(), amounts.stream()).toList());
        }
        for (Column amount : amounts) {
            choice.add(amount, Clue.fair(amounts.size() == 1 ? "it is the only amount" : "it is an amount"));
            if (isHeadedAsTotal(amount)
                    && amounts.stream().allMatch(other -> other.equals(amount) || isGroupOf(other, amount))) {
                choice.add(amount, Clue.fair("it is a total that no other column exceeds"));
            }
        }
    }

    /** The map's own population stays, unless the table may have been joined to replace it. */
    private String keep(Column.Numbers own, RoleChoice choice) {
        double[] people =
                Arrays.stream(vertices).mapToDouble(v -> own.values()[v]).toArray();
        List<Column> amounts = amounts();
        List<Column> rivals = amounts.stream()
                .filter(amount -> mayReplace(amount, people, amounts.size() == 1))
                .toList();
        if (!rivals.isEmpty()) {
            throw choice.question(
                    "The map counts people in \"" + own.name() + "\", and " + table.source()
                            + " may have another count." + " Which is the population?",
                    Stream.concat(rivals.stream(), Stream.of(own)).toList());
        }
        if (!amounts.isEmpty()) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "The population is still the map's \"" + own.name() + "\", and not " + table.source() + "'s "
                            + Words.list(Fields.names(amounts)) + ".");
        }
        anyColumn()
                .quietly()
                .add(own, Clue.fair("the table has no other count of all people"))
                .decide();
        return own.name();
    }

    private static boolean mayReplace(Column amount, double[] people, boolean isAlone) {
        if (!(amount instanceof Column.Numbers numbers)) {
            return isHeadedAsTotal(amount);
        }
        double[] values = numbers.values();
        if (Arrays.equals(values, people)
                || Headers.words(amount.name()).stream().anyMatch(OTHER_AMOUNTS::contains)
                || Keys.isHeadedAsMeasure(amount.name())) {
            return false;
        }
        double ratio = Arrays.stream(values).filter(value -> value > 0).sum()
                / Arrays.stream(people).filter(value -> value > 0).sum();
        boolean isGroup = PopulationRole.isGroupOf(values, people);
        boolean isSimilar = ratio < GROWTH && ratio > 1 / GROWTH;
        return (isHeadedAsTotal(amount) && (isAlone || !isGroup))
                || (!isGroup && (isSimilar || (isAlone && ratio > 1)));
    }

    private List<Column> amounts() {
        return fields.stream()
                .filter(field -> !Keys.isToolCounter(field) && !Keys.isHeadedAsCode(field.name()))
                .filter(field -> field instanceof Column.Numbers
                        || (Table.isAmount(field.text(0)) && !field.text(0).matches("0\\d+")))
                .toList();
    }

    private static boolean isHeadedAsTotal(Column amount) {
        return Headers.key(amount.name()).matches(TOTAL_HEADER);
    }

    private static boolean isGroupOf(Column part, Column whole) {
        return part instanceof Column.Numbers parts
                && whole instanceof Column.Numbers wholes
                && PopulationRole.isGroupOf(parts.values(), wholes.values());
    }
}
