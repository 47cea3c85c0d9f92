package org.bailiwick.server.content;

import java.util.List;
import org.bailiwick.model.Territory;
import org.bailiwick.server.store.Digest;

/**
 * A territory as a plan shows it.
 *
 * @param key stays the same through renaming, edits and runs
 * @param color #rrggbb
 */
public record Styled(int key, String color, boolean locked, Territory territory) {
    public String name() {
        return territory.name();
    }

    public String hash() {
        return new Digest()
                .integer(key)
                .text(name())
                .text(color)
                .integer(locked ? 1 : 0)
                .integer(territory.center())
                .integers(territory.members())
                .hex();
    }

    Styled with(Territory changed) {
        return new Styled(key, color, locked, changed);
    }

    /** A key that none of these has. */
    static int nextKey(List<Styled> territories) {
        return territories.stream().mapToInt(Styled::key).max().orElse(0) + 1;
    }
}
