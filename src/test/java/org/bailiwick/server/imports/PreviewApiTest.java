package org.bailiwick.server.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.server.Api.each;
import static org.bailiwick.server.Api.get;
import static org.bailiwick.server.Api.newMap;
import static org.bailiwick.server.Api.newPlan;
import static org.bailiwick.server.Api.post;
import static org.bailiwick.server.Api.run;
import static org.bailiwick.server.Api.upload;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

/** What can be seen before anything is stored or queued. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class PreviewApiTest {
    @Test
    void aPlanWithTwoDistrictColumnsAsksWithTheirValues() {
        String path = "/datasets/" + newMap(2) + "/previews/plan";
        String table = "id,house district,senate district\nu0,1,A\nu1,2,A\nu2,2,B\n";

        JsonNode question = upload(path, "plan.csv", table).expect(400).get("question");
        assertThat(question.get("option").asText()).isEqualTo("districtField");
        assertThat(question.at("/candidates/0/samples")).hasToString("[\"1\",\"2\"]");

        JsonNode preview = upload(path, "plan.csv", table, "districtField", "senate district")
                .expect(200);
        assertThat(each(preview.get("territories"), "name")).containsExactly("A", "B");
        assertThat(preview.get("unassignedCount").asInt()).isEqualTo(1);
        assertThat(each(preview.get("roles"), "field")).contains("id", "senate district");
    }

    @Test
    void centersAndJoinsAreShownAndNotStored() {
        String dataset = "/datasets/" + newMap(2);

        JsonNode centers = upload(dataset + "/previews/centers", "depots.csv", "name,lon,lat\nDepot,0.015,40.015\n")
                .expect(200);
        JsonNode joined = upload(
                        dataset + "/revisions/join?preview=true",
                        "new.csv",
                        "id,population\nu0,11\nu1,12\nu2,13\nu3,14\n")
                .expect(200);

        assertThat(each(centers.get("centers"), "vertex")).containsExactly("u3");
        assertThat(each(joined.get("roles"), "option")).contains("joinId", "population");
        assertThat(get(dataset + "/center-sets")).isEmpty();
        assertThat(get(dataset).get("latestRevision").asInt()).isEqualTo(1);
    }

    @Test
    void theBoundsInPeopleAreTheSameBeforeAndAfterARun() {
        String plan = newPlan(newMap(4));
        String request = "{'problem': 'districts', 'parameters': {'count': 2, 'tolerance': '5%%'}, 'steps': 1}";

        JsonNode before = post(plan + "/runs/limits", request).expect(200);
        assertThat(before.at("/sentences/0").asText()).contains("76 to 84 people");
        assertThat(get(plan + "/versions")).isEmpty();

        run(plan, request);
        assertThat(get(plan + "/versions/1/limits")).isEqualTo(before);
    }
}
