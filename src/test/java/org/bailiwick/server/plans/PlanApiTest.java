package org.bailiwick.server.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bailiwick.server.Api.each;
import static org.bailiwick.server.Api.get;
import static org.bailiwick.server.Api.halves;
import static org.bailiwick.server.Api.idOf;
import static org.bailiwick.server.Api.newMap;
import static org.bailiwick.server.Api.newPlan;
import static org.bailiwick.server.Api.post;
import static org.bailiwick.server.Api.send;
import static org.bailiwick.server.Api.upload;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.bailiwick.server.Api.Answer;
import org.bailiwick.server.Sql;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class PlanApiTest {
    @Inject
    DataSource database;

    private long dataset;
    private String plan;

    @BeforeEach
    void drawHalves() {
        dataset = newMap(4);
        plan = halves(dataset);
    }

    @Test
    void aVersionHasItsScores() throws SQLException {
        JsonNode version = get(plan + "/versions/1");
        assertThat(version.at("/scores/cutEdges").asInt()).isEqualTo(4);
        assertThat(version.at("/scores/splitGroups").asInt()).isEqualTo(2);
        assertThat(version.at("/territories/0/scores/convexHull").asDouble()).isCloseTo(1, within(1e-3));
        assertThat(version.get("author").asText()).isEqualTo(System.getProperty("user.name"));
        assertThat(get(plan + "/versions/1/totals?column=population").at("/0/totals"))
                .hasToString("[80,80]");
        assertThat(each(get(plan + "/versions/1/splits").get("groups"), "name")).containsExactly("C0", "C1");
        assertThat(Sql.count(database, "memberships WHERE territory = 'West' AND plan_id = " + idOf(plan)))
                .isEqualTo(8);
    }

    @Test
    void oneOfManyRacingSavesWins() throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(8);
        Callable<Answer> save = () -> post(plan + "/versions", "{'parent': 1, 'moves': {'u1': 'East'}}");
        List<Integer> statuses = new ArrayList<>();
        for (Future<Answer> answer : clients.invokeAll(Collections.nCopies(8, save))) {
            statuses.add(answer.get().status());
        }
        clients.shutdown();
        assertThat(statuses).containsOnly(201, 409).containsOnlyOnce(201);
        assertThat(get(plan + "/versions")).hasSize(2);
    }

    @Test
    void anEditStoresOnlyTheTerritoriesThatItTouched() throws SQLException {
        post(plan + "/versions", "{'parent': 1, 'moves': {'u0': null}}").expect(201);
        post(plan + "/versions/restore", "{'parent': 2, 'version': 1}").expect(201);
        assertThat(Sql.count(database, "territories WHERE dataset_id = " + dataset))
                .isEqualTo(3);
        assertThat(get(plan + "/diff?from=1&to=2").get("moved"))
                .hasToString("[{\"index\":0,\"id\":\"u0\",\"from\":\"West\",\"to\":null}]");
        assertThat(get(plan + "/diff?from=1&to=3").get("moved")).isEmpty();
        assertThat(each(get(plan + "/versions"), "kind")).containsExactly("restored", "edited", "edited");
    }

    @Test
    void aRefusedEditStoresNothing() {
        assertThat(post(plan + "/versions", "{'parent': 1, 'moves': {'u1': 'Eats'}}")
                        .refusal(400))
                .contains("Eats");
        assertThat(post(plan + "/versions", "{'parent': 1, 'moves': {'nowhere': 'East'}}")
                        .refusal(400))
                .contains("nowhere");
        assertThat(post(plan + "/versions", "{'parent': 1, 'message': 'a\\u0000b', 'moves': {'u1': 'East'}}")
                        .refusal(400))
                .contains("NUL");
        send("PATCH", plan, "{'archived': true}").expect(200);
        assertThat(post(plan + "/versions", "{'parent': 1, 'moves': {'u1': 'East'}}")
                        .refusal(409))
                .contains("archived");
        assertThat(get(plan + "/versions")).hasSize(1);
        assertThat(get("/plans?dataset=" + dataset)).isEmpty();
        assertThat(get("/plans?archived=true&dataset=" + dataset)).hasSize(1);
    }

    @Test
    void aUnitsHistoryHasItsMovesAndNoRenamings() {
        post(plan + "/versions", "{'parent': 1, 'territories': [{'name': 'West', 'rename': 'Left'}]}")
                .expect(201);
        post(plan + "/versions", "{'parent': 2, 'message': 'Why', 'moves': {'u1': 'East'}}")
                .expect(201);
        post(plan + "/versions", "{'parent': 3, 'moves': {'u5': 'East'}}").expect(201);
        JsonNode history = get(plan + "/history?unit=u1");
        assertThat(each(history, "from")).containsExactly("Left", "null");
        assertThat(history.at("/0/version/message").asText()).isEqualTo("Why");
    }

    @Test
    void aBranchKnowsItsOriginAndComparesAcrossPlans() {
        JsonNode created = post(
                        "/plans",
                        "{'dataset': %d, 'name': 'Other', 'origin': {'plan': %d, 'version': 1}}",
                        dataset,
                        idOf(plan))
                .expect(201);
        String branch = "/plans/" + created.get("id");
        assertThat(created.at("/origin/plan").asLong()).isEqualTo(idOf(plan));
        assertThat(get(branch + "/versions/1").get("parentHash"))
                .isEqualTo(get(plan + "/versions/1").get("hash"));
        post(
                        branch + "/versions",
                        "{'parent': 1, 'territories': [{'name': 'West', 'rename': 'East'}, {'name': 'East', 'rename': 'West', 'center': 'u1'}], 'moves': {'u1': 'West'}}")
                .expect(201);
        JsonNode diff = get(branch + "/diff?from=1&to=2&fromPlan=" + idOf(plan));
        assertThat(each(diff.get("moved"), "id")).containsExactly("u1");
        assertThat(diff.get("peopleMoved").asInt()).isEqualTo(10);
        assertThat(diff.get("sitesAdded")).hasToString("[1]");
        assertThat(diff.get("scores")
                        .valueStream()
                        .filter(score -> score.get("name").asText().equals("spread"))
                        .map(score -> score.get("change").asInt()))
                .containsExactly(20);
    }

    @Test
    void anExportImportsAsTheSamePlan() {
        send("PATCH", plan, "{'name': 'Zürich \\u0022; x=1'}").expect(200);
        String csv = RestAssured.get("/api" + plan + "/versions/1/export?format=csv")
                .then()
                .header(
                        "Content-Disposition",
                        org.hamcrest.Matchers.startsWith("attachment; filename=\"Z_rich-x-1-v1.csv\""))
                .extract()
                .asString();
        String other = newPlan(dataset);
        upload(other + "/versions/import", "plan.csv", csv, "parent", "0").expect(201);
        assertThat(get(other + "/diff?from=1&to=1&fromPlan=" + idOf(plan)).get("moved"))
                .isEmpty();
        send("GET", plan + "/versions/1/export?format=pdf", "").expect(400);
    }

    @Test
    void rescoringCountsTheNewPopulation() {
        String table = IntStream.range(0, 16)
                .mapToObj(v -> "u" + v + "," + (v == 0 ? 50 : 10))
                .collect(Collectors.joining("\n", "id,later\n", "\n"));
        upload("/datasets/" + dataset + "/revisions/join", "later.csv", table, "population", "later")
                .expect(201);
        post(plan + "/versions/rescore", "{'parent': 1, 'revision': 2}").expect(201);
        assertThat(get(plan + "/versions/2").at("/scores/spread").asInt()).isEqualTo(40);
        assertThat(get(plan + "/versions/1").at("/scores/spread").asInt()).isZero();
    }

    @Test
    void aReviewRecordsWhoDecided() {
        String version = plan + "/versions/1";
        assertThat(post(version + "/proposal", "{}").expect(200).get("state").asText())
                .isEqualTo("proposed");
        post(version + "/comments", "{'text': '<b>Why?</b>', 'territory': 'East'}")
                .expect(201);
        post(version + "/comments", "{'text': 'Hm', 'territory': 'North'}").expect(400);
        JsonNode review = post(version + "/decision", "{'state': 'approved', 'note': 'Fine'}")
                .expect(200);
        assertThat(review.at("/decisions/1/author").asText()).isEqualTo(System.getProperty("user.name"));
        assertThat(review.at("/comments/0/territory").asText()).isEqualTo("East");
        send("DELETE", version + "/proposal", "").expect(409);
        JsonNode listed = get(plan + "/versions").get(0);
        assertThat(listed.get("review").asText()).isEqualTo("approved");
        assertThat(listed.get("commentCount").asInt()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE territories SET members[1] = 2 WHERE dataset_id = %d AND name = 'West'  | version 1: the content
            UPDATE territories SET members[1] = 99 WHERE dataset_id = %d AND name = 'West' | cannot be read
            UPDATE territories SET reock = 1 WHERE dataset_id = %d                         | the stored scores
            UPDATE versions SET author = 'someone else' WHERE dataset_id = %d              | version 1: the content
            UPDATE versions SET cut_edges = 0 WHERE dataset_id = %d                        | the stored scores
            UPDATE versions SET hash = 'x' WHERE dataset_id = %d AND number = 1            | version 2: the content
            DELETE FROM versions WHERE dataset_id = %d AND number = 2                      | only 1 of its 2 versions
            UPDATE edges SET border = 1 WHERE dataset_id = %d                              | revision 1: the content
            UPDATE column_values SET numbers[1] = 11 FROM columns WHERE id = column_id AND name = 'population' AND dataset_id = %d | revision 1: the content
            """)
    void verifyingCatchesARowAlteredInSql(String alteration, String fault) throws SQLException {
        post(plan + "/versions", "{'parent': 1, 'moves': {'u1': 'East'}}").expect(201);
        String verification = "/verification?plan=" + idOf(plan);
        assertThat(get(verification)).hasToString("{\"revisions\":1,\"versions\":2,\"faults\":[]}");
        Sql.tamper(database, alteration.formatted(dataset));
        assertThat(get(verification).get("faults").toString()).contains(fault);
    }

    @Test
    void theDatabaseItselfRefusesToChangeAVersion() {
        assertThatThrownBy(() -> Sql.execute(database, "UPDATE versions SET message = ''"))
                .hasMessageContaining("never change");
    }
}
