package org.bailiwick.solver.districts.splits;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Groups;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * A number of splits that no plan stays below.
 *
 * <p>A group too large for q districts is split q times at least, and what it has beyond their people is its residue.
 * Every plan divides the groups into clusters, and a cluster whose residues need s districts has s − 1 further splits:
 * its waste. So if groups have prices that add up to no more than the waste in any cluster, all prices together bound
 * the waste of any plan. Clusters of little waste are listed by {@link SmallClusters}, and priced by {@link
 * ClusterPrices}. Where they are too many to list, prices are held so low that no unlisted cluster can object.
 */
public final class SplitBound {
    private static final int MOST_GROUPS = 2000;

    private final int forced;
    private final @Nullable SmallClusters clusters;
    private @Nullable ClusterPrices prices;

    private record Part(int island, int group, int ungroupedUnit) {}

    /** A group on several islands counts as one group on each, and an ungrouped unit as a group of its own. */
    public SplitBound(Region map) {
        RegionUnits units = map.units();
        int[] group = units.groups()[0];
        int[] island = Components.of(units.graph()).labels();
        Map<Part, Integer> numbers = new HashMap<>();
        int[] partOf = new int[group.length];
        Arrays.setAll(
                partOf,
                v -> numbers.computeIfAbsent(
                        new Part(island[v], group[v], group[v] == NONE ? v : NONE), part -> numbers.size()));
        RegionUnits parts = units.merged(Groups.of(partOf, numbers.size()), d -> d);
        Seats seats = Seats.of(map.bounds());
        boolean allCount = IntStream.range(0, group.length).allMatch(v -> group[v] == NONE || map.counts(v));
        long pieces = IntStream.range(0, parts.count())
                .filter(part -> parts.groups()[0][part] != NONE && (allCount || parts.people()[part] > 0))
                .mapToLong(part -> Math.min(parts.size()[part], seats.least(parts.people()[part])))
                .sum();
        forced = (int) pieces - map.countedGroups();
        // A district could join two clusters through empty parts, if those were free.
        clusters = allCount && parts.count() <= MOST_GROUPS
                ? new SmallClusters(parts.graph(), parts.people(), seats)
                : null;
    }

    public int bound() {
        return forced + (prices == null ? 0 : prices.waste());
    }

    public String method() {
        return bound() > forced ? "pricing clusters of whole groups" : "counting the groups too large for one district";
    }

    public boolean finished() {
        return clusters == null || (prices != null && prices.finished());
    }

    /** Does about this much work. */
    public void advance(long work, SearchContext context) {
        long end = context.work() + work;
        while (clusters != null && !finished() && context.work() < end) {
            if (!clusters.finished()) {
                clusters.step(context);
            } else if (prices == null) {
                prices = new ClusterPrices(clusters.found(), clusters.priceCaps());
            } else {
                prices.step(context);
            }
        }
    }
}
