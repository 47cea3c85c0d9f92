package org.bailiwick.solver.replicas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.bailiwick.graph.Orders;
import org.bailiwick.model.Budget;

/** Finds the regions that need a replica of their own: their links to the rest carry less than a member demands. */
final class StarvedRegions {
    private final long[] demands;
    private final Hosting hosting;
    private final long[] strength;
    private final FlowSearch search;

    /** {@code inflow} is what the region's links carry, and is less than the demand of {@code computer}. */
    record Region(int computer, long inflow, int[] members) {}

    StarvedRegions(FlowNetwork network, long[] demands, Hosting hosting, Budget budget) {
        this.demands = demands;
        this.hosting = hosting;
        strength = new long[demands.length];
        search = new FlowSearch(new ResidualNetwork(network, demands.length), strength, budget);
    }

    /**
     * Starts with a replica everywhere and, by ascending demand, drops each that the others can stand in for. The
     * regions of those that stay are disjoint, and their computers are a valid placement: so it is a smallest one.
     */
    List<Region> disjoint() {
        Arrays.fill(strength, Long.MAX_VALUE);
        // Costs are not negative, so their bits sort as they do.
        int[] dearestFirst = Orders.descending(Arrays.stream(hosting.costs())
                .mapToLong(Double::doubleToLongBits)
                .toArray());
        List<Region> regions = new ArrayList<>();
        for (int v :
                Orders.descending(Arrays.stream(demands).map(demand -> -demand).toArray(), dearestFirst)) {
            if (!hosting.existing().get(v)) {
                strength[v] = 0;
                around(v).ifPresent(region -> {
                    regions.add(region);
                    strength[v] = Long.MAX_VALUE;
                });
            }
        }
        return regions;
    }

    /**
     * Adds hosts until nobody is starved, and lists the regions met on the way. If the last of them allows no host,
     * there is no placement.
     */
    List<Region> repair(BitSet hosts) {
        Arrays.setAll(strength, v -> hosts.get(v) ? Long.MAX_VALUE : 0);
        List<Region> regions = new ArrayList<>();
        for (int v : Orders.descending(demands)) {
            while (!hosts.get(v)) {
                Optional<Region> starved = around(v);
                if (starved.isEmpty()) {
                    strength[v] = demands[v];
                    break;
                }
                regions.add(starved.get());
                int host = cheapestHost(starved.get());
                if (host < 0) {
                    return regions;
                }
                hosts.set(host);
                strength[host] = Long.MAX_VALUE;
            }
        }
        return regions;
    }

    /** The starved computer itself where none is cheaper; -1 if all are forbidden. */
    int cheapestHost(Region region) {
        int best = region.computer();
        for (int v : region.members()) {
            best = hosting.costs()[v] < hosting.costs()[best] ? v : best;
        }
        return hosting.allowsNew(best) ? best : -1;
    }

    private Optional<Region> around(int computer) {
        long demand = demands[computer];
        long inflow = demand == 0 ? 0 : search.flow(computer, demand, demand, FlowSearch.Sinks.UNLISTED);
        return inflow == demand ? Optional.empty() : Optional.of(new Region(computer, inflow, search.cutSide()));
    }
}
