package org.bailiwick.server.plans;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import org.bailiwick.server.content.Edit;
import org.bailiwick.server.content.Edit.Destination;
import org.bailiwick.server.content.Edit.TerritoryEdit;
import org.jspecify.annotations.Nullable;

/**
 * An edit to save.
 *
 * @param parent the number of the latest version, which the edit was made to; 0 in a new plan
 * @param revision by default the parent's, or in a new plan the latest
 */
record SaveRequest(
        @NotNull Integer parent,
        @Nullable String message,
        @Nullable Integer revision,
        @Nullable List<@NotNull @Valid TerritoryEdit> territories,
        @Nullable Map<String, @Nullable Destination> moves,
        @Nullable List<@NotNull String> lock,
        @Nullable List<@NotNull String> unlock)
        implements Edit {}
