package org.bailiwick.problem.districts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.districts.DistrictTask;
import org.bailiwick.solver.districts.goals.SplitCap;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Goals as requests, as rules for any plan, and as the search gets them. */
class GoalRulesTest {
    private static final Dataset MAP = Runs.with(Runs.state(), "gaps", "AAA. BBBB");
    private static final String ROWS = "AAAA BBBB";
    private static final String HALVES = "AABB AABB";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'keepTogether': 'county', 'maxSplits': 1                | splits                | true  | They have 2.
            'nestIn': 'senate'                                      | nested                | false | 2 districts break
            'nestInPlan': [{'name': 'N', 'members': ['v0', 'v1', 'v2', 'v3']}, {'name': 'S', 'members': ['v4', 'v5', 'v6', 'v7']}] | nested | true | 2 districts break
            'incumbents': ['v0', 'v4']                              | incumbents            | true  | 1 district has
            'share': 'group/population', 'majorityDistricts': 1     | majority-districts    | false | It is 0.
            'share': 'group/population', 'opportunityDistricts': 2  | opportunity-districts | true  | It is 1.
            'election': 'DEM:REP@8%', 'competitiveDistricts': 2     | competitive           | true  | It is 0.
            """)
    void theJudgeAndTheCheckerHoldEveryPlanToAGoal(String goal, String rule, boolean rowsKeepIt, String found) {
        String parameters = "{'count': 2, 'objective': 'deviation', " + goal + "}";
        String good = rowsKeepIt ? ROWS : HALVES;
        String bad = rowsKeepIt ? HALVES : ROWS;

        assertThat(judge(parameters, good))
                .allMatch(Verdict::stands)
                .anyMatch(verdict -> verdict.rule().equals(rule));
        assertThat(judge(parameters, bad))
                .filteredOn(verdict -> !verdict.stands())
                .singleElement()
                .satisfies(verdict -> {
                    assertThat(verdict.rule()).isEqualTo(rule);
                    assertThat(verdict.summary()).contains(found);
                });
        assertThat(faults(Runs.request(MAP, parameters, List.of()), good)).isEmpty();
        assertThat(faults(Runs.request(MAP, parameters, List.of()), bad))
                .singleElement()
                .asString()
                .contains(found);
        assertThat(new DistrictsProblem().ruleParameters())
                .containsAll(() -> Runs.json("{" + goal + "}").fieldNames());
    }

    private static List<Verdict> judge(String parameters, String drawing) {
        return DistrictRules.judge(Runs.request(MAP, parameters, Runs.plan(drawing)), List.of());
    }

    private static List<String> faults(Request<DistrictParameters> request, String drawing) {
        List<Territory> centered = Runs.plan(drawing).stream()
                .map(district -> new Territory(district.name(), district.members()[0], district.members()))
                .toList();
        return new DistrictsProblem()
                .check(request, Result.feasible(0, "").territories(centered).build());
    }

    @Test
    void anUndefinedScoreDoesNotKeepItsLimit() {
        Request<DistrictParameters> request =
                Runs.limited(MAP, "{'count': 2, 'objective': 'deviation'}", List.of(), "declination(DEM:REP)=-1..1");

        assertThat(faults(request, HALVES)).isEmpty();
        assertThat(faults(request, ROWS)).singleElement().asString().contains("No district is won by");
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'objective': 'splits'                        |                            | splits needs keepTogether
            'maxSplits': 3                               |                            | maxSplits needs keepTogether
            'maxSplits': -1, 'keepTogether': 'county'    |                            | cannot be negative
            'thenTogether': ['senate']                   |                            | thenTogether needs keepTogether
            'keepTogether': 'county', 'thenTogether': ['town'] |                      | no column "town" for thenTogether
            'majorityDistricts': 1                       |                            | majorityDistricts needs share
            'competitiveDistricts': 1                    |                            | needs election
            'share': 'group/adults'                      |                            | "adults" is no column
            'election': 'DEM'                            |                            | must name two columns
            'incumbents': ['v9']                         |                            | v9
            'borderCost': -1                             |                            | cannot be negative
            'nestIn': 'gaps'                             |                            | blank for v3
            'nestInPlan': [{'name': 'A', 'members': ['v0']}] |                        | has no district for v1
            'nestInPlan': [{'name': 'A', 'members': ['v0']}, {'name': 'B', 'members': ['v0']}] | | v0 in both A and B
            'nestInPlan': [{'name': 'A'}]                |                            | a name and a list of members
            'nestIn': 'senate', 'nestInPlan': [{'name': 'A', 'members': []}] |        | not both
            'tolerance': 0                               | reock=0.3..                | limit on reock. It needs units with polygons
            'tolerance': 0                               | core-retention=50%..       | No limit can be set on core-retention
            'tolerance': 0                               | county-splits(town)=..1    | no column "town"
            'tolerance': 0                               | cut-edges=5..2             | must not be the greater
            'roundDistanceTo': 1000                      | inertia=..500              | limit on inertia
            """)
    void nonsenseIsRefusedBeforeTheRun(String parameters, String limit, String message) {
        assertThatThrownBy(() -> new DistrictsProblem()
                        .validate(Runs.limited(
                                MAP,
                                "{'count': 2, " + parameters + "}",
                                List.of(),
                                Stream.ofNullable(limit).toArray(String[]::new))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLimitOnSplitsCapsItsColumnAtNoPrice() {
        Dataset withEmptyUnit = Runs.with(Datasets.grid(4, 2, v -> v), "county", ROWS);
        DistrictTask task = task(Runs.limited(withEmptyUnit, "{'count': 2}", List.of(), "county-splits(COUNTY)=..1"));

        assertThat(task.goals().splits()).isEqualTo(new SplitCap(1, false));
        assertThat(task.goals().others()).isEmpty();
        assertThat(task.groups()).containsExactly(0, 0, 0, 0, 1, 1, 1, 1);
        assertThat(task.splitCost()).isZero();
    }

    @Test
    void limitsCountThePeopleThatThePlanBalances() {
        DistrictTask task = task(Runs.limited(
                MAP, "{'count': 2, 'population': 'group', 'tolerance': 1}", List.of(), "max-deviation=..20%"));

        assertThat(task.rules()).allMatch(rule -> rule.min() == 14 && rule.max() == 20);
        assertThat(Tasks.allows(task, Territory.labels(Runs.plan("ABBB ABBB"), 8)))
                .isTrue();
    }

    @Test
    void furtherColumnsAndPricesReachTheSearch() {
        DistrictTask task = task(Runs.request(
                MAP,
                "{'count': 2, 'keepTogether': 'county', 'thenTogether': ['senate'], 'borderCost': '20%',"
                        + " 'deviationCost': 0.1}",
                List.of()));

        assertThat(task.preferences().subgroups()).containsExactly(new int[] {0, 0, 1, 1, 0, 0, 1, 1});
        assertThat(task.preferences().borderCost()).isEqualTo(0.2);
        assertThat(task.preferences().deviationCost()).isEqualTo(0.1);
    }

    private static DistrictTask task(Request<DistrictParameters> request) {
        return Setup.of(request).task(List.of());
    }
}
