package org.bailiwick.server.runs;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.server.Api.each;
import static org.bailiwick.server.Api.get;
import static org.bailiwick.server.Api.grid;
import static org.bailiwick.server.Api.halves;
import static org.bailiwick.server.Api.idOf;
import static org.bailiwick.server.Api.newMap;
import static org.bailiwick.server.Api.newPlan;
import static org.bailiwick.server.Api.post;
import static org.bailiwick.server.Api.run;
import static org.bailiwick.server.Api.upload;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bailiwick.testing.TestDatabase;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

/** A stored plan keeps the rules of its run, and every export counts the people that its page shows. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class StoredAsCheckedTest {
    @Test
    void aDistrictWithItsOwnBoundsIsStoredUnderItsName() {
        String plan = newPlan(newMap(4));
        solve(plan, "districts", "'count': 4, 'tolerance': 0");
        for (String name : List.of("1", "2", "3", "4")) {
            JsonNode version =
                    solve(plan, "districts", "'count': 4, 'min': 50, 'districtBounds': '" + name + "=10..10'");
            assertThat(populations(version)).containsEntry(name, 10.0).containsOnlyKeys("1", "2", "3", "4");
        }
    }

    @Test
    void aLockedUnitIsStoredInItsDistrict() {
        String plan = newPlan(newMap(3));
        String moves =
                "'u0': '1', 'u1': '1', 'u2': '1', 'u3': '1', 'u4': '1', 'u5': '1', 'u6': '1', 'u7': '1', 'u8': '2'";
        post(plan + "/versions", "{'parent': 0, 'moves': {%s}}", moves).expect(201);
        String parameters = "'lockedUnits': ['u0'], 'districtBounds': '1=10..10; 2=80..80'";
        run(plan, "{'problem': 'districts', 'parameters': {%s}, 'start': {'version': 1}}", parameters);

        JsonNode first = get(plan + "/versions/2").at("/territories/0");
        assertThat(first.get("name").asText()).isEqualTo("1");
        assertThat(first.get("members")).hasToString("[0]");
    }

    @Test
    void numberedCentersKeepTheirNamesAndLimits() {
        String plan = newPlan(newMap(2));
        String centers = "'centers': [{'vertex': '%s', 'name': 'Depot 1'%s}, {'vertex': '%s', 'name': 'Depot 2'%s}]";
        for (String problem : List.of("districts", "legal-partition", "territories")) {
            String onePlace = problem.equals("territories") ? ", 'max': 1" : ", 'max': 10";
            String open = problem.equals("districts") ? ", 'min': 0" : "";
            solve(plan, problem, centers.formatted("u0", onePlace, "u3", "") + open);
            JsonNode swapped = solve(plan, problem, centers.formatted("u3", "", "u0", onePlace) + open);
            assertThat(populations(swapped)).as(problem).isEqualTo(Map.of("Depot 1", 30.0, "Depot 2", 10.0));
        }
    }

    @Test
    void aRunWithoutAStartInheritsTheNamesOfTheLatestVersion() {
        JsonNode version = solve(halves(newMap(4)), "districts", "'count': 2, 'tolerance': 0");

        assertThat(each(version.get("territories"), "name")).containsExactly("West", "East");
    }

    @Test
    void exportsCountTheColumnOfTheRunAfterEditsRestoresAndCopies() throws IOException {
        String map = grid(4).replace("\"population\":10", "\"population\":10,\"adults\":7");
        long dataset = upload("/datasets", "grid.geojson", map, "population", "population")
                .expect(201)
                .get("id")
                .asLong();
        String plan = newPlan(dataset);
        solve(plan, "districts", "'count': 2, 'tolerance': 0, 'population': 'adults'");
        post(plan + "/versions", "{'parent': 1, 'moves': {'u0': null}}").expect(201);
        solve(plan, "districts", "'count': 2, 'tolerance': 0");
        post(plan + "/versions/restore", "{'parent': 3, 'version': 2}").expect(201);
        String copy = "/plans/"
                + post(
                                "/plans",
                                "{'dataset': %d, 'name': 'Copy', 'origin': {'plan': %d, 'version': 1}}",
                                dataset,
                                idOf(plan))
                        .expect(201)
                        .get("id");

        requireExportsToCount(plan + "/versions/1", "adults", 112);
        requireExportsToCount(plan + "/versions/2", "adults", 105);
        requireExportsToCount(plan + "/versions/3", "population", 160);
        requireExportsToCount(plan + "/versions/4", "adults", 105);
        requireExportsToCount(copy + "/versions/1", "adults", 112);
    }

    private static void requireExportsToCount(String version, String column, double people) throws IOException {
        Map<String, Double> shown = populations(get(version));
        assertThat(shown.values().stream().mapToDouble(one -> one).sum()).isEqualTo(people);
        assertThat(get(version + "/export?format=geojson").findValues("properties").stream()
                        .collect(Collectors.toMap(
                                row -> row.get("district").asText(),
                                row -> row.get("population").asDouble())))
                .isEqualTo(shown);
        assertThat(given().get("/api" + version + "/export?format=graphml").asString())
                .contains("<data key=\"graph1\">" + column + "</data>");
        byte[] xlsx = given().get("/api" + version + "/export?format=xlsx").asByteArray();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(xlsx))) {
            for (String sheet : List.of("assignment", "districts")) {
                List<Row> rows = workbook.findSheet(sheet).orElseThrow().read();
                assertThat(rows.get(0).getCellText(3)).isEqualTo("population");
                assertThat(rows.stream()
                                .skip(1)
                                .mapToDouble(row -> row.getCell(3).asNumber().doubleValue())
                                .sum())
                        .isEqualTo(people);
            }
        }
    }

    private static JsonNode solve(String plan, String problem, String parameters) {
        JsonNode run = run(plan, "{'problem': '%s', 'parameters': {%s}, 'steps': 5}", problem, parameters);
        assertThat(run.get("state").asText()).as(run.toString()).isEqualTo("done");
        return get(plan + "/versions/" + run.get("version"));
    }

    private static Map<String, Double> populations(JsonNode version) {
        return version.get("territories")
                .valueStream()
                .collect(Collectors.toMap(
                        one -> one.get("name").asText(),
                        one -> one.at("/scores/population").asDouble()));
    }
}
