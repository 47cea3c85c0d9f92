package org.bailiwick.problem.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Instance;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A seed and a number of steps always give the same plan, which "Run again" relies on. A change that is meant to alter a
 * search replaces these hashes and raises that search's number in {@code SearchRevisions}; any other must keep them.
 */
class RepeatablePlansTest {
    private static final Dataset MAP = Datasets.grid(24, 20, v -> 20 + v * v % 97);

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            districts | 'count': 4                                               | 4 | 1634516537
            districts | 'count': 12, 'tolerance': 0.02                           | 5 | -510905805
            districts | 'count': 3, 'tolerance': 0                               | 4 | 82083139
            districts | 'count': 5, 'objective': 'cut-edges'                     | 4 | -312347899
            districts | 'count': 5, 'objective': 'polsby-popper'                 | 4 | 189003525
            districts | 'count': 40, 'objective': 'deviation', 'tolerance': 0.1  | 6 | 506634357
            p-center  | 'p': 7, 'weight': 'population'                           | 8 | -532266603
            covering  | 'radius': 4500, 'distance': 'straight'                   | 8 | 416585341
            """)
    void theSameSeedAndStepsGiveTheSamePlan(String problem, String parameters, int steps, int hash) throws IOException {
        JsonNode json = new ObjectMapper().readTree("{" + parameters.replace('\'', '"') + "}");
        Result result =
                Instance.of(Catalogue.named(problem), MAP, json, List.of()).solve(Budget.ofSteps(steps, 1));
        assertThat(result.territories()).isNotEmpty();
        assertThat(Arrays.hashCode(Territory.labels(result.territories(), MAP.size())))
                .isEqualTo(hash);
    }
}
