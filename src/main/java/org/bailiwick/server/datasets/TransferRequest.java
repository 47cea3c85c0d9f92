package org.bailiwick.server.datasets;

import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.bailiwick.geo.overlay.Crosswalk;
import org.jspecify.annotations.Nullable;

/**
 * Columns to bring from another dataset.
 *
 * @param parent the number of this dataset's latest revision
 * @param revision of the source; by default its latest
 * @param counts columns that add up, and are shared out
 * @param labels other columns, of which a unit takes the value of most of it
 */
record TransferRequest(
        @NotNull Integer parent,
        @NotNull Long source,
        @Nullable Integer revision,
        @Nullable List<@NotNull String> counts,
        @Nullable List<@NotNull String> labels,
        @Nullable String prefix,
        Crosswalk.@Nullable SharedBy by,
        @Nullable String key,
        boolean whole,
        boolean zeroes,
        @Nullable String message) {}
