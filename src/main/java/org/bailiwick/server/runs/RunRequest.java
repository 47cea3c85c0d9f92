package org.bailiwick.server.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import org.jspecify.annotations.Nullable;

/**
 * A request to solve.
 *
 * @param timeLimit seconds for each seed
 * @param seeds how many seeds to try, from {@code seed} up
 * @param revision by default the starting version's, or else the latest
 */
public record RunRequest(
        @NotNull String problem,
        @Nullable ObjectNode parameters,
        @Nullable @Positive Double timeLimit,
        @Nullable @Positive Long steps,
        @Nullable Long seed,
        @Nullable @Positive Integer seeds,
        @Nullable @Valid Start start,
        @Nullable Integer revision,
        @Nullable String message) {}
