package org.bailiwick.problem;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterBinderTest {
    public record Sample(
            @Param(kind = ParameterKind.INTEGER, label = "Count", help = "How many.")
            int count,

            @Param(kind = ParameterKind.FRACTION, label = "Tolerance", help = "", byDefault = "0.5%")
            double tolerance,

            @Param(kind = ParameterKind.BANDWIDTH, label = "Demand", help = "") @Nullable
            PerVertex demand,

            @Param(kind = ParameterKind.CENTERS, label = "Centers", help = "")
            List<Center> centers,

            @Param(kind = ParameterKind.BOOLEAN, label = "Bridges", help = "")
            boolean bridgeIslands) {}

    @Test
    void absentParametersTakeTheirDefaults() throws IOException {
        assertEquals(new Sample(4, 0.005, null, List.of(), false), bind("{'count': 4}"));
    }

    @Test
    void valuesMayComeAsTyped() throws IOException {
        assertEquals(
                new Sample(
                        4,
                        0.02,
                        new PerVertex.Constant(1e10),
                        List.of(Center.at("007"), new Center("b", null, 1.0, null, null)),
                        true),
                bind(
                        "{'count': '4', 'tolerance': '±2%', 'demand': '10G', 'centers': ['007', {'vertex': 'b', 'min': 1}], 'bridgeIslands': true}"));
        assertEquals(
                new PerVertex.FromColumn("need"),
                bind("{'count': 1, 'demand': 'need'}").demand());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{} | \"count\" is missing",
                "{'count': 2.5} | a whole number",
                "{'count': 1e12} | a whole number",
                "{'count': 2, 'tolerence': 1} | Choose from count, tolerance",
                "{'count': 2, 'tolerance': 'tight'} | 0.005 or 0.5%",
                "{'count': 2, 'centers': [{'vertex': 'a', 'maks': 3}]} | vertex, name, min, max, weight",
                "[4] | a JSON object"
            })
    void slipsAreRefusedWithTheRemedy(String json, String remedy) {
        assertThatThrownBy(() -> bind(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
    }

    private static Sample bind(String json) throws IOException {
        return ParameterBinder.bind(Sample.class, new ObjectMapper().readTree(json.replace('\'', '"')));
    }
}
