package org.bailiwick.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.bailiwick.Internal;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.YesNo;
import org.jspecify.annotations.Nullable;

/** A number for every vertex: the same for all, or read from a column. */
public sealed interface PerVertex {
    record Constant(double value) implements PerVertex {}

    record FromColumn(String column) implements PerVertex {}

    /**
     * One value per vertex. A parameter that was not given is read from the column with the parameter's own name,
     * which is how problem files carry it.
     *
     * @param fallback stands in for a missing value or column; pass NaN to find out which are missing
     */
    static double[] values(@Nullable PerVertex given, String parameter, Dataset dataset, double fallback) {
        if (given instanceof FromColumn
                || (given == null && dataset.column(parameter).isPresent())) {
            String column = given instanceof FromColumn named ? named.column() : parameter;
            return Arrays.stream(dataset.numbers(column, parameter))
                    .map(value -> Double.isNaN(value) ? fallback : value)
                    .toArray();
        }
        double[] values = new double[dataset.size()];
        Arrays.fill(values, given instanceof Constant constant ? constant.value() : fallback);
        return values;
    }

    /** The same for a column that may hold texts with units. One that cannot be read is NaN. */
    @Internal
    static double[] amounts(
            @Nullable PerVertex given,
            String parameter,
            Dataset dataset,
            double fallback,
            Function<String, OptionalLong> parser) {
        String name = given instanceof FromColumn named ? named.column() : parameter;
        if (!(given instanceof Constant) && dataset.column(name).orElse(null) instanceof Column.Texts written) {
            return written.values().stream()
                    .mapToDouble(text -> text.isBlank()
                            ? fallback
                            : parser.apply(text).stream()
                                    .asDoubleStream()
                                    .findFirst()
                                    .orElse(Double.NaN))
                    .toArray();
        }
        return values(given, parameter, dataset, fallback);
    }

    /** The vertices with a yes in the named column, or else in the one named like the parameter. */
    @Internal
    static BitSet marked(@Nullable String name, String parameter, Dataset dataset) {
        Optional<Column> column =
                name == null ? dataset.column(parameter) : Optional.of(dataset.requireColumn(name, parameter));
        return column.map(given -> YesNo.marked(given, dataset)).orElseGet(BitSet::new);
    }
}
