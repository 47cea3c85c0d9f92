package org.bailiwick.server.erasure;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.bailiwick.server.Api;
import org.bailiwick.server.Sql;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ErasureApiTest {
    @Inject
    Erasures erasures;

    @Inject
    DataSource database;

    @Test
    void aPlanThatWasBroughtFromAnErasedDatasetStays() {
        long erased = Api.newMap(4);
        String source = Api.halves(erased);
        String plan = Api.newPlan(Api.newMap(4));
        Api.post(plan + "/versions/transfer", "{'parent': 0, 'source': {'plan': %d, 'version': 1}}", Api.idOf(source))
                .expect(201);
        JsonNode before = Api.get(plan + "/versions/1");
        List<String> cached = List.of(
                "/datasets/" + erased + "/revisions/1/graph",
                "/datasets/" + erased + "/revisions/1/tiles/0/0/0",
                source + "/versions/1");
        cached.forEach(path -> given().get("/api" + path).then().statusCode(200));

        erasures.erase(erased, "grid", "ada");

        cached.forEach(path -> Api.send("GET", path, "").expect(404));
        assertThat(Api.get(plan + "/versions/1")).isEqualTo(before);
        assertThat(Api.get("/verification?plan=" + Api.idOf(plan)).get("faults"))
                .isEmpty();
        JsonNode record = Api.get("/erasures").get(0);
        assertThat(record.get("author").asText()).isEqualTo("ada");
        assertThat(record.at("/plans/0").asLong()).isEqualTo(Api.idOf(source));
        assertThat(record.get("versionCount").asInt()).isOne();
    }

    @Test
    void anotherNameErasesNothing() throws SQLException {
        long dataset = Api.newMap(2);
        assertThatThrownBy(() -> erasures.erase(dataset, "Grid", "ada")).hasMessageContaining("nothing was erased");
        assertThat(Api.post("/erasures", "{'dataset': %d, 'name': 'grid'}", dataset)
                        .refusal(403))
                .contains("no accounts");
        assertThat(Sql.count(database, "vertices WHERE dataset_id = " + dataset))
                .isEqualTo(4);
        assertThat(Sql.count(database, "erasures WHERE dataset_id = " + dataset))
                .isZero();
    }

    @Test
    void historyAndTheRecordStayGuardedAfterwards() {
        erasures.erase(Api.newMap(2), "grid", "ada");
        for (String sql : List.of("DELETE FROM erasures", "UPDATE erasures SET author = ''", "DELETE FROM comments")) {
            assertThatThrownBy(() -> Sql.execute(database, sql)).hasMessageContaining("never change");
        }
    }

    @Test
    void aRunUnderWayEndsAndFreesItsWorkers() throws SQLException {
        long dataset = Api.newMap(20);
        String run = "/runs/"
                + Api.post(
                                Api.newPlan(dataset) + "/runs",
                                "{'problem': 'districts', 'parameters': {'count': 7, 'tolerance': 0.05, 'objective': 'cut-edges'}, 'timeLimit': 600, 'seeds': 4}")
                        .expect(202)
                        .get("id");
        await().atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .until(() -> !Api.get(run).get("progress").isEmpty());

        erasures.erase(dataset, "grid", "ada");

        Api.send("GET", run, "").expect(404);
        assertThat(Sql.count(database, "scheduled_tasks WHERE task_instance LIKE '" + Api.idOf(run) + "/%'"))
                .isZero();
        JsonNode next = Api.run(Api.newPlan(Api.newMap(2)), "{'problem': 'districts', 'parameters': {'count': 2}}");
        assertThat(next.get("state").asText()).isEqualTo("done");
    }
}
