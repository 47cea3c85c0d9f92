package org.bailiwick.problem.districts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.model.Alternative;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.districts.DistrictOutcome;
import org.bailiwick.solver.districts.proof.Impossibility;
import org.junit.jupiter.api.Test;

/** What becomes of the other plans that a search hands over. */
class AlternativesTest {
    private static final Dataset MAP = Runs.state();
    private static final String FOUR = "{'count': 4, 'objective': 'deviation', 'tolerance': 0";
    private static final String COLUMNS = "ABCD ABCD";

    /** Explains and checks a given outcome as the real problem does. */
    private record Scripted(DistrictOutcome outcome) implements Problem<DistrictParameters> {
        private static final DistrictsProblem REAL = new DistrictsProblem();

        @Override
        public Description description() {
            return REAL.description();
        }

        @Override
        public Class<DistrictParameters> parameterType() {
            return REAL.parameterType();
        }

        @Override
        public void validate(Request<DistrictParameters> request) {
            REAL.validate(request);
        }

        @Override
        public Result solve(Request<DistrictParameters> request, Budget budget) {
            Setup setup = Setup.of(request);
            return Witnesses.certified(
                    new Explanation(setup, setup.task(List.of()), List.of()).outcome(outcome, budget));
        }

        @Override
        public List<String> check(Request<DistrictParameters> request, Result result) {
            return REAL.check(request, result);
        }

        @Override
        public List<String> checkNearest(Request<DistrictParameters> request, Result nearest) {
            return REAL.checkNearest(request, nearest);
        }
    }

    private static DistrictOutcome.Districts drawn(String drawing) {
        List<Territory> plan = Runs.plan(drawing);
        int[] centers =
                plan.stream().mapToInt(district -> district.members()[0]).toArray();
        return new DistrictOutcome.Districts(Territory.labels(plan, MAP.size()), centers, 0, List.of());
    }

    private static Result result(String parameters, DistrictOutcome outcome) {
        return new Instance<>(new Scripted(outcome), Runs.request(MAP, parameters, List.of()))
                .solve(Budget.ofSteps(1, 1));
    }

    private static Result withOthers(String parameters, String... others) {
        List<DistrictOutcome.Districts> plans =
                Stream.of(others).map(AlternativesTest::drawn).toList();
        return result(parameters, new DistrictOutcome(drawn(COLUMNS), null, null, 0, false, "given", 1, null, plans));
    }

    private static Result withNearest(String parameters, Impossibility impossibility, String nearest) {
        return result(
                parameters,
                new DistrictOutcome(null, null, impossibility, 0, false, "given", 1, drawn(nearest), List.of()));
    }

    @Test
    void anAlternativeTakesTheNamesOfTheDistrictsThatItOverlaps() {
        Result result = withOthers(FOUR + "}", "DCAA DCBB");

        Alternative other = result.alternatives().get(0);
        assertThat(other.territories()).extracting(Territory::name).containsExactly("1", "2", "3", "4");
        assertThat(other.territories().get(0).members()).containsExactly(0, 4);
        assertThat(other.territories().get(1).members()).containsExactly(1, 5);
        assertThat(other.summary()).startsWith("25% of the people");
    }

    @Test
    void aNameStaysWithItsCenter() {
        Result result = withOthers(FOUR + ", 'centers': [{'vertex': 'v0', 'name': 'West'}]}", "AACD BBCD");

        assertThat(result.alternatives().get(0).territories().get(0)).satisfies(west -> {
            assertThat(west.name()).isEqualTo("West");
            assertThat(west.members()).containsExactly(0, 1);
        });
    }

    @Test
    void anAlternativeThatBreaksARuleIsNeverShown() {
        Result result = withOthers(FOUR + ", 'incumbents': ['v0', 'v1']}", "AACD BBCD", "ABCD BACD", "ABCC ABDD");

        assertThat(result.alternatives()).hasSize(1);
        assertThat(result.findings()).extracting(Finding::kind).containsExactly("failed-check", "failed-check");
    }

    @Test
    void anUnmetGoalIsUnknownAndComesWithTheNearestPlan() {
        Result result = withNearest(
                FOUR + ", 'share': 'group/population', 'majorityDistricts': 3, 'opportunityDistricts': 1,"
                        + " 'keepTogether': 'county', 'maxSplits': 2}",
                null,
                COLUMNS);

        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.reason())
                .contains("at most 2 splits. They have 6.", "at least 3. It is 2.", "a share of 10.00%")
                .doesNotContain("Opportunity");
        assertThat(result.suggestions())
                .containsExactly(
                        new Suggestion("Allow 6 splits", "maxSplits", "6"),
                        new Suggestion("Ask for 2 majority districts", "majorityDistricts", "2"));
        assertThat(result.territories()).isEmpty();
        assertThat(result.alternatives()).hasSize(1);
    }

    @Test
    void theNearestPlanMayMissOnlyGoals() {
        Result result = withNearest(FOUR + ", 'nestIn': 'county', 'incumbents': ['v0', 'v4']}", null, COLUMNS);

        assertThat(result.alternatives()).isEmpty();
    }

    @Test
    void aBoundOnSplitsIsAProofWithoutACertificate() {
        Result result = withNearest(
                FOUR + ", 'keepTogether': 'county', 'maxSplits': 1}",
                new Impossibility("too-few-splits", new int[0], "Every plan has 2 splits."),
                "AABB CCDD");

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.certificate()).isEmpty();
        assertThat(result.suggestions()).extracting(Suggestion::value).containsExactly("2");
    }

    @Test
    void theFindingsGiveTheSplitsOfEachColumnAndTheScoresThatWereAskedAbout() {
        Result result = withOthers(FOUR + ", 'keepTogether': 'county', 'thenTogether': ['senate'],"
                + " 'share': 'group/population', 'election': 'DEM:REP'}");

        assertThat(String.join(
                        "\n", result.findings().stream().map(Finding::text).toList()))
                .contains(
                        "2 of 2 groups in county (N and S), with 6 splits.",
                        "2 of 2 groups in senate (E and W), with 2 splits.",
                        "Majority districts: 2. Districts 1 and 2.",
                        "Competitive districts: 0.");
    }
}
