package org.bailiwick.problem.replicas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bailiwick.graph.IntList;
import org.bailiwick.graph.Orders;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Checks;
import org.bailiwick.solver.replicas.Hosting;

/** Checks a placement: its rules, its cost, and by flows of its own that every computer gets its demand. */
final class PlacementCheck {
    /** Arc scans per link that may go into failed attempts at a shortcut. */
    private static final int WASTE_PER_LINK = 200;

    private final ReplicaInput input;
    private final Result result;
    private final boolean combined;
    private final Checks checks;
    private final FlowVerifier proof;
    private final long[] totals;
    private int hub;
    private long wasteAllowed;

    PlacementCheck(ReplicaInput input, Result result, boolean combined) {
        this.input = input;
        this.result = result;
        this.combined = combined;
        checks = new Checks(input.dataset(), result);
        proof = new FlowVerifier(input.network().graph(), input.network().capacities());
        totals = input.network().totals();
        hub = Orders.descending(totals)[0];
        wasteAllowed = (long) WASTE_PER_LINK * input.network().graph().edgeCount();
    }

    List<String> faults() {
        if (result.territories().isEmpty()) {
            return checks.require(combined && input.greatestDemand() == 0, "there is no replica")
                    .minimizes(0)
                    .faults();
        }
        if (checks.partition().centersInside().faults().isEmpty()) {
            checkHosts(input.hosting(), result, checks);
            checkBandwidths();
            checkBottlenecks();
        }
        return checks.faults();
    }

    static void checkHosts(Hosting hosting, Result result, Checks checks) {
        BitSet lost = (BitSet) hosting.existing().clone();
        List<Site> added = new ArrayList<>();
        double cost = 0;
        int largest = 0;
        for (Territory territory : result.territories()) {
            int host = territory.center();
            largest = Math.max(largest, territory.members().length);
            lost.clear(host);
            if (!hosting.existing().get(host)) {
                added.add(new Site.AtVertex(host));
                cost += hosting.costs()[host];
            }
        }
        checks.require(largest <= hosting.maxClients(), "a replica has too many computers")
                .require(lost.isEmpty(), "an existing replica is gone")
                .require(added.equals(result.sites()), "the sites are not the new hosts")
                .require(Double.isFinite(cost), "a replica is on a forbidden computer")
                .minimizes(cost, 0);
    }

    private void checkBandwidths() {
        List<Territory> territories = result.territories();
        if (combined) {
            territories.forEach(territory -> proof.merge(territories.get(0).center(), territory.center()));
        }
        int[] replicaOf = Territory.labels(territories, totals.length);
        IntList starved = new IntList();
        for (int v : Orders.descending(input.demands())) {
            int host = territories.get(replicaOf[v]).center();
            proof.lowerDemandTo(input.demands()[v]);
            if (!combined && input.hosting().isCapped() && !proof.isProven(v, host)) {
                tryThroughHub(v);
                tryThroughHub(host);
            }
            if (!proof.carries(v, host)) {
                starved.add(v);
            }
        }
        checks.require(
                starved.isEmpty(), "short of bandwidth: " + input.dataset().labels(starved.toArray()));
    }

    /**
     * Under a cap a host may be far away, and paths to one large class are much shorter. A cut with most of the
     * network on the computer's side shows that the hub itself is the confined one, so the hub moves.
     */
    private void tryThroughHub(int computer) {
        long before = proof.work();
        if (wasteAllowed > 0 && !proof.carries(computer, hub)) {
            wasteAllowed -= proof.work() - before;
            if (proof.lastCutSize() > totals.length / 2) {
                hub = computer;
            }
        }
    }

    private void checkBottlenecks() {
        BitSet hosts = new BitSet();
        result.territories().forEach(territory -> hosts.set(territory.center()));
        LinkCuts cuts = new LinkCuts(input.network(), hosts);
        for (Finding finding : result.findings()) {
            if (finding.kind().equals(PlacementResult.BOTTLENECK)) {
                long carried = 0;
                for (int link : finding.edges()) {
                    carried += input.network().capacities()[link];
                }
                checks.require(carried < input.demands()[finding.vertices()[0]], "a bottleneck is wide enough")
                        .require(cutsOff(finding, cuts), "a bottleneck's links do not cut its computer off");
            }
        }
    }

    /** The links part the computer and its replica from another one, and from all others where their flows add up. */
    private boolean cutsOff(Finding bottleneck, LinkCuts cuts) {
        int[] links = bottleneck.edges();
        int computer = bottleneck.vertices()[0];
        int host = result.territories().get(bottleneck.territory()).center();
        int others = cuts.hostsInReach(computer) - 1;
        return cuts.isCut(links)
                && !cuts.separates(links, computer, host)
                && cuts.hostsBeyond(links, computer) >= (combined ? others : Math.min(1, others));
    }
}
