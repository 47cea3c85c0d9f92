package org.bailiwick.server.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bailiwick.server.Api.each;
import static org.bailiwick.server.Api.get;
import static org.bailiwick.server.Api.halves;
import static org.bailiwick.server.Api.idOf;
import static org.bailiwick.server.Api.newMap;
import static org.bailiwick.server.Api.newPlan;
import static org.bailiwick.server.Api.post;
import static org.bailiwick.server.Api.run;
import static org.bailiwick.server.Api.send;
import static org.bailiwick.server.Api.upload;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.bailiwick.server.Sql;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class AssessmentApiTest {
    private static final String ELECTION =
            "{'elections': [{'name': 'Mayor', 'of': 'DEM:REP', 'partyA': 'Blue', 'partyB': 'Red'}], 'shares': [], 'regions': [], 'incumbents': []%s}";

    @Inject
    DataSource database;

    private long dataset;
    private String plan;

    @BeforeEach
    void drawHalves() {
        dataset = newMap(4);
        plan = halves(dataset);
    }

    /** As revision 2. Blue has 8 of each unit's 10 votes in the west, and 4 in the east. */
    private void joinVotes() {
        String votes = IntStream.range(0, 16)
                .mapToObj(v -> "u" + v + (v % 4 < 2 ? ",8,2" : ",4,6"))
                .collect(Collectors.joining("\n", "id,DEM,REP\n", ""));
        upload("/datasets/" + dataset + "/revisions/join", "votes.csv", votes).expect(201);
    }

    private static JsonNode score(JsonNode assessment, String key) {
        return assessment.findValues("scores").stream()
                .flatMap(JsonNode::valueStream)
                .filter(score -> score.get("key").asText().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> broken(JsonNode assessment) {
        return assessment
                .get("verdicts")
                .valueStream()
                .filter(verdict -> verdict.get("standing").asText().matches("broken|unknown"))
                .map(verdict -> verdict.get("rule").asText())
                .toList();
    }

    private JsonNode assessment(int version) {
        return get(plan + "/versions/" + version + "/assessment");
    }

    private JsonNode faults() {
        return get("/verification?plan=" + idOf(plan)).get("faults");
    }

    @Test
    void confirmedRolesScoreVersionsDraftsAndExports() {
        joinVotes();
        String roles = "/datasets/" + dataset + "/roles";
        assertThat(get(roles).at("/suggested/elections/0/of").asText()).isEqualTo("DEM:REP");
        assertThat(each(assessment(1).get("sections"), "topic")).containsExactly("population", "shape", "region");
        assertThat(post(roles, ELECTION.replace("REP", "GOP"), "").refusal(400)).contains("GOP");
        post(roles, ELECTION, ", 'previous': {'plan': " + idOf(plan) + ", 'version': 1}")
                .expect(200);

        assertThat(assessment(1).at("/sections/3/notes/0").asText()).contains("from revision 2");
        assertThat(score(assessment(1), "seats").get("value").asInt()).isEqualTo(1);
        post(plan + "/versions/rescore", "{'parent': 1, 'revision': 2}").expect(201);
        assertThat(score(assessment(2), "efficiency-gap").get("remark").asText())
                .isEqualTo("Favors Red.");
        assertThat(score(assessment(2), "efficiency-gap").get("value").asDouble())
                .isCloseTo(0.2, within(1e-12));
        JsonNode draft = post(plan + "/assessment", "{'version': 2, 'moves': {'u0': 'East'}}")
                .expect(200);
        assertThat(draft.at("/sections/3/columns/0/texts")).hasToString("[\"80.00%\",\"44.44%\"]");
        assertThat(score(draft, "core-retention").get("value").asDouble()).isEqualTo(15 / 16.0);
        assertThat(score(draft, "worst-convex-hull").get("value").asDouble()).isLessThan(0.9);
        assertThat(broken(draft)).containsExactly("connected");
        assertThat(get(plan).at("/latest/number").asInt()).isEqualTo(2);

        assertThat(RestAssured.get("/api" + plan + "/versions/2/export?format=geojson")
                        .asString())
                .contains("\"blue_mayor\":0.8", "\"reock\":");
        assertThat(get("/datasets/" + dataset + "/revisions/2/shares?election=DEM:REP")
                        .at("/values/2")
                        .asDouble())
                .isEqualTo(0.4);
        assertThat(score(get(plan + "/versions/2/assessment?share=DEM/population"), "majority-districts")
                        .get("value")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void rulesAreSetWithoutARunKeptThroughEditsAndHashed() throws SQLException {
        post(
                        plan + "/versions/rules",
                        "{'parent': 1, 'problem': 'districts', 'parameters': {'tolerance': 0.05}, 'limits': [{'score': 'county-splits', 'of': 'county', 'max': 1}]}")
                .expect(201);
        post(plan + "/versions", "{'parent': 2, 'moves': {'u1': 'East'}}").expect(201);

        assertThat(broken(assessment(1))).isEmpty();
        assertThat(broken(assessment(2))).containsExactly("county-splits");
        assertThat(broken(assessment(3))).containsExactly("population", "county-splits");
        assertThat(get(plan + "/versions/2").get("kind").asText()).isEqualTo("ruled");
        assertThat(faults()).isEmpty();
        Sql.tamper(
                database,
                "UPDATE version_details SET limits = '[]' WHERE version_id = (SELECT id FROM versions WHERE number = 3 AND plan_id = "
                        + idOf(plan) + ")");
        assertThat(faults().toString()).contains("version 3");
        Sql.tamper(
                database,
                "UPDATE version_details SET limits = (SELECT d.limits FROM version_details d JOIN versions v ON v.id = d.version_id WHERE number = 2 AND plan_id = %1$d) WHERE version_id = (SELECT id FROM versions WHERE number = 3 AND plan_id = %1$d)"
                        .formatted(idOf(plan)));
    }

    @Test
    void aRunSetsTheRulesAndKeepsTheLimitsAndAProofLastsAsLongAsItsParameters() {
        post(plan + "/versions/rules", "{'parent': 1, 'limits': [{'score': 'cut-edges', 'max': 5}]}")
                .expect(201);
        run(plan, "{'problem': 'districts', 'parameters': {'count': 2, 'objective': 'cut-edges'}, 'steps': 3}");
        assertThat(each(assessment(3).get("verdicts"), "rule"))
                .containsExactly("count", "assigned", "connected", "population", "cut-edges");
        assertThat(broken(assessment(3))).isEmpty();

        String more = "[{'score': 'cut-edges', 'max': 5}, {'score': 'cut-edges', 'max': 3}]";
        post(plan + "/versions/rules", "{'parent': 3, 'limits': %s}", more).expect(201);
        assertThat(broken(assessment(4))).containsExactly("cut-edges");
        assertThat(get(plan + "/versions/4").get("solve"))
                .isEqualTo(get(plan + "/versions/3").get("solve"));
        post(plan + "/versions/rules", "{'parent': 4, 'problem': 'districts', 'parameters': {'count': 4}}")
                .expect(201);
        assertThat(get(plan + "/versions/5").get("solve").isNull()).isTrue();
        assertThat(faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'parent': 0, 'limits': []                                      | 409
            'parent': 1                                                    | 400
            'parent': 1, 'problem': 'p-center'                             | 400
            'parent': 1, 'problem': 'districts', 'parameters': {'min': -1} | 400
            'parent': 1, 'problem': 'legal-partition'                      | 400
            'parent': 1, 'limits': [{'score': 'seats', 'of': 'a:b', 'min': 1}] | 400
            'parent': 1, 'limits': [{'max': 1}]                            | 400
            """)
    void rulesThatMakeNoSenseStoreNothing(String request, int status) {
        post(plan + "/versions/rules", "{%s}", request).refusal(status);

        assertThat(get(plan).at("/latest/number").asInt()).isEqualTo(1);
    }

    @Test
    void anImportedPlacementIsJudgedAndHasItsWhatIfs() {
        long network = upload("/datasets", "links.csv", "from,to,capacity\na,b,20G\nb,c,310M\n")
                .expect(201)
                .get("id")
                .asLong();
        plan = newPlan(network);
        post(plan + "/versions/rules", "{'parent': 0, 'problem': 'single-cover', 'parameters': {'demand': '20G'}}")
                .expect(201);
        upload(plan + "/versions/import", "placement.csv", "id,district\na,a\nb,a\nc,a\n", "parent", "1")
                .expect(201);

        assertThat(assessment(2).at("/verdicts/0/faults/0/text").asText()).isEqualTo("c gets 310 Mbit/s of 20 Gbit/s.");
        assertThat(post(plan + "/analyses", "{'analysis': 'audit', 'start': {'version': 2}}")
                        .expect(200)
                        .get("summary")
                        .asText())
                .contains("1 of 3 computers is short");
    }

    @Test
    void proposingAndApprovingRecordWhatIsBrokenAndWhetherThatWasAcknowledged() {
        post(plan + "/versions", "{'parent': 1, 'moves': {'u0': 'East'}}").expect(201);
        post(plan + "/versions/2/proposal", "{}").expect(200);
        assertThat(get(plan).get("approved").isNull()).isTrue();
        JsonNode decisions = post(plan + "/versions/2/decision", "{'state': 'approved', 'acknowledged': true}")
                .expect(200)
                .get("decisions");
        post(plan + "/versions", "{'parent': 2, 'moves': {'u0': 'West'}}").expect(201);

        assertThat(each(decisions, "acknowledged")).containsExactly("false", "true");
        assertThat(decisions.findValues("broken"))
                .allMatch(
                        broken -> broken.toString().equals("[\"Each district is in one piece. 1 district is not.\"]"));
        assertThat(get(plan).at("/approved/number").asInt()).isEqualTo(2);
    }

    @Test
    void oneTableComparesVersionsOfSeveralPlansAndExportsNamesAsText() {
        post(plan + "/versions", "{'parent': 1, 'moves': {'u0': 'East'}}").expect(201);
        String other = halves(newMap(4));
        send("PATCH", other, "{'name': '=1+1'}").expect(200);
        String versions = "versions=%1$d:1,%1$d:2,%2$d:1".formatted(idOf(plan), idOf(other));
        Map<String, List<String>> rows = get("/scores?" + versions)
                .get("rows")
                .valueStream()
                .collect(Collectors.toMap(row -> row.get("key").asText(), row -> each(row.get("cells"), "text")));

        assertThat(rows)
                .containsEntry("cut-edges", List.of("4", "6", "4"))
                .containsEntry("broken-rules", List.of("0 of 2", "1 of 2", "0 of 2"));
        assertThat(RestAssured.get("/api/scores/export?" + versions).asString())
                .contains("\"'=1+1, version 1\"", "Shapes,Cut edges,cut-edges,,4,6,4");
        send("GET", "/scores?versions=1", "").refusal(400);
        send("GET", "/scores/export?format=geojson&" + versions, "").refusal(400);
    }

    @Test
    void columnsAndPlansComeFromAnotherMapAndNameTheirSource() {
        joinVotes();
        long corner = newMap(3);
        String transfer = "/datasets/" + corner + "/revisions/transfer";
        String request = "{'parent': 1, 'source': %d, 'counts': ['DEM']}";
        assertThat(post(transfer + "?preview=true", request, dataset)
                        .expect(200)
                        .at("/source/totals/0"))
                .hasToString("{\"column\":\"DEM\",\"total\":96.0,\"brought\":60.0,\"leftOut\":36.0}");
        JsonNode revision = post(transfer, request, dataset).expect(201);

        assertThat(List.of(
                        revision.at("/source/dataset").asLong(),
                        revision.at("/source/revision").asLong()))
                .containsExactly(dataset, 2L);
        assertThat(revision.get("notices").toString()).contains("7 of the 16 units");
        assertThat(get("/datasets/" + corner + "/revisions/2/column?name=DEM").get("values"))
                .hasToString("[8,8,4,8,8,4,8,8,4]");
        post(transfer, request, dataset).refusal(409);

        long source = idOf(plan);
        plan = newPlan(corner);
        post(plan + "/versions/transfer", "{'parent': 0, 'source': {'plan': %d, 'version': 1}}", source)
                .expect(201);
        JsonNode version = get(plan + "/versions/1");
        assertThat(version.at("/territories/1/members")).hasToString("[2,5,8]");
        assertThat(version.at("/source/plan").asLong()).isEqualTo(source);
        assertThat(faults()).isEmpty();
    }
}
