package org.bailiwick.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.ServiceCost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CostReaderTest {
    @TempDir
    Path folder;

    private List<ServiceCost> read(String text) {
        return CostReader.read(
                TestFiles.write(folder, "costs.csv", text),
                TestFiles.squares(folder, 2, 2).dataset());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vertex,center,cost\n002,001,5\n003,001,6.5\n002,004,7\n001,004,0\n",
                "distance;depot;unit\n5;1;2\n6,5;1;3\n7;4;2\n0;4;1\n",
                "001,004,remark,id\n5,7,far,002\n6.5,,,003\n,0,,001\n",
                "OBJECTID,OriginID,DestinationID,DestinationRank,Total_Minutes\n1,1,2,1,5\n2,1,3,2,6.5\n3,4,2,2,7\n4,4,1,1,0\n",
                "5,2,1\n6.5,3,1\n7,2,4\n0,1,4\n",
                "1,2,5\n1,3,6.5\n4,2,7\n4,1,0\n",
                "id,001,004\n002,5,7\n003,6.5,\n001,,0\n",
                ",Ward 1,Ward 2,Ward 3\nWard 1,,5,6.5\nWard 4,0,7,\n"
            })
    void readsLongAndWideTables(String text) {
        assertThat(read(text))
                .containsExactlyInAnyOrder(
                        new ServiceCost("002", "001", 5),
                        new ServiceCost("003", "001", 6.5),
                        new ServiceCost("002", "004", 7),
                        new ServiceCost("001", "004", 0));
    }

    @Test
    void saysThatABlankCostForbidsItsPair() {
        Reading reading = new Reading(ReadOptions.NONE, Monitor.NONE);
        Path file = TestFiles.write(folder, "costs.csv", "unit,center,cost\n001,001,\n002,001,5\n003,001,n/a\n");
        CostReader.read(file, TestFiles.squares(folder, 2, 2).dataset(), reading);
        assertThat(TestFiles.text(reading.notices())).contains("leaves 1 cost blank, the first in line 4");
    }

    @Test
    void asksBetweenTwoKindsOfCost() {
        String text = "unit,depot,distance,minutes\n002,001,5,9\n003,001,6,8\n";
        assertThatThrownBy(() -> read(text)).hasMessageContaining("distance (5; 6), minutes (9; 8)");
        assertThat(CostReader.read(
                        TestFiles.write(folder, "costs.csv", text),
                        TestFiles.squares(folder, 2, 2).dataset(),
                        ReadOptions.NONE.with(ReadOption.COST_FIELD, "minutes")))
                .containsExactly(new ServiceCost("002", "001", 9), new ServiceCost("003", "001", 8));
    }

    @Test
    void refusesUnknownIdsAndTwoCostsForAPair() {
        assertThatThrownBy(() -> read("id,001,009\n002,5,7\n003,5,7\n")).hasMessageContaining("009");
        assertThatThrownBy(() -> read("1,2,3\n1,3,4\n1,9,2\n")).hasMessageContaining("line 3 has \"9\"");
        assertThatThrownBy(() -> read("vertex,center,cost\n002,001,5\n2,1,6\n"))
                .hasMessageContaining("already costs 5");
    }
}
