package org.bailiwick.solver.territories;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * An instance of overlapping territories. All limits are inclusive, and count a center's own membership.
 *
 * @param centers the place of each center, which is always in its territory; -1 for a center that stands nowhere
 * @param costs of each membership, by center and then by place; infinite where it is not allowed
 * @param minSize places per center
 * @param minCover centers per place
 */
public record TerritoryModel(
        int[] centers, double[][] costs, int[] minSize, int[] maxSize, int[] minCover, int[] maxCover) {
    public int centerCount() {
        return centers.length;
    }

    public int placeCount() {
        return minCover.length;
    }

    /** A smaller instance with nearly the same prices: one place from every {@code stride}, and sizes to match. */
    TerritoryModel sample(int stride) {
        SplittableRandom random = new SplittableRandom(placeCount());
        int[] places = new int[placeCount() / stride];
        Arrays.setAll(places, i -> i * stride + random.nextInt(stride));
        double share = (double) places.length / placeCount();
        double[][] sampled = new double[centerCount()][places.length];
        for (int center = 0; center < sampled.length; center++) {
            for (int i = 0; i < places.length; i++) {
                sampled[center][i] = costs[center][places[i]];
            }
        }
        return new TerritoryModel(
                IntStream.of(centers).map(place -> -1).toArray(),
                sampled,
                IntStream.of(minSize).map(size -> (int) (size * share)).toArray(),
                IntStream.of(maxSize).map(size -> (int) Math.ceil(size * share)).toArray(),
                IntStream.of(places).map(v -> minCover[v]).toArray(),
                IntStream.of(places).map(v -> maxCover[v]).toArray());
    }
}
