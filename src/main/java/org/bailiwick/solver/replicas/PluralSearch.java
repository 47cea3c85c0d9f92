package org.bailiwick.solver.replicas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.mip.MipSolution;
import org.bailiwick.solver.replicas.StarvedRegions.Region;

/**
 * Finds the cheapest hosts that leave no starved region empty. With equal costs a first greedy pass is optimal.
 * Otherwise an integer program chooses hosts for the regions known so far, and repairing its choice reveals more.
 */
final class PluralSearch {
    private final FlowNetwork network;
    private final Hosting hosting;
    private final Budget budget;
    private final StarvedRegions finder;
    private final HomeReplicas homes;
    private final List<Region> regions = new ArrayList<>();
    private BitSet best;
    private double bound;
    private long steps;
    private List<int[]> disjoint = List.of();

    PluralSearch(FlowNetwork network, long[] demands, Hosting hosting, Budget budget) {
        this.network = network;
        this.hosting = hosting;
        this.budget = budget;
        finder = new StarvedRegions(network, demands, hosting, budget);
        homes = new HomeReplicas(network, hosting);
        best = (BitSet) hosting.existing().clone();
    }

    Cover.Outcome run() {
        Optional<Cover.Shortage> shortage = homes.shortage().or(this::chooseGreedily);
        if (shortage.isPresent()) {
            return shortage.get();
        }
        String method = "capped flows, by ascending demand";
        if (!isProven() && network.size() <= SingleCover.MOST_COMPUTERS_FOR_MIP) {
            method = "an integer program over the network's narrow cuts";
            improve();
        }
        int[] hosts = best.stream().toArray();
        return new Cover.Placement(
                hosts, homes.assign(hosts), hosting.cost(best), bound, method, bottlenecks(hosts), steps, disjoint);
    }

    /** The cheapest host of each disjoint region gives the bound, and after repair the first placement. */
    private Optional<Cover.Shortage> chooseGreedily() {
        regions.addAll(finder.disjoint());
        disjoint = regions.stream().map(Region::members).toList();
        boolean moved = false;
        for (Region region : regions) {
            int host = finder.cheapestHost(region);
            if (host < 0) {
                return Optional.of(shortage(region));
            }
            best.set(host);
            moved |= host != region.computer();
        }
        bound = hosting.cost(homes.withEnoughSeats(best));
        if (moved) {
            regions.addAll(finder.repair(best));
            Region last = regions.get(regions.size() - 1);
            if (finder.cheapestHost(last) < 0) {
                return Optional.of(shortage(last));
            }
        }
        best = homes.withEnoughSeats(best);
        return Optional.empty();
    }

    private static Cover.Shortage shortage(Region region) {
        return new Cover.Shortage(new int[] {region.computer()}, region.members(), 1);
    }

    private void improve() {
        MipModel model = hosting.choiceOfHosts(best);
        homes.requireEnoughSeats(model);
        Budget share = budget.share(SingleCover.SHARE_FOR_MIP);
        double ownBound = bound;
        int modelled = 0;
        while (!isProven() && share.allowsStep(steps)) {
            budget.report("choosing hosts", hosting.cost(best), bound);
            for (; modelled < regions.size(); modelled++) {
                MipModel.Row someHost = model.atLeast(1);
                IntStream.of(regions.get(modelled).members()).forEach(v -> someHost.add(v, 1));
            }
            MipSolution solution = model.solve(hosting.cost(best), steps, share);
            if (solution.status() != Status.OPTIMAL) {
                bound = Math.max(bound, solution.bound());
                steps += solution.steps();
                return;
            }
            BitSet hosts = hosting.chosenIn(solution);
            bound = Math.max(bound, hosting.cost(hosts));
            try {
                regions.addAll(finder.repair(hosts));
            } catch (Cover.OutOfTime keepTheBest) {
                return;
            }
            steps += solution.steps();
            best = hosting.cost(hosts) < hosting.cost(best) ? hosts : best;
            if (!Cover.Placement.meets(/* cost= */ bound, /* bound= */ hosting.cost(best))) {
                // A later plan has undercut an earlier round's optimum, so that was none.
                bound = ownBound;
                return;
            }
        }
    }

    private boolean isProven() {
        return Cover.Placement.meets(hosting.cost(best), bound);
    }

    /** A replica is necessary if it is the only one in a starved region. */
    private List<Cover.Bottleneck> bottlenecks(int[] hosts) {
        Map<Integer, Cover.Bottleneck> byReplica = new TreeMap<>();
        for (Region region : regions) {
            int[] inside = IntStream.of(region.members()).filter(best::get).toArray();
            if (inside.length == 1 && hosts.length > 1) {
                byReplica.computeIfAbsent(
                        Arrays.binarySearch(hosts, inside[0]),
                        replica -> new Cover.Bottleneck(replica, region.computer(), region.inflow(), border(region)));
            }
        }
        return List.copyOf(byReplica.values());
    }

    private int[] border(Region region) {
        int[] members = IntStream.of(region.members()).sorted().toArray();
        IntList links = new IntList();
        for (int v : members) {
            for (int link : network.linksAt(v)) {
                if (network.capacities()[link] > 0
                        && Arrays.binarySearch(members, network.graph().opposite(link, v)) < 0) {
                    links.add(link);
                }
            }
        }
        return links.toArray();
    }
}
