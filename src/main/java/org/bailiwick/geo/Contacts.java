package org.bailiwick.geo;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bailiwick.model.BadInputException;

/** The contacts found so far, by pair of units. */
final class Contacts {
    /** A division of the plane has under 3 pairs per unit; this leaves room for corners and overlaps. */
    private static final int MOST_PER_UNIT = 30;

    private static final int MOST_ON_SMALL_MAP = 100_000;

    private final int unitCount;
    private final Map<Long, Contact> byPair = new HashMap<>();
    private Contact latest = new Contact(-1, -1);

    Contacts(int unitCount) {
        this.unitCount = unitCount;
    }

    /** The contact of two different units, new when they had none. */
    Contact between(int a, int b) {
        int first = Math.min(a, b);
        int second = Math.max(a, b);
        if (latest.first != first || latest.second != second) {
            latest = byPair.computeIfAbsent((long) first * unitCount + second, key -> new Contact(first, second));
            if (byPair.size() > MOST_ON_SMALL_MAP + (long) MOST_PER_UNIT * unitCount) {
                throw new BadInputException("Most polygons of this map lie on top of each other. Use a layer that "
                        + "divides the area into units, or a smaller snap distance.");
            }
        }
        return latest;
    }

    List<Contact> neighbors(Contiguity rule, double tolerance) {
        return byPair.values().stream()
                .filter(contact -> contact.makesNeighbors(rule, tolerance))
                .sorted(Comparator.comparingLong(contact -> (long) contact.first * unitCount + contact.second))
                .toList();
    }
}
