package org.bailiwick.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.cli.CommandLineTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bailiwick.cli.CommandLineTest.Outcome;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TableReader;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.score.ScoreCatalogue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scores, rules and transfers on the command line. */
class JudgingTest {
    @TempDir
    Path folder;

    private String map;
    private String votes;
    private String plan;

    /** Four squares in a row, of which the first three are one district. */
    @BeforeEach
    void write() {
        TestFiles.squares(folder, 4, 1);
        map = folder.resolve("squares.geojson").toString();
        votes = file("votes.csv", "id,DEM,REP,zone\n001,60,20,N\n002,60,20,N\n003,30,10,S\n004,10,90,S\n");
        plan = file("plan.csv", "id,district\n001,A\n002,A\n003,A\n004,B\n");
    }

    private String file(String name, String text) {
        return TestFiles.write(folder, name, text).toString();
    }

    private Outcome score(String... more) {
        return run(Stream.concat(Stream.of("score", map, "--join", votes, "--plan", plan), Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void everyScoreOfTheCatalogueIsPrintedAndExported() throws IOException {
        Path workbook = folder.resolve("plan.xlsx");
        String[] flags = {
            "--election",
            "DEM:REP",
            "--share",
            "DEM/pop",
            "--splits",
            "zone",
            "--previous",
            plan,
            "--incumbents",
            file("homes.csv", "name,lon,lat\nAsh,10.001,50.001\nBay,10.002,50.002\n"),
            "--out",
            workbook.toString()
        };
        String text = score(flags).out();
        JsonNode scores = score(
                        Stream.concat(Stream.of(flags), Stream.of("--json")).toArray(String[]::new))
                .json()
                .get("scores");

        assertThat(scores.findValuesAsText("key"))
                .containsExactlyElementsOf(ScoreCatalogue.all().stream()
                        .map(entry -> entry.score().key())
                        .toList());
        assertThat(text)
                .contains(ScoreCatalogue.all().stream()
                        .map(entry -> entry.score().label())
                        .toList())
                .contains("Favors Democrats.", "Ash and Bay");
        assertThat(TableReader.read(workbook, ReadOptions.NONE.with(ReadOption.LAYER, "scores"))
                        .column(2))
                .containsExactlyElementsOf(scores.valueStream()
                        .filter(score -> score.get("value").isNumber())
                        .map(score -> score.get("key").asText())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "gpkg", "geojson", "xlsx"})
    void anExportWithScoresIsStillAPlan(String ending) throws IOException {
        String saved = folder.resolve("saved." + ending).toString();
        JsonNode before = score(
                        "--election",
                        "DEM:REP",
                        "--share",
                        "DEM/pop",
                        "--share",
                        "DEM/pop@45%",
                        "--out",
                        saved,
                        "--json")
                .json();

        assertThat(run("score", map, "--plan", saved, "--json").json().findValues("members"))
                .isEqualTo(before.findValues("members"));
    }

    @Test
    void suggestsWhatItCouldScore() {
        assertThat(score().err()).contains("--election DEM:REP");
    }

    @Test
    void aBrokenRuleHasAnExitStatusOfItsOwn() {
        Outcome strict = run("districts", map, "--tolerance", "10%", "--judge", plan);

        assertThat(strict.status()).isEqualTo(ExitStatus.BROKEN_RULE);
        assertThat(strict.out()).contains("District A has 300 people, 80 above its maximum of 220.");
        assertThat(run("districts", map, "--tolerance", "50%", "--judge", plan).status())
                .isZero();
        assertThat(score("--limit", "county-splits(zone)=..0").status()).isEqualTo(ExitStatus.BROKEN_RULE);
        assertThat(score("--limit", "seats(DEM:REP)=1..1").status()).isZero();
    }

    @Test
    void aTransferWritesATableToJoinOrAPlan() throws IOException {
        Path half = Files.createDirectory(folder.resolve("half"));
        TestFiles.squares(half, 2, 1);
        String target = half.resolve("squares.geojson").toString();
        Path out = folder.resolve("brought.csv");
        JsonNode totals = run(
                        "transfer",
                        target,
                        "--from",
                        map,
                        "--from-join",
                        votes,
                        "--counts",
                        "DEM,REP",
                        "--labels",
                        "zone",
                        "--out",
                        out.toString(),
                        "--json")
                .json()
                .get("totals");

        assertThat(totals.get(0))
                .hasToString("{\"column\":\"DEM\",\"total\":160.0,\"brought\":120.0,\"leftOut\":40.0}");
        assertThat(Files.readAllLines(out)).containsExactly("id,DEM,REP,zone", "001,60,20,N", "002,60,20,N");
        assertThat(run("transfer", target, "--from", map, "--plan", plan, "--out", out.toString())
                        .out())
                .contains("left out: B");
        assertThat(Files.readAllLines(out)).containsExactly("id,district", "001,A", "002,A");
    }
}
