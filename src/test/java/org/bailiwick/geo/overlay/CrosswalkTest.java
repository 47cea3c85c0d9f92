package org.bailiwick.geo.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;
import org.bailiwick.testing.Datasets;
import org.bailiwick.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class CrosswalkTest {
    private static final Crosswalk.Method USUAL = new Crosswalk.Method(null, null, false, false);
    private static final Crosswalk.Method BY_AREA = new Crosswalk.Method(Crosswalk.SharedBy.AREA, null, false, false);

    /** Strips between these borders, in hundredths of a degree east, with their people and further columns. */
    private static Geography strips(String name, double[] borders, double[] people, Column... columns) {
        List<Geometry> shapes = IntStream.range(0, people.length)
                .mapToObj(v -> Shapes.FACTORY.toGeometry(new Envelope(borders[v] / 100, borders[v + 1] / 100, 0, 0.01)))
                .toList();
        Dataset row = Datasets.grid(people.length, 1, v -> people[v]);
        return new Geography(
                name,
                row.withColumns(
                        Stream.concat(row.vertices().columns().stream(), Stream.of(columns))
                                .toList(),
                        "population"),
                new Shapes(shapes, List.of(), false));
    }

    private static double[] of(double... values) {
        return values;
    }

    private static Geography precincts(double... borders) {
        return strips("Precincts", borders, of(1, 1), new Column.Numbers("votes", of(100, 60)));
    }

    private static Crosswalk.Brought votes(Geography from, Geography to, Crosswalk.Method method) {
        return new Crosswalk(from, to, method).columns(List.of("votes"), List.of(), "");
    }

    private static double[] values(Crosswalk.Brought brought) {
        return ((Column.Numbers) brought.columns().get(0)).values();
    }

    @Test
    void votesAreSharedOutByPopulationOrByAreaAndAddUpAgain() {
        Geography blocks = strips("Blocks", of(0, 1, 2, 3, 6), of(30, 10, 0, 0));
        Crosswalk.Brought brought = votes(precincts(0, 2, 6), blocks, USUAL);

        assertThat(values(brought)).containsExactly(of(75, 25, 15, 45), within(1e-9));
        assertThat(TestFiles.text(brought.notices()))
                .contains("2 are shared out by population", "Blocks has nobody in v1");
        assertThat(values(votes(precincts(0, 2, 6), blocks, BY_AREA)))
                .containsExactly(of(50, 50, 15, 45), within(1e-9));
        Geography voting = strips(
                "Blocks", of(0, 1, 2, 3, 6), of(30, 10, 0, 0), brought.columns().get(0));
        Crosswalk.Brought back = votes(voting, strips("Wards", of(0, 2, 6), of(1, 1)), USUAL);
        assertThat(values(back)).containsExactly(of(100, 60), within(1e-9));
        assertThat(TestFiles.text(back.notices())).contains("4 nest in one of Wards");
    }

    @Test
    void aSliverBetweenBordersThatWereDrawnApartCarriesNothing() {
        // The precincts' border runs 5 m inside the second block.
        assertThat(values(votes(precincts(0, 1.005, 2), strips("Blocks", of(0, 1, 2), of(1, 1000)), USUAL)))
                .containsExactly(of(100, 60), within(1e-9));
    }

    @Test
    void whatLiesOutsideIsReportedAndNotHeapedOnTheEdge() {
        Geography town = strips("Town", of(-1, 0, 2, 3), of(7, 5, 5));
        Crosswalk.Brought brought = votes(precincts(0, 2, 9), town, USUAL);

        assertThat(values(brought)).containsExactly(Double.NaN, 100, Double.NaN);
        assertThat(brought.totals()).containsExactly(new Crosswalk.ColumnTotal("votes", 160, 100, 60));
        assertThat(TestFiles.text(brought.notices()))
                .contains("with 12 people, get nothing", "lie mostly outside Town");
        assertThat(values(votes(precincts(0, 2, 9), town, new Crosswalk.Method(null, null, true, true))))
                .containsExactly(0, 100, 60);
    }

    @Test
    void sharesByAreaAreThoseOfTheIntervalsAndTotalsAreKept() {
        for (long seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] from = borders(random);
            double[] to = borders(random);
            double[] counts = random.doubles(from.length - 1, 0, 1000).toArray();
            Geography source = strips("Source", from, counts, new Column.Numbers("votes", counts));
            Geography target = strips("Target", to, Datasets.values(to.length - 1, v -> random.nextInt(3)));
            double[] expected = Datasets.values(
                    to.length - 1,
                    t -> IntStream.range(0, counts.length)
                            .mapToDouble(s -> counts[s]
                                    * Math.max(0, Math.min(from[s + 1], to[t + 1]) - Math.max(from[s], to[t]))
                                    / (from[s + 1] - from[s]))
                            .sum());

            assertThat(values(votes(source, target, BY_AREA)))
                    .as("seed %d", seed)
                    .containsExactly(expected, within(1e-6));
            assertThat(DoubleStream.of(values(votes(source, target, USUAL))).sum())
                    .as("seed %d", seed)
                    .isCloseTo(DoubleStream.of(counts).sum(), within(1e-6));
        }
    }

    private static double[] borders(SplittableRandom random) {
        return IntStream.rangeClosed(0, 20)
                .filter(x -> x % 20 == 0 || random.nextInt(3) == 0)
                .asDoubleStream()
                .toArray();
    }

    @Test
    void aPlanGoesByMostPeopleAndNamesTheUnitsThatItSplit() {
        Geography blocks = strips("Blocks", of(0, 3, 4, 6), of(10, 50, 10));
        List<Territory> plan =
                List.of(new Territory("West", 0, new int[] {0}), new Territory("East", 2, new int[] {1, 2}));
        Crosswalk.BroughtPlan brought = new Crosswalk(blocks, precincts(0, 4, 6), USUAL).plan(plan);

        assertThat(brought.territories()).extracting(Territory::name).containsExactly("East");
        assertThat(brought.notices().get(0).ids()).containsExactly("v0");
        assertThat(TestFiles.text(brought.notices())).contains("left out: West");
        assertThat(new Crosswalk(blocks, precincts(0, 4, 6), BY_AREA).plan(plan).territories())
                .extracting(Territory::name)
                .containsExactly("West", "East");
    }

    @Test
    void pointsAndKeysNestToo() {
        Geography far = strips(
                "Blocks", of(50, 51, 52, 53), of(1, 3, 2), new Column.Texts("precinct", List.of("v0", "v0", "v1")));
        Geography points = new Geography(
                "Blocks",
                far.dataset(),
                new Shapes(
                        Stream.of(0.005, 0.015, 0.03)
                                .<Geometry>map(x -> Shapes.point(x, 0.005))
                                .toList(),
                        List.of(),
                        false));

        assertThat(values(votes(precincts(0, 2, 6), far, new Crosswalk.Method(null, "precinct", false, false))))
                .containsExactly(25, 75, 60);
        assertThat(values(votes(precincts(0, 2, 6), points, USUAL))).containsExactly(25, 75, 60);
        assertThatThrownBy(() -> votes(precincts(0, 2, 6), far, USUAL)).hasMessageContaining("no place in common");
    }

    @Test
    void refusesAMissingCountAndANameThatIsTaken() {
        Geography gaps = strips("Precincts", of(0, 1, 2), of(1, 1), new Column.Numbers("votes", of(1, Double.NaN)));

        assertThatThrownBy(() -> votes(gaps, strips("Blocks", of(0, 2), of(1)), USUAL))
                .hasMessageContaining("no count for v1");
        assertThatThrownBy(() -> votes(precincts(0, 1, 2), gaps, USUAL)).hasMessageContaining("prefix");
    }

    @ParameterizedTest
    @CsvSource({
        "denver-precincts-2018/DenverCo_precincts2018_orig.zip, denver-blocks/DenverCo_blocks.zip, TOTPOP20",
        "providence-precincts/precincts.zip, providence-blocks-2010/blocks.zip, TOTPOP"
    })
    void aCitysVotesReachItsBlocks(String precinctFile, String blockFile, String population) {
        Imported precincts = TestFiles.load(SharedData.path("data/districting/" + precinctFile), ReadOptions.NONE);
        Imported blocks = TestFiles.load(
                SharedData.path("data/districting/" + blockFile),
                ReadOptions.NONE.with(ReadOption.POPULATION, population));
        Crosswalk.ColumnTotal total = new Crosswalk(
                        new Geography("Precincts", precincts.dataset(), precincts.shapes()),
                        new Geography("Blocks", blocks.dataset(), blocks.shapes()),
                        USUAL)
                .columns(List.of("GOV18D"), List.of(), "")
                .totals()
                .get(0);

        assertThat(total.leftOut()).isZero();
        assertThat(total.brought()).isPositive().isCloseTo(total.total(), within(1e-6));
    }
}
