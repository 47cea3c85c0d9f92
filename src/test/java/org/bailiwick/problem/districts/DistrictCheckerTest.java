package org.bailiwick.problem.districts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Request;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistrictCheckerTest {
    private static final Dataset MAP = Datasets.grid(4, 2, v -> 1);

    private static List<String> faults(String parameters, String drawing, double objective) {
        List<Territory> districts = Runs.plan(drawing).stream()
                .map(district -> new Territory(district.name(), district.members()[0], district.members()))
                .toList();
        Request<DistrictParameters> request = Runs.request(MAP, parameters, Runs.plan("AAAA BBBB"));
        return new DistrictsProblem()
                .check(
                        request,
                        Result.feasible(objective, "").territories(districts).build());
    }

    @ParameterizedTest
    @CsvSource({"inertia, 8", "cut-edges, 2", "deviation, 0", "polsby-popper, 1.27323954", "least-change, 4"})
    void acceptsOnlyTheTrueObjective(String objective, double value) {
        String parameters = "{'objective': '" + objective + "'}";
        assertThat(faults(parameters, "AABB AABB", value)).isEmpty();
        assertThat(faults(parameters, "AABB AABB", value + 0.01))
                .singleElement()
                .asString()
                .contains("objective");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {} | ABBA ABBA | not connected
            {} | AAB. AABB | not in exactly one
            {} | AAAB AABB | outside its bounds
            {'tolerance': 0} | AAAB AABB | outside its bounds
            {'max': 3} | AABB AABB | outside its bounds
            {'districtBounds': 'B=5..'} | AABB AABB | outside its bounds
            {'centers': [{'vertex': 'v0', 'max': 3}]} | AABB AABB | outside its bounds
            {'count': 3} | AABB AABB | not 3
            {'centers': ['v1']} | AABB AABB | center at [v1]
            {'lockedUnits': ['v2']} | AABB AABB | lock
            {'lockedDistricts': ['B']} | AABB AABB | lock
            {'keepAssigned': true} | AABB AABB | lock
            """)
    void catchesSpoiledPlans(String parameters, String drawing, String fault) {
        assertThat(faults(parameters, drawing, 8)).anyMatch(found -> found.contains(fault));
    }
}
