package org.bailiwick.solver.replicas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bailiwick.graph.Orders;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.bailiwick.solver.mip.MipSolution;

/**
 * Every computer reads from one replica. After Tamura, Sugawara, Sengoku and Shinoda, "On a generalization of a
 * covering problem called single cover on undirected flow networks", with a cut tree in place of their n² matrix.
 */
public final class SingleCover implements Cover {
    /** Beyond this, building and checking an integer program would overrun a time limit. */
    static final int MOST_COMPUTERS_FOR_MIP = 30_000;

    /** The rest of the time is for explaining and checking. */
    static final double SHARE_FOR_MIP = 0.85;

    private final FlowNetwork network;
    private final Budget budget;
    private final CutTree tree;

    public SingleCover(FlowNetwork network, long greatestDemand, Budget budget) {
        this.network = network;
        this.budget = budget;
        tree = CutTree.of(network, greatestDemand, budget);
    }

    @Override
    public Outcome place(long[] demands, Hosting hosting) {
        HostSets sets = HostSets.of(tree, demands);
        HostChoice choice = new HostChoice(sets, demands, hosting);
        HostChoice.Attempt greedy = choice.greedy();
        if (greedy.shortage().isPresent()) {
            return greedy.shortage().get();
        }
        BitSet hosts = greedy.hosts();
        double bound = hosting.isCapped() ? choice.bound() : hosting.cost(hosts);
        String method = "a sweep of the network's cut tree";
        long steps = 0;
        if (!Placement.meets(hosting.cost(hosts), bound) && network.size() <= MOST_COMPUTERS_FOR_MIP) {
            budget.report("choosing hosts", hosting.cost(hosts), bound);
            MipSolution solution = choice.solveExactly(hosts, budget.share(SHARE_FOR_MIP));
            if (solution.objective() < hosting.cost(hosts)) {
                hosts = hosting.chosenIn(solution);
            }
            bound = solution.status() == Status.OPTIMAL ? hosting.cost(hosts) : Math.max(bound, solution.bound());
            steps = solution.steps();
            method = "an integer program on the network's cut tree";
        }
        int[] chosen = hosts.stream().toArray();
        int[] replicaOf = hosting.isCapped() ? seat(chosen, demands, hosting.maxClients()) : tree.strongestOf(chosen);
        return new Placement(
                chosen,
                replicaOf,
                hosting.cost(hosts),
                bound,
                method,
                bottlenecks(chosen, replicaOf, demands),
                steps,
                sets.leaves());
    }

    @Override
    public int[] cutTree() {
        return RootedForest.of(tree.edges(), 0).parent();
    }

    /** The neediest choose first. Their hosts would suit everyone after them who competes, so any choice works. */
    private int[] seat(int[] hosts, long[] demands, int maxClients) {
        Seats seats = new Seats(network.graph(), tree, hosts, maxClients - 1);
        int[] replicaOf = new int[demands.length];
        for (int v : Orders.descending(demands)) {
            replicaOf[v] = Arrays.binarySearch(hosts, v);
            if (replicaOf[v] < 0) {
                int host = seats.nearby(v, demands[v]);
                seats.take(host);
                replicaOf[v] = Arrays.binarySearch(hosts, host);
            }
        }
        return replicaOf;
    }

    /** For each replica, the cut between its neediest computer and the best other replica, if that is too narrow. */
    private List<Bottleneck> bottlenecks(int[] hosts, int[] replicaOf, long[] demands) {
        if (hosts.length == 1) {
            return List.of();
        }
        int[] neediest = hosts.clone();
        for (int v = 0; v < demands.length; v++) {
            if (demands[v] > demands[neediest[replicaOf[v]]]) {
                neediest[replicaOf[v]] = v;
            }
        }
        Seats all = new Seats(network.graph(), tree, hosts, 1);
        int[] edges = new int[hosts.length];
        BitSet necessary = new BitSet();
        BitSet wanted = new BitSet();
        for (int replica = 0; replica < hosts.length; replica++) {
            edges[replica] = tree.weakestBetween(hosts[replica], all.strongestOther(hosts[replica]));
            if (tree.weight(edges[replica]) < demands[neediest[replica]]) {
                necessary.set(replica);
                wanted.set(edges[replica]);
            }
        }
        int[][] links = tree.links(wanted);
        return necessary.stream()
                .mapToObj(r -> new Bottleneck(r, neediest[r], tree.weight(edges[r]), links[edges[r]]))
                .toList();
    }

    @Override
    public Supply supply(int[] hosts, int[] replicaOf) {
        int[] best = tree.strongestOf(hosts);
        double[] bandwidths = new double[network.size()];
        for (int v = 0; v < bandwidths.length && hosts.length > 0; v++) {
            bandwidths[v] = (double) tree.bandwidth(v, hosts[replicaOf[v] >= 0 ? replicaOf[v] : best[v]]);
        }
        for (int host : hosts) {
            bandwidths[host] = Double.POSITIVE_INFINITY;
        }
        return new Supply(bandwidths, tree.isExact());
    }
}
