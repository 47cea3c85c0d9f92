package org.bailiwick.server.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.bailiwick.server.Api;
import org.bailiwick.server.Sql;
import org.bailiwick.server.http.Json;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ExamplesTest {
    @Inject
    Examples examples;

    @Inject
    DataSource database;

    @Test
    void eachExampleIsStoredOnceAndSolved() throws SQLException {
        examples.storeAll();
        examples.storeAll();
        assertThat(Sql.count(database, "datasets WHERE author = 'Bailiwick'")).isEqualTo(3);
        List<JsonNode> plans = Api.get("/plans")
                .valueStream()
                .filter(plan -> plan.get("author").asText().equals("Bailiwick"))
                .toList();
        assertThat(plans).hasSize(3).allSatisfy(plan -> {
            JsonNode run = Api.settled(
                    "/runs/" + Api.get("/runs?plan=" + plan.get("id")).at("/0/id"));
            assertThat(run.get("state").asText()).as(run.toString()).isEqualTo("done");
        });
        String resilient = "/plans/"
                + plans.get(Api.each(Json.tree(plans), "name").indexOf("Survive any one failure"))
                        .get("id");
        assertThat(Api.each(Api.get(resilient + "/versions/1").get("findings"), "text"))
                .anyMatch(text -> text.contains("any one of 42 failures"));
        Api.run(resilient, "{'problem': 'single-cover'}");
        String failures =
                "{'analysis': 'failures', 'problem': 'resilient-cover', 'parameters': {'survive': 'link,host,domain,risk'}, 'start': {'version': %d}}";
        assertThat(Api.post(resilient + "/analyses", failures, 1).expect(200).get("rows"))
                .isEmpty();
        assertThat(Api.post(resilient + "/analyses", failures, 2).expect(200).get("rows"))
                .isNotEmpty();
    }
}
