package org.bailiwick.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CentersReaderTest {
    @TempDir
    Path folder;

    private List<Center> read(String text) {
        Imported map = TestFiles.squares(folder, 2, 2);
        return CentersReader.read(TestFiles.write(folder, "centers.txt", text), map.dataset(), map.shapes())
                .centers();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "004\n001\n",
                "center\nWard 4\nward 1\n",
                "id,min,max\n4,1,2\n1,2,3\n",
                "id,Longitude,Latitude\n1,10.015,50.015\n2,9.99,50.001\n",
                "name;lat;lon\nA;50,015;10,015\nB;50,001;10,002\n",
                "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[10.015,50.015]}},"
                        + "{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[10.001,50.001]}}]}"
            })
    void findsTheVertices(String text) {
        assertThat(read(text)).extracting(Center::vertex).containsExactly("004", "001");
    }

    @Test
    void readsNamesLimitsAndWeights() {
        assertThat(read("Name,Vertex,Min,Max,Weight\nClinic,002,5,\"1,200\",1.5\n,003,,,\n"))
                .containsExactly(new Center("002", "Clinic", 5.0, 1200.0, 1.5), Center.at("003"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id/001/x7| x7 (line 3)",
                "id/001/1| both stand at",
                "id,min,max/001,5,4| minimum above",
                "lon,lat/50.01,10.01| km from the nearest",
                "001,5,9/002,5,9| no header"
            })
    void refusesWhatItCannotTrust(String text, String cause) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
