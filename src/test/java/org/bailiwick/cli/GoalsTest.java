package org.bailiwick.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.cli.CommandLineTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.cli.CommandLineTest.Outcome;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.formats.table.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Goals, limits and alternatives of districts on the command line. */
class GoalsTest {
    private static final String TRACTS = "src/main/resources/examples/new-york-tracts.geojson";

    @TempDir
    Path folder;

    /** Two rows of four squares of 100 people. The most compact two districts are the halves, and the rows are zones. */
    @BeforeEach
    void write() {
        TestFiles.squares(folder, 4, 2);
        TestFiles.write(folder, "table.csv", """
                id,zone,town,DEM,REP,group
                001,S,a,60,40,60
                002,S,a,60,40,60
                003,S,b,60,40,60
                004,S,b,60,40,60
                005,N,a,10,90,10
                006,N,c,10,90,10
                007,N,c,10,90,10
                008,N,c,10,90,10
                """);
        TestFiles.write(folder, "rows.csv", "id,district\n001,S\n002,S\n003,S\n004,S\n005,N\n006,N\n007,N\n008,N\n");
        TestFiles.write(folder, "halves.csv", "id,district\n001,W\n002,W\n003,E\n004,E\n005,W\n006,W\n007,E\n008,E\n");
        TestFiles.write(folder, "homes.csv", "name,lon,lat\nAsh,10.005,50.005\nBay,10.005,50.015\n");
    }

    /** A word that ends in .csv names a file of the folder. */
    private Outcome districts(String flags) {
        return run(Stream.of(("districts squares.geojson --join table.csv --count 2 --steps 4 " + flags).split(" "))
                .map(word -> word.matches(".*\\.(csv|geojson)")
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "--keep-together zone --max-splits 0",
        "--nest-in zone",
        "--nest-in-plan rows.csv --nest-in-plan-district-field district --nest-in-plan-id id",
        "--share group/pop@60% --opportunity-districts 1",
        "--election DEM:REP@10% --competitive-districts 1",
        "--limit county-splits(zone)=..0",
        "--limit spread=..0 --limit highest-share(group/pop)=60%..",
    })
    void aGoalIsMetInARunAndJudgedInAnyPlan(String goal) throws IOException {
        assertThat(districts(goal + " --judge rows.csv").status()).isEqualTo(ExitStatus.DONE);
        assertThat(districts(goal + " --judge halves.csv").status()).isEqualTo(ExitStatus.BROKEN_RULE);
        assertThat(districts(goal + " --out plan.csv").status()).isEqualTo(ExitStatus.DONE);
        assertThat(districts(goal + " --judge plan.csv").status()).isEqualTo(ExitStatus.DONE);
    }

    @Test
    void incumbentsComeAsPointsAndAreKeptApart() {
        String goal = "--incumbents homes.csv --incumbents-x lon --incumbents-y lat";

        assertThat(districts(goal + " --judge halves.csv").out()).contains("District W has 2 incumbents");
        assertThat(districts(goal + " --out plan.csv").status()).isEqualTo(ExitStatus.DONE);
        assertThat(districts(goal + " --judge plan.csv").status()).isEqualTo(ExitStatus.DONE);
    }

    @Test
    void aLimitOnPolygonsIsKept() {
        String limit = "--limit reock=..0.45";

        assertThat(districts(limit + " --judge halves.csv").status()).isEqualTo(ExitStatus.BROKEN_RULE);
        assertThat(districts(limit + " --out plan.csv").status()).isEqualTo(ExitStatus.DONE);
        assertThat(districts(limit + " --judge plan.csv").status()).isEqualTo(ExitStatus.DONE);
    }

    @Test
    void theFewestSplitsAreReportedForEachColumn() throws IOException {
        JsonNode result = districts(
                        "--objective splits --keep-together zone --then-together town --then-together DEM --json")
                .json();

        assertThat(result.get("objective").asInt()).isZero();
        assertThat(result.get("findings").findValuesAsText("text"))
                .containsExactly(
                        "Split: 0 of 2 groups in zone.",
                        "Split: 1 of 3 groups in town (a), with 1 split.",
                        "Split: 0 of 2 groups in DEM.");
    }

    @Test
    void theNearestPlanIsSavedBesideTheFileThatStaysUnwritten() throws IOException {
        Outcome outcome = run(
                "districts",
                TRACTS,
                "--count",
                "3",
                "--steps",
                "2",
                "--limit",
                "cut-edges=..3",
                "--json",
                "--out",
                folder.resolve("plan.csv").toString(),
                "--save-alternatives");
        JsonNode result = new ObjectMapper().readTree(outcome.out());

        assertThat(outcome.status()).isEqualTo(ExitStatus.NO_PLAN);
        assertThat(result.get("status").asText()).isEqualTo("unknown");
        assertThat(result.get("reason").asText()).contains("Cut edges: at most 3. It is ");
        assertThat(result.at("/alternatives/0/territories")).hasSize(3);
        assertThat(folder.resolve("plan.csv")).doesNotExist();
        assertThat(folder.resolve("plan-nearest.csv")).isNotEmptyFile();
    }

    @Test
    void otherGoodPlansAreListedAndSaved() {
        Outcome outcome = run(
                "districts",
                TRACTS,
                "--count",
                "5",
                "--steps",
                "12",
                "--objective",
                "cut-edges",
                "--out",
                folder.resolve("plan.csv").toString(),
                "--save-alternatives");

        assertThat(outcome.out()).containsPattern("Alternative 1: objective \\d+\\. [\\d.]+% of the people");
        for (String name : List.of("plan.csv", "plan-alternative-1.csv")) {
            assertThat(run("districts", TRACTS, "--judge", folder.resolve(name).toString())
                            .status())
                    .isEqualTo(ExitStatus.DONE);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "--save-alternatives, beside the file of --out",
        "--majority-districts 1, needs share (--share)",
        "--limit splits<3, Cannot read the limit",
        "--limit roundness=1.., There is no score"
    })
    void aSlipIsRefused(String flags, String message) {
        Outcome outcome = districts(flags);

        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void aProblemFileTakesGoals() throws IOException {
        Path file = TestFiles.write(folder, "case.json", """
                {"problem": "districts",
                 "vertices": [{"id": "a", "population": 1, "county": "X"}, {"id": "b", "population": 1, "county": "Y"},
                              {"id": "c", "population": 1, "county": "Y"}, {"id": "d", "population": 1, "county": "Y"}],
                 "edges": [{"from": "a", "to": "b"}, {"from": "b", "to": "c"}, {"from": "c", "to": "d"}],
                 "parameters": {"count": 2, "min": 1, "objective": "splits", "keepTogether": "county",
                                "incumbents": ["a", "d"],
                                "nestInPlan": [{"name": "1", "members": ["a", "b", "c"]}, {"name": "2", "members": ["d"]}]}}
                """);
        JsonNode result = run("solve", file.toString(), "--steps", "3").json();

        assertThat(result.get("objective").asInt()).isEqualTo(1);
        assertThat(result.at("/territories/0/members")).hasSize(3);
        assertThat(result.get("alternatives")).isEmpty();
    }
}
