package org.bailiwick.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;

class PlanScoresTest {
    // 0 1 2
    // 3 4 5
    private final Dataset map = Datasets.grid(3, 2, v -> 10);

    @Test
    void aSquareAndAColumn() {
        PlanScores scores = score(List.of(), district("A", 0, 1, 3, 4), district("B", 2, 5));

        assertEquals(2, scores.cutEdges());
        assertEquals(20, scores.spread());
        assertEquals(1 / 3.0, scores.maxDeviation(), 1e-12);
        assertEquals(Math.PI / 4, scores.territories().get(0).polsbyPopper(), 1e-12);
        assertEquals(6000, scores.territories().get(1).perimeter());
        assertEquals(10 + 10 + 20 + 10, scores.inertia(), 1e-9);
    }

    @Test
    void aBridgeJoinsPiecesAndIsNoCutEdge() {
        Territory apart = district("A", 0, 2);
        assertEquals(2, score(List.of(), apart).territories().get(0).pieces());

        PlanScores bridged = score(List.of(new Bridge(0, 2, 2000)), apart, district("B", 1));

        assertTrue(bridged.territories().get(0).contiguous());
        assertEquals(2, bridged.cutEdges());
        assertArrayEquals(new int[] {3, 4, 5}, bridged.unassigned());
    }

    @Test
    void countiesInSeveralDistrictsAreSplit() {
        Dataset withCounties =
                map.withColumns(List.of(new Column.Texts("COUNTYFP10", List.of("x", "y", "y", "x", "z", "z"))), null);

        PlanScores scores = PlanScores.of(
                withCounties, List.of(district("A", 0, 1, 3), district("B", 2, 4, 5)), List.of(), null, null);

        assertEquals(1, scores.splitGroups());
        assertNull(scores.spread());
    }

    private PlanScores score(List<Bridge> bridges, Territory... districts) {
        return PlanScores.of(map, List.of(districts), bridges, null, null);
    }

    private static Territory district(String name, int... members) {
        return new Territory(name, Territory.NO_CENTER, members);
    }
}
