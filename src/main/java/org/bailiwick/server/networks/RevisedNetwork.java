package org.bailiwick.server.networks;

import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;

/**
 * A network's next state.
 *
 * @param changes in sentences; never empty
 * @param notices what was assumed, and what it lacks
 */
@Internal
public record RevisedNetwork(Dataset dataset, Shapes shapes, List<String> changes, List<Notice> notices) {
    /** Refuses a network that is the same as before. */
    static RevisedNetwork after(
            Dataset before, Shapes shapesBefore, Dataset dataset, Shapes shapes, List<Notice> notices) {
        List<String> changes = NetworkChanges.between(before, shapesBefore, dataset, shapes);
        if (changes.isEmpty()) {
            throw new BadInputException("The network would be the same as before. Nothing was stored.");
        }
        return new RevisedNetwork(dataset, shapes, changes, notices);
    }

    /** The first change, as a message for the history. */
    public String title() {
        return changes.get(0).replaceFirst("[.]$", "");
    }
}
