package org.bailiwick.problem;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.bailiwick.problem.catalogue.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectivesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            districts       | {"count": 4}                | {"count": 5, "tolerance": 0, "objective": "inertia"} | true
            districts       | {"population": null}        | {"bridgeIslands": false}    | true
            districts       | {}                          | {"objective": "cut-edges"}  | false
            districts       | {}                          | {"population": "adults"}    | false
            single-cover    | {"demand": "1G"}            | {"demand": "5G"}            | true
            single-cover    | {}                          | {"cost": "rent"}            | false
            p-center        | {"distance": "hops"}        | {"distance": "straight"}    | false
            legal-partition | {"costs": []}               | {}                          | true
            legal-partition | {"costs": {"costTable": 1}} | {"costs": {"costTable": 2}} | false
            """)
    void objectivesAreComparableWhenTheSameThingIsMeasured(String problem, String one, String other, boolean comparable)
            throws JsonProcessingException {
        ObjectMapper json = new ObjectMapper();

        assertThat(Objectives.areComparable(Catalogue.named(problem), json.readTree(one), json.readTree(other)))
                .isEqualTo(comparable);
    }

    @Test
    void everyMeasuringParameterExists() {
        assertThat(Catalogue.all().stream()
                        .flatMap(problem -> ParameterSpec.of(problem.parameterType()).stream())
                        .map(ParameterSpec::name))
                .containsAll(Objectives.MEASURING);
    }
}
