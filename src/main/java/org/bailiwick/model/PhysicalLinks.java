package org.bailiwick.model;

import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.Internal;

/**
 * The links of a network as they fail, one by one. An edge stands for all the parallel links between two computers, and
 * has the sum of their capacities.
 *
 * @param edges the edge that each link is part of
 * @param ids unique
 * @param capacities bits per second, or {@link Edges#NO_CAPACITY}
 * @param lengths in the unit of the edges' lengths; NaN where a link has none of its own
 * @param risks the names of what each link shares with others, such as "duct7;bridge"; empty for nothing
 */
@Internal
public record PhysicalLinks(int[] edges, List<String> ids, long[] capacities, double[] lengths, List<String> risks) {
    public PhysicalLinks {
        int count = edges.length;
        if (ids.size() != count || capacities.length != count || lengths.length != count || risks.size() != count) {
            throw new IllegalArgumentException("Every link attribute needs " + count + " values");
        }
    }

    public int count() {
        return edges.length;
    }

    public List<String> riskGroups(int link) {
        return Stream.of(risks.get(link).split(";"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
