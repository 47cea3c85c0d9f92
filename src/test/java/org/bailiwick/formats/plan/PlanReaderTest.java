package org.bailiwick.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Territory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanReaderTest {
    @TempDir
    Path folder;

    private ImportedPlan read(Imported on, String text, boolean allowOverlap) {
        return PlanReader.read(TestFiles.write(folder, "plan.csv", text), on.dataset(), on.shapes(), allowOverlap);
    }

    static List<String> describe(List<Territory> territories) {
        return territories.stream()
                .map(t -> t.name() + " " + t.center() + " " + Arrays.toString(t.members()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,district\n001,10\n002,2\n003,\n004,2\n",
                "003,\n001,10\n002,2\n004,2\n",
                "1|10\n2|2\n4|2\n4|2\n",
                "District;Name;GEOID\n10;Ward 1;1\n2;Ward 2;2\n2;Ward 4;4\n",
                "Plan of 2020\n\nward name,team\nWard 1,10\nward 2,2\nWARD 4,2\n"
            })
    void readsAssignments(String text) {
        ImportedPlan plan = read(TestFiles.squares(folder, 2, 2), text, false);
        assertThat(describe(plan.territories())).containsExactly("2 -1 [1, 3]", "10 -1 [0]");
        assertThat(TestFiles.text(plan.notices())).contains("unassigned: Ward 3");
    }

    @Test
    void oneMessageNamesConflictsAndUnknownIds() {
        Imported map = TestFiles.squares(folder, 2, 2);
        assertThatThrownBy(() -> read(map, "x9,A\n001,A\n002,B\n001,B\n", false))
                .hasMessageContaining("001 (A on line 2 and B on line 4)")
                .hasMessageContaining("x9 (line 1)");
        assertThat(describe(read(map, "001,A\n002,B\n001,B\n", true).territories()))
                .containsExactly("A -1 [0]", "B -1 [0, 1]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hbr\nmil\n", "host\nHarborview\nMillbrook", "id,name\nhbr,Harborview\nmil,Millbrook\n"})
    void aListOfHostsIsAPlacement(String text) {
        assertThat(describe(read(TestFiles.backbone(folder), text, false).territories()))
                .containsExactly("Harborview 0 [0]", "Millbrook 2 [2]");
    }

    @Test
    void naIsANameInAnExportAndForAHostOfThatName() {
        Imported map = TestFiles.squares(folder, 2, 2);
        assertThat(describe(read(map, "id,district\n001,NA\n002,B\n", false).territories()))
                .containsExactly("B -1 [1]");
        assertThat(describe(read(map, "id,district,is_center\n001,NA,1\n002,B,1\n", false)
                        .territories()))
                .containsExactly("B 1 [1]", "NA 0 [0]");
        Imported network = Importer.read(
                TestFiles.write(folder, "links.csv", "from,to,capacity\nNA,EU,1G\n"), ReadOptions.NONE, Monitor.NONE);
        assertThat(describe(read(network, "id,district\nNA,NA\nEU,NA\n", false).territories()))
                .containsExactly("NA 0 [0, 1]");
    }

    @Test
    void aMistypedFirstHostIsNoHeader() {
        assertThatThrownBy(() -> read(TestFiles.backbone(folder), "hrb\nmil\n", false))
                .hasMessageContaining("hrb (line 1)");
    }

    @Test
    void unitsGoToTheForeignPolygonsThatTheyLieIn() {
        String outlines = """
                {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"NAME":"West"},
                "geometry":{"type":"Polygon","coordinates":[[[9.9,49.9],[10.011,49.9],[10.009,50.1],[9.9,50.1],[9.9,49.9]]]}}]}""";
        assertThat(describe(
                        read(TestFiles.squares(folder, 2, 2), outlines, false).territories()))
                .containsExactly("West -1 [0, 2]");
    }
}
