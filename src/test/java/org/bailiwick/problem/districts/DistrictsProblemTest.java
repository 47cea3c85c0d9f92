package org.bailiwick.problem.districts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.bailiwick.problem.districts.Runs.drawing;
import static org.bailiwick.problem.districts.Runs.plan;
import static org.bailiwick.problem.districts.Runs.solve;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Finding;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Territory;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistrictsProblemTest {
    private static final List<Territory> NO_PLAN = List.of();

    private static Dataset even(int width, int height) {
        return Datasets.grid(width, height, v -> 1);
    }

    private static Dataset blocks(int side) {
        SplittableRandom random = new SplittableRandom(side);
        return Datasets.grid(side, side, v -> random.nextInt(5) < 2 ? 0 : random.nextInt(200));
    }

    private static PlanScores scores(Dataset map, Result result) {
        return PlanScores.of(map, result.territories(), result.bridges(), null, null);
    }

    @Test
    void numbersNewDistrictsFromNorthToSouth() {
        assertThat(drawing(solve(even(2, 6), "{'count': 3}", NO_PLAN), 12)).isEqualTo("333322221111");
    }

    @ParameterizedTest
    @ValueSource(strings = {"inertia", "cut-edges", "polsby-popper", "deviation"})
    void balancesBlocksToOnePersonAndStaysCompact(String objective) {
        Dataset map = blocks(40);
        PlanScores scores =
                scores(map, solve(map, "{'count': 4, 'tolerance': 0, 'objective': '" + objective + "'}", NO_PLAN));
        assertThat(scores.spread()).isLessThanOrEqualTo(1);
        // Four quadrants cut 80 edges.
        assertThat(scores.cutEdges()).isLessThan(160);
    }

    @Test
    void stopsOnceTheDeviationCannotBeLess() {
        Result result = solve(blocks(20), "{'count': 3, 'objective': 'deviation'}", NO_PLAN, Budget.ofSteps(100, 1));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isLessThanOrEqualTo(1);
        assertThat(result.steps()).isLessThan(20);
    }

    @Test
    void honoursCentersWithTheirNamesAndBounds() {
        Result result = solve(
                even(10, 10),
                "{'centers': [{'vertex': 'v0', 'name': 'Small', 'max': 20}, {'vertex': 'v99', 'min': 50}]}",
                NO_PLAN);
        assertThat(result.territories())
                .extracting(Territory::name, Territory::center, district -> district.members().length)
                .containsExactly(tuple("Small", 0, 20), tuple("v99", 99, 80));
    }

    @Test
    void boundsSingleDistrictsWithoutCenters() {
        Result result =
                solve(even(10, 10), "{'count': 3, 'min': 40, 'max': 40, 'districtBounds': '2=20..20'}", NO_PLAN);
        assertThat(result.territories())
                .extracting(Territory::name, district -> district.members().length)
                .containsExactly(tuple("1", 40), tuple("2", 20), tuple("3", 40));
    }

    @Test
    void finishesAPlanAroundScatteredPaint() {
        List<Territory> painted = plan(400, v -> v == 0 || v == 380 ? 'A' : v == 19 || v == 210 ? 'B' : '.');
        Result result = solve(even(20, 20), "{'count': 4, 'keepAssigned': true}", painted);
        assertThat(result.territories()).extracting(Territory::name).containsExactly("A", "B", "1", "2");
        assertThat(result.territories().get(0).members()).contains(0, 380);
        assertThat(result.territories().get(1).members()).contains(19, 210);
    }

    @Test
    void leavesALockedDistrictAloneEvenWhenItPartsTheMap() {
        List<Territory> stripes =
                plan(500, v -> v % 25 / 5 == 2 ? 'C' : 'A' + (v % 25 / 5 + v / 25) % 2 + (v % 25 > 12 ? 3 : 0));
        Result result = solve(even(25, 20), "{'lockedDistricts': ['C']}", stripes);
        assertThat(result.territories().get(2).members())
                .isEqualTo(stripes.get(2).members());
    }

    @Test
    void namesFollowTheDistrictsOfTheStartingPlan() {
        Result result = solve(even(8, 2), "{}", plan("BBBBBAAA BBBBBBAA"));
        assertThat(drawing(result, 16)).isEqualTo("BBBBAAAABBBBAAAA");
    }

    @Test
    void rebalancesByMovingOnlyTheSurplusAlongASmoothBorder() {
        Dataset map = even(40, 40);
        Result result =
                solve(map, "{'objective': 'least-change', 'tolerance': 0}", plan(1600, v -> v % 40 < 25 ? 'A' : 'B'));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).hasValue(200);
        assertThat(scores(map, result).cutEdges()).isLessThan(60);
    }

    @Test
    void movesNobodyFromAValidPlan() {
        String winding = "AAAAAAAA ABBBBBBA ABBBBBBA ABBBBBBA ABBBBBBA ABBBBBBA AAABBAAA AAAAAAAA";
        Result result = solve(even(8, 8), "{'objective': 'least-change'}", plan(winding));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(drawing(result, 64)).isEqualTo(winding.replace(" ", ""));
    }

    @Test
    void leavesEmptyUnitsAloneOnBordersThatNobodyCrosses() {
        // A and B meet in a ragged, empty strip. Only B and C are out of balance.
        Dataset map = Datasets.grid(18, 10, v -> v % 18 >= 4 && v % 18 < 10 ? 0 : 1);
        List<Territory> start = plan(180, v -> v % 18 < 6 + v / 18 % 2 ? 'A' : v % 18 < 15 ? 'B' : 'C');
        Result result = solve(map, "{'objective': 'least-change'}", start);
        assertThat(result.objective()).hasValue(10);
        assertThat(result.territories().get(0).members()).isEqualTo(start.get(0).members());
    }

    @Test
    void dissolvesTheSmallestDistrictWhenTheCountFalls() {
        Result result = solve(even(8, 1), "{'objective': 'least-change', 'count': 2}", plan("AAABBCCC"));
        assertThat(drawing(result, 8)).isEqualTo("AAAACCCC");
        assertThat(result.objective()).hasValue(2);
    }

    @Test
    void keepsGroupsTogetherAtSomeCostInCompactness() {
        Dataset grid = even(12, 12);
        // Slanted bands, so that a straight cut splits several.
        List<String> bands = IntStream.range(0, 144)
                .mapToObj(v -> "band" + (v % 12 + v / 12) / 3)
                .toList();
        Dataset map = grid.withColumns(
                List.of(grid.vertices().columns().get(0), new Column.Texts("county", bands)), "population");
        assertThat(scores(map, solve(map, "{'count': 2, 'tolerance': '10%'}", NO_PLAN))
                        .splitGroups())
                .isPositive();
        Result kept = solve(map, "{'count': 2, 'tolerance': '10%', 'keepTogether': 'county'}", NO_PLAN);
        assertThat(scores(map, kept).splitGroups()).isZero();
    }

    @Test
    void namesIslandsAndProposesBridges() {
        Dataset map = Runs.parted(6, 1, 5);
        Result refused = solve(map, "{'count': 2}", NO_PLAN);
        assertThat(refused.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(refused.reason()).contains("v5 to v4 over 1,000 m");
        assertThat(refused.findings()).extracting(Finding::kind).contains("islands", "proposed-bridge");
        assertThat(refused.suggestions()).extracting(Suggestion::parameter).contains("bridgeIslands");
        assertThat(solve(map, "{'count': 2, 'bridgeIslands': true}", NO_PLAN).bridges())
                .containsExactly(new Bridge(5, 4, 1000));
    }

    @Test
    void needsNoBridgeWhenEachIslandHoldsWholeDistricts() {
        Result result = solve(Runs.parted(15, 10, 5), "{'count': 3}", NO_PLAN);
        assertThat(result.status().hasPlan()).isTrue();
        assertThat(result.bridges()).isEmpty();
    }

    @Test
    void namesAnOversizedUnitAndSuggestsAToleranceThatWorks() {
        Dataset map = Datasets.grid(6, 6, v -> v == 7 ? 31 : 1);
        Result refused = solve(map, "{'count': 3}", NO_PLAN);
        assertThat(refused.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(refused.reason()).contains("v7");
        assertThat(solve(map, "{'count': 4}", NO_PLAN).reason()).contains("v7");
        String tolerance = refused.suggestions().get(0).value();
        assertThat(solve(map, "{'count': 3, 'tolerance': '" + tolerance + "'}", NO_PLAN)
                        .status()
                        .hasPlan())
                .isTrue();
    }

    @Test
    void saysUnknownWhenItNeitherFindsNorDisprovesAPlan() {
        // A third of the people is no multiple of 1,000, give or take the two odd people.
        Dataset map = Datasets.grid(30, 30, v -> v == 0 ? 1001 : v == 1 ? 1 : 2000);
        Result result = solve(map, "{'count': 3, 'tolerance': 0}", NO_PLAN, Budget.ofSteps(1, 1));
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.suggestions()).extracting(Suggestion::parameter).containsExactly("tolerance");
    }

    @Test
    void countsFractionalPopulationsAsTheyAre() {
        double[] people = {0.4, 0.4, 0.4, 1.2};
        Result result = solve(Datasets.grid(4, 1, v -> people[v]), "{'count': 2}", NO_PLAN);
        assertThat(drawing(result, 4)).isEqualTo("1112");
        assertThat(result.objective().orElseThrow()).isCloseTo(0.8, within(1e-9));
    }

    @Test
    void needsNoPositionsForCutEdges() {
        Dataset map = Datasets.network(
                Edges.of(Datasets.gridGraph(12, 12)), new Column.Numbers("people", Datasets.values(144, v -> 1)));
        assertThat(solve(map, "{'count': 4, 'objective': 'cut-edges', 'population': 'people'}", NO_PLAN)
                        .objective())
                .hasValue(24);
        assertThatThrownBy(() -> solve(map, "{'count': 4, 'population': 'people'}", NO_PLAN))
                .hasMessageContaining("cut-edges");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            AAA... ...... | {'count': 6, 'keepAssigned': true} | locked-too-large
            A.B..A ..B... | {'keepAssigned': true} | locked-apart
            AA.... ....BB | {'lockedDistricts': ['A']} | locked-too-small
            .AA... AA.... | {'count': 3, 'lockedDistricts': ['A']} | stranded
            AA.... A..... | {'count': 3, 'lockedDistricts': ['A'], 'min': 1, 'max': 4} | locked-remainder
            ...... ...... | {'count': 2000000000} | too-many-districts
            ...... ...... | {'count': 5} | empty-range
            """)
    void namesTheRuleThatMakesAPlanImpossible(String start, String parameters, String kind) {
        Result result = solve(even(6, 2), parameters, plan(start));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.findings().get(0).kind()).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            .... | {} | number of districts is missing
            .... | {'count': 0} | at least 1
            .... | {'count': 2, 'min': 3, 'max': 2} | above the greatest
            .... | {'count': 1, 'centers': ['v0', 'v1']} | 2 centers for 1 district
            .... | {'count': 2, 'objective': 'least-change'} | needs a plan
            .... | {'count': 2, 'keepTogether': 'county'} | no column
            .... | {'count': 2, 'districtBounds': '1=many'} | Cannot read
            .... | {'count': 2, 'lockedUnits': ['v0']} | starting plan
            AB.. | {'lockedUnits': ['v3']} | in no district
            AB.. | {'lockedDistricts': ['C']} | not in the starting plan
            AB.. | {'districtBounds': 'C=1..2'} | the districts are A and B
            ABC. | {'count': 2, 'keepAssigned': true} | Raise the count
            AAB. | {'keepAssigned': true, 'centers': ['v0', 'v1']} | has another center
            """)
    void refusesNonsenseWithARemedy(String start, String parameters, String message) {
        assertThatThrownBy(() -> solve(even(4, 1), parameters, plan(start)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
