package org.bailiwick.problem.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Request;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LegalPartitionProblemTest {
    private static final LegalPartitionProblem PROBLEM = new LegalPartitionProblem();
    /** Five units in a row, 1 km apart, with 1 to 5 people. */
    private static final Dataset ROW = Datasets.grid(5, 1, unit -> unit + 1);

    private static Request<LegalPartitionParameters> request(String json) throws IOException {
        JsonNode parameters = new ObjectMapper().readTree(json.replace('\'', '"'));
        return new Request<>(ROW, ParameterBinder.bind(LegalPartitionParameters.class, parameters), List.of());
    }

    private static Result solve(String json) throws IOException {
        return new Instance<>(PROBLEM, request(json)).solve(Budget.ofSteps(10, 1));
    }

    @Test
    void distancesAreTheDefaultCost() throws IOException {
        Result result = solve("{'centers': ['v0', 'v4']}");
        assertThat(result.objective()).hasValue(4000);
        assertThat(result.method()).contains("Voronoi");
    }

    @ParameterizedTest
    @ValueSource(strings = {"graph", "straight"})
    void inertiaWithAPopulationLimit(String distance) throws IOException {
        Result result = solve(
                "{'centers': ['v0', {'vertex': 'v4', 'max': 8}], 'inertia': true, 'distance': '" + distance + "'}");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).hasValue((2 * 1 + 3 * 4 + 4 * 9) * 1e6);
    }

    @Test
    void aMissingRowForbidsThePair() throws IOException {
        Result result = solve("{'centers': ['v0', 'v2'], 'costs': [{'vertex': 'v1', 'center': 'v0', 'cost': 1},"
                + " {'vertex': 'v3', 'center': 'v2', 'cost': 1}, {'vertex': 'v4', 'center': 'v0', 'cost': 1}]}");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason()).startsWith("Every way to v4 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'centers': [{'vertex': 'v0', 'min': 5, 'max': 4}]} | above its max
            {'centers': ['v0'], 'costs': [{'vertex': 'v1', 'center': 'v0', 'cost': 1}]} | no cost for serving v2, v3 and v4
            {'centers': ['v0'], 'costs': [{'vertex': 'v9', 'center': 'v0', 'cost': 1}]} | v9
            {'centers': ['v0'], 'inertia': true, 'costs': [{'vertex': 'v1', 'center': 'v0', 'cost': 1}]} | only one
            """)
    void refusesSenselessRequests(String json, String message) {
        assertThatThrownBy(() -> solve(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static List<String> faults(double objective, int[] first, int[] second) throws IOException {
        List<Territory> territories = List.of(new Territory("West", 0, first), new Territory("East", 4, second));
        return PROBLEM.check(
                request("{'centers': [{'vertex': 'v0', 'max': 7}, 'v4']}"),
                Result.feasible(objective, "").territories(territories).build());
    }

    @Test
    void theCheckerCatchesSpoiledPlans() throws IOException {
        assertThat(faults(4000, new int[] {0, 1}, new int[] {2, 3, 4})).isEmpty();
        assertThat(faults(3000, new int[] {0, 1}, new int[] {2, 3, 4}))
                .singleElement()
                .asString()
                .contains("objective");
        assertThat(faults(6000, new int[] {0, 2}, new int[] {1, 3, 4})).contains("West is not connected");
        assertThat(faults(6000, new int[] {0, 1, 2, 3}, new int[] {4})).containsExactly("West is above its max");
    }
}
