package org.bailiwick.solver.replicas;

import java.util.Arrays;
import org.bailiwick.model.Budget;

/** Every computer reads from all replicas at once, and their flows add up. */
public final class PluralCover implements Cover {
    private final FlowNetwork network;
    private final long greatestDemand;
    private final Budget budget;

    public PluralCover(FlowNetwork network, long greatestDemand, Budget budget) {
        this.network = network;
        this.greatestDemand = greatestDemand;
        this.budget = budget;
    }

    @Override
    public Outcome place(long[] demands, Hosting hosting) {
        return new PluralSearch(network, demands, hosting, budget).run();
    }

    /** With the hosts merged into one computer, each bandwidth is a flow between two. */
    @Override
    public Supply supply(int[] hosts, int[] replicaOf) {
        double[] bandwidths = new double[network.size()];
        if (hosts.length == 0) {
            return new Supply(bandwidths, true);
        }
        CutTree tree = CutTree.of(network.merging(hosts), greatestDemand, budget);
        Arrays.setAll(bandwidths, v -> (double) tree.bandwidth(v, hosts[0]));
        for (int host : hosts) {
            bandwidths[host] = Double.POSITIVE_INFINITY;
        }
        return new Supply(bandwidths, tree.isExact());
    }
}
