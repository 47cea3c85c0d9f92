package org.bailiwick.formats.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * Makes one undirected link of all that a file lists between two computers. Parallel links add up. Links that run in
 * opposite directions are the two halves of one, which has the smaller of their capacities. The shortest length counts.
 * Each edge remembers its parallel links, since they fail apart.
 */
final class LinkMerger {
    private static final Comparator<Link> ALIKE_TOGETHER = Comparator.comparing(LinkMerger::sortedRisks)
            .thenComparingLong(Link::bitsPerSecond)
            .thenComparingDouble(Link::length);

    private final List<String> ids;
    private final Reading reading;
    private final List<Link> parallel = new ArrayList<>();
    private final List<Link> asymmetric = new ArrayList<>();
    private final List<Link> mixedRisks = new ArrayList<>();

    private record Ends(int low, int high) implements Comparable<Ends> {
        @Override
        public int compareTo(Ends other) {
            return low == other.low ? Integer.compare(high, other.high) : Integer.compare(low, other.low);
        }
    }

    private LinkMerger(List<String> ids, Reading reading) {
        this.ids = ids;
        this.reading = reading;
    }

    /** The links in the order of their first mention, without loops. */
    static List<MergedLink> merge(List<Link> links, List<String> ids, Reading reading) {
        Map<Ends, List<Link>> pairs = new LinkedHashMap<>();
        for (Link link : links) {
            if (!link.isLoop()) {
                Ends ends = new Ends(Math.min(link.from(), link.to()), Math.max(link.from(), link.to()));
                pairs.computeIfAbsent(ends, unused -> new ArrayList<>(2)).add(link);
            }
        }
        LinkMerger merger = new LinkMerger(ids, reading);
        List<MergedLink> merged = pairs.values().stream().map(merger::combine).toList();
        merger.report(
                Notice.Kind.SKIPPED,
                "Self loops were dropped",
                links.stream().filter(Link::isLoop).toList());
        merger.report(
                Notice.Kind.REPAIRED,
                "Parallel links add up to one, with the summed capacity and the least length, but they fail apart",
                merger.parallel);
        merger.report(
                Notice.Kind.WARNING,
                "Asymmetric links, whose two directions differ, got the smaller capacity and length",
                merger.asymmetric);
        merger.report(
                Notice.Kind.WARNING,
                "Two directions that name different risks count as one link with all of them. If they are two"
                        + " links, list both from the same end",
                merger.mixedRisks.stream().distinct().toList());
        return merged;
    }

    private MergedLink combine(List<Link> links) {
        Link shortest = Collections.min(links, Comparator.comparingDouble(Link::length));
        if (links.size() == 1) {
            return new MergedLink(shortest, links);
        }
        List<Link> forward = links.stream()
                .filter(link -> link.directed() && link.from() == shortest.from())
                .toList();
        List<Link> backward = links.stream()
                .filter(link -> link.directed() && link.from() != shortest.from())
                .toList();
        List<Link> undirected = links.stream().filter(link -> !link.directed()).toList();
        boolean twoWay = !forward.isEmpty() && !backward.isEmpty();
        if (undirected.size() + Math.max(forward.size(), backward.size()) > 1) {
            parallel.add(shortest);
        }
        if (twoWay
                && (sum(forward) != sum(backward)
                        || backward.stream().allMatch(link -> link.length() > shortest.length()))) {
            asymmetric.add(shortest);
        }
        List<Link> counted = new ArrayList<>(undirected);
        // Of two equal sums, the direction with the largest link loses most by a failure.
        Comparator<List<Link>> weaker = Comparator.comparingLong(this::sum)
                .thenComparingLong(side -> -largest(side))
                .thenComparingInt(List::size);
        boolean forwardCounts = backward.isEmpty() || (twoWay && weaker.compare(forward, backward) <= 0);
        counted.addAll(forwardCounts ? paired(forward, backward, shortest) : paired(backward, forward, shortest));
        long bits = shortest.bitsPerSecond() == Edges.NO_CAPACITY ? Edges.NO_CAPACITY : sum(counted);
        return new MergedLink(
                new Link(
                        shortest.id(),
                        shortest.from(),
                        shortest.to(),
                        false,
                        bits,
                        shortest.length(),
                        "",
                        shortest.route()),
                counted);
    }

    /** The links of one direction, each with the risks of its other half and the lesser of their lengths. */
    private List<Link> paired(List<Link> counted, List<Link> opposite, Link shortest) {
        if (opposite.isEmpty()) {
            return counted;
        }
        List<Link> near = counted.stream().sorted(ALIKE_TOGETHER).toList();
        List<Link> far = opposite.stream().sorted(ALIKE_TOGETHER).toList();
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            Link link = near.get(i);
            List<Link> halves = new ArrayList<>(List.of(link));
            // The last link also takes the halves that are left over, so that no risk is lost.
            halves.addAll(far.subList(
                    Math.min(i, far.size()), i + 1 == near.size() ? far.size() : Math.min(i + 1, far.size())));
            if (halves.stream()
                            .map(LinkMerger::sortedRisks)
                            .filter(risks -> !risks.isEmpty())
                            .distinct()
                            .count()
                    > 1) {
                mixedRisks.add(shortest);
            }
            Link shorter = halves.contains(shortest)
                    ? shortest
                    : Collections.min(halves, Comparator.comparingDouble(Link::length));
            links.add(new Link(
                    shorter.id(),
                    link.from(),
                    link.to(),
                    false,
                    link.bitsPerSecond(),
                    shorter.length(),
                    LinkRisks.union(halves.stream().map(Link::risk)),
                    null));
        }
        return links;
    }

    private static String sortedRisks(Link link) {
        return LinkRisks.union(LinkRisks.groups(link.risk()).sorted());
    }

    private static long largest(List<Link> links) {
        return links.stream().mapToLong(Link::bitsPerSecond).max().orElse(0);
    }

    private long sum(List<Link> links) {
        long sum = 0;
        for (Link link : links) {
            sum += Math.max(0, link.bitsPerSecond());
            if (sum < 0) {
                throw new BadInputException(
                        "The capacities of " + label(link) + " add up to more than can be counted. Check their units.");
            }
        }
        return sum;
    }

    private void report(Notice.Kind kind, String text, List<Link> links) {
        if (!links.isEmpty()) {
            reading.notice(
                    kind,
                    text + ": " + Words.list(links.stream().map(this::label).toList()) + ".",
                    links.stream()
                            .flatMap(link -> Stream.of(link.from(), link.to()))
                            .distinct()
                            .map(ids::get)
                            .toList());
        }
    }

    private String label(Link link) {
        return ids.get(link.from()) + "–" + ids.get(link.to());
    }
}
