package org.bailiwick.server.content;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Changes by hand. Those to territories apply first, so moves use the new names. Units go by their ids. */
public interface Edit {
    @Nullable
    List<TerritoryEdit> territories();

    /** From a unit to its new territory; null unassigns it. */
    @Nullable
    Map<String, @Nullable Destination> moves();

    @Nullable
    List<String> lock();

    @Nullable
    List<String> unlock();

    /**
     * Changes a territory, or adds it when none has this name. What is null stays as it is.
     *
     * @param center a member's id, or empty for no center
     */
    record TerritoryEdit(
            @NotNull String name,
            @Nullable String rename,
            @Nullable String color,
            @Nullable Boolean locked,
            @Nullable String center,
            boolean remove) {}

    /** In JSON, a territory's name, or a list of names for a unit that is in several. */
    @Schema(oneOf = {String.class, String[].class})
    final class Destination {
        @Schema(hidden = true)
        private final List<String> names;

        public Destination(List<String> names) {
            this.names = List.copyOf(names);
        }

        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Destination of(JsonNode json) {
            return new Destination((json.isArray() ? json.valueStream() : Stream.of(json))
                    .map(JsonNode::asText)
                    .toList());
        }

        @JsonValue
        List<String> names() {
            return names;
        }
    }
}
