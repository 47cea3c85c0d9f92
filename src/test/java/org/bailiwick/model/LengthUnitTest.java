package org.bailiwick.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bailiwick.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LengthUnitTest {
    @ParameterizedTest
    @CsvSource({
        "m, METRES",
        "Meters, METRES",
        "KM, KILOMETRES",
        "mi, MILES",
        "min, MINUTES",
        "nautical_miles, NAUTICAL_MILES"
    })
    void readsSymbolsAndNames(String text, LengthUnit unit) {
        assertThat(LengthUnit.parse(text)).contains(unit);
    }

    @Test
    void everySymbolNamesItsOwnUnitAndOtherWordsNameNone() {
        for (LengthUnit unit : LengthUnit.values()) {
            assertThat(LengthUnit.parse(unit.symbol())).contains(unit);
        }
        assertThat(LengthUnit.parse("length")).isEmpty();
    }

    @Test
    void edgesKeepTheirUnitUntilTheirLengthsAreReplaced() {
        Edges edges = Edges.of(new Graph(3, new int[] {0}, new int[] {1}))
                .withLengths(new double[] {4}, LengthUnit.KILOMETRES)
                .withIds(List.of("a"))
                .withCapacities(new long[] {1})
                .withBorders(new double[] {1})
                .withBridges(List.of(new Bridge(1, 2, 500)));

        assertThat(edges.lengthUnit()).isEqualTo(LengthUnit.KILOMETRES);
        assertThat(edges.lengths()).containsExactly(4, 0.5);
        assertThat(edges.withLengths(new double[] {1, 1}).lengthUnit()).isEqualTo(LengthUnit.UNKNOWN);
    }
}
