package org.bailiwick.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bailiwick.cli.output.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line as a user or a script meets it: output, messages and exit statuses. */
class CommandLineTest {
    private static final String TRACTS = "src/main/resources/examples/new-york-tracts.geojson";
    private static final String BACKBONE = "src/main/resources/examples/backbone.graphml";

    @TempDir
    Path folder;

    record Outcome(int status, String out, String err) {
        JsonNode json() throws IOException {
            assertEquals(0, status, err);
            return new ObjectMapper().readTree(out);
        }
    }

    @Test
    void everyCommandHasHelp() {
        Terminal silent = new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()));
        for (String command : Commands.create(silent).getSubcommands().keySet()) {
            Outcome help = run(command, "--help");
            assertEquals(0, help.status(), command);
            assertThat(help.out()).contains("Usage: bailiwick " + command);
        }
    }

    @Test
    void withStepsAndATimeLimitTheFirstToRunOutEndsTheSearch() throws IOException {
        JsonNode bySteps = run("districts", TRACTS, "--count", "3", "--steps", "2", "--json")
                .json();
        JsonNode inTime = run("districts", TRACTS, "--count", "3", "--steps", "2", "--time-limit", "3600", "--json")
                .json();
        Outcome late = run("districts", TRACTS, "--count", "3", "--steps", "2", "--time-limit", "1e-9", "--json");

        assertEquals(bySteps.get("territories"), inTime.get("territories"));
        assertEquals(bySteps.get("steps"), inTime.get("steps"));
        assertEquals(3, late.status(), "no plan in a nanosecond");
    }

    @Test
    void aSavedPlanScoresAsItWasSolvedAndRepeatsFromItsSeed() throws IOException {
        String plan = folder.resolve("plan.csv").toString();
        JsonNode solved = run(
                        "districts", TRACTS, "--count", "3", "--steps", "2", "--seed", "7", "--json", "--out", plan)
                .json();
        JsonNode again = run("districts", TRACTS, "--count", "3", "--steps", "2", "--seed", "7", "--json")
                .json();
        JsonNode scored = run("score", TRACTS, "--plan", plan, "--json").json();

        assertEquals(solved.get("territories"), again.get("territories"));
        assertEquals(
                solved.get("territories").findValues("members"),
                scored.get("territories").findValues("members"));
        assertThat(scored.findValuesAsText("contiguous")).containsExactly("true", "true", "true");
        assertThat(scored.get("maxDeviation").asDouble()).isLessThanOrEqualTo(0.005);
        assertThat(scored.get("inertia").asDouble())
                .isCloseTo(solved.get("objective").asDouble(), withinPercentage(1e-6));
    }

    @Test
    void aComparisonSeesMovesAndNotNewNames() throws IOException {
        Path units = Files.writeString(
                folder.resolve("units.csv"), "id,population,lon,lat\nA,100,5,50\nB,70,5.1,50\nC,200,5.2,50\n");
        Path edges = Files.writeString(folder.resolve("edges.csv"), "a,b\nA,B\nB,C\n");
        Path before = Files.writeString(folder.resolve("before.csv"), "id,district\nA,1\nB,2\nC,2\n");
        Path after = Files.writeString(folder.resolve("after.csv"), "id,district\nA,2\nB,2\nC,1\n");
        String line = "compare|" + units + "|--edges|" + edges + "|--from|" + before + "|--to|" + after;

        JsonNode compared = run((line + "|--json").split("\\|")).json();

        assertThat(compared.get("moved").findValuesAsText("id")).containsExactly("B");
        assertEquals(70, compared.get("peopleMoved").asInt());
        assertThat(run(line.split("\\|")).out())
                .contains("1 unit moved, with 70 people.")
                .containsPattern("Population spread +170 +30");
    }

    @Test
    void anImpossiblePlanNamesItsCauseAndSavesNothing() throws IOException {
        Path units = Files.writeString(
                folder.resolve("units.csv"), "id,population,lon,lat\nA,100,5,50\nBig,700,5.1,50\nC,200,5.2,50\n");
        Path edges = Files.writeString(folder.resolve("edges.csv"), "a,b\nA,Big\nBig,C\n");
        Path plan = folder.resolve("plan.csv");

        Outcome outcome = run(
                "districts", units.toString(), "--edges", edges.toString(), "--count", "2", "--out", plan.toString());

        assertEquals(3, outcome.status(), outcome.err());
        assertThat(outcome.err()).contains("Proven impossible", "Big", "700");
        assertThat(plan).doesNotExist();
    }

    @Test
    void aFlagChoosesBetweenTwoProblems() throws IOException {
        JsonNode single = run("replicas", BACKBONE, "--demand", "5G", "--cost", "1", "--json")
                .json();
        JsonNode combined = run("replicas", BACKBONE, "--demand", "5G", "--cost", "1", "--combined", "--json")
                .json();
        JsonNode two = run("centers", BACKBONE, "--count", "2", "--json").json();
        JsonNode covering = run(
                        "centers", BACKBONE, "--radius", two.get("objective").asText(), "--cost", "1", "--json")
                .json();

        assertNotEquals(single.get("method"), combined.get("method"));
        assertThat(combined.get("sites").size())
                .isBetween(1, single.get("objective").asInt());
        assertEquals(2, covering.get("objective").asInt());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "districts MAP | --count",
                "districts MAP --count many | a whole number",
                "districts MAP --count 3 --time-limit 0 | above zero",
                "districts MAP --count 3 --out nowhere/plan.csv | a folder that exists",
                "districts missing.geojson --count 3 | missing.geojson",
                "distrcts MAP | districts",
                "centers NETWORK --count 2 --radius 5 | does not apply",
                "replicas NETWORK --analysis audit --demand 1G --plan missing.csv | missing.csv",
                "replicas NETWORK --analysis guess | curve",
                "solve MAP | no problem file"
            })
    void slipsAreRefusedWithTheRemedy(String line, String remedy) {
        Outcome outcome =
                run(line.replace("MAP", TRACTS).replace("NETWORK", BACKBONE).split(" "));

        assertEquals(2, outcome.status(), outcome.err());
        assertThat(outcome.err()).contains(remedy).doesNotContain("\tat ");
        assertEquals("", outcome.out());
    }

    @Test
    void aFaultyProblemFileNamesTheCaseAndThePlace() throws IOException {
        Path file = Files.writeString(folder.resolve("cases.json"), """
                {"problem": "p-center", "name": "ring", "vertices": [{"id": "a"}, {"id": "b"}],
                 "edges": [{"id": "e1", "from": "a", "to": "b"}], "parameters": {"p": 1}}""");

        Outcome outcome = run("solve", file.toString());

        assertEquals(2, outcome.status());
        assertThat(outcome.err()).contains("cases.json, case ring", "length", "a–b");
    }

    @Test
    void textFromAFileCannotDriveTheTerminal() throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), "from,to,capacity\nhub,\u001b[2Jedge,1G\n");

        Outcome outcome = run("replicas", links.toString(), "--demand", "2G");

        assertThat(outcome.out()).contains("[2Jedge").doesNotContain("\u001b");
    }

    static Outcome run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Commands.create(new Terminal(new PrintWriter(out), new PrintWriter(err)))
                .execute(args);
        return new Outcome(status, out.toString(), err.toString());
    }
}
