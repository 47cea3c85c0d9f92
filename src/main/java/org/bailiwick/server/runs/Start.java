package org.bailiwick.server.runs;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import org.bailiwick.server.content.Edit;
import org.bailiwick.server.content.Edit.Destination;
import org.bailiwick.server.content.Edit.TerritoryEdit;
import org.jspecify.annotations.Nullable;

/** The plan that a run or an analysis starts from: a version, or 0 for the empty plan, with any unsaved changes. */
public record Start(
        @NotNull Integer version,
        @Nullable List<@NotNull @Valid TerritoryEdit> territories,
        @Nullable Map<String, @Nullable Destination> moves,
        @Nullable List<@NotNull String> lock,
        @Nullable List<@NotNull String> unlock)
        implements Edit {}
