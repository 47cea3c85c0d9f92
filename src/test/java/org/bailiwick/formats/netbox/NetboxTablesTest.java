package org.bailiwick.formats.netbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetboxTablesTest {
    private static final String CIRCUITS = """
            ID,Circuit ID,Provider,Type,Status,Side A,Side Z,Commit Rate,Description
            1,C-1,Northline,MPLS,Active,Leeds,York,100000,
            2,C-2,Fibreco,MPLS,Active,York,Leeds,50000,the spare
            3,C-3,Northline,MPLS,Active,York,Hull,1544,
            4,C-4,Northline,MPLS,Planned,Hull,Leeds,1000000,
            5,C-5,Northline,Internet,Active,Hull,,,
            """;
    private static final String CABLES = """
            ID,Label,Device A,Termination A,Device B,Termination B,Status,Type
            1,,sw1,ge0,sw2,ge0,Connected,CAT6
            2,,sw2,ge1,sw1,ge1,Connected,CAT6
            3,,sw2,PSU0,pdu1,Outlet 1,Connected,Power
            """;

    @TempDir
    Path folder;

    @Test
    void circuitsCountKilobitsAndShareTheirProvidersRisk() {
        Imported network = read(CIRCUITS, ReadOptions.NONE);
        Edges edges = network.dataset().edges();

        assertThat(edges.capacities()).containsExactly(150_000_000L, 1_544_000L);
        assertThat(edges.physicalLinks().ids()).containsExactly("C-1", "C-2", "C-3");
        assertThat(edges.physicalLinks().risks()).containsExactly("Northline", "Fibreco", "Northline");
        assertThat(network.notices())
                .extracting(Notice::text)
                .contains(
                        "Circuits that are not in service were left out: C-4 (line 5).",
                        "Circuits that lack a side were left out: C-5 (line 6).");
    }

    @Test
    void aRateKeepsAUnitOfItsOwn() {
        assertThat(read(CIRCUITS.replace("1544", "2 Gbps"), ReadOptions.NONE)
                        .dataset()
                        .edges()
                        .capacities())
                .containsExactly(150_000_000L, 2_000_000_000L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#DIV/0!", "about 1544"})
    void aCircuitWithoutARateIsNamed(String rate) {
        assertThatThrownBy(() -> read(CIRCUITS.replace("1544", rate), ReadOptions.NONE))
                .hasMessageContaining("York–Hull (line 4, C-3)");
    }

    @Test
    void cablesPointToThePagesOfInterfaces() {
        assertThatThrownBy(() -> read(CABLES, ReadOptions.NONE))
                .hasMessageContainingAll("netbox.csv", "power cords", "/api/dcim/interfaces/");
    }

    @Test
    void cablesAreReadWithADefaultCapacityAndAWarning() {
        Imported network = read(CABLES, ReadOptions.NONE.with(ReadOption.DEFAULT_CAPACITY, "1G"));

        assertThat(network.dataset().edges().capacities()).containsExactly(2_000_000_000L, 1_000_000_000L);
        assertThat(network.notices())
                .anyMatch(notice ->
                        notice.kind() == Notice.Kind.WARNING && notice.text().contains("power cords"));
    }

    private Imported read(String text, ReadOptions options) {
        return Importer.read(TestFiles.write(folder, "netbox.csv", text), options, Monitor.NONE);
    }
}
