package org.bailiwick.formats.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkReaderTest {
    @TempDir
    Path folder;

    private Imported read(String name, String text, ReadOptions options) {
        return TestFiles.load(TestFiles.write(folder, name, text), options);
    }

    private static List<String> links(Imported network) {
        Dataset dataset = network.dataset();
        Graph graph = dataset.graph();
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(e -> dataset.id(graph.from(e)) + dataset.id(graph.to(e)) + " "
                        + Bandwidth.format(dataset.capacities()[e]))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,capacity_gbps\na,b,0.1\nb,a,0.1\nb,c,1\nb,c,1.5\nc,c,\n",
                "Node A;Node B;Bandwidth (Mbit/s)\na;b;100\nb;c;2500\nc;b;10000\n",
                "source,target,speed,unit\na,b,100,Mbps\nb,c,2.5,Gbps\n",
                "a,b,100M\nb,c,2.5 Gbit/s\n",
                "a b 100M\nb c 2.5G\n",
                "Van;Naar;Snelheid\na;b;100M\nb;c;2,5G\n",
                "graph [ node [ id \"a\" ] node [ id \"b\" ] node [ id \"c\" ] # no flag\n edge [ source \"a\" target \"b\" bandwidth 5e7 ]"
                        + " edge [ source \"b\" target \"a\" bandwidth 5e7 ] edge [ source \"b\" target \"c\" bandwidth \"2.5G\" ] ]",
                "<graphml><key id='k' for='edge' attr.name='capacity'><default>100M</default></key><graph edgedefault='directed'>"
                        + "<edge source='a' target='b'/><edge source='b' target='a'/><node id='a'/><node id='b'/><node id='c'/>"
                        + "<edge source='b' target='c'><data key='k'>2.5G</data></edge></graph></graphml>",
                "{\"nodes\":[{\"id\":\"a\"},{\"id\":\"b\"},{\"id\":\"c\"}],\"links\":[{\"source\":\"a\",\"target\":\"b\",\"capacity\":1e8},"
                        + "{\"source\":\"b\",\"target\":\"c\",\"capacity\":2500000000}]}"
            })
    void readsTheSameNetworkInEveryForm(String text) {
        assertThat(links(read("net.txt", text, ReadOptions.NONE))).containsExactly("ab 100 Mbit/s", "bc 2.5 Gbit/s");
    }

    @Test
    void asksForMissingCapacities() {
        String text = "from,to,capacity\na,b,1G\nb,c,\nc,a,10 MB/s\n";
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read("net.csv", text, ReadOptions.NONE))
                .withMessageContaining("b–c (line 3) and c–a (line 4)")
                .satisfies(e -> assertThat(e.question().option()).isEqualTo("defaultCapacity"));
        assertThat(links(read("net.csv", text, ReadOptions.NONE.with(ReadOption.DEFAULT_CAPACITY, "5M"))))
                .containsExactly("ab 1 Gbit/s", "bc 5 Mbit/s", "ca 5 Mbit/s");
    }

    @Test
    void roadsHaveLengthsAndNoCapacities() {
        Imported roads =
                read("roads.csv", "from,to,length_km,speed\n1,2,4.5,50\n2,1,4,50\n2,3,7,80\n", ReadOptions.NONE);
        assertThat(roads.dataset().lengths()).containsExactly(4, 7);
        assertThat(roads.dataset().edges().capacities()).containsOnly(Edges.NO_CAPACITY);
        assertThat(roads.shapes().schematic()).isTrue();
    }

    @Test
    void joinsComputersWithTheirUnitsAndPositions() {
        Path computers = TestFiles.write(
                folder,
                "computers.csv",
                "Host,Name,Demand (Gbit/s),Existing,Lon,Lat\na,Ash,0.3,yes,10,50\nb,Beech,2,,10,51\nc,,1,no,,\n");
        Imported network = read(
                "net.csv",
                "from,to,capacity\na,b,1G\nb,c,1G\n",
                ReadOptions.NONE.with(ReadOption.JOIN, computers.toString()));
        Dataset dataset = network.dataset();
        assertThat(dataset.vertices().names()).containsExactly("Ash", "Beech", "c");
        assertThat(dataset.numbers("demand", "demand")).containsExactly(3e8, 2e9, 1e9);
        assertThat(dataset.numbers("existing", "existing")[0]).isEqualTo(1);
        assertThat(dataset.edges().lengths()[0]).isBetween(111_200.0, 111_300.0);
        assertThat(dataset.edges().lengths()[1]).isNaN();
        assertThat(network.shapes()
                        .vertices()
                        .get(2)
                        .distance(network.shapes().vertices().get(1)))
                .isBetween(1e-3, 0.1);
        assertThat(TestFiles.text(network.notices())).contains("no position for c");
    }

    @Test
    void warnsOfDemandsWithoutAUnitAndOfIdsThatLookAlike() {
        Path computers = TestFiles.write(folder, "computers.csv", "id,demand\nhub,2\n");
        Imported network = read(
                "net.csv",
                "from,to,capacity\nhub,b,1G\nHub,c,1G\n",
                ReadOptions.NONE.with(ReadOption.JOIN, computers.toString()));
        assertThat(TestFiles.text(network.notices())).contains("only 2 bit/s", "hub and Hub");
    }

    @Test
    void readsNoExternalEntities() {
        Path other = TestFiles.write(folder, "other.txt", "outside");
        String text = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + other.toUri()
                + "'>]><graphml><graph><node id='a'><data key='label'>&e;</data></node></graph></graphml>";
        assertThatThrownBy(() -> read("net.graphml", text, ReadOptions.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("entities");
    }

    @Test
    void refusesDeepNestingAndLooseEdges() {
        assertThatThrownBy(() -> read("a.gml", "graph [ " + "a [ ".repeat(100_000), ReadOptions.NONE))
                .hasMessageContaining("nesting");
        assertThatThrownBy(() -> read("a.graphml", "<graphml>" + "<a>".repeat(100_000), ReadOptions.NONE))
                .hasMessageContaining("nesting");
        assertThatThrownBy(() -> read("a.gml", "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", ReadOptions.NONE))
                .hasMessageContaining("no node");
        assertThatThrownBy(() -> read("a.gml", "graph [ node [ id 1 ] node [ id 1 ] ]", ReadOptions.NONE))
                .hasMessageContaining("id of its own");
    }

    @Test
    void aTableOfUnitsIsNoLinkList() {
        assertThat(read("units.csv", "id,pop,a,b,lon,lat\n1,2,1,2,10.5,50\n2,1,2,1,10.6,50\n", ReadOptions.NONE)
                        .dataset()
                        .kind())
                .isEqualTo(Dataset.Kind.MAP);
    }

    @Test
    void cablesJoinAtSitesAndCrossOnlyWhenAsked() {
        String cables = """
                {"type":"FeatureCollection","features":[
                {"type":"Feature","properties":{"capacity":"10G"},"geometry":{"type":"LineString","coordinates":[[10,50],[10.2,50]]}},
                {"type":"Feature","properties":{"capacity":"1G"},"geometry":{"type":"LineString","coordinates":[[10.1,49.9],[10.1,50.1]]}}]}""";
        Path sites = TestFiles.write(
                folder,
                "sites.csv",
                "id,demand,lon,lat\nW,2G,10,50.00002\nE,1G,10.2,50\nS,1G,10.1,49.9\nN,1G,10.1,50.1\n");
        ReadOptions options = ReadOptions.NONE.with(ReadOption.SITES, sites.toString());
        assertThat(TestFiles.text(read("cables.geojson", cables, options).notices()))
                .contains("W (2.3 m)", "cross without meeting");
        options = options.with(ReadOption.SNAP, "5");
        assertThat(links(read("cables.geojson", cables, options))).containsExactly("WE 10 Gbit/s", "SN 1 Gbit/s");
        Imported joined = read("cables.geojson", cables, options.with(ReadOption.JOIN_CROSSINGS, "true"));
        assertThat(links(joined)).containsExactly("Wj1 10 Gbit/s", "j1E 10 Gbit/s", "Sj1 1 Gbit/s", "j1N 1 Gbit/s");
        assertThat(joined.dataset().lengths()[0]).isBetween(7160.0, 7180.0);
        assertThat(joined.dataset().numbers("demand", "demand")[0]).isEqualTo(2e9);
        assertThat(joined.shapes().edges()).hasSize(4);
    }

    @Test
    void everyTopologyZooFileLoadsAndItsTwoFormatsAgree() throws IOException {
        try (Stream<Path> files = Files.list(SharedData.path("data/network/topology-zoo"))) {
            List<Path> networks =
                    files.filter(file -> file.toString().endsWith("ml")).toList();
            assertThat(networks).isNotEmpty();
            for (Path file : networks) {
                Imported network = TestFiles.load(file, ReadOptions.NONE);
                Imported twin = TestFiles.load(Path.of(file.toString().replace(".gml", ".graphml")), ReadOptions.NONE);
                assertThat(links(network)).as(file.toString()).isNotEmpty().hasSameElementsAs(links(twin));
            }
        }
    }
}
