package org.bailiwick.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bailiwick.formats.MapFiles.SAMPLES;
import static org.bailiwick.formats.MapFiles.option;
import static org.bailiwick.formats.MapFiles.pairs;
import static org.bailiwick.formats.MapFiles.read;
import static org.bailiwick.formats.MapFiles.refusal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

/** Maps as people upload them, read without any option. */
class AwkwardMapsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            t-junction.geojson               | A-B A-C B-C                    |  800 | T-junctions
            two-point-touch.geojson          | A-B B-C                        |  850 | "pop" holds the population
            island-enclave-multipart.geojson | CORE-RING MID-SPLIT RING-SPLIT | 2000 | ISLE, 556 m from MID
            gap-and-overlap.geojson          | A-B B-C                        |  800 | border (2 units): A and B
            gap-and-overlap.geojson          | A-B B-C                        |  800 | border (2 units): B and C
            bowtie.geojson                   | A-B B-C                        |  320 | all their area (1 unit): B
            cp1252-no-cpg.zip                | 01-02 01-03 02-03              | 1045 | windows-1252 was assumed
            no-prj-degrees.zip               | 01-02 01-03 02-03              |  910 | WGS 84 was assumed
            mac-nested-folder.zip            | 01-02 01-03 02-03              | 1250 | "POP" holds the population
            quantized.topojson               | 01-02 01-03 02-03              | 1440 | WGS 84 was assumed
            two-layers.gpkg                  | 01-02 01-03 02-03              | 1760 | The layer wards was read
            """)
    void readsAndSaysWhatItAssumed(String file, String neighbors, double people, String notice) {
        Imported map = read(SAMPLES.resolve(file));
        assertThat(pairs(map.dataset())).containsExactly(neighbors.split(" "));
        assertThat(Arrays.stream(map.dataset().populations(null)).sum()).isEqualTo(people);
        assertThat(MapFiles.notices(map)).contains(notice);
        assertThat(map.shapes().vertices()).allMatch(Geometry::isValid);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"far-north.geojson, 2.486", "projected-feet.zip, 10.36", "two-layers.gpkg, 4"})
    void measuresOnTheGround(String file, double squareKilometres) {
        double[] areas = read(SAMPLES.resolve(file)).dataset().footprints().area();
        assertThat(Arrays.stream(areas).sum() / 1e6).isCloseTo(squareKilometres, withinPercentage(0.2));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"cp1252-with-cpg.zip, Pré-d’Œillet", "cp1252-no-cpg.zip, Côte-aux-Bœufs"})
    void decodesNames(String file, String name) {
        assertThat(read(SAMPLES.resolve(file)).dataset().vertices().names()).contains(name);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "null-population.geojson, U2 and U3",
        "duplicate-ids.geojson, P7 (feature 1 and feature 3)",
        "no-prj-metres.zip, .prj"
    })
    void refusesNamingTheCause(String file, String cause) {
        assertThat(refusal(SAMPLES.resolve(file), ReadOptions.NONE)).hasMessageContaining(cause);
    }

    @Test
    void optionsAnswerTheQuestions() {
        Dataset placed = read(SAMPLES.resolve("no-prj-metres.zip"), option(ReadOption.CRS, "EPSG:32614"))
                .dataset();
        assertThat(pairs(placed)).hasSize(3);
        Dataset populated = read(SAMPLES.resolve("null-population.geojson"), option(ReadOption.SKIP_MISSING, true))
                .dataset();
        assertThat(populated.vertices().ids()).containsExactly("U1", "U4");
        assertThat(populated.populations(null)).containsExactly(310, 0);
    }

    @Test
    void queenAddsTheCornersAndZeroToleranceLosesTheGap() {
        Dataset blocks = read(SAMPLES.resolve("blocks.geojson"), option(ReadOption.CONTIGUITY, "Queen"))
                .dataset();
        assertThat(blocks.graph().edgeCount()).isEqualTo(7 + 4);
        assertThat(pairs(read(SAMPLES.resolve("gap-and-overlap.geojson"), option(ReadOption.SNAP, 0))
                        .dataset()))
                .containsExactly("B-C");
    }

    @Test
    void theExampleHasItsCounties() {
        Dataset map = read(Path.of("src/main/resources/examples/new-york-tracts.geojson"))
                .dataset();
        assertThat(map.graph().edgeCount()).isEqualTo(768);
        Column county = PlanScores.countyColumn(map).orElseThrow();
        assertThat(IntStream.range(0, map.size()).mapToObj(county::text).distinct())
                .hasSize(8);
    }

    /** The counts are GerryChain's. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "denver-blocks/DenverCo_blocks.zip, 10149, 23039",
        "rhode-island-tracts-2010/RI_tract.shp, 244, 653",
        "providence-precincts/precincts.zip, 59, 130",
        "ny8-tracts-1980/NY8_bna_utm18.gpkg, 281, 768",
        "maine-counties-2020/dual-graph.json, 16, 34"
    })
    void realMapsHaveTheirPublishedPairs(String file, int units, int pairs) {
        Dataset map = read(SharedData.path("data/districting/" + file), option(ReadOption.SNAP, 0))
                .dataset();
        assertThat(map.size()).isEqualTo(units);
        assertThat(map.graph().edgeCount()).isEqualTo(pairs);
    }
}
