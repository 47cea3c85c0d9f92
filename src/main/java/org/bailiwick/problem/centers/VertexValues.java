package org.bailiwick.problem.centers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.YesNo;
import org.bailiwick.problem.PerVertex;
import org.jspecify.annotations.Nullable;

/** Reads the per-vertex parameters of the location problems, refusing what makes no sense. */
final class VertexValues {
    private VertexValues() {}

    /** Numbers that are not negative; {@code fallback} stands in for a missing one, unless it is NaN. */
    static double[] amounts(@Nullable PerVertex given, String parameter, Dataset dataset, double fallback) {
        double[] values = PerVertex.values(given, parameter, dataset, fallback);
        int[] faulty = IntStream.range(0, values.length)
                .filter(v -> !(values[v] >= 0 && Double.isFinite(values[v])))
                .toArray();
        if (faulty.length > 0) {
            throw new BadInputException(
                    "The " + parameter + " is missing or negative for " + dataset.labels(faulty)
                            + ". Give a number that is not negative, or a column of such numbers.",
                    new BadInputException.Question(parameter, List.of()));
        }
        return values;
    }

    /** Where the parameter says yes, or without it the column of the parameter's name. */
    static boolean[] marks(@Nullable PerVertex given, String parameter, Dataset dataset) {
        boolean[] marks = new boolean[dataset.size()];
        if (given instanceof PerVertex.Constant constant) {
            Arrays.fill(marks, YesNo.isYes(constant.value()));
            return marks;
        }
        Optional<Column> column = given instanceof PerVertex.FromColumn named
                ? Optional.of(dataset.requireColumn(named.column(), parameter))
                : dataset.column(parameter);
        column.ifPresent(cells -> YesNo.marked(cells, dataset).stream().forEach(v -> marks[v] = true));
        return marks;
    }

    /** The existing sites, from the parameters {@code existing} and {@code existingAt} together. */
    static boolean[] existing(@Nullable PerVertex column, List<String> ids, Dataset dataset) {
        boolean[] existing = marks(column, "existing", dataset);
        ids.forEach(id -> existing[dataset.require(id, "existing site")] = true);
        return existing;
    }

    static int[] marked(boolean[] marks) {
        return IntStream.range(0, marks.length).filter(v -> marks[v]).toArray();
    }
}
