package org.bailiwick.formats.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.model.Edges;
import org.bailiwick.model.PhysicalLinks;

/**
 * All that joins two computers.
 *
 * @param whole the edge of the network
 * @param parts the links that fail one by one, whose capacities add up to the whole's
 */
record MergedLink(Link whole, List<Link> parts) {
    /** The edges with the links behind them, unless each edge is one link without risks. */
    static Edges attach(List<MergedLink> merged, Edges edges) {
        List<Link> links = merged.stream().flatMap(edge -> edge.parts.stream()).toList();
        if (links.size() == merged.size()
                && links.stream().allMatch(link -> link.risk().isEmpty())) {
            return edges;
        }
        return edges.withPhysicalLinks(new PhysicalLinks(
                IntStream.range(0, merged.size())
                        .flatMap(e -> merged.get(e).parts.stream().mapToInt(unused -> e))
                        .toArray(),
                ids(merged, links, edges),
                links.stream().mapToLong(Link::bitsPerSecond).toArray(),
                links.stream().mapToDouble(Link::length).toArray(),
                links.stream().map(Link::risk).toList()));
    }

    /** The file's id where no other link has it. Else the edge's, which parallel links number as e3.1 and e3.2. */
    private static List<String> ids(List<MergedLink> merged, List<Link> links, Edges edges) {
        Map<String, Long> uses = links.stream().collect(Collectors.groupingBy(Link::id, Collectors.counting()));
        Set<String> own = uses.keySet().stream()
                .filter(id -> !id.isEmpty() && uses.getOrDefault(id, 0L) == 1)
                .collect(Collectors.toSet());
        Set<String> taken = new HashSet<>(own);
        List<String> ids = new ArrayList<>();
        for (int e = 0; e < merged.size(); e++) {
            List<Link> parts = merged.get(e).parts;
            int number = parts.size() == 1 ? 0 : 1;
            for (Link part : parts) {
                String id = part.id();
                if (!own.contains(id)) {
                    do {
                        id = edges.id(e) + (number == 0 ? "" : "." + number);
                        number++;
                    } while (!taken.add(id));
                }
                ids.add(id);
            }
        }
        return ids;
    }
}
