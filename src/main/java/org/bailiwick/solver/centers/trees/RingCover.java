package org.bailiwick.solver.centers.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.parametric.Bisection;

/**
 * Covers one ring of a cactus in O(k log k). The stops that can serve a demand form an arc. Arcs that miss the top
 * vertex force their sites into this ring. Once the first of those is chosen, pushing each next one as far as it goes
 * is best, so it remains to choose the first: the one that leaves the least to ask of the top, or the most to offer.
 */
public final class RingCover {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final List<Stop> stops;
    private final double girth;
    /** The last stop, which like the first is the top vertex. */
    private final int end;
    /** With a site at this stop, the farthest stop for the next; {@code end} when no more is forced. */
    private final int[] next;

    private final List<Gap> gaps = new ArrayList<>();

    /** A point of the ring, and the nearest place for a site, which is {@code depth} away. */
    public record Stop(double position, double depth, Site site) {}

    /** Demand at or below a point of the ring, which needs a site within {@code need} of it. */
    public record Demand(double position, double need) {
        public double from() {
            return position - need;
        }

        public double to() {
            return position + need;
        }

        public double leftAtTop(double girth) {
            return Math.max(-from(), to() - girth);
        }
    }

    /** The sites opened, what is still needed at the top vertex, and its distance to the nearest of them. */
    public record Outcome(List<Site> sites, double need, double have) {}

    /** A demand that the top could serve. Sites strictly between these stops do not, and leave it that need. */
    private record Gap(int after, int before, double need) {}

    public RingCover(List<Stop> stops, double girth, List<Demand> demands) {
        this.stops = stops;
        this.girth = girth;
        end = stops.size() - 1;
        next = new int[end + 1];
        Arrays.fill(next, end);
        demands.forEach(this::addArc);
        for (int stop = end - 1; stop >= 0; stop--) {
            next[stop] = Math.min(next[stop], next[stop + 1]);
        }
        gaps.sort(Comparator.comparingInt(Gap::after));
    }

    private void addArc(Demand demand) {
        int first = firstFrom(demand.from());
        int last = lastUpTo(demand.to());
        double left = demand.leftAtTop(girth);
        if (left < stops.get(0).depth()) {
            // The arc is not empty and misses the top; the limits only guard against rounding.
            int from = Math.max(1, Math.min(first, end - 1));
            next[from - 1] = Math.min(next[from - 1], Math.max(from, Math.min(last, end - 1)));
        } else if (-demand.from() >= demand.to() - girth) {
            gaps.add(new Gap(last, firstFrom(demand.from() + girth), left));
        } else {
            gaps.add(new Gap(lastUpTo(demand.to() - girth), first, left));
        }
    }

    private int firstFrom(double position) {
        return Bisection.first(
                0, end + 1, i -> stops.get(i).position() - stops.get(i).depth() >= position);
    }

    private int lastUpTo(double position) {
        return Bisection.first(
                        0, end + 1, i -> stops.get(i).position() + stops.get(i).depth() > position)
                - 1;
    }

    /** At least one demand must force a site. */
    public Outcome cover() {
        int[] count = new int[end + 1];
        int[] last = new int[end + 1];
        for (int stop = end - 1; stop > 0; stop--) {
            count[stop] = 1 + count[next[stop]];
            last[stop] = next[stop] == end ? stop : last[next[stop]];
        }
        PriorityQueue<Gap> missed = new PriorityQueue<>(Comparator.comparingDouble(Gap::need));
        int best = next[0];
        double bestNeed = Double.NEGATIVE_INFINITY;
        double bestHave = NONE;
        int gap = 0;
        for (int first = 1; first <= next[0]; first++) {
            if (count[first] > count[next[0]]) {
                continue;
            }
            while (gap < gaps.size() && gaps.get(gap).after() < first) {
                missed.add(gaps.get(gap++));
            }
            while (!missed.isEmpty() && missed.element().before() <= last[first]) {
                missed.remove();
            }
            double need = missed.isEmpty() ? NONE : missed.element().need();
            double have = Math.min(toTop(first), toTop(last[first]));
            if (need > bestNeed || (need == bestNeed && have < bestHave)) {
                best = first;
                bestNeed = need;
                bestHave = have;
            }
        }
        List<Site> sites = new ArrayList<>();
        for (int stop = best; stop < end; stop = next[stop]) {
            sites.add(stops.get(stop).site());
        }
        return new Outcome(sites, bestNeed, bestHave);
    }

    private double toTop(int index) {
        Stop stop = stops.get(index);
        return Math.min(stop.position(), girth - stop.position()) + stop.depth();
    }
}
