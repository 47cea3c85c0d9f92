package org.bailiwick.server.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bailiwick.server.Api.each;
import static org.bailiwick.server.Api.get;
import static org.bailiwick.server.Api.grid;
import static org.bailiwick.server.Api.idOf;
import static org.bailiwick.server.Api.newMap;
import static org.bailiwick.server.Api.newPlan;
import static org.bailiwick.server.Api.post;
import static org.bailiwick.server.Api.send;
import static org.bailiwick.server.Api.settled;
import static org.bailiwick.server.Api.upload;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.sql.DataSource;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.server.Sql;
import org.bailiwick.testing.Datasets;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class DatasetApiTest {
    private static final String UNCLEAR = grid(2).replace("\"population\":10", "\"adults\":7,\"children\":3");

    @Inject
    DataSource database;

    @Test
    void aStoredMapHasItsGraphColumnsAndTiles() {
        String dataset = "/datasets/" + newMap(4);
        JsonNode revision = get(dataset).at("/revisions/0");
        assertThat(revision.at("/population/total").asDouble()).isEqualTo(160);
        assertThat(revision.get("countyColumn").asText()).isEqualTo("county");
        JsonNode graph = get(dataset + "/revisions/1/graph");
        assertThat(graph.get("from")).hasSize(24);
        assertThat(graph.at("/lon/1").asDouble()).isEqualTo(0.015);
        assertThat(get(dataset + "/revisions/1/column?name=county")
                        .at("/values/15")
                        .asText())
                .isEqualTo("C1");
        assertThat(get(dataset + "/revisions/1/units/0").get("neighbors")).hasToString("[1,4]");
        assertThat(each(get(dataset + "/units?q=UNIT 1"), "id"))
                .startsWith("u1", "u10")
                .hasSize(7);
        assertThat(get(dataset + "/units?q=_")).isEmpty();
        String tile = revision.at("/map/tiles").asText().replace("{z}/{x}/{y}", "8/128/96");
        assertThat(RestAssured.get(tile)
                        .then()
                        .header("Content-Encoding", "gzip")
                        .extract()
                        .asByteArray())
                .hasSizeGreaterThan(500);
    }

    @Test
    void anImportIsPreviewedCorrectedAndOnlyThenStored() throws SQLException {
        String path = "/imports/"
                + upload("/imports", "town.geojson", UNCLEAR, "name", "Previewed", "population", "voters")
                        .expect(202)
                        .get("id")
                        .asText();
        assertThat(settled(path).at("/problem/question/option").asText()).isEqualTo("population");
        post(path + "/store", "{}").expect(409);

        upload(path + "/options", "", "", "population", "adults").expect(202);
        JsonNode preview = settled(path).get("preview");
        assertThat(preview.at("/population/total").asInt()).isEqualTo(28);
        assertThat(RestAssured.get(preview.at("/map/tiles").asText().replace("{z}/{x}/{y}", "8/128/96"))
                        .asByteArray())
                .isNotEmpty();
        assertThat(Sql.count(database, "datasets WHERE name = 'Previewed'")).isZero();

        post(path + "/store", "{}").expect(202);
        assertThat(get("/datasets/" + settled(path).get("dataset")).get("name").asText())
                .isEqualTo("Previewed");
        post(path + "/store", "{}").expect(409);
        send("DELETE", path, "").expect(204);
        send("GET", path, "").expect(404);
    }

    @Test
    void badInputStoresNothing() throws SQLException {
        assertThat(upload("/datasets", "twice.geojson", grid(2).replace("u1", "u0"), "name", "Refused", "id", "id")
                        .refusal(400))
                .contains("twice.geojson", "u0");
        assertThat(upload("/datasets", "map.geojson", grid(2), "name", "Refused", "join", "people.csv")
                        .refusal(400))
                .contains("needs a file");
        assertThat(upload("/datasets", "map.geojson", grid(2), "name", "Refused", "populaton", "x")
                        .refusal(400))
                .contains("populaton");
        assertThat(upload("/datasets", "", "", "name", "Refused").refusal(400)).contains("no file");
        assertThat(Sql.count(database, "datasets WHERE name = 'Refused'")).isZero();
    }

    @Test
    void aStoreThatIsCancelledHalfwayLeavesNothing() throws SQLException {
        Dataset dataset = Datasets.grid(2, 2, v -> 1);
        Shapes shapes = new Shapes(Collections.nCopies(4, Shapes.point(0, 0)), List.of(), false);
        Imported imported = new Imported(dataset, shapes, List.of(), ReadOptions.NONE, List.of());
        Monitor cancelling = (stage, fraction) -> {
            if (stage.equals("Storing neighbors")) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> writer.store(imported, "Cancelled", "", "tester", cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(Sql.count(database, "datasets WHERE name = 'Cancelled'")).isZero();
    }

    @Inject
    DatasetWriter writer;

    @Test
    void revisionsChangeNeighborsAndPopulationsWithoutCopyingTheRest() throws SQLException {
        long id = newMap(2);
        String revisions = "/datasets/" + id + "/revisions";
        post(revisions, "{'parent': 1, 'addNeighbors': [['u0', 'u3']], 'removeNeighbors': [['u1', 'u0']]}")
                .expect(201);
        assertThat(post(revisions, "{'parent': 1, 'addNeighbors': [['u1', 'u2']]}")
                        .expect(409)
                        .get("latest")
                        .asInt())
                .isEqualTo(2);
        assertThat(post(revisions, "{'parent': 2, 'addNeighbors': [['u3', 'u0']]}")
                        .refusal(400))
                .contains("already");
        assertThat(get(revisions + "/2/units/0").get("neighbors")).hasToString("[2,3]");
        assertThat(get(revisions + "/1/units/0").get("neighbors")).hasToString("[1,2]");
        assertThat(get(revisions + "/2/graph").get("added")).hasToString("[3]");

        String table = "id,pop2030\nu0,1\nu1,2\nu2,3\nu3,4\n";
        upload(revisions + "/join?preview=true", "new.csv", table, "population", "pop2030")
                .expect(200);
        JsonNode third = upload(revisions + "/join", "new.csv", table, "population", "pop2030")
                .expect(201);
        assertThat(third.get("number").asInt()).isEqualTo(3);
        assertThat(get(revisions + "/3/graph").get("populations")).hasToString("[1,2,3,4]");
        assertThat(post(revisions, "{'parent': 3, 'population': 'population'}")
                        .expect(201)
                        .at("/population/total")
                        .asInt())
                .isEqualTo(40);

        assertThat(Sql.count(database, "units WHERE dataset_id = " + id)).isEqualTo(4);
        assertThat(Sql.count(database, "neighbor_pairs WHERE dataset_id = " + id))
                .isEqualTo(5);
        assertThat(Sql.count(database, "columns WHERE name = 'county' AND dataset_id = " + id))
                .isEqualTo(1);
        assertThat(Sql.count(database, "unit_populations WHERE code = 'u2' AND people = 3 AND dataset_id = " + id))
                .isEqualTo(1);
        assertThat(get("/verification?plan=" + idOf(newPlan(id))).get("faults")).isEmpty();
    }

    @Test
    void failuresOfHttpItselfAreProblemDetails() {
        assertThat(send("GET", "/nothing", "").refusal(404)).contains("/api/nothing");
        assertThat(send("GET", "/datasets/999999", "").refusal(404)).contains("dataset 999999");
        send("PUT", "/plans", "{}").expect(405);
        send("GET", "/plans/1/diff?from=one&to=2", "").expect(400);
        assertThat(post("/plans", "{'dataset': ").refusal(400)).contains("not valid JSON");
        assertThat(post("/plans", "{'dataset': 'x'}").refusal(400)).contains("\"dataset\"");
        assertThat(post("/plans", "{'name': 'x'}").refusal(400)).isEqualTo("\"dataset\" is missing.");
        assertThat(post("/plans", "{'datset': 1}").refusal(400)).contains("datset", "dataset");
        assertThat(post("/plans", "null").refusal(400)).contains("JSON body");
        post("/datasets", "{}").expect(415);
    }

    @Test
    void openApiAndTheCatalogueDescribeTheServer() {
        assertThat(RestAssured.get("/q/openapi").asString())
                .contains("/api/plans/{id}/runs", "application/problem+json", "defaultCapacity", "- queued")
                .doesNotContain("FileSystem");
        JsonNode catalogue = get("/catalogue");
        assertThat(catalogue.get("problems")).hasSameSizeAs(Catalogue.all());
        assertThat(catalogue.at("/problems/0/kinds/0").asText()).isIn("map", "network");
    }
}
