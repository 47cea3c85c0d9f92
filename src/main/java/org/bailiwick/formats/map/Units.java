package org.bailiwick.formats.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.PopulationRole;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.TableJoin;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Words;

/**
 * The units of a map before they have places or neighbors: ids, names, columns and a checked population.
 *
 * @param rows each unit's row in the file; rows without a geometry or a population may have been left out
 * @param rowIds the id of every row of the file
 * @param fields the names of the file's fields and of a joined table's
 */
record Units(Dataset.Vertices vertices, int[] rows, List<String> rowIds, List<String> fields) {
    /** Reads these rows, and joins the table that the user gave. */
    static Units read(Attributes attributes, int[] rows, Reading reading) {
        String source = attributes.source();
        Limits.require(rows.length, Limits.UNITS, source, "units");
        if (rows.length == 0) {
            throw new BadInputException(source + " has no units. Check that the export was not of an empty selection.");
        }
        List<String> ids = UnitIds.of(attributes, rows, reading);
        List<String> names = Fields.name(source, attributes.fields(), reading)
                .map(attributes::texts)
                .orElse(ids);
        Optional<Column> population = ownPopulation(attributes, reading);
        Dataset.Vertices all = new Dataset.Vertices(
                ids,
                IntStream.range(0, ids.size())
                        .mapToObj(row -> names.get(row).isEmpty() ? ids.get(row) : names.get(row))
                        .toList(),
                columns(attributes, population, reading),
                population.map(Column::name).orElse(null),
                Footprints.unknown(ids.size()));
        Units units = new Units(select(all, rows), rows, ids, Fields.names(attributes.fields()));
        return reading.options()
                .file(ReadOption.JOIN)
                .map(table -> units.joined(table, reading))
                .orElse(units)
                .populated(source, reading);
    }

    /** With a table to join, the population option may name its column, and a doubt here is the table's to settle. */
    private static Optional<Column> ownPopulation(Attributes attributes, Reading reading) {
        if (reading.options().get(ReadOption.JOIN).isEmpty()) {
            return Fields.population(attributes.source(), attributes.fields(), reading);
        }
        try {
            return Fields.population(
                    attributes.source(), attributes.fields(), new Reading(reading.options(), Monitor.NONE));
        } catch (BadInputException doubt) {
            return Optional.empty();
        }
    }

    private static List<Column> columns(Attributes attributes, Optional<Column> population, Reading reading) {
        Set<String> labels = Stream.of(ReadOption.ID, ReadOption.NAME_FIELD)
                .flatMap(option -> reading.applied().get(option).stream())
                .collect(Collectors.toSet());
        List<Column> columns = new ArrayList<>();
        for (Column field : attributes.fields()) {
            if (population.map(Column::name).equals(Optional.of(field.name()))) {
                columns.add(new Column.Numbers(field.name(), attributes.numbers(field)));
            } else if (!labels.contains(field.name())) {
                columns.add(attributes.typed(field));
            } else if (!field.name().matches("(?i)id|name")) {
                columns.add(new Column.Texts(field.name(), attributes.texts(field)));
            }
        }
        return columns;
    }

    private Units joined(Path table, Reading reading) {
        reading.monitor().at("Joining " + table.getFileName(), Double.NaN);
        TableJoin.Joined joined = TableJoin.join(alone(), table, reading.options());
        reading.addAll(joined.notices());
        joined.roles().forEach(reading::fill);
        reading.apply(ReadOption.JOIN_ID, joined.idField());
        List<String> allFields = Stream.concat(fields.stream(), joined.fields().stream())
                .distinct()
                .toList();
        return new Units(joined.dataset().vertices(), rows, rowIds, allFields);
    }

