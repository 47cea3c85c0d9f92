package org.bailiwick.problem.districts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.problem.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Short proofs about nests and goals, each confirmed where it holds and refused for a request that has a plan. */
class GoalConflictsTest {
    private static final Dataset MAP =
            Runs.with(Runs.with(Runs.state(), "uneven", "AABB ABBB"), "detached", "ABBB BBAA");

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'count': 4, 'nestIn': 'uneven'                             | A, a group of uneven, has 30 people, which makes no whole number
            'count': 4, 'nestIn': 'detached'                           | is in pieces. The one with v0 has 10 people
            'count': 3, 'min': 15, 'max': 30, 'nestIn': 'senate'       | needs at least 4, not 3
            'count': 3, 'min': 25, 'max': 40, 'nestIn': 'senate'       | has room for at most 2, not 3
            'count': 2, 'nestIn': 'senate', 'incumbents': ['v0', 'v1'] | 2 incumbents, but room for only 1 district
            'count': 2, 'nestIn': 'senate', 'centers': ['v0', 'v1']    | 2 centers, but room for only 1 district
            'count': 2, 'incumbents': ['v0', 'v1', 'v2']               | 3 incumbents for 2 districts
            'count': 2, 'incumbents': ['v5', 'v5']                     | Two incumbents live in v5
            'count': 2, 'share': 'group/population', 'majorityDistricts': 3 | has only 2 districts
            'count': 4, 'share': 'group/population', 'majorityDistricts': 4 | people enough for only 3 such districts
            'count': 2, 'share': 'group/population@80%', 'opportunityDistricts': 1 | no such district
            'count': 2, 'election': 'DEM:REP', 'competitiveDistricts': 2 | only 1 such district
            'count': 2, 'election': 'REP:DEM', 'competitiveDistricts': 2 | only 1 such district
            """)
    void aContradictionIsNamedAndCertified(String parameters, String reason) {
        Result result = Runs.solve(MAP, "{" + parameters + "}", List.of());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason()).contains(reason);
        assertThat(result.certificate()).isPresent();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'incumbents': ['v1', 'v2'] | must both stay in district A
            'nestIn': 'senate'         | has units that must stay in both W and E
            """)
    void locksMayContradictAGoal(String goal, String reason) {
        Result result = Runs.solve(MAP, "{'count': 2, 'keepAssigned': true, " + goal + "}", Runs.plan(".AA. ...."));

        assertThat(result.reason()).contains(reason);
        assertThat(result.certificate()).isPresent();
    }

    @Test
    void aLimitOnBalanceTakesPartInProofs() {
        Result result = Runs.solve(Runs.limited(MAP, "{'count': 3, 'tolerance': 0.5}", List.of(), "spread=..0"), 1);

        assertThat(result.reason()).contains("narrowed by the limit on spread");
        assertThat(result.certificate()).isPresent();
        assertThat(result.suggestions()).isEmpty();
    }

    @Test
    void noCertificateHoldsForARequestThatHasAPlan() {
        Request<DistrictParameters> request = Runs.request(
                MAP,
                "{'count': 4, 'nestIn': 'senate', 'incumbents': ['v0', 'v1', 'v2', 'v3'],"
                        + " 'share': 'group/population@90%', 'majorityDistricts': 2, 'opportunityDistricts': 1}",
                List.of());

        assertThat(Stream.of(new Certificate.Nesting(), new Certificate.Incumbents(), new Certificate.Shares()))
                .noneMatch(certificate -> new DistrictsProblem()
                        .confirms(request, Result.infeasible("forged").build(), certificate));
    }
}
