package org.bailiwick.server.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.runs.Outcome.Found;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    @Test
    void theSeedThatBoughtCompactnessWithSplitsLoses() {
        Dataset grid = Datasets.grid(18, 18, v -> 1 + v * 7919 % 13);
        Column county = new Column.Numbers("county", Datasets.values(324, v -> v % 18 / 3 + 6 * Math.floorDiv(v, 54)));
        Dataset map = grid.withColumns(
                Stream.concat(grid.vertices().columns().stream(), Stream.of(county))
                        .toList(),
                grid.vertices().population());
        String parameters = """
                {"count": 7, "tolerance": 0.01, "keepTogether": "county", "splitCost": 20}""";
        Instance<?> instance =
                Instance.of(Catalogue.named("districts"), map, Json.read(parameters, ObjectNode.class), List.of());
        List<Outcome> outcomes = LongStream.rangeClosed(1, 8)
                .mapToObj(seed -> Budget.ofSteps(2, seed))
                .map(budget -> Outcome.of(instance.solve(budget), budget))
                .filter(outcome -> outcome.found() != null)
                .toList();
        Found mostCompact = outcomes.stream()
                .map(Outcome::found)
                .min(Comparator.comparingDouble(Found::objective))
                .orElseThrow();

        assertThat(splits(map, Outcome.best(outcomes, false).found())).isLessThan(splits(map, mostCompact));
    }

    @Test
    void theWinnerGetsTheTightestBoundThatItDoesNotContradict() {
        Found least = Outcome.best(
                        List.of(plan(1, 120, 90), plan(2, 100, 50), plan(3, 130, 70), plan(4, 140, 101)), false)
                .found();
        assertThat(least).extracting(Found::seed, Found::bound, Found::gap).containsExactly(2L, 90.0, 0.1);
        assertThat(least.method()).endsWith("seed 1");

        Found most = Outcome.best(List.of(plan(1, 100, Double.NaN), plan(2, 80, 125), plan(3, 90, 150)), true)
                .found();
        assertThat(most).extracting(Found::seed, Found::bound, Found::gap).containsExactly(1L, 125.0, 0.25);
    }

    @Test
    void aProofBeatsAPlanWhichBeatsEverythingElse() {
        Budget budget = Budget.ofSteps(1, 1);
        List<Outcome> worstFirst = List.of(
                Outcome.unanswered("lost"),
                Outcome.of(Result.unknown("no time").build(), budget),
                Outcome.of(Result.infeasible("too large").build(), budget),
                plan(1, 5, 1),
                Outcome.of(Result.optimal(5, "Cost").build(), budget));

        assertThat(IntStream.rangeClosed(1, 5).mapToObj(count -> Outcome.best(worstFirst.subList(0, count), false)))
                .extracting(Outcome::status)
                .containsExactly(null, Status.UNKNOWN, Status.INFEASIBLE, Status.FEASIBLE, Status.OPTIMAL);
    }

    @Test
    void anOutcomeQueuedWithoutARankingGoesByItsObjective() {
        ObjectNode old = (ObjectNode) Json.tree(plan(1, 5, 1));
        old.withObjectProperty("found").remove("ranking");

        Outcome best = Outcome.best(List.of(plan(2, 6, 1), Json.read(old.toString(), Outcome.class)), false);

        assertThat(best.found().seed()).isEqualTo(1);
    }

    private static Outcome plan(long seed, double objective, double bound) {
        return Outcome.of(Result.feasible(objective, "Cost").bound(bound).build(), Budget.ofSteps(1, seed));
    }

    private static int splits(Dataset map, Found found) {
        return PlanScores.of(map, found.territories(), List.of(), null, "county")
                .splitGroups();
    }
}
