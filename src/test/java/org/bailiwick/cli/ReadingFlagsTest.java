package org.bailiwick.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bailiwick.cli.CommandLineTest.Outcome;
import org.bailiwick.cli.output.AnswerFlag;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each file of a command has its own flags, and a question names the one that reaches the reader that asked. */
class ReadingFlagsTest {
    @TempDir
    Path folder;

    private String units;
    private String edges;

    @BeforeEach
    void writeMap() throws IOException {
        units = write("units.csv", "id,population,lon,lat\nA,100,5,50\nB,70,5.1,50\nC,200,5.2,50\nD,30,5.3,50\n");
        edges = write("edges.csv", "from,to\nA,B\nB,C\nC,D\n");
    }

    @Test
    void aCommandOffersOnlyTheFlagsOfItsFiles() {
        assertThat(CommandLineTest.run("inspect", "--help").out()).doesNotContain("--plan-id", "--centers-id");
        assertThat(CommandLineTest.run("score", "--help").out())
                .containsSubsequence("Reading the plan:", "--district-field")
                .doesNotContain("Reading the centers");
        assertThat(CommandLineTest.run("districts", "--help").out())
                .containsSubsequence("--id=", "Reading the plan:", "--plan-id", "Reading the centers:", "--centers-id");
    }

    @Test
    void inspectShowsEachRoleWithItsValues() throws IOException {
        assertThat(run("inspect").out()).containsPattern("population +100; 70; 200 +--population");
        JsonNode roles = run("inspect", "--json").json().get("roles");
        assertThat(roles).anySatisfy(role -> {
            assertThat(role.get("option").asText()).isEqualTo("id");
            assertThat(role.get("samples")).hasToString("[\"A\",\"B\",\"C\"]");
        });
    }

    @Test
    void eachPlanOfAComparisonAsksForAndTakesItsOwnColumn() throws IOException {
        String plans = write("plans.csv", "id,house district,senate district\nA,1,1\nB,2,1\nC,2,2\nD,2,2\n");
        String[] both = {"--from", plans, "--to", plans, "--json"};

        assertThat(run("compare", both).err().strip()).endsWith("--from-district-field 'house district'");
        String[] first = with(both, "--from-district-field", "house district");
        assertThat(run("compare", first).err()).contains("For example: --to-district-field");
        JsonNode compared = run("compare", with(first, "--to-district-field", "senate district"))
                .json();
        assertThat(compared.get("moved").findValuesAsText("id")).containsExactly("B");
    }

    @Test
    void theFlagThatAPlanInAnArchiveAsksForReachesIt() throws IOException {
        String zip = zip("id,district\nA,1\nB,1\nC,1\nD,1\n", "id,district\nA,1\nB,1\nC,2\nD,2\n");

        assertThat(run("score", "--plan", zip).err().strip()).endsWith("--plan-layer first");
        assertThat(run("score", "--plan", zip, "--plan-layer", "second", "--json")
                        .json()
                        .get("territories"))
                .hasSize(2);
    }

    @Test
    void aValueIsQuotedAsAShellNeedsIt() {
        assertThat(AnswerFlag.typed("--id", "GEOID20")).isEqualTo("--id GEOID20");
        assertThat(AnswerFlag.typed("--id", "it's $5")).isEqualTo("--id 'it'\\''s $5'");
        assertThat(AnswerFlag.typed("--unassigned", "-1")).isEqualTo("--unassigned=-1");
    }

    private Outcome run(String command, String... more) {
        return CommandLineTest.run(with(new String[] {command, units, "--edges", edges}, more));
    }

    private static String[] with(String[] args, String... more) {
        return Stream.concat(Stream.of(args), Stream.of(more)).toArray(String[]::new);
    }

    private String write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    private String zip(String first, String second) throws IOException {
        Path file = folder.resolve("plans.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("first.csv"));
            zip.write(first.getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("second.csv"));
            zip.write(second.getBytes(UTF_8));
        }
        return file.toString();
    }
}