    /** Refuses units without a population, or leaves them out where the user said so. */
    private Units populated(String source, Reading reading) {
        String field = vertices.population();
        if (field == null) {
            List<String> likely =
                    fields.stream().filter(PopulationRole::isHeadedAsPopulation).toList();
            reading.notice(
                    Notice.Kind.WARNING,
                    "No field of " + source + " is plainly a population. To draw districts, choose the population "
                            + "field" + (likely.isEmpty() ? "" : " from " + Words.list(likely))
                            + ", or join a table that has one.");
            return this;
        }
        reading.apply(ReadOption.POPULATION, field);
        Dataset dataset = alone();
        double[] people = dataset.numbers(field, ReadOption.POPULATION.key());
        int[] lacking =
                IntStream.range(0, rows.length).filter(u -> !(people[u] >= 0)).toArray();
        if (lacking.length == 0) {
            return this;
        }
        String problem = "\"" + field + "\" has no population, or a negative one, for "
                + (lacking.length > 1 ? Words.count(lacking.length, "unit") + " of " : "one unit of ") + source + ": "
                + dataset.labels(lacking) + ".";
        if (lacking.length == rows.length) {
            throw new BadInputException(
                    problem + " Choose another population field.", new Question(ReadOption.POPULATION.key(), fields));
        }
        if (!reading.options().isOn(ReadOption.SKIP_MISSING)) {
            throw new BadInputException(
                    problem + unmatched(reading)
                            + " Fill it in, with 0 where nobody lives, or have such units left out.",
                    new Question(ReadOption.SKIP_MISSING.key(), List.of("true")));
        }
        reading.notice(Notice.Kind.SKIPPED, problem + " Such units were left out.");
        int[] kept = IntStream.range(0, rows.length).filter(u -> people[u] >= 0).toArray();
        return new Units(
                select(vertices, kept), Arrays.stream(kept).map(u -> rows[u]).toArray(), rowIds, fields);
    }

    /** What a join said of its match rate and its stray rows, since notices are not shown with a refusal. */
    private static String unmatched(Reading reading) {
        return reading.notices().stream()
                .filter(notice -> notice.kind() == Notice.Kind.UNMATCHED)
                .map(notice -> " " + notice.text().replaceFirst(" It has no row for .*", ""))
                .collect(Collectors.joining());
    }

    private static Dataset withCounties(Dataset dataset, Shapes shapes, Reading reading) {
        Dataset.Vertices all = dataset.vertices();
        Optional<Column> counties = PlanScores.countyColumn(dataset).isPresent()
                ? Optional.empty()
                : Counties.of(all.ids(), reading.applied().get(ReadOption.ID).orElse(""), shapes);
        if (counties.isEmpty()) {
            return dataset;
        }
        reading.notice(
                Notice.Kind.ASSUMED, "The ids are US census codes, so the column \"county\" was derived from them.");
        return dataset.withColumns(
                Stream.concat(all.columns().stream(), counties.stream()).toList(), all.population());
    }

    int size() {
        return rows.length;
    }

    /** The values of the units, out of those of all rows. */
    <T> List<T> select(List<T> byRow) {
        return select(byRow, rows);
    }

    double[] select(double[] byRow) {
        return select(byRow, rows);
    }

    Dataset dataset(Footprints footprints, Edges edges) {
        return new Dataset(
                Dataset.Kind.MAP,
                new Dataset.Vertices(
                        vertices.ids(), vertices.names(), vertices.columns(), vertices.population(), footprints),
                edges);
    }

    Imported imported(Dataset dataset, Shapes shapes, Reading reading) {
        return Imported.of(withCounties(dataset, shapes, reading), shapes, fields, reading);
    }

    private Dataset alone() {
        return dataset(vertices.footprints(), Edges.of(new Graph(size(), new int[0], new int[0])));
    }

    private static Dataset.Vertices select(Dataset.Vertices all, int[] rows) {
        if (rows.length == all.ids().size()) {
            return all;
        }
        List<Column> columns = all.columns().stream()
                .<Column>map(column -> column instanceof Column.Numbers numbers
                        ? new Column.Numbers(column.name(), select(numbers.values(), rows))
                        : new Column.Texts(column.name(), select(((Column.Texts) column).values(), rows)))
                .toList();
        return new Dataset.Vertices(
                select(all.ids(), rows),
                select(all.names(), rows),
                columns,
                all.population(),
                Footprints.unknown(rows.length));
    }

    private static <T> List<T> select(List<T> values, int[] rows) {
        return Arrays.stream(rows).mapToObj(values::get).toList();
    }

    private static double[] select(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}
