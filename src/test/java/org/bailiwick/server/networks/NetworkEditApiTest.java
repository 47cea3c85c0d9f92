package org.bailiwick.server.networks;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.bailiwick.server.Api;
import org.bailiwick.server.Sql;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class NetworkEditApiTest {
    /** Two parallel links, and then a thin one. */
    private static final String LINE = "from,to,capacity,risk\na,b,10G,duct7\na,b,10G,\nb,c,1G,\n";

    private static final String COVER = "{'problem': 'single-cover', 'parameters': {'demand': '5G'}}";

    @Inject
    DataSource database;

    @Test
    void parallelLinksAreReadBackFromTheTablesAndFailApart() {
        String dataset = Api.newNetwork("from,to,capacity\na,b,10G\na,b,10G\n");
        // A later revision is read from the tables, and not remembered from the import.
        edit(dataset, 1, "'changeComputers': [{'id': 'a', 'name': 'Alpha'}]").expect(201);
        JsonNode links = Api.get(dataset + "/revisions/2/network").get("links");
        assertThat(Api.each(links, "edge")).containsExactly("0", "0");
        assertThat(Api.get(dataset + "/revisions/2/units/0").get("links")).isEqualTo(links);

        String plan = Api.newPlan(Api.idOf(dataset));
        String survive = "{'problem': 'resilient-cover', 'parameters': {'demand': '10G', 'survive': ['link']}}";
        assertThat(objective(plan, Api.run(plan, survive))).isEqualTo(1);
        edit(
                        dataset,
                        2,
                        "'changeLinks': [{'id': %s, 'capacity': '20G'}], 'removeLinks': [%s]"
                                .formatted(links.at("/0/id"), links.at("/1/id")))
                .expect(201);
        assertThat(objective(plan, Api.run(plan, survive))).isEqualTo(2);
        assertVerified(plan);
    }

    @Test
    void upgradingALinkIsAComparisonOfTwoVersions() throws SQLException {
        String dataset = Api.newNetwork(LINE);
        String plan = Api.newPlan(Api.idOf(dataset));
        Api.run(plan, COVER);
        JsonNode before = Api.get(dataset + "/revisions/1/network");

        JsonNode revision = edit(
                        dataset,
                        1,
                        "'changeLinks': [{'id': %s, 'capacity': '10G'}]".formatted(before.at("/links/2/id")))
                .expect(201);
        assertThat(Api.texts(revision.get("changes"))).containsExactly("Changed capacity: b–c 1 Gbit/s → 10 Gbit/s.");
        Api.run(plan, COVER);

        JsonNode diff = Api.get(plan + "/diff?from=1&to=2");
        assertThat(diff.get("networkChanges")).isEqualTo(revision.get("changes"));
        assertThat(diff.at("/scores/0/name").asText()).isEqualTo("objective");
        assertThat(diff.at("/scores/0/change").asInt()).isEqualTo(-1);
        assertThat(Api.get(dataset + "/revisions/1/network")).isEqualTo(before);
        edit(dataset, 2, "'changeLinks': [{'id': %s, 'risk': ''}]".formatted(before.at("/links/0/id")))
                .expect(201);
        assertThat(Api.each(Api.get(dataset + "/revisions/3/network").get("links"), "id"))
                .isEqualTo(Api.each(before.get("links"), "id"));
        assertThat(Sql.count(database, "vertices WHERE dataset_id = " + Api.idOf(dataset)))
                .as("shared rows")
                .isEqualTo(3);
        assertThat(Sql.count(database, "edges WHERE dataset_id = " + Api.idOf(dataset)))
                .isEqualTo(4);
        assertVerified(plan);
    }

    @Test
    void computersComeAndGoWhileOlderVersionsKeepTheirMeaning() throws SQLException {
        String dataset = Api.newNetwork(LINE);
        String plan = Api.newPlan(Api.idOf(dataset));
        Api.post(plan + "/versions", "{'parent': 0, 'moves': {'a': 'A', 'b': 'A', 'c': 'C'}}")
                .expect(201);
        Api.post(
                        plan + "/versions",
                        "{'parent': 1, 'territories': [{'name': 'A', 'center': 'a'}, {'name': 'C', 'center': 'c'}]}")
                .expect(201);
        List<String> exported = Api.download(plan + "/versions/2/export");

        edit(
                        dataset,
                        1,
                        "'removeComputers': ['a'], 'addComputers': [{'id': 'd', 'name': 'Delta'}], 'addLinks': [{'from': 'c', 'to': 'd', 'capacity': '40G'}]")
                .expect(201);
        assertThat(Api.texts(Api.get(dataset + "/revisions/2/graph").get("ids")))
                .containsExactly("b", "c", "d");
        assertThat(Api.each(Api.get(dataset + "/units?q=delta"), "index")).containsExactly("2");
        assertThat(Api.each(Api.get(dataset + "/revisions/2/units/1").get("links"), "capacity"))
                .containsExactlyInAnyOrder("1000000000", "40000000000");
        assertThat(given().get("/api" + dataset + "/revisions/2/tiles/0/0/0").asByteArray())
                .asString(StandardCharsets.ISO_8859_1)
                .contains("Delta");

        JsonNode carried = Api.post(plan + "/versions/rescore", "{'parent': 2, 'revision': 2}")
                .expect(201);
        assertThat(Api.each(carried.get("notices"), "text"))
                .anyMatch(text -> text.contains("lost what was at a"))
                .anyMatch(text -> text.startsWith("Now unassigned: b and Delta"));
        JsonNode kept = Api.get(plan + "/versions/3").get("territories");
        assertThat(kept).hasSize(1);
        assertThat(Api.ids(dataset + "/revisions/2", kept.at("/0/members"))).containsExactly("c");
        assertThat(Api.texts(Api.get(plan + "/diff?from=2&to=3").get("sitesGone")))
                .containsExactly("a");
        assertThat(Api.get(plan + "/history?unit=c")).hasSize(1);
        assertThat(Api.download(plan + "/versions/2/export")).isEqualTo(exported);
        assertThat(Sql.count(
                        database,
                        "memberships WHERE version = 3 AND code = 'c' AND is_center AND plan_id = " + Api.idOf(plan)))
                .isOne();
        assertThat(Sql.count(database, "computers WHERE code <> 'a' AND dataset_id = " + Api.idOf(dataset)))
                .isEqualTo(3);
        assertThat(Sql.count(database, "links WHERE dataset_id = " + Api.idOf(dataset)))
                .isEqualTo(2);
        assertVerified(plan);
    }

    @Test
    void whatIsSetOnComputersBindsTheNextRun() {
        String dataset = Api.newNetwork(LINE);
        edit(dataset, 1, """
                'changeComputers': [
                  {'id': 'a', 'values': {'demand': '5G', 'forbidden': 'yes', 'domain': 'West', 'storage': '20TB'}},
                  {'id': 'b', 'values': {'demand': '5G', 'cost': '7', 'supply': '40G'}},
                  {'id': 'c', 'values': {'demand': '0', 'existing': 'yes'}}]""").expect(201);
        JsonNode attributes = Api.get(dataset + "/revisions/2/network").get("attributes");
        assertThat(Api.each(attributes, "name"))
                .containsExactly("demand", "cost", "existing", "forbidden", "domain", "storage", "supply");
        assertThat(Api.texts(attributes.at("/4/values"))).containsExactly("West", "", "");
        assertThat(attributes.at("/5/values/0").asText()).isEqualTo("20 TB");

        String plan = Api.newPlan(Api.idOf(dataset));
        assertThat(objective(plan, Api.run(plan, "{'problem': 'single-cover'}")))
                .isEqualTo(7);
        assertThat(Api.each(Api.get(plan + "/versions/1").get("territories"), "name"))
                .containsExactlyInAnyOrder("b", "c");
        assertVerified(plan);
    }

    @Test
    void aNewerFileKeepsWhatWasSetByHand() {
        String dataset = Api.newNetwork(LINE);
        edit(dataset, 1, "'changeComputers': [{'id': 'c', 'values': {'cost': '3'}}]")
                .expect(201);
        String newer = "from,to,capacity\nd,c,2G\nc,b,1G\n";

        JsonNode preview = Api.upload(dataset + "/revisions/file?preview=true", "new.csv", newer, "parent", "2")
                .expect(200);
        assertThat(Api.texts(preview.get("changes"))).contains("Computers removed: a.", "Computers added: d.");
        assertThat(Api.get(dataset).get("latestRevision").asInt()).isEqualTo(2);
        JsonNode stored = Api.upload(dataset + "/revisions/file", "new.csv", newer, "parent", "2")
                .expect(201);
        assertThat(stored.get("changes")).isEqualTo(preview.get("changes"));
        int c = Api.texts(Api.get(dataset + "/revisions/3/graph").get("ids")).indexOf("c");
        assertThat(Api.get(dataset + "/revisions/3/network")
                        .at("/attributes/0/values/" + c)
                        .asText())
                .isEqualTo("3");

        assertThat(Api.upload(dataset + "/revisions/file", "new.csv", newer, "parent", "3")
                        .refusal(400))
                .contains("same as before");
        assertThat(Api.upload(dataset + "/revisions/file", "new.csv", "from,to,capacity\nx,y,1G\n", "parent", "3")
                        .refusal(400))
                .contains("No computer in this file");
        assertThat(Api.upload(dataset + "/revisions/file", "map.geojson", Api.grid(2), "parent", "3")
                        .refusal(400))
                .contains("holds a map");
        assertThat(Api.upload(dataset + "/revisions/file", "new.csv", newer).refusal(400))
                .contains("parent");
        Api.upload(dataset + "/revisions/file", "new.csv", LINE, "parent", "2").expect(409);
        assertVerified(Api.newPlan(Api.idOf(dataset)));
    }

    @Test
    void linksBetweenPlacesOnTheEarthAreMeasured() throws IOException {
        String example = Files.readString(Path.of("src/main/resources/examples/research-network.graphml"));
        String dataset = "/datasets/"
                + Api.upload("/datasets", "net.graphml", example).expect(201).get("id");
        JsonNode revision = edit(dataset, 1, """
                'addComputers': [{'id': 'north', 'lon': -109.6, 'lat': 45.2}],
                'addLinks': [{'from': 'alder', 'to': 'north', 'capacity': '1G'}]""").expect(201);
        assertThat(revision.at("/map/bounds/3").asDouble()).isGreaterThanOrEqualTo(45.2);
        assertThat(Api.each(revision.get("notices"), "text"))
                .anyMatch(text -> text.startsWith("There is no demand for north"));
        assertThat(Api.get(dataset + "/revisions/2/units/12")
                        .at("/links/0/length")
                        .asDouble())
                .isBetween(111_000.0, 111_300.0);
        edit(dataset, 2, "'changeComputers': [{'id': 'north', 'lon': -109.6, 'lat': 46.2}]")
                .expect(201);
        assertThat(Api.get(dataset + "/revisions/3/units/12")
                        .at("/links/0/length")
                        .asDouble())
                .isBetween(222_000.0, 222_600.0);
        assertVerified(Api.newPlan(Api.idOf(dataset)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'removeComputers': ['z']                                             | z
            'removeComputers': ['a', 'b', 'c']                                   | needs a computer
            'addComputers': [{'id': 'a'}]                                        | already
            'addComputers': [{'id': ' '}]                                        | a name of
            'addComputers': [null]                                               | addComputers
            'changeComputers': [{'id': 'z', 'name': 'Z'}]                        | no computer
            'changeComputers': [{'id': 'a', 'lon': 3}]                           | latitude
            'changeComputers': [{'id': 'a', 'values': {'demand': 'much'}}]       | bandwidth such as
            'changeComputers': [{'id': 'a', 'values': {'cost': '-1'}}]           | 0 or more
            'changeComputers': [{'id': 'a', 'values': {'colour': 'red'}}]        | no column
            'addLinks': [{'from': 'a', 'to': 'a', 'capacity': '1G'}]             | both ends
            'addLinks': [{'from': 'a', 'to': 'z', 'capacity': '1G'}]             | no computer
            'addLinks': [{'from': 'a', 'to': 'c'}]                               | a capacity
            'addLinks': [{'from': 'a', 'to': 'c', 'capacity': '-1G'}]            | bandwidth such as
            'addLinks': [{'from': 'a', 'to': 'c', 'capacity': '1G', 'length': -1}] | 0 or more
            'changeLinks': [{'id': 'z', 'capacity': '1G'}]                       | no link
            'removeLinks': ['z']                                                 | no link
            'removeLinks': []                                                    | same as before
            """)
    void aFaultyEditStoresNothing(String change, String complaint) throws SQLException {
        String dataset = Api.newNetwork(LINE);
        assertThat(edit(dataset, 1, change).refusal(400)).contains(complaint);
        assertThat(Api.get(dataset).get("latestRevision").asInt()).isOne();
        assertThat(Sql.count(database, "topologies WHERE dataset_id = " + Api.idOf(dataset)))
                .isZero();
    }

    @Test
    void onlyTheLatestRevisionOfANetworkIsEdited() {
        String dataset = Api.newNetwork(LINE);
        edit(dataset, 1, "'removeComputers': ['c']").expect(201);
        assertThat(edit(dataset, 1, "'removeComputers': ['a']")
                        .expect(409)
                        .get("latest")
                        .asInt())
                .isEqualTo(2);
        String map = "/datasets/" + Api.newMap(2);
        assertThat(edit(map, 1, "'removeComputers': ['u0']").refusal(400)).contains("Only a network");
        assertThat(Api.send("GET", map + "/revisions/1/network", "").refusal(400))
                .contains("Only a network");
    }

    @Test
    void aNetworkMayLoseAllItsLinksAndGetOthers() {
        String dataset = Api.newNetwork(LINE);
        edit(dataset, 1, "'removeComputers': ['b']").expect(201);
        assertThat(Api.get(dataset + "/revisions/2/network").get("links")).isEmpty();
        edit(dataset, 2, "'addLinks': [{'from': 'a', 'to': 'c', 'capacity': '5G'}]")
                .expect(201);
        String plan = Api.newPlan(Api.idOf(dataset));
        assertThat(objective(plan, Api.run(plan, COVER))).isEqualTo(1);
        assertVerified(plan);
    }

    @Test
    void anAlteredLinkIsFound() throws SQLException {
        String dataset = Api.newNetwork(LINE);
        String plan = Api.newPlan(Api.idOf(dataset));
        String change = "UPDATE edge_links SET risk = '%s' WHERE risk = '%s' AND dataset_id = " + Api.idOf(dataset);
        assertThatThrownBy(() -> Sql.execute(database, change.formatted("duct8", "duct7")))
                .isInstanceOf(SQLException.class);
        Sql.tamper(database, change.formatted("duct8", "duct7"));
        assertThat(Api.get("/verification?plan=" + Api.idOf(plan)).get("faults"))
                .hasSize(1);
        Sql.tamper(database, change.formatted("duct7", "duct8"));
        assertVerified(plan);
    }

    private static Api.Answer edit(String dataset, int parent, String changes) {
        return Api.post(dataset + "/revisions/network", "{'parent': %d, %s}", parent, changes);
    }

    private static int objective(String plan, JsonNode run) {
        assertThat(run.get("state").asText()).as(run.toString()).isEqualTo("done");
        return Api.get(plan + "/versions/" + run.get("version"))
                .at("/solve/objective")
                .asInt();
    }

    private static void assertVerified(String plan) {
        assertThat(Api.get("/verification?plan=" + Api.idOf(plan)).get("faults"))
                .isEmpty();
    }
}
