package org.bailiwick.problem.centers;

import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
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

    /** Yes where the value is not zero, and no where it is missing. */
    static boolean[] marks(@Nullable PerVertex given, String parameter, Dataset dataset) {
        double[] values = PerVertex.values(given, parameter, dataset, 0);
        boolean[] marks = new boolean[values.length];
        for (int v = 0; v < values.length; v++) {
            marks[v] = values[v] != 0;
        }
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
