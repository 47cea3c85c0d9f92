package org.bailiwick.solver.territories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.territories.TerritoryOutcome.Collision;
import org.bailiwick.solver.territories.TerritoryOutcome.Plan;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerritorySolverTest {
    private static final Budget AMPLE = Budget.ofSteps(1_000_000, 1);

    /** Few different costs make many ties; some are negative, and some memberships are not allowed. */
    private static TerritoryModel random(int n, int k, RandomGenerator random) {
        int[] centers = random.ints(0, n).distinct().limit(k).toArray();
        int top = random.nextBoolean() ? 4 : 100;
        double barred = random.nextInt(3) == 0 ? 1.5 / n : 0;
        double[][] costs = new double[k][];
        for (int i = 0; i < k; i++) {
            int lift = random.nextInt(top);
            costs[i] = Datasets.values(
                    n, v -> random.nextDouble() < barred ? Double.POSITIVE_INFINITY : lift + random.nextInt(top) - 1);
            costs[i][centers[i]] = 0;
        }
        int[] minCover = random.ints(n, 0, Math.min(k, 2) + 1).toArray();
        int[] maxCover = IntStream.of(minCover)
                .map(least -> Math.max(1, least + random.nextInt(2)))
                .toArray();
        int[] minSize = random.ints(k, 0, 2 + 2 * n / k).toArray();
        int[] maxSize = IntStream.of(minSize)
                .map(least -> least + random.nextInt(1 + n / k))
                .toArray();
        return new TerritoryModel(centers, costs, minSize, maxSize, minCover, maxCover);
    }

    /** The least cost over all territories of all centers that {@code allowed} accepts; infinite if there is none. */
    private static double exhaustive(TerritoryModel model, IntPredicate allowed, int center, int[] covers) {
        int n = model.placeCount();
        if (center == model.centerCount()) {
            return IntStream.range(0, n).allMatch(v -> covers[v] >= model.minCover()[v]) ? 0 : Double.POSITIVE_INFINITY;
        }
        double best = Double.POSITIVE_INFINITY;
        for (int mask = 0; mask < 1 << n; mask++) {
            int size = Integer.bitCount(mask);
            if ((mask >> model.centers()[center] & 1) == 0
                    || size < model.minSize()[center]
                    || size > model.maxSize()[center]) {
                continue;
            }
            int[] more = covers.clone();
            double cost = 0;
            for (int v = 0; v < n; v++) {
                if ((mask >> v & 1) == 1) {
                    cost += ++more[v] > model.maxCover()[v] ? Double.POSITIVE_INFINITY : model.costs()[center][v];
                }
            }
            if (Double.isFinite(cost) && allowed.test(mask)) {
                best = Math.min(best, cost + exhaustive(model, allowed, center + 1, more));
            }
        }
        return best;
    }

    private static double cost(TerritoryOutcome outcome) {
        return outcome instanceof Plan plan ? plan.cost() : Double.POSITIVE_INFINITY;
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void itMatchesExhaustiveSearch(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 150; round++) {
            TerritoryModel model = random(3 + random.nextInt(4), 1 + random.nextInt(3), random);
            assertThat(cost(TerritorySolver.solve(model, AMPLE)))
                    .as("round %d", round)
                    .isEqualTo(exhaustive(model, mask -> true, 0, new int[model.placeCount()]));
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2})
    void connectedTerritoriesMatchExhaustiveSearch(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 100; round++) {
            TerritoryModel model = random(4 + random.nextInt(4), 2 + random.nextInt(2), random);
            Graph graph = Datasets.randomGraph(model.placeCount(), random.nextInt(6), random);
            TerritoryOutcome outcome = TerritorySolver.solveConnected(model, graph, AMPLE);
            assertThat(outcome).isNotInstanceOf(TerritoryOutcome.NotFound.class);
            assertThat(cost(outcome))
                    .as("round %d", round)
                    .isEqualTo(exhaustive(model, mask -> isConnected(graph, mask), 0, new int[model.placeCount()]));
        }
    }

    private static boolean isConnected(Graph graph, int mask) {
        int pieces = Components.using(graph, edge -> (mask >> graph.from(edge) & mask >> graph.to(edge) & 1) == 1)
                .count();
        return pieces == 1 + graph.vertexCount() - Integer.bitCount(mask);
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void aPriceIsWhatOneMorePlaceOfCapacitySaves(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int positive = 0;
        for (int round = 0; round < 40; round++) {
            TerritoryModel model = random(10 + random.nextInt(400), 2 + random.nextInt(4), random);
            if (TerritorySolver.solve(model, AMPLE) instanceof Plan plan) {
                for (int center = 0; center < model.centerCount(); center++) {
                    model.maxSize()[center]++;
                    assertThat(plan.cost() - cost(TerritorySolver.solve(model, AMPLE)))
                            .isCloseTo(Math.max(0, plan.prices()[center]), within(1e-9));
                    model.maxSize()[center]--;
                    positive += plan.prices()[center] > 0 ? 1 : 0;
                }
            }
        }
        assertThat(positive).isPositive();
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void aCollisionCanBeRecountedFromTheLimitsAlone(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Set<Collision.Kind> seen = EnumSet.noneOf(Collision.Kind.class);
        for (int round = 0; round < 200; round++) {
            TerritoryModel model = random(4 + random.nextInt(200), 2 + random.nextInt(3), random);
            if (TerritorySolver.solve(model, AMPLE) instanceof Collision collision) {
                seen.add(collision.kind());
                assertThat(collision.needed()).isGreaterThan(collision.possible());
                assertThat(recount(model, collision)).containsExactly(collision.needed(), collision.possible());
            }
        }
        assertThat(seen).containsExactly(Collision.Kind.values());
    }

    private static long[] recount(TerritoryModel model, Collision collision) {
        long needed = 0;
        long possible = 0;
        for (int place = 0; place < model.placeCount(); place++) {
            int[] reach = new int[2];
            int[] own = new int[2];
            for (int i = 0; i < model.centerCount(); i++) {
                int inside = Arrays.binarySearch(collision.centers(), i) >= 0 ? 1 : 0;
                reach[inside] += Double.isFinite(model.costs()[i][place]) ? 1 : 0;
                own[inside] += model.centers()[i] == place ? 1 : 0;
            }
            if (collision.kind() == Collision.Kind.CENTERS_FULL) {
                needed += Math.max(own[1], model.minCover()[place] - reach[0]);
            } else if (collision.kind() == Collision.Kind.CENTERS_STARVED) {
                possible += Math.min(reach[1], model.maxCover()[place] - own[0]);
            } else if (reach[0] + reach[1] < model.minCover()[place]) {
                needed += model.minCover()[place];
                possible += reach[0] + reach[1];
            }
        }
        for (int i : collision.centers()) {
            possible += collision.kind() == Collision.Kind.CENTERS_FULL ? model.maxSize()[i] : 0;
            needed += collision.kind() == Collision.Kind.CENTERS_STARVED ? model.minSize()[i] : 0;
        }
        return new long[] {needed, possible};
    }
}
