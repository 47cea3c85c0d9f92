package org.bailiwick.server.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.bailiwick.server.Api;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FilePlacementApiTest {
    private static final String FILES = "file,size,maxCopies\nhot,40GB,1\ncold,10GB,1\n";
    private static final String COPIES = "file,host,pinned\nhot,a,no\ncold,b,yes\n";
    private static final String READS = "file,computer,reads\nhot,c,5\ncold,a,1\n";
    private static final String PLACE =
            "{'problem': 'file-placement', 'parameters': {'files': {'fileCatalogue': %s}, 'distance': 'hops', 'storage': '1TB'}}";

    private String dataset;
    private String plan;
    private JsonNode catalogue;

    @BeforeEach
    void placeTwoFiles() {
        dataset = Api.newNetwork("from,to,capacity\na,b,10G\nb,c,10G\n");
        plan = Api.newPlan(Api.idOf(dataset));
        catalogue = Api.uploadParts(dataset + "/file-catalogues", "file", FILES, "copies", COPIES, "reads", READS)
                .expect(201);
        JsonNode run = Api.run(plan, PLACE, catalogue.get("id"));
        assertThat(run.get("state").asText()).as(run.toString()).isEqualTo("done");
    }

    @Test
    void copiesAreStoredServedAndDeployed() {
        assertThat(Api.get(dataset + "/file-catalogues").at("/0/bytes").asDouble())
                .isEqualTo(50e9);
        JsonNode version = Api.get(plan + "/versions/1");
        assertThat(version.get("placesFiles").asBoolean()).isTrue();
        assertThat(version.at("/fileTotals/moved").asDouble()).isEqualTo(40e9);
        assertThat(version.at("/fileTotals/traffic").asDouble()).isEqualTo(10e9);
        assertThat(version.at("/parameters/files/fileCatalogue")).isEqualTo(catalogue.get("id"));

        assertThat(Api.each(Api.get(plan + "/versions/1/copies?host=c").get("files"), "file"))
                .containsExactly("hot");
        assertThat(Api.each(Api.get(plan + "/versions/1/copies?q=COL").get("files"), "file"))
                .containsExactly("cold");
        JsonNode disks = Api.get(plan + "/versions/1/disks");
        assertThat(disks.valueStream().map(disk -> disk.get("bytes").asDouble()))
                .containsExactly(0.0, 10e9, 40e9);
        assertThat(disks.at("/2/storage").asDouble()).isEqualTo(1e12);
        JsonNode second = Api.get(plan + "/versions/1/copies?offset=1&limit=1");
        assertThat(second.get("total").asInt()).isEqualTo(2);
        assertThat(Api.ids(dataset + "/revisions/1", second.at("/files/0/hosts")))
                .containsExactly("b");

        assertThat(Api.download(plan + "/versions/1/placement"))
                .containsExactly("file,size,host", "hot,40000000000,c", "cold,10000000000,b");
        assertThat(String.join("\n", Api.download(plan + "/versions/1/placement?format=ansible")))
                .containsSubsequence("\"b\":", "cold", "\"c\":", "hot");
        assertThat(Api.download(plan + "/transfers/export?to=1"))
                .endsWith("1,copy,hot,a,c,40000000000", "2,delete,hot,,a,40000000000");
        assertThat(Api.get(plan + "/versions/1/assessment").get("verdicts")).isNotEmpty();
        assertThat(Api.settled("/runs/"
                                + Api.post(plan + "/versions/1/rerun", "")
                                        .expect(202)
                                        .get("id"))
                        .get("reproduced")
                        .asBoolean())
                .isTrue();
        assertThat(Api.get("/verification?plan=" + Api.idOf(plan)).get("faults"))
                .isEmpty();
    }

    @Test
    void aRunFromThisPlacementMovesNothing() {
        JsonNode today = Api.post(plan + "/versions/1/file-catalogue", "{}").expect(201);
        assertThat(today.get("name").asText()).isEqualTo("As in Plan v1");
        Api.run(plan, PLACE, today.get("id"));
        assertThat(Api.get(plan + "/versions/2").at("/fileTotals/moved").asDouble(-1))
                .isZero();
        assertThat(Api.get(plan + "/transfers?from=1&to=2").get("steps")).isEmpty();
    }

    @Test
    void aCatalogueOutlivesARemovedComputer() {
        Api.post(dataset + "/revisions/network", "{'parent': 1, 'removeComputers': ['a']}")
                .expect(201);
        Api.post(plan + "/versions/rescore", "{'parent': 1, 'revision': 2}").expect(201);
        assertThat(Api.download(plan + "/versions/2/placement"))
                .isEqualTo(Api.download(plan + "/versions/1/placement"));
        Api.run(plan, PLACE, catalogue.get("id"));
        JsonNode transfers = Api.get(plan + "/transfers?to=3");
        assertThat(transfers.at("/steps/0/source").isNull()).isTrue();
        assertThat(transfers.at("/warnings/0").asText()).contains("no source", "hot");
    }

    @Test
    void aFaultyCatalogueIsNamedAndNotStored() {
        String catalogues = dataset + "/file-catalogues";
        assertThat(Api.uploadParts(catalogues, "file", "file,size\nhot,huge\n").refusal(400))
                .contains("huge");
        assertThat(Api.uploadParts(catalogues, "file", FILES, "reads", "file,computer,reads\nhot,z,1\n")
                        .refusal(400))
                .contains("reads.csv", "z");
        assertThat(Api.uploadParts(catalogues, "file", FILES, "copies", COPIES, "copies", COPIES)
                        .refusal(400))
                .contains("one file");
        assertThat(Api.upload(catalogues, "files.csv", FILES, "copies", "other.csv")
                        .refusal(400))
                .contains("\"copies\" must be a file");
        assertThat(Api.uploadParts("/datasets/" + Api.newMap(2) + "/file-catalogues", "file", FILES)
                        .refusal(400))
                .contains("is a map");
        assertThat(Api.get(catalogues)).hasSize(1);

        String other = Api.newPlan(Api.idOf(Api.newNetwork("from,to,capacity\na,b,1G\nb,c,1G\n")));
        assertThat(Api.post(other + "/runs", PLACE, catalogue.get("id")).refusal(404))
                .contains("catalogue");
        assertThat(Api.send("GET", plan + "/versions/1/copies?limit=0", "").refusal(400))
                .contains("limit");
        assertThat(Api.send("GET", plan + "/transfers?to=1&fileName=x", "").refusal(400))
                .contains("names its own");
        Api.run(plan, "{'problem': 'single-cover', 'parameters': {'demand': '1G'}}");
        assertThat(Api.send("GET", plan + "/transfers?from=1&to=2", "").refusal(400))
                .contains("two of a kind");
    }
}
