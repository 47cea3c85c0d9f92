package org.bailiwick.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.server.database.Database;
import org.bailiwick.server.plans.SearchRevisions;
import org.bailiwick.testing.Client;
import org.bailiwick.testing.ExternalDatabase;
import org.bailiwick.testing.Installation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** This build migrates the filled database of every release, and reads all of it as that release did. */
class ReleasesIT {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Release.FOLDER)) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void isMigratedAndReadWhole(Path folder) throws IOException {
        Release release = Release.read(folder);
        assertThat(Release.presentMigrations())
                .as("A released migration never changes; add another")
                .containsAllEntriesOf(release.migrations());
        try (Installation installation = new Installation()) {
            installation.run("restore", Release.backup(folder).toString()).expect(0);
            Client admin = installation.serve().client().signIn("admin", Installation.PASSWORD);
            release.answers().forEach((path, then) -> requireKept(then, Release.answer(admin, path), path));
            assertThat(release.answers().keySet())
                    .filteredOn(path -> path.matches(".*/versions/\\d+"))
                    .isNotEmpty()
                    .allSatisfy(path -> requireAssessed(admin.get(path), admin.get(path + "/assessment")));
            Work.newPlan(admin, Work.newMap(admin, 2));
        }
    }

    @Test
    void runningAgainSaysWhereTheSearchHasChangedSinceTheFirstRelease() throws IOException {
        try (Installation installation = new Installation()) {
            installation
                    .run("restore", Release.backup(releases().get(0)).toString())
                    .expect(0);
            Client admin = installation.serve().client().signIn("admin", Installation.PASSWORD);
            assertThat(admin.get("/api/runs").findValuesAsText("search")).containsOnly("1");
            assertEquals(
                    "false",
                    admin.get("/api/plans/3/versions/2")
                            .at("/solve/searchChanged")
                            .asText(),
                    "p-center");
            assertEquals(
                    "true",
                    admin.get("/api/plans/3/versions/3")
                            .at("/solve/searchChanged")
                            .asText(),
                    "districts");

            admin.send("PATCH", "/api/plans/3", Map.of("archived", false)).succeeded();
            JsonNode centers = runAgain(admin, "/api/plans/3/versions/2");
            assertThat(centers.get("searchChanged").asBoolean()).isFalse();
            assertThat(centers.get("reproduced").asBoolean()).isTrue();
            JsonNode districts = runAgain(admin, "/api/plans/3/versions/3");
            assertThat(districts.get("searchChanged").asBoolean()).isTrue();
            JsonNode solve = admin.get("/api/plans/3/versions/" + districts.get("version"))
                    .get("solve");
            assertThat(solve.get("search").asInt()).isEqualTo(SearchRevisions.of("districts"));
            assertThat(solve.get("searchChanged").asBoolean()).isFalse();
            assertThat(admin.get("/api/verification").get("faults")).isEmpty();
        }
    }

    private static JsonNode runAgain(Client admin, String version) {
        String run = "/api/runs/"
                + admin.send("POST", version + "/rerun").succeeded().json().get("id");
        return await().atMost(Duration.ofMinutes(2)).until(() -> admin.get(run), seen -> seen.hasNonNull("endedAt"));
    }

    /** An old version gains today's scores, and what a solver made keeps its rules. */
    private static void requireAssessed(JsonNode version, JsonNode assessment) {
        if (!version.hasNonNull("problem") || version.get("problem").asText().equals("districts")) {
            assertThat(assessment.get("sections").findValuesAsText("key")).contains("population-range");
        }
        if (version.get("kind").asText().equals("solved")) {
            assertThat(assessment.get("verdicts").findValuesAsText("standing")).doesNotContain("broken", "unknown");
        }
    }

    @Test
    void anInstallationMovesWhileServingAndVerifyCatchesAnAlteredRow() throws IOException, SQLException {
        try (ExternalDatabase postgres = new ExternalDatabase();
                Installation laptop = new Installation();
                Installation office = new Installation()) {
            String backup = laptop.file("moved.zip").toString();
            assertThat(laptop.run("backup", backup).expect(2)).contains("no database");
            laptop.run("restore", Release.backup(releases().get(0)).toString()).expect(0);
            Client admin = laptop.serve().client().signIn("admin", Installation.PASSWORD);
            assertThat(laptop.listen("serve").expect(2)).contains("Another Bailiwick");
            String plan = Work.newPlan(admin, Work.newMap(admin, 2));
            admin.post(plan + "/versions", Work.save(0, "Last before the move", Work.halves(2)));
            Work.addEditedNetwork(admin);
            laptop.run("backup", backup).expect(0);
            assertThat(laptop.run("restore", backup).expect(2)).contains("already holds data");

            Database database = postgres.createFor(office);
            office.run("restore", backup).expect(0);
            int versions = admin.get("/api/verification").get("versions").asInt();
            assertThat(office.run("verify").expect(0)).contains(versions + " versions: every hash and score agrees");

            ExternalDatabase.execute(database, """
                    ALTER TABLE versions DISABLE TRIGGER never_changes;
                    UPDATE versions SET author = 'planner' WHERE message = 'Last before the move'""");
            assertThat(office.run("verify").expect(1)).contains("(Drill), version 1", "1 fault");
        }
    }

    @Test
    void aDatabaseOutOfReachIsExplainedWithoutItsPassword() throws IOException {
        try (Installation installation = new Installation()) {
            String url = "jdbc:postgresql://127.0.0.1:" + Installation.freePort() + "/office?password=hidden";
            assertThat(installation.listen("serve", "--database", url).expect(2))
                    .contains("Cannot use the database")
                    .doesNotContain("hidden");
        }
    }

    /** A later release may add fields, but must keep every value. */
    private static void requireKept(JsonNode then, JsonNode now, String where) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            requireKept(field.getValue(), now.path(field.getKey()), where + " " + field.getKey()));
        } else if (then.isArray()) {
            assertEquals(then.size(), now.size(), where);
            IntStream.range(0, then.size()).forEach(i -> requireKept(then.get(i), now.get(i), where + " " + i));
        } else {
            assertEquals(then, now, where);
        }
    }
}
