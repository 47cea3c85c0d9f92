package org.bailiwick.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.bailiwick.geo.Compactness;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans of a row of six units, named by the units at which a new district begins. */
class LimitGaugeTest {
    private static final Dataset ROW = Datasets.grid(6, 1, v -> 10)
            .withColumns(
                    List.of(
                            new Column.Numbers("population", new double[] {10, 10, 10, 10, 10, 10}),
                            new Column.Numbers("A", new double[] {9, 3, 2, 1, 1, 1}),
                            new Column.Numbers("B", new double[] {1, 7, 8, 9, 9, 9})),
                    "population");

    private static List<Territory> plan(int... starts) {
        return IntStream.rangeClosed(0, starts.length)
                .mapToObj(d -> new Territory(
                        "D" + d,
                        Territory.NO_CENTER,
                        IntStream.range(d == 0 ? 0 : starts[d - 1], d == starts.length ? ROW.size() : starts[d])
                                .toArray()))
                .toList();
    }

    private static LimitGauge gauge(String limit) {
        return new LimitGauge(ScoreLimit.parse(limit), ROW, List.of(), Roundness.NONE);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "seats(A:B)=1.., 2, 3, 4",
        "majority-districts(A/population)=1.., 2, 3, 4",
        "majority-districts(A/population)=..0, 3, 2, 1",
        "max-deviation=..10%, 3, 2, 1",
        "spread=..0, 3, 2, 1"
    })
    void aNearerPlanFallsLessShort(String limit, int keeping, int near, int far) {
        LimitGauge gauge = gauge(limit);

        assertThat(gauge.shortfall(plan(keeping))).isZero();
        assertThat(gauge.shortfall(plan(near))).isPositive().isLessThan(gauge.shortfall(plan(far)));
    }

    @Test
    void everyDistrictBeyondALimitOnTheWorstCounts() {
        assertThat(gauge("max-deviation=..25%").shortfall(plan(1, 2))).isCloseTo(5, within(1e-9));
    }

    @Test
    void anUndefinedScoreFallsShort() {
        assertThat(gauge("declination(A:B)=-1..1").shortfall(plan(3))).isEqualTo(1);
    }

    @Test
    void aDistrictThatStaysTheSameIsMeasuredOnce() {
        AtomicInteger measured = new AtomicInteger();
        LimitGauge gauge = new LimitGauge(ScoreLimit.parse("worst-reock=0.5.."), ROW, List.of(), district -> {
            measured.incrementAndGet();
            return new Compactness(1.0 / district.members().length, 1);
        });

        assertThat(gauge.shortfall(plan(2, 4))).isZero();
        assertThat(gauge.shortfall(plan(2, 3))).isPositive();
        assertThat(measured).hasValue(5);
    }
}
