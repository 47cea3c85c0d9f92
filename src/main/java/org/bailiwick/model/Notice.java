package org.bailiwick.model;

import java.util.List;

/**
 * Something that reading a file assumed, repaired or left out.
 *
 * @param ids the vertices concerned, to show on the map
 */
public record Notice(Kind kind, String text, List<String> ids) {
    public enum Kind {
        ASSUMED,
        REPAIRED,
        SKIPPED,
        UNMATCHED,
        WARNING
    }

    public static Notice of(Kind kind, String text) {
        return new Notice(kind, text, List.of());
    }
}
