package org.bailiwick.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;

/** Each file has a node at 500000, 0 of UTM zone 32, which is 9° E on the equator. */
class GraphCrsTest {
    private static final String NODES = """
            "nodes": [{"id": "a", "x": 500000, "y": 0, "pop": 1}, {"id": "b", "x": 501000, "y": 0, "pop": 1}]""";

    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of("dual.json", """
                        {"graph": [["crs", "EPSG:32632"]], %s, "adjacency": [[{"id": "b"}], [{"id": "a"}]]}""".formatted(NODES)),
                Arguments.of("links.json", """
                        {%s, "links": [{"source": "a", "target": "b"}], "graph": {"crs": {"init": "epsg:32632"}}}""".formatted(NODES)),
                Arguments.of("net.gml", """
                        graph [ crs "EPSG:32632" node [ id 1 x 500000 y 0 ] node [ id 2 x 501000 y 0 ]
                          edge [ source 1 target 2 ] ]"""),
                Arguments.of("net.dot", """
                        graph { crs="EPSG:32632"; a [x=500000, y=0]; b [x=501000, y=0]; a -- b }"""),
                Arguments.of("net.graphml", """
                        <graphml><graph><node id="a"><data key="x">500000</data><data key="y">0</data></node>
                          <node id="b"><data key="x">501000</data><data key="y">0</data></node>
                          <edge source="a" target="b"/><data key="crs">epsg:32632</data></graph></graphml>"""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void theSystemThatAGraphStatesPlacesItsNodes(String name, String text, @TempDir Path folder) {
        Imported read = TestFiles.load(TestFiles.write(folder, name, text), ReadOptions.NONE);

        Coordinate first = read.shapes().vertices().get(0).getCoordinate();
        assertThat(first.distance(new Coordinate(9, 0))).isCloseTo(0, within(1e-7));
        assertThat(read.dataset().edges().lengths()[0]).isCloseTo(1000.4, within(0.1));
    }
}
