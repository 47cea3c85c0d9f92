package org.bailiwick.solver.replicas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.mip.MipSolution;

/**
 * Where replicas may stand, at what cost, and how many computers each may take.
 *
 * @param costs of a new replica on each computer; infinite where none may be added
 * @param existing the computers that hold a replica already, which stays and costs nothing
 * @param maxClients the host counts as one; the number of computers or more stands for no limit
 */
public record Hosting(double[] costs, BitSet existing, int maxClients) {
    /** Any computer may host, at a cost of 1. */
    public static Hosting anywhere(int computers, int maxClients) {
        double[] costs = new double[computers];
        Arrays.fill(costs, 1);
        return new Hosting(costs, new BitSet(), maxClients);
    }

    public boolean allowsNew(int computer) {
        return !existing.get(computer) && Double.isFinite(costs[computer]);
    }

    public boolean isCapped() {
        return maxClients < costs.length;
    }

    /** A bound, raised to a whole number if all costs are whole. */
    @Internal
    public double roundedUp(double bound) {
        boolean whole =
                IntStream.range(0, costs.length).filter(this::allowsNew).allMatch(v -> costs[v] == Math.rint(costs[v]));
        return whole ? Math.ceil(bound) : bound;
    }

    /** What the new ones among these hosts cost. */
    @Internal
    public double cost(BitSet hosts) {
        return hosts.stream()
                .filter(host -> !existing.get(host))
                .mapToDouble(host -> costs[host])
                .sum();
    }

    /** What it costs at least to have a replica on one of these computers. */
    @Internal
    public double leastCostIn(int[] region) {
        double least = Double.POSITIVE_INFINITY;
        for (int v : region) {
            least = Math.min(least, existing.get(v) ? 0 : costs[v]);
        }
        return least;
    }

    /** One binary variable per computer, numbered like the computers and starting from {@code hosts}. */
    @Internal
    public MipModel choiceOfHosts(BitSet hosts) {
        MipModel model = new MipModel();
        for (int v = 0; v < costs.length; v++) {
            int fixed = existing.get(v) ? 1 : 0;
            int variable = allowsNew(v) ? model.binary(costs[v]) : model.integer(fixed, fixed, 0);
            model.hint(variable, hosts.get(v) ? 1 : 0);
        }
        return model;
    }

    /** The hosts in a solution of a model from {@link #choiceOfHosts}. */
    @Internal
    public BitSet chosenIn(MipSolution solution) {
        BitSet hosts = new BitSet();
        IntStream.range(0, costs.length).filter(solution::isSet).forEach(hosts::set);
        return hosts;
    }
}
