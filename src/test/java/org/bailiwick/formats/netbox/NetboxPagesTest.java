package org.bailiwick.formats.netbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.graph.Components;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetboxPagesTest {
    private static final String TEN_GIGABITS = "10gbase-x-sfpp";
    private static final String UPLINK = """
            {"id": 19, "name": "wan", "device": {"id": 1, "name": "sw"}, "type": {"value": "1000base-t"},
             "enabled": true, "link_peers": [{"id": 3, "circuit": {"id": 7, "cid": "K-7"}}],
             "connected_endpoints": [{"id": 1, "name": "Cloud"}],
             "connected_endpoints_type": "circuits.providernetwork", "connected_endpoints_reachable": true}""";
    private static final String FIRST =
            page(5, port(11, TEN_GIGABITS, "", 21), port(12, TEN_GIGABITS, "\"speed\": 2500000,", 22), UPLINK);
    private static final String SECOND = page(5, port(21, "25gbase-x-sfp28", "", 11), port(22, TEN_GIGABITS, "", 12));
    private static final String DEVICES = page(2, device(1, "North"), device(2, "South"));
    private static final String CIRCUITS = page(1, """
            {"id": 7, "cid": "K-7", "provider": {"id": 1, "name": "Fibreco"}, "status": {"value": "active"},
             "commit_rate": 200000}""");

    @TempDir
    Path folder;

    @Test
    void eachLinkCountsOnceAtItsSlowestPart() {
        Dataset network = read(FIRST, SECOND, DEVICES, CIRCUITS).dataset();
        PhysicalLinks links = network.edges().physicalLinks();

        assertThat(network.vertices().ids()).containsExactly("1", "2", "provider-network-1");
        assertThat(network.edges().capacities()).containsExactly(12_500_000_000L, 200_000_000L);
        assertThat(links.capacities()).containsExactlyInAnyOrder(10_000_000_000L, 2_500_000_000L, 200_000_000L);
        assertThat(links.risks()).containsExactly("", "", "Fibreco");
        assertThat(links.ids()).contains("sw:p11--sw:p21");
        assertThat(column(network, "domain")).containsExactly("North", "South", "");
        assertThat(column(network, "rack")).containsExactly("North / Closet", "South / Closet", "");
        assertThat(column(network, "forbidden")).containsExactly("", "", "1");
        assertThat(column(network, "demand")).containsExactly("2000000000", "2000000000", "");
    }

    @Test
    void racksAreTheDomainsOfASingleSite() {
        Dataset network = read(FIRST, SECOND, DEVICES.replace("South", "North")).dataset();

        assertThat(column(network, "domain")).containsExactly("North / Closet", "North / Closet (2)", "");
    }

    @Test
    void warnsThatACircuitMayBeSlower() {
        Imported network = read(FIRST + "\n" + SECOND);

        assertThat(network.dataset().edges().capacities()).contains(1_000_000_000L);
        assertThat(network.notices()).extracting(Notice::text).anyMatch(text -> text.endsWith("for them: K-7."));
    }

    @Test
    void looseFilesAFolderAndAZipGiveTheSameNetwork() throws IOException {
        Path zip = folder.resolve("netbox.zip");
        Map<String, String> entries =
                Map.of("interfaces/1.json", FIRST, "interfaces/2.json", SECOND, "circuits/1.json", CIRCUITS);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        Path loose = Importer.mainFile(write(CIRCUITS, "[" + SECOND + "," + FIRST + "]", SECOND));

        for (Path input : List.of(zip, loose, folder)) {
            assertThat(load(input).dataset().edges().capacities()).containsExactly(12_500_000_000L, 200_000_000L);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "enabled": false,           | Links of disabled or management interfaces were left out: sw:p12--sw:p22.
            "mgmt_only": true,          | Links of disabled or management interfaces were left out: sw:p12--sw:p22.
            """)
    void eitherEndTakesALinkOutOfUse(String setting, String notice) {
        Imported network = read(FIRST, page(5, port(21, TEN_GIGABITS, "", 11), port(22, TEN_GIGABITS, setting, 12)));

        assertThat(network.dataset().edges().capacities()).startsWith(10_000_000_000L);
        assertThat(network.notices()).extracting(Notice::text).contains(notice);
    }

    @Test
    void aPlannedCircuitIsNoLink() {
        assertThat(read(FIRST, SECOND, CIRCUITS.replace("active", "planned"))
                        .dataset()
                        .size())
                .isEqualTo(2);
    }

    @Test
    void theStrandsOfABreakoutCableShareItsRateAndItsFate() {
        PhysicalLinks links = read(page(
                        3,
                        port(11, "40gbase-x-qsfpp", "", 21, 31),
                        port(21, "100gbase-x-qsfp28", "", 11),
                        port(31, TEN_GIGABITS, "", 11)))
                .dataset()
                .edges()
                .physicalLinks();

        assertThat(links.capacities()).containsExactly(20_000_000_000L, 10_000_000_000L);
        assertThat(links.risks()).containsExactly("sw:p11", "sw:p11");
    }

    @ParameterizedTest
    @CsvSource({
        "100base-tx, 100e6",
        "2.5gbase-t, 2.5e9",
        "1.6tbase-cr8, 1.6e12",
        "32gfc-sfp28, 32e9",
        "sonet-oc3, 155.52e6"
    })
    void aTypeGivesItsRate(String type, double bitsPerSecond) {
        assertThat(read(page(1, port(11, type, "", 21))).dataset().edges().capacities())
                .containsExactly((long) bitsPerSecond);
    }

    @Test
    void asksForTheRateOfATypeThatHasNone() {
        assertRefused(
                "sw:p12--sw:p22). Fill it in, or give a default capacity",
                page(2, port(11, TEN_GIGABITS, "", 21), port(12, "ieee802.11ac", "", 22)));
    }

    @Test
    void refusesAMissingPageEvenIfAnotherIsGivenTwice() {
        assertRefused("page0.json and page1.json hold only 3 of NetBox's 5 interfaces. Follow the link", FIRST, FIRST);
    }

    @Test
    void theCountMayFollowTheRows() {
        assertRefused("only 1 of NetBox's 2 interfaces", "// saved\n{\"results\": [" + UPLINK + "], \"count\": 2.0}");
    }

    @Test
    void refusesAnOldDownloadBesideANewOne() {
        assertRefused("in both page0.json and page2.json", FIRST, SECOND, page(1, UPLINK));
    }

    @Test
    void refusesPagesWithoutInterfaces() {
        assertRefused("Save the pages of /api/dcim/interfaces/", DEVICES, CIRCUITS);
    }

    @Test
    void readsNetboxsDemonstration() {
        Dataset network = load(SharedData.path("data/siting/netbox-demo")).dataset();

        assertThat(network.size()).isEqualTo(32);
        assertThat(network.graph().edgeCount()).isEqualTo(32);
        assertThat(network.edges().physicalLinks().capacities()).hasSize(51);
        assertThat(IntStream.range(0, 51)
                        .filter(link -> network.edges().physicalLinks().capacities()[link] == 10_000_000_000L))
                .hasSize(12);
        assertThat(List.of(Components.of(network.graph()).members()))
                .extracting(part -> part.length)
                .containsExactlyInAnyOrder(27, 5);
    }

    private void assertRefused(String message, String... pages) {
        assertThatThrownBy(() -> read(pages))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private Imported read(String... pages) {
        return load(write(pages).get(0));
    }

    private static Imported load(Path file) {
        return Importer.read(file, ReadOptions.NONE, Monitor.NONE);
    }

    private List<Path> write(String... pages) {
        return IntStream.range(0, pages.length)
                .mapToObj(i -> TestFiles.write(folder, "page" + i + ".json", pages[i]))
                .toList();
    }

    private static List<String> column(Dataset network, String name) {
        return IntStream.range(0, network.size())
                .mapToObj(network.column(name).orElseThrow()::text)
                .toList();
    }

    private static String page(int count, String... rows) {
        return "{\"count\": " + count + ", \"next\": null, \"previous\": null, \"results\": [" + String.join(",", rows)
                + "]}";
    }

    /** The tens of an interface's id are its device's id. All devices have the same name. */
    private static String port(int id, String type, String settings, int... far) {
        List<String> ends =
                IntStream.of(far).mapToObj(end -> "{" + identity(end) + "}").toList();
        return "{" + identity(id) + ", " + settings + " \"lag\": null, \"type\": {\"value\": \"" + type
                + "\"}, \"connected_endpoints\": " + ends
                + ", \"connected_endpoints_type\": \"dcim.interface\", \"connected_endpoints_reachable\": true}";
    }

    private static String identity(int port) {
        return "\"id\": %d, \"name\": \"p%d\", \"device\": {\"id\": %d, \"name\": \"sw\"}"
                .formatted(port, port, port / 10);
    }

    private static String device(int id, String site) {
        return """
                {"id": %d, "name": "sw", "role": {"name": "Switch"}, "site": {"id": 9, "name": "%s"},
                 "rack": {"id": %d, "name": "Closet"}, "custom_fields": {"demand": "2G", "owner": null}}""".formatted(id, site, id);
    }
}
