package org.bailiwick.formats.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContainerlabTest {
    private static final String LAB = """
            name: made-up
            topology:
              defaults: {kind: linux, labels: {demand: 1G}}
              kinds:
                bridge: {labels: {demand: 0G}}
              nodes:
                no:
                007: &big {labels: {demand: 5G, domain: east}}
                br: {kind: bridge}
                twin: {<<: *big}
              links:
                - endpoints: ["no:eth1", "007:eth1"]
                  vars: {capacity: 10G, risk: [duct7, bridge]}
                - type: veth
                  endpoints:
                    - {node: 007, interface: eth2}
                    - {node: no, interface: eth2}
                  vars: {capacity: 1G}
                - {endpoints: ["br:p1", "no:eth3"], vars: {capacity: 100M}}
                - {endpoints: ["br:p2", "twin:eth1"], vars: {capacity: 100M}}
                - endpoints: ["no:eth4", "host:out"]
                - {type: macvlan, endpoint: {node: twin, interface: eth9}, host-interface: enp0}
            """;

    @TempDir
    Path folder;

    @Test
    void parallelLinksFromEitherEndAddUpAndFailApart() {
        Imported lab = new Networks(folder).read(LAB);

        assertThat(Networks.links(lab)).isEqualTo("no-007 br-no br-twin");
        assertThat(Networks.megabits(lab)).containsExactly(11_000L, 100L, 100L);
        assertThat(lab.dataset().edges().physicalLinks().risks()).containsExactlyInAnyOrder("duct7;bridge", "", "", "");
        assertThat(lab.dataset().edges().physicalLinks().ids()).contains("no:eth1--007:eth1", "007:eth2--no:eth2");
        assertThat(lab.notices())
                .extracting(Notice::text)
                .contains("Links that lead out of the lab were left out: no:eth4--host:out and twin:eth9.");
    }

    @Test
    void labelsAreInheritedAndABridgeHoldsNothing() {
        Dataset lab = new Networks(folder).read(LAB).dataset();

        assertThat(((Column.Numbers) lab.column("demand").orElseThrow()).values())
                .containsExactly(1e9, 5e9, 0, 5e9);
        assertThat(IntStream.range(0, 4).mapToObj(lab.column("forbidden").orElseThrow()::text))
                .containsExactly("", "", "1", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            br:p1      | bt:p1       | line 19 has a link to "bt", which is not under "nodes"
            "br:p1",   | ''          | line 19 has a link with 1 end
            twin: {<<  | br: {<<     | line 10 repeats "br"
            {kind: bridge} | {kind: bridge | cannot be read as YAML at line 10
            '  links:' | '{{ range }}' | It is a template
            '  nodes:' | '  hosts:'  | has no nodes under "topology"
            """)
    void refusalsNameThePlace(String sound, String faulty, String message) {
        assertThat(new Networks(folder).refusal(LAB.replace(sound, faulty))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"clos02.clab.yml, 14, 16", "25-link-vars-ip.clab.yml, 3, 4"})
    void readsRealLabs(String name, int nodes, int links) {
        Dataset lab = TestFiles.load(SharedData.path("data/siting/containerlab/" + name), ReadOptions.NONE)
                .dataset();

        assertThat(lab.size()).isEqualTo(nodes);
        assertThat(lab.edges().physicalLinks().count()).isEqualTo(links);
    }
}
