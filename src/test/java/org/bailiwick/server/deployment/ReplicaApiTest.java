package org.bailiwick.server.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.bailiwick.server.Api;
import org.bailiwick.server.http.Json;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ReplicaApiTest {
    private static final String RING = "from,to,capacity\na,b,10G\nb,c,10G\nc,d,10G\nd,a,10G\n";

    private String dataset;
    private String plan;

    @BeforeEach
    void storeARing() {
        dataset = Api.newNetwork(RING);
        plan = Api.newPlan(Api.idOf(dataset));
    }

    @Test
    void theCatalogueDescribesChoicesSizesAndFiles() {
        JsonNode survive = parameter("resilient-cover", "survive");
        assertThat(survive.get("kind").asText()).isEqualTo("choices");
        assertThat(Api.texts(survive.get("choices"))).containsExactly("link", "host", "domain", "risk");
        assertThat(parameter("simultaneous-cover", "survive").get("byDefault").asText())
                .isEqualTo("none");
        assertThat(parameter("file-placement", "storage").get("kind").asText()).isEqualTo("bytes");
        assertThat(parameter("file-placement", "files").get("kind").asText()).isEqualTo("files");
    }

    @Test
    void aResilientPlacementIsExplainedAndDeployed() {
        Api.run(plan, "{'problem': 'resilient-cover', 'parameters': {'demand': '5G', 'keepHosts': ['a', 'c']}}");
        assertThat(Api.each(Api.get(plan + "/versions/1").get("findings"), "kind"))
                .contains("survives");
        assertThat(Api.each(Api.get(plan + "/versions/1/assessment").get("verdicts"), "standing"))
                .isNotEmpty()
                .doesNotContain("broken", "unknown");

        List<String> table = Api.download(plan + "/versions/1/placement");
        assertThat(table).hasSize(5).contains("a,a,a,a,1,5000000000,,,");
        assertThat(table.get(2)).isIn("b,b,a,a,0,5000000000,20000000000,c,c", "b,b,c,c,0,5000000000,20000000000,a,a");
        JsonNode groups = Json.tree(new Yaml()
                        .<Object>load(String.join("\n", Api.download(plan + "/versions/1/placement?format=ansible"))))
                .at("/all/children");
        assertThat(groups.at("/replicas/hosts").fieldNames()).toIterable().containsExactly("a", "c");
        assertThat(groups.at("/clients/hosts/b/fallback_replicas")).hasSize(1);
        JsonNode clients = Api.get(plan + "/versions/1/clients");
        assertThat(clients.at("/0/bitsPerSecond").isNull()).as("of a host").isTrue();
        assertThat(List.of(
                        clients.at("/1/replica").asInt(),
                        clients.at("/1/fallbacks/0").asInt()))
                .containsExactlyInAnyOrder(0, 2);
        assertThat(Api.download(plan + "/versions/1/export").get(0)).startsWith("id,district");
    }

    @Test
    void anImpossibleRequestNamesTheComputerAndWhatWouldHelp() {
        Api.post(dataset + "/revisions/network", """
                {'parent': 1, 'addComputers': [{'id': 'leaf', 'values': {'forbidden': 'yes'}}],
                 'addLinks': [{'from': 'a', 'to': 'leaf', 'capacity': '10G'}]}""").expect(201);
        JsonNode run = Api.run(plan, "{'problem': 'resilient-cover', 'parameters': {'demand': '5G'}}");
        assertThat(run.get("status").asText()).isEqualTo("infeasible");
        assertThat(run.get("reason").asText()).contains("leaf");
        assertThat(Api.ids(dataset + "/revisions/2", run.at("/findings/0/vertices")))
                .contains("leaf");
        assertThat(Api.each(run.get("suggestions"), "parameter")).contains("excuseStranded");
        assertThat(Api.post(
                                plan + "/runs",
                                "{'problem': 'resilient-cover', 'parameters': {'demand': '5G', 'survive': ['flood']}}")
                        .refusal(400))
                .contains("flood");
    }

    @Test
    void linkLoadsAreStoredUntilThePlanIsEdited() {
        Api.run(plan, "{'problem': 'simultaneous-cover', 'parameters': {'demand': '4G', 'keepHosts': ['a']}}");
        JsonNode loads = Api.get(plan + "/versions/1").get("linkLoads");
        JsonNode links = Api.get(dataset + "/revisions/1/network").get("links");
        assertThat(loads.valueStream()
                        .map(load -> Math.round(load.get("bitsPerSecond").asDouble() / 1e8)))
                .containsExactlyInAnyOrder(60L, 60L, 20L, 20L);
        assertThat(loads)
                .allSatisfy(
                        load -> assertThat(links.get(load.get("link").asInt()).get("edge"))
                                .isEqualTo(load.get("edge")));
        Api.post(plan + "/versions", "{'parent': 1, 'moves': {'c': null}}").expect(201);
        assertThat(Api.get(plan + "/versions/2").get("linkLoads")).isEmpty();
        assertThat(Api.get("/verification?plan=" + Api.idOf(plan)).get("faults"))
                .isEmpty();
    }

    @Test
    void aRunKeepsTheHostsOfAVersionThatTheNetworkStillHas() {
        Api.run(plan, "{'problem': 'single-cover', 'parameters': {'demand': '5G', 'keepHosts': ['a', 'd']}}");
        Api.post(dataset + "/revisions/network", "{'parent': 1, 'removeComputers': ['a']}")
                .expect(201);
        JsonNode run = Api.run(
                plan,
                "{'problem': 'resilient-cover', 'parameters': {'demand': '5G', 'keepHosts': {'plan': %d, 'version': 1}}}",
                Api.idOf(plan));
        assertThat(Api.texts(run.at("/parameters/keepHosts"))).containsExactly("d");
        assertThat(Api.each(Api.get(plan + "/versions/2").get("territories"), "name"))
                .containsExactlyInAnyOrder("b", "d");

        JsonNode transfers = Api.get(plan + "/transfers?from=1&to=2");
        assertThat(transfers.at("/warnings/0").asText())
                .contains("not in the network")
                .endsWith(": a.");
        assertThat(Api.download(plan + "/transfers/export?from=1&to=2"))
                .containsExactly("step,action,file,source,target,bytes", "1,copy,file,d,b,");
        assertThat(Api.get(plan + "/transfers?to=2").get("steps")).isEqualTo(transfers.get("steps"));
    }

    @Test
    void copiesComeBeforeDeletionsInEveryFormat() {
        Api.run(plan, "{'problem': 'single-cover', 'parameters': {'demand': '5G', 'keepHosts': ['a']}}");
        Api.run(plan, "{'problem': 'single-cover', 'parameters': {'demand': '5G', 'keepHosts': ['c']}}");
        String export = plan + "/transfers/export?from=1&to=2&fileName=run7;x&fileSize=40GB&format=";
        assertThat(Api.download(export + "csv"))
                .endsWith("1,copy,run7;x,a,c,40000000000", "2,delete,run7;x,,a,40000000000");
        assertThat(String.join("\n", Api.download(export + "rsync")))
                .containsSubsequence("rsync -a", "'run7;x'", "rm -f", "'run7;x'");
        assertThat(String.join("\n", Api.download(export + "rucio")))
                .containsSubsequence("rucio rule add", "rucio rule remove");
        assertThat(Api.each(Api.get(plan + "/transfers?from=1&to=2").get("steps"), "action"))
                .containsExactly("copy", "delete");
    }

    @Test
    void whatCannotBeDeployedIsRefused() {
        Api.post(plan + "/versions", "{'parent': 0, 'moves': {'a': 'A'}}").expect(201);
        assertThat(refusal(plan + "/versions/1/placement")).contains("rules of a replica problem");
        assertThat(refusal(plan + "/versions/1/placement?format=pdf")).contains("csv or ansible");
        assertThat(refusal(plan + "/versions/1/copies")).contains("no catalogue");
        assertThat(refusal(plan + "/transfers")).contains("to");
        assertThat(refusal(plan + "/transfers?to=1&fileSize=big")).contains("40GB");
        assertThat(refusal(plan + "/transfers?to=1&fromPlan=1")).contains("from");
        assertThat(refusal(plan + "/transfers/export?to=1&format=rsync")).contains("fileName");
        assertThat(refusal(plan + "/transfers/export?to=1&format=ftp")).contains("rucio");
        assertThat(refusal(Api.halves(Api.newMap(4)) + "/versions/1/placement")).contains("on a network");
        String other = Api.newPlan(Api.idOf(Api.newNetwork(RING)));
        Api.post(other + "/versions", "{'parent': 0, 'moves': {'a': 'A'}}").expect(201);
        assertThat(refusal(other + "/transfers?to=1&from=1&fromPlan=" + Api.idOf(plan)))
                .contains("different datasets");
        assertThat(Api.post(
                                other + "/runs",
                                "{'problem': 'single-cover', 'parameters': {'demand': 1, 'keepHosts': {'plan': %d, 'version': 1}}}",
                                Api.idOf(plan))
                        .refusal(400))
                .contains("another dataset");
        Api.send("GET", plan + "/transfers?to=9", "").expect(404);
    }

    private static String refusal(String path) {
        return Api.send("GET", path, "").refusal(400);
    }

    private static JsonNode parameter(String problem, String name) {
        JsonNode problems = Api.get("/catalogue").get("problems");
        JsonNode parameters =
                problems.get(Api.each(problems, "name").indexOf(problem)).get("parameters");
        return parameters.get(Api.each(parameters, "name").indexOf(name));
    }
}
