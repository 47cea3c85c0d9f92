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
 */
final class LinkMerger {
    private final List<String> ids;
    private final Reading reading;
    private final List<Link> parallel = new ArrayList<>();
    private final List<Link> asymmetric = new ArrayList<>();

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
    static List<Link> merge(List<Link> links, List<String> ids, Reading reading) {
        Map<Ends, List<Link>> pairs = new LinkedHashMap<>();
        for (Link link : links) {
            if (!link.isLoop()) {
                Ends ends = new Ends(Math.min(link.from(), link.to()), Math.max(link.from(), link.to()));
                pairs.computeIfAbsent(ends, unused -> new ArrayList<>(2)).add(link);
            }
        }
        LinkMerger merger = new LinkMerger(ids, reading);
        List<Link> merged = pairs.values().stream().map(merger::combine).toList();
        merger.report(
                Notice.Kind.SKIPPED,
                "Self loops were dropped",
                links.stream().filter(Link::isLoop).toList());
        merger.report(
                Notice.Kind.REPAIRED,
                "Parallel links became one, with the summed capacity and the least length",
                merger.parallel);
        merger.report(
                Notice.Kind.WARNING,
                "Asymmetric links, whose two directions differ, got the smaller capacity and length",
                merger.asymmetric);
        return merged;
    }

    private Link combine(List<Link> links) {
        Link shortest = Collections.min(links, Comparator.comparingDouble(Link::length));
        if (links.size() == 1) {
            return shortest;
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
        counted.addAll(backward.isEmpty() || (twoWay && sum(forward) <= sum(backward)) ? forward : backward);
        long bits = shortest.bitsPerSecond() == Edges.NO_CAPACITY ? Edges.NO_CAPACITY : sum(counted);
        return new Link(
                shortest.id(), shortest.from(), shortest.to(), false, bits, shortest.length(), shortest.route());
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
