package org.bailiwick.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.LengthUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeighborPairsTest {
    private static final String SQUARE = "1-2 1-3 2-4 3-4";

    @TempDir
    Path folder;

    /** Four units in a square. In the text, ~ ends a line. */
    private Imported read(String name, String text, ReadOptions options) {
        Path units = TestFiles.write(folder, "units.csv", "id,population,rank\n1,5,2\n2,5,3\n3,5,4\n4,5,1\n");
        Path edges = TestFiles.write(folder, name, text.replace('~', '\n') + "\n");
        return TestFiles.load(units, options.with(ReadOption.ID, "id").with(ReadOption.EDGES, edges.toString()));
    }

    private Imported read(String text) {
        return read("edges.csv", text, ReadOptions.NONE);
    }

    private static String pairs(Imported map) {
        Graph graph = map.dataset().graph();
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(e ->
                        map.dataset().id(graph.from(e)) + "-" + map.dataset().id(graph.to(e)))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2~1,3~2,4~3,4",
                "1,2,4~1,3,1~2,4,1~3,4,2",
                "nr,ka,lo~1,3,4~2,1,3~3,2,4~4,1,2",
                "edge,unit1,unit2~1,3,4~2,1,3~3,2,4~4,1,2",
                "gmina,sąsiad,opis~1,2,x~1,3,y~2,4,x~3,4,y",
                "focal,neighbor,weight~1,2,1~1,3,1~2,4,1~3,4,1",
                "src_FID,nbr_FID,src_id,nbr_id~2,3,1,2~2,4,1,3~3,1,2,4~4,1,3,4",
                "id,n1,n2,n3~1,2,3,~2,4,,~3,4,0,0~4,,,",
                "id,count,nb_a,nb_b~1,2,2,3~2,1,4,~3,1,4,",
                "id,left,right~1,2,3~2,1,4~3,1,4~4,2,3",
                "id,neighbors~1,2;3~2,1;4~3,4~4,",
                "id;voisins~1;2 3~2;1 4~3;1 4~4;2 3",
                "id,adjacent~1,\"['2', '3']\"~2,[4]~3,[4]~4,[]",
                "1 2 3~2 4~3 4~4",
                "1,2,3~2,1,4~3,1,4~4,2,3",
                ",1,2,3,4~1,0,1,1,0~2,1,0,0,1~3,1,0,0,1~4,0,1,1,0",
                "0 4 square id~1 2~2 3~2 2~1 4~3 2~1 4~4 2~2 3",
                "0 4 square rank~2 2~3 4~3 1~1~4 1~1~1 0~",
                "0 4 square id~1 2 0.5~1 3 0.5~2 4 1~3 4 1"
            })
    void readsTheSamePairsInEveryLayoutAndAgainWithTheOptionsItTook(String text) {
        Imported map = read(text);
        assertThat(pairs(map)).isEqualTo(SQUARE);
        assertThat(map.dataset().edges().lengths()).containsOnly(Double.NaN);
        assertThat(pairs(read("edges.csv", text, map.options()))).isEqualTo(SQUARE);
    }

    @Test
    void cornersCountOnlyUnderQueenAndABorderIsNoDistance() {
        String text = "OBJECTID,src_id,nbr_id,AREA,LENGTH,NODE_COUNT~1,1,2,0,670,0~2,1,3,8,0,0~3,1,4,0,0,1"
                + "~4,2,4,0,1100,0~5,3,4,0,670,0";
        assertThat(pairs(read(text))).isEqualTo(SQUARE);
        assertThat(read(text).dataset().edges().lengths()).containsOnly(Double.NaN);
        assertThat(pairs(read("edges.csv", text, ReadOptions.NONE.with(ReadOption.CONTIGUITY, "queen"))))
                .isEqualTo("1-2 1-3 1-4 2-4 3-4");
    }

    @Test
    void asksBetweenThreeColumnsOfIds() {
        String text = "ka,lo,mu~1,2,4~1,3,4~2,4,1~3,4,1";
        assertThatThrownBy(() -> read(text)).hasMessageContaining("not plain which column");
        ReadOptions named = ReadOptions.NONE.with(ReadOption.FROM_FIELD, "ka").with(ReadOption.TO_FIELD, "lo");
        assertThat(pairs(read("edges.csv", text, named))).isEqualTo(SQUARE);
    }

    private Imported readWards(String units, String edges) {
        Path table = TestFiles.write(folder, "edges.csv", edges.replace('~', '\n'));
        return TestFiles.load(
                TestFiles.write(folder, "wards.csv", units.replace('~', '\n')),
                ReadOptions.NONE.with(ReadOption.EDGES, table.toString()));
    }

    @Test
    void pairsMayNameUnitsByAnotherKeyWithTheSameNumbers() {
        String wards = "OBJECTID,WARD_NO,population~1,3,5~2,1,5~3,4,5~4,2,5";
        assertThat(pairs(readWards(wards, "src_OBJECTID,nbr_OBJECTID~1,2~2,3~3,4")))
                .isEqualTo("3-1 1-4 4-2");
        assertThat(pairs(readWards(wards, "src_WARD_NO,nbr_WARD_NO~3,1~1,4~4,2")))
                .isEqualTo("3-1 1-4 4-2");
        assertThatThrownBy(() -> readWards(wards, "from,to~1,2~2,3~3,4")).hasMessageContaining("WARD_NO and OBJECTID");
        String codes = "OBJECTID,GEOID,population~1,c7,5~2,a7,5~3,b7,5";
        assertThat(pairs(readWards(codes, "1,2~2,3"))).isEqualTo("c7-a7 a7-b7");
    }

    @Test
    void readsDistancesWithTheirUnits() {
        Edges edges = read("from,to,distance~1,2,2 km~1,3,300 m").dataset().edges();
        assertThat(edges.lengths()).containsExactly(2000, 300);
        assertThat(edges.lengthUnit()).isEqualTo(LengthUnit.METRES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        edges.csv | id,n1,n2~1,2,3~2,1,9~3,1,4   | 9 (line 3)
        edges.csv | from,to,rank~1,7,2~2,8,3     | 7 (line 2)
        edges.csv | from,to~1,2~2,               | an empty id (line 3)
        edges.gal | 4~1 2~2 3~2 1~1              | announces 4 units but lists 2
        edges.gal | 2~1 2~2~2 1~1                | line 2
        edges.csv | 0,1,1~1,0,0~1,0,0            | does not name its units
        """)
    void refusesWhatItCannotPlace(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text, ReadOptions.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDualGraphKeepsItsSharedBorders() {
        Path file = TestFiles.write(folder, "graph.json", """
                {"nodes": [{"population": 3, "id": 0}, {"population": 4, "id": 1}],
                 "adjacency": [[{"shared_perim": 12.5, "id": 1}], [{"id": 0, "shared_perim": 12.5}]]}""");
        assertThat(TestFiles.load(file, ReadOptions.NONE).dataset().edges().borders())
                .containsExactly(12.5);
    }

    @Test
    void blocksThatStreetsKeepApartGetASnappingDistanceThatJoinsThem() {
        String block = "{'type':'Feature','properties':{'id':'b%d','population':1},'geometry':{'type':'Polygon',"
                + "'coordinates':[[[%2$s,%3$s],[%4$s,%3$s],[%4$s,%5$s],[%2$s,%5$s],[%2$s,%3$s]]]}}";
        String features = IntStream.range(0, 16)
                .mapToObj(b -> {
                    double x = 10 + 0.001 * (b % 4);
                    double y = 1 + 0.001 * Math.floorDiv(b, 4);
                    return String.format(Locale.ROOT, block, b, x, y, x + 0.00089, y + 0.00089);
                })
                .collect(Collectors.joining(",", "{'type':'FeatureCollection','features':[", "]}"));
        Path file = TestFiles.write(folder, "blocks.geojson", features.replace('\'', '"'));
        assertThat(TestFiles.text(TestFiles.load(file, ReadOptions.NONE).notices()))
                .contains("--snap 20");
        Dataset snapped = TestFiles.load(file, ReadOptions.NONE.with(ReadOption.SNAP, "20"))
                .dataset();
        assertThat(snapped.graph().edgeCount()).isEqualTo(24);
    }
}
