package org.bailiwick.server.networks;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import org.bailiwick.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a network. Computers and links go by their ids, and what is null stays as it is. Removals come first,
 * then computers, then links. A computer takes its links with it.
 *
 * @param parent the number of the latest revision
 */
@Internal
public record NetworkEdit(
        @NotNull Integer parent,
        @Nullable String message,
        @Nullable List<@NotNull @Valid ComputerEdit> addComputers,
        @Nullable List<@NotNull @Valid ComputerEdit> changeComputers,
        @Nullable List<@NotNull String> removeComputers,
        @Nullable List<@NotNull @Valid NewLink> addLinks,
        @Nullable List<@NotNull @Valid LinkEdit> changeLinks,
        @Nullable List<@NotNull String> removeLinks) {

    /** @param values by column, as a user would type them; an empty one clears the value */
    public record ComputerEdit(
            @NotNull String id,
            @Nullable String name,
            @Nullable Double lon,
            @Nullable Double lat,
            @Nullable Map<String, @NotNull String> values) {}

    /**
     * @param id by default one that is free
     * @param capacity such as "10G"
     * @param length in the unit of the other lengths; by default measured between the ends
     */
    public record NewLink(
            @Nullable String id,
            @NotNull String from,
            @NotNull String to,
            @Nullable String capacity,
            @Nullable Double length,
            @Nullable String risk) {}

    public record LinkEdit(
            @NotNull String id,
            @Nullable String capacity,
            @Nullable Double length,
            @Nullable String risk) {}
}
