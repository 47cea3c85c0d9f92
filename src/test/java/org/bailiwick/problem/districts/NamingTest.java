package org.bailiwick.problem.districts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.Request;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamingTest {
    private static final Dataset ROW = Datasets.grid(6, 1, v -> 1);

    @Test
    void unnamedDistrictsTakeThePredecessorsNamesAndOrder() {
        Result result = following(ROW, "{'count': 3, 'tolerance': 0}", Runs.plan("ZZ11.."));

        assertThat(Runs.drawing(result, 6)).isEqualTo("ZZ1122");
        assertThat(result.territories()).extracting(Territory::name).containsExactly("1", "Z", "2");
    }

    @Test
    void theNameOfADistrictWithACenterIsNotLentTwice() {
        String parameters = "{'count': 2, 'tolerance': 0, 'centers': [{'vertex': 'v0', 'name': 'B'}]}";

        assertThat(Runs.drawing(following(ROW, parameters, Runs.plan("AAABBB")), 6))
                .isEqualTo("BBB111");
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aPredecessorChangesNoShapeAndTakesNoNameFromItsBounds(long seed) {
        Random random = new Random(seed);
        Dataset map = Datasets.grid(4, 4, v -> 1);
        String small = String.valueOf(1 + random.nextInt(3));
        String parameters = "{'count': 3, 'min': 7, 'max': 7, 'districtBounds': '" + small + "=2..2'}";
        int[] letters = random.ints(16, '1', '5').toArray();

        Result result = following(map, parameters, Runs.plan(16, v -> letters[v]));

        assertThat(result.territories())
                .allSatisfy(one -> assertThat(one.members()).hasSize(one.name().equals(small) ? 2 : 7))
                .extracting(Territory::members)
                .containsExactlyInAnyOrderElementsOf(Runs.solve(map, parameters, List.of()).territories().stream()
                        .map(Territory::members)
                        .toList());
    }

    private static Result following(Dataset map, String parameters, List<Territory> predecessor) {
        DistrictParameters wanted = Runs.request(map, parameters, List.of()).parameters();
        return new Instance<>(new DistrictsProblem(), new Request<>(map, wanted, List.of(), predecessor))
                .solve(Budget.ofSteps(3, 1));
    }
}
