package org.bailiwick.server.datasets;

import java.util.Arrays;
import org.bailiwick.model.Dataset;
import org.jspecify.annotations.Nullable;

/** The column that counts people, and its sum. */
public record Population(String column, double total) {
    /** Null for a dataset without one. Refuses a column with missing or negative values. */
    public static @Nullable Population of(Dataset dataset) {
        String column = dataset.vertices().population();
        return column == null
                ? null
                : new Population(
                        column, Arrays.stream(dataset.populations(column)).sum());
    }
}
