package org.bailiwick.formats.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Notice;
import org.bailiwick.model.PhysicalLinks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelLinksTest {
    @TempDir
    Path folder;

    private Imported read(String text) {
        return new Networks(folder).read(text);
    }

    private PhysicalLinks links(String text) {
        return read(text).dataset().edges().physicalLinks();
    }

    @Test
    void parallelLinksAddUpButFailApart() {
        Imported network = read("from,to,capacity,length,SRLG~a,b,1M,5,duct7; bridge~b,c,4M,1,n/a~a,b,2M,3,duct9");
        PhysicalLinks links = network.dataset().edges().physicalLinks();
        assertThat(Networks.megabits(network)).containsExactly(3L, 4L);
        assertThat(links.edges()).containsExactly(0, 0, 1);
        assertThat(links.ids()).containsExactly("e0.1", "e0.2", "e1");
        assertThat(links.capacities()).containsExactly(1_000_000, 2_000_000, 4_000_000);
        assertThat(links.lengths()).containsExactly(5, 3, 1);
        assertThat(links.risks()).containsExactly("duct7;bridge", "duct9", "");
        assertThat(network.notices()).extracting(Notice::text).anyMatch(text -> text.contains("fail apart: a–b"));
    }

    @Test
    void twoDirectionsAreOneLink() {
        assertThat(read("from,to,capacity~a,b,1M~b,a,1M~b,c,1M")
                        .dataset()
                        .edges()
                        .listed())
                .isNull();
        PhysicalLinks links = links("from,to,capacity,duct~a,b,1M,x~a,b,2M,y~b,a,2M,y~b,a,1M,x");
        assertThat(links.capacities()).containsExactly(1_000_000, 2_000_000);
        assertThat(links.risks()).containsExactly("x", "y");
    }

    @Test
    void aLinkHasTheRisksOfBothDirections() {
        Imported network = read("from,to,capacity,risk~a,b,1M,x~b,a,1M,y~b,a,1M,z");
        assertThat(network.dataset().edges().physicalLinks().risks()).containsExactly("x;y;z");
        assertThat(network.notices()).extracting(Notice::text).anyMatch(text -> text.contains("different risks"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph { a -- b [risk=\"1;2\"]; b -- a }",
                "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 srlg 1 srlg 2 ] edge [ source 1 target 0 ] ]",
                "{\"nodes\":[\"a\",\"b\"],\"links\":[{\"source\":\"a\",\"target\":\"b\",\"srlgs\":[1,2]},{\"source\":\"b\",\"target\":\"a\"}]}"
            })
    void eachEdgeOfAnUndirectedGraphIsALink(String text) {
        assertThat(links(text).risks()).containsExactly("1;2", "");
    }

    @Test
    void idsAreTheFilesOwnWhereTheyAreUnique() {
        assertThat(links("id,from,to,capacity~e0.1,a,b,1M~x,a,b,1M~x,b,c,1M~,a,b,1M")
                        .ids())
                .containsExactly("e0.1", "e0.1.1", "e0.1.2", "x");
    }

    @Test
    void risksThatMayBeMisspelledAreReported() {
        assertThat(read("from,to,risk~a,b,Duct7~b,c,duct7~c,d,\"duct7,bridge\"").notices())
                .extracting(Notice::text)
                .anyMatch(text -> text.contains("Duct7 and duct7"))
                .anyMatch(text -> text.contains("single risk: \"duct7,bridge\""));
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void theLinksOfAnEdgeAddUpToIt(long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("id,from,to,capacity");
        for (int row = 0; row < 40; row++) {
            text.append("~e%d,n%d,n%d,%dM"
                    .formatted(random.nextInt(40), random.nextInt(5), random.nextInt(5), 1 + random.nextInt(4)));
        }
        Edges edges = read(text.toString()).dataset().edges();
        PhysicalLinks links = edges.physicalLinks();
        long[] sums = new long[edges.graph().edgeCount()];
        for (int link = 0; link < links.count(); link++) {
            sums[links.edges()[link]] += links.capacities()[link];
        }
        assertThat(sums).isEqualTo(edges.capacities());
        assertThat(links.ids()).doesNotHaveDuplicates().hasSizeGreaterThan(sums.length);
    }
}
