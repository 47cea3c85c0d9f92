package org.bailiwick.problem;

import java.util.Arrays;
import org.bailiwick.model.Dataset;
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
}
