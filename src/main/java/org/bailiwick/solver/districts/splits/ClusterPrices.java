package org.bailiwick.solver.districts.splits;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.splits.SmallClusters.Cluster;
import org.bailiwick.solver.districts.state.SearchContext;

/**
 * High prices for groups, each below its cap, that add up to no more than the waste in any listed cluster: the dual of
 * the set partitioning LP. Clusters are used in proportion to exp((prices − waste) / temperature), each price in turn
 * is set so that its group is covered once, and the temperature falls.
 */
final class ClusterPrices {
    private static final double HOT = 0.3;
    private static final double COLD = 0.002;
    private static final double COOLING = 0.8;
    private static final int SWEEPS = 25;

    private final List<Cluster> clusters;
    private final double[] caps;
    private final int[][] clustersOf;
    private final double[] prices;
    private double temperature = HOT;
    private int waste;

    ClusterPrices(List<Cluster> clusters, double[] caps) {
        this.clusters = clusters;
        this.caps = caps;
        IntList[] lists = new IntList[caps.length];
        Arrays.setAll(lists, group -> new IntList());
        for (int c = 0; c < clusters.size(); c++) {
            for (int group : clusters.get(c).groups()) {
                lists[group].add(c);
            }
        }
        clustersOf = Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
        prices = new double[caps.length];
    }

    /** No division into clusters wastes less. */
    int waste() {
        return waste;
    }

    boolean finished() {
        return temperature < COLD;
    }

    void step(SearchContext context) {
        double[] use = Arrays.stream(slacks())
                .map(slack -> StrictMath.exp(-slack / temperature))
                .toArray();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int group = 0; group < caps.length; group++) {
                double cover = StrictMath.exp((prices[group] - caps[group]) / temperature) + 1e-30;
                for (int c : clustersOf[group]) {
                    cover += use[c];
                }
                for (int c : clustersOf[group]) {
                    use[c] /= cover;
                }
                prices[group] -= temperature * StrictMath.log(cover);
                context.spend(1 + clustersOf[group].length / 40);
            }
        }
        temperature *= COOLING;
        waste = Math.max(waste, (int) Math.ceil(validTotal() - 1e-6));
    }

    private double[] slacks() {
        return clusters.stream()
                .mapToDouble(cluster -> cluster.waste()
                        - IntStream.of(cluster.groups())
                                .mapToDouble(group -> prices[group])
                                .sum())
                .toArray();
    }

    /** Each price in turn becomes the highest that its cap and its clusters allow, after which nothing objects. */
    private double validTotal() {
        double[] slacks = slacks();
        double total = 0;
        for (int group = 0; group < caps.length; group++) {
            double rise = caps[group] - prices[group];
            for (int c : clustersOf[group]) {
                rise = Math.min(rise, slacks[c]);
            }
            for (int c : clustersOf[group]) {
                slacks[c] -= rise;
            }
            total += prices[group] + rise;
        }
        return total;
    }
}
