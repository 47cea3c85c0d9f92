package org.bailiwick.server.datasets;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A correction to a dataset.
 *
 * @param population another column to count people by
 * @param addNeighbors pairs of unit ids
 */
record RevisionRequest(
        @NotNull Integer parent,
        @Nullable String message,
        @Nullable String population,

        @Nullable
        List<@NotNull @Size(min = 2, max = 2, message = "must be two ids") List<@NotNull String>> addNeighbors,

        @Nullable
        List<@NotNull @Size(min = 2, max = 2, message = "must be two ids") List<@NotNull String>> removeNeighbors) {}
