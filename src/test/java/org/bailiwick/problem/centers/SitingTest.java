package org.bailiwick.problem.centers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.model.Report;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Status;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.centers.Model;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SitingTest {
    private static final PCenterProblem P_CENTER = new PCenterProblem();
    private static final CoveringProblem COVERING = new CoveringProblem();

    @Test
    void everyUnitGoesToItsNearestSiteAndTheWorstIsMarked() {
        Result result = Cases.solve(P_CENTER, Datasets.grid(6, 3, v -> 1), "p", 2, "distance", "straight");
        assertThat(result.objective().orElseThrow()).isCloseTo(1000 * Math.sqrt(2), within(1e-6));
        assertThat(result.objectiveLabel()).isEqualTo("Radius (metres)");
        assertThat(result.territories()).extracting(Territory::center).containsExactlyInAnyOrder(7, 10);
        assertThat(result.territories())
                .allSatisfy(area -> assertThat(area.members()).hasSize(9));
        assertThat(result.findings()).extracting(Finding::kind).containsExactly("worst-served");
    }

    @Test
    void sitesThatTheRadiusDoesNotNeedAreOpenedAllTheSame() {
        Result result = Cases.solve(P_CENTER, Cases.path(1, 1, 1, 1, 1), "p", 4);
        assertThat(result.objective()).hasValue(1);
        assertThat(result.sites()).hasSize(4);
    }

    @Test
    void onlyCandidatesTakeSites() {
        Dataset dataset = Cases.path(1, 1, 1, 1)
                .withColumns(List.of(Cases.column("depot", 5, v -> v == 0 ? 1 : Double.NaN)), null);
        assertThat(Cases.solve(P_CENTER, dataset, "p", 2, "candidate", "depot").sites())
                .containsExactly(new Site.AtVertex(0));
        Result refusal = Cases.solve(COVERING, dataset, "radius", 3, "candidate", "depot");
        assertThat(refusal.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(refusal.reason()).contains("v4").doesNotContain("v3");
        assertThat(refusal.suggestions()).extracting(Suggestion::value).containsExactly("4");
    }

    @Test
    void offsetsAreInTheDatasetsLengthsEvenWhenHopsAreCounted() {
        Dataset path = Cases.path(7, 30, 2);
        Site middle = new Site.OnEdge(1, 15);
        assertThat(Cases.solve(P_CENTER, path, "p", 1, "model", "A/V", "distance", "hops")
                        .sites())
                .containsExactly(middle);
        assertThat(Cases.solve(new EdgePartitionProblem(), path, "p", 2, "distance", "hops")
                        .sites())
                .containsExactly(middle);
        assertThat(Cases.solve(new ExtensiveFacilityProblem(), path, "maxLength", 0.5, "distance", "hops")
                        .spans())
                .containsExactly(new Span(1, 7.5, 22.5, 0));
    }

    @Test
    void theUnitOfARadiusIsTheStatedOneHoweverTheLengthsFitThePositions() {
        assertThat(radiusLabel(1094, LengthUnit.YARDS)).isEqualTo("Radius (yards)");
        assertThat(radiusLabel(1094, LengthUnit.UNKNOWN)).isEqualTo("Radius (units of edge length)");
        assertThat(radiusLabel(3500, LengthUnit.METRES)).isEqualTo("Radius (metres)");
    }

    /** On a map whose neighbors lie 1,000 metres apart. */
    private static String radiusLabel(double length, LengthUnit unit) {
        Dataset map = Datasets.grid(3, 1, v -> 1);
        Dataset measured = map.withEdges(map.edges().withLengths(new double[] {length, length}, unit));
        return Cases.solve(P_CENTER, measured, "p", 1).objectiveLabel();
    }

    @Test
    void decimalLengthsAddUpAsWritten() {
        Result result = Cases.solve(COVERING, Cases.path(0.1, 0.2, 0.2, 0.1), "radius", 0.3);
        assertThat(result.sites()).containsExactly(new Site.AtVertex(2));
    }

    @ParameterizedTest
    @EnumSource(Cases.Shape.class)
    void largeWholeNumbersAreExact(Cases.Shape shape) {
        double large = 1e13;
        Cases.forSeeds(30, random -> {
            Graph graph = Cases.graph(shape, 10, random);
            double[] excess = Datasets.values(graph.edgeCount(), e -> random.nextInt(9));
            Dataset small = Cases.network(graph, Datasets.values(excess.length, e -> 1000 + excess[e]));
            Dataset huge = Cases.network(graph, Datasets.values(excess.length, e -> large + excess[e]));
            double expected = Cases.optimum(Cases.solve(P_CENTER, small, "p", 2));
            assertThat(Cases.optimum(Cases.solve(P_CENTER, huge, "p", 2)))
                    .isEqualTo(Math.floor(expected / 1000) * large + expected % 1000);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"V_V", "A_V", "V_A"})
    void lengthsWithoutACommonUnitGiveTheSameAnswer(Model model) {
        Cases.forSeeds(45, random -> {
            Graph graph = Cases.graph(Cases.Shape.values()[random.nextInt(3)], 14, random);
            double[] lengths = Datasets.values(graph.edgeCount(), e -> random.nextInt(1, 9));
            Dataset measured = Cases.network(graph, Datasets.values(lengths.length, e -> Math.PI * lengths[e]));
            Cases.assertSameValue(
                    Cases.optimum(Cases.solve(P_CENTER, measured, "p", 3, "model", model)),
                    Math.PI
                            * Cases.optimum(
                                    Cases.solve(P_CENTER, Cases.network(graph, lengths), "p", 3, "model", model)));
        });
    }

    @Test
    void aSearchOutOfStepsKeepsItsBestAndRepeatsItself() {
        Instance<?> instance = hard();
        Result first = instance.solve(Budget.ofSteps(6, 3));
        assertThat(first.status()).isEqualTo(Status.FEASIBLE);
        assertThat(first.bound().orElseThrow())
                .isPositive()
                .isLessThan(first.objective().orElseThrow());
        assertThat(instance.solve(Budget.ofSteps(first.steps(), 3)).sites()).isEqualTo(first.sites());
    }

    @Test
    void aCancelledSearchStillHasAPlan() {
        Budget cancelled = Budget.ofSeconds(100, 1);
        cancelled.cancel();
        assertThat(hard().solve(cancelled).sites()).hasSize(11);
        Request<CoveringProblem.Parameters> request =
                Cases.request(COVERING, Datasets.grid(9, 9, v -> 1), "radius", 700, "model", "A/A");
        assertThat(new Instance<>(COVERING, request).solve(cancelled).status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void theCurveFallsUntilEveryPlaceHasASite() {
        Dataset path = Cases.path(1, 1, 1, 1);
        Report curve = new Instance<>(COVERING, Cases.request(COVERING, path, "radius", 1))
                .analyze("curve", Budget.ofSteps(1000, 1));
        assertThat(curve.rows())
                .extracting(row -> row.cells().get(1).number())
                .containsExactly(2.0, 1.0, 1.0, 1.0, 0.0);
        assertThat(curve.chart()).isEqualTo(new Report.Chart(0, 1));
    }

    @Test
    void tooFewSitesForThePartsIsExplained() {
        Result result = Cases.solve(P_CENTER, Cases.network(Datasets.graph(3, 0, 1), new double[] {1}), "p", 1);
        assertThat(result.reason()).contains("2 new sites", "v0 and v2");
        assertThat(result.suggestions()).extracting(Suggestion::value).containsExactly("2");
    }

    @Test
    void senselessRequestsAreRefused() {
        Dataset map = Datasets.grid(3, 3, v -> v + 1);
        assertRefused("negative", P_CENTER, map, "p", 1, "weight", -1);
        assertRefused("V/V", P_CENTER, map, "p", 1, "model", "A/V", "distance", "straight");
        assertRefused("Weights belong", P_CENTER, map, "p", 1, "model", "V/A", "weight", "population");
        assertRefused("costs belong", COVERING, map, "radius", 1, "model", "A/V", "cost", "population");
        assertRefused("million", COVERING, map, "radius", 0, "model", "A/A");
        assertRefused("radius is missing", new ConstrainedCoveringProblem(), map);
    }

    private static void assertRefused(String words, Problem<?> problem, Dataset dataset, Object... parameters) {
        assertThatThrownBy(() -> Cases.solve(problem, dataset, parameters))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    private static Instance<?> hard() {
        return new Instance<>(
                P_CENTER, Cases.request(P_CENTER, Datasets.grid(30, 30, v -> 1), "p", 11, "distance", "straight"));
    }
}
