package org.bailiwick.problem.territories;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bailiwick.model.Distances;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.PlainDijkstra;

/**
 * The costs of memberships as the checker finds them. Along edges it searches from each center only as far as a question
 * needs, and a cost beyond that is too high, usually infinite.
 */
final class RemeasuredCosts {
    private final MembershipCosts source;
    private final int[] centers;
    private final double[][] costs;

    /** The centers whose costs are all exact. */
    private final boolean[] complete;

    /** The cost of every member of these territories, one for each center, is exact. */
    RemeasuredCosts(MembershipCosts source, List<Territory> territories) {
        this.source = source;
        centers = territories.stream().mapToInt(Territory::center).toArray();
        complete = new boolean[centers.length];
        costs = IntStream.range(0, centers.length)
                .parallel()
                .mapToObj(
                        i -> source.weighted(i, toMembers(i, territories.get(i).members())))
                .toArray(double[][]::new);
    }

    /** By center, and then by place. */
    double[][] costs() {
        return costs;
    }

    /** A search that has met half of the places goes on to the end, which is cheaper than a second one. */
    private double[] toMembers(int center, int[] members) {
        if (!(source.distances() instanceof Distances.AlongEdges edges)) {
            complete[center] = true;
            return source.distances().from(centers[center]);
        }
        double[] distances = new double[edges.graph().vertexCount()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        int[] met = {0};
        int[] nextMember = {0};
        new PlainDijkstra(edges.graph(), edges.lengths()).walk(new int[] {centers[center]}, (place, distance) -> {
            distances[place] = distance;
            while (nextMember[0] < members.length && Double.isFinite(distances[members[nextMember[0]]])) {
                nextMember[0]++;
            }
            complete[center] = ++met[0] > distances.length / 2;
            return complete[center] || nextMember[0] < members.length;
        });
        return distances;
    }

    /**
     * Makes every cost exact that, with its center's price, is below its place's ceiling.
     *
     * <p>Such a membership's distance is below (ceiling − price) / weights. That is at most a radius of the place less a
     * handicap of the center, and one search finds how far inside some place's radius each vertex lies. A center's search
     * need not pass a vertex at which its distance and its handicap use that up.
     */
    void measureBelow(double[] ceilings, double[] prices) {
        if (!(source.distances() instanceof Distances.AlongEdges edges)) {
            return;
        }
        double[] centerWeights = source.centerWeights();
        double[] placeWeights = source.placeWeights();
        double leastPrice = DoubleStream.of(prices).min().orElseThrow();
        double lightest = positive(centerWeights).min().orElse(1);
        double heaviest = positive(centerWeights).max().orElse(1)
                * positive(placeWeights).max().orElse(1);
        double[] starts = IntStream.range(0, ceilings.length)
                .mapToDouble(v -> placeWeights[v] > 0 && ceilings[v] > leastPrice
                        ? (leastPrice - ceilings[v]) / lightest / placeWeights[v]
                        : Double.POSITIVE_INFINITY)
                .toArray();
        double[] outside = PlainDijkstra.distancesAfter(edges.graph(), edges.lengths(), starts);
        int[] parts = PlainDijkstra.parts(edges.graph(), edges.lengths());
        IntStream.range(0, centers.length).parallel().filter(i -> !complete[i]).forEach(i -> {
            double handicap = (prices[i] - leastPrice) / heaviest;
            new PlainDijkstra(edges.graph(), edges.lengths()).explore(centers[i], (v, distance) -> {
                costs[i][v] = Math.min(costs[i][v], distance * (centerWeights[i] * placeWeights[v]));
                return distance + handicap + outside[v] <= 0;
            });
            for (int v = 0; v < parts.length; v++) {
                if (centerWeights[i] * placeWeights[v] == 0 && parts[v] == parts[centers[i]]) {
                    costs[i][v] = 0;
                }
            }
        });
    }

    private static DoubleStream positive(double[] weights) {
        return DoubleStream.of(weights).filter(weight -> weight > 0);
    }
}
