package org.bailiwick.solver.districts.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.solver.districts.proof.branching.DistrictPricer;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.UnitSet;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;

class DistrictPricerTest {
    @Test
    void findsTheCheapestOfAllConnectedDistricts() {
        for (long seed = 0; seed < 1500; seed++) {
            ProofInput input = RandomMaps.input(seed, ProofInput.Goal.INERTIA);
            SplittableRandom random = new SplittableRandom(seed);
            double[] net = Datasets.values(input.unitCount(), unit -> random.nextInt(-9, 10));
            DistrictGroup group = input.groups().get(0);
            if (group.min() > group.max()) {
                continue;
            }
            double limit = random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(-9, 10) + 0.5;
            DistrictPricer pricer = new DistrictPricer(input.smallMap(), group, 0, net, new WorkMeter());
            assertThat(pricer.cheapest(UnitSet.EMPTY, limit, 100_000).bound())
                    .as("seed %d", seed)
                    .isCloseTo(Math.min(limit, cheapestWithUnitZero(input, group, net)), within(1e-9));
        }
    }

    private static double cheapestWithUnitZero(ProofInput input, DistrictGroup group, double[] net) {
        double least = Double.POSITIVE_INFINITY;
        Graph graph = input.graph();
        for (long bits = 1; bits < 1L << net.length; bits += 2) {
            UnitSet set = new UnitSet(bits, 0);
            int[] units = set.toArray();
            long population = input.populationOf(units);
            if (population >= group.min() && population <= group.max()) {
                int pieces = Components.using(
                                graph, edge -> set.contains(graph.from(edge)) && set.contains(graph.to(edge)))
                        .count();
                if (pieces == net.length - units.length + 1) {
                    least = Math.min(
                            least,
                            Arrays.stream(units).mapToDouble(unit -> net[unit]).sum());
                }
            }
        }
        return least;
    }
}
