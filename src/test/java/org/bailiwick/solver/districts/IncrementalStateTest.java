package org.bailiwick.solver.districts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.cost.CostTerm;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.goals.Goals;
import org.bailiwick.solver.districts.start.ContiguityRepair;
import org.bailiwick.solver.districts.start.Slices;
import org.bailiwick.solver.districts.state.Dependents;
import org.bailiwick.solver.districts.state.MutablePartition;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.Subregion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is kept up to date move by move, or patched in parts, equals what is computed afresh. */
class IncrementalStateTest {
    private static Region region(Objective objective) {
        Preferences all =
                new Preferences(List.of(IntStream.range(0, 144).map(v -> v / 3).toArray()), 1, 1);
        Region region = Regions.of(Tasks.with(Tasks.grid(12, 4, objective, true, 3), new int[0], all, Goals.NONE));
        return region.withCriteria(region.criteria().withSplitPrice(10));
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void termsPredictAndFollowMoves(Objective objective) {
        Region region = region(objective);
        SplittableRandom random = new SplittableRandom(1);
        MutablePartition partition =
                new MutablePartition(region, random.ints(144, 0, 4).toArray());
        CostTerm[] terms = CostTerm.allOf(partition);
        Arrays.stream(terms).forEach(term -> term.settle(1));
        for (int i = 0; i < 500; i++) {
            int unit = random.nextInt(144);
            int from = partition.label[unit];
            int to = (from + random.nextInt(1, 4)) % 4;
            double predicted = Arrays.stream(terms)
                    .mapToDouble(term -> term.total(4) + term.change(unit, from, to))
                    .sum();
            Arrays.stream(terms).forEach(term -> term.moved(unit, from, to));
            partition.move(unit, to);
            assertThat(Arrays.stream(terms).mapToDouble(term -> term.total(4)).sum())
                    .isCloseTo(predicted, within(1e-6));
        }
        Arrays.stream(terms).forEach(term -> term.settle(1));
        assertThat(Arrays.stream(terms).mapToDouble(term -> term.total(4)).sum())
                .isCloseTo(Plan.of(region, partition.label).cost(), within(1e-6));
        MutablePartition fresh = new MutablePartition(region, partition.label);
        for (int d = 0; d < 4; d++) {
            assertThat(partition.ends(d).toArray())
                    .containsExactlyInAnyOrder(fresh.ends(d).toArray());
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void districtsCostTheSameInASubregion(Objective objective) {
        Region region = region(objective);
        Plan plan = Plan.of(region, Slices.sketch(region, Tasks.context(1)));
        Subregion part = plan.part(region, new int[] {3, 1});
        Plan patched = plan.with(region, part, Plan.of(part.region(), Slices.sketch(part.region(), Tasks.context(2))));
        assertThat(patched.costs())
                .containsExactly(Plan.of(region, patched.labels()).costs(), within(1e-6));
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aUnitsDependentsAreAllButOneOfThePiecesThatItLeaves(long seed) {
        Region region = region(Objective.CUT_EDGES);
        Graph graph = region.units().graph();
        int[] labels = ContiguityRepair.repair(
                region, new SplittableRandom(seed).ints(144, 0, 4).toArray(), Tasks.context(seed));
        Dependents dependents = new Dependents(new MutablePartition(region, labels));
        int withDependents = 0;
        for (int unit = 0; unit < 144; unit++) {
            IntList leaving = new IntList();
            assertThat(dependents.collect(unit, leaving)).isTrue();
            withDependents += leaving.isEmpty() ? 0 : 1;
            int[] after = labels.clone();
            after[unit] = -1;
            IntStream.of(leaving.toArray()).forEach(v -> after[v] = -1);
            int[] pieces = Components.using(graph, e -> after[graph.from(e)] == after[graph.to(e)])
                    .labels();
            assertThat(IntStream.range(0, 144)
                            .filter(v -> after[v] >= 0)
                            .map(v -> pieces[v])
                            .distinct())
                    .hasSize(4);
            assertThat(IntStream.range(0, 144)
                            .filter(v -> after[v] < 0)
                            .map(v -> pieces[v])
                            .distinct())
                    .hasSize(1);
        }
        assertThat(withDependents).isPositive();
    }
}
