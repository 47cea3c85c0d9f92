package org.bailiwick.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bailiwick.formats.MapFiles.notices;
import static org.bailiwick.formats.MapFiles.option;
import static org.bailiwick.formats.MapFiles.pairs;
import static org.bailiwick.formats.MapFiles.read;
import static org.bailiwick.formats.MapFiles.refusal;
import static org.bailiwick.formats.MapFiles.squares;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bailiwick.formats.layer.Layers;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** Maps as portals and programs hand them out. */
class DownloadedLayersTest {
    private static final String OUTER = "[[0,0],[0,4],[4,4],[4,0],[0,0]]";
    private static final String HOLE = "[[1,1],[3,1],[3,3],[1,3],[1,1]]";
    private static final String ISLAND = "[[1.5,1.5],[1.5,2.5],[2.5,2.5],[2.5,1.5],[1.5,1.5]]";

    @TempDir
    Path folder;

    @Test
    void readsKmlDataOfEveryKind() {
        Imported map = read(
                kml(placemark(
                                0,
                                "<name>Ash</name><ExtendedData><Data name='code'><displayName>Code</displayName><value>007</value></Data>"
                                        + "<Data name='population'><value>10</value></Data></ExtendedData>")
                        + placemark(
                                1,
                                "<name>Elm</name><ExtendedData><SchemaData><SimpleData name='code'>008</SimpleData>"
                                        + "<SimpleData name='population'>20</SimpleData></SchemaData></ExtendedData>")
                        + placemark(2, """
                        <name>Oak &amp; Yew</name><description><![CDATA[<html><body><table><tr><td>Oak</td></tr><tr><td><table>
                        <tr><td>code</td><td>009</td></tr><tr bgcolor="#D4E4F3"><td>population</td><td>1,030</td></tr>
                        <tr><td>note</td><td>&lt;Null&gt;</td></tr></table></td></tr></table></body></html>]]></description>""")),
                option(ReadOption.ID, "code"));
        assertThat(pairs(map.dataset())).containsExactly("007-008", "008-009");
        assertThat(map.dataset().vertices().names()).containsExactly("Ash", "Elm", "Oak & Yew");
        assertThat(values(map.dataset(), "population")).containsExactly("10", "20", "1030");
    }

    @Test
    void asksWhichFolderOfPolygonsIsTheMap() {
        Path file = kml(folder("North", named(0, "a") + named(1, "b"))
                + folder("South", named(2, "c"))
                + folder("Labels", "<Placemark><Point><coordinates>0,0</coordinates></Point></Placemark>"));
        assertThat(refusal(file, ReadOptions.NONE).question().choices())
                .containsExactly("North", "South", "all folders");
        assertThat(read(file, option(ReadOption.LAYER, "North")).dataset().size())
                .isEqualTo(2);
        assertThat(values(read(file, option(ReadOption.LAYER, "all folders")).dataset(), "folder"))
                .containsExactly("North", "North", "South");
        Path parts = kml(folder("a", named(0, "a")) + folder("b", named(1, "b")) + folder("c", named(2, "c")));
        assertThat(pairs(read(parts).dataset())).containsExactly("a-b", "b-c");
    }

    @Test
    void readsAKmzWhoseDocumentIsAnIndex() throws IOException {
        byte[] index = bytes("<kml><NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink></kml>");
        byte[] layer = Files.readAllBytes(kml(named(0, "a") + named(1, "b")));
        Path kmz = MapFiles.zip(folder.resolve("map.kmz"), Map.of("doc.kml", index, "layers/a.kml", layer));
        assertThat(pairs(read(kmz).dataset())).containsExactly("a-b");
        assertThat(refusal(MapFiles.zip(kmz, Map.of("doc.kml", index)), ReadOptions.NONE))
                .hasMessageContaining("map.kmz has 1 link");
    }

    @Test
    void kmlKeepsItsDeclaredEncodingAndReadsNoEntities() {
        String text = "<?xml version='1.0' encoding='ISO-8859-2'?><kml>" + named(0, "Łódź") + "</kml>";
        assertThat(read(TestFiles.write(folder, "a.kml", text.getBytes(Charset.forName("ISO-8859-2"))))
                        .dataset()
                        .id(0))
                .isEqualTo("Łódź");
        Path other = write("other.txt", "private");
        Path file = write(
                "b.kml",
                "<!DOCTYPE kml [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><kml>" + named(0, "&e;") + "</kml>");
        assertThat(refusal(file, ReadOptions.NONE)).hasMessageContaining("uses entities");
    }

    @Test
    void sortsEsriRingsAndKnowsItsMercator() {
        Path file = json("{'spatialReference':{'wkid':4326},'features':[{'attributes':{'id':'a'},'geometry':{'rings':["
                + HOLE + "," + ISLAND + "," + OUTER + "]}},{'attributes':{'id':'b'},'geometry':{'rings':[" + HOLE
                + "]}}]}");
        assertThat(layer(file).geometries())
                .extracting(shape -> shape.getArea())
                .containsExactly(13.0, 4.0);
        Imported point = read(json("{'features':[{'attributes':{'id':'a'},'geometry':{'x':1113194.9079,'y':0,"
                + "'spatialReference':{'wkid':102100}}}]}"));
        assertThat(point.shapes().vertices().get(0).getCoordinate().x).isCloseTo(10, within(1e-6));
        assertThat(refusal(json("{'features':[{'geometry':{'curveRings':[]}}]}"), ReadOptions.NONE))
                .hasMessageContaining("returnTrueCurves=false");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'exceededTransferLimit':true | true",
                "'exceededTransferLimit':false | false",
                "'properties':{'exceededTransferLimit':true} | true",
                "'numberMatched':90,'numberReturned':2 | true",
                "'totalFeatures':'unknown' | false",
                "'links':[{'rel':'self'},{'href':'x','rel':'next'}] | true",
                "'numberMatched':2,'links':[{'rel':'next'}] | false"
            })
    void warnsOfAPartialDownload(String marks, boolean partial) {
        String map = squares("'id':'a'", "'id':'b'");
        for (String text : List.of("{" + marks + "," + map.substring(1), map.replaceFirst("}$", "," + marks + "}"))) {
            Imported read = read(json(text));
            assertThat(notices(read).contains("is incomplete")).as(text).isEqualTo(partial);
            assertThat(read.fields()).containsExactly("id");
        }
    }

    @Test
    void putsAHoleThatIsListedFirstInItsPlace() {
        List<Path> files = List.of(
                write(
                        "a.geojson",
                        ("{'geometry':{'type':'MultiPolygon','coordinates':[[" + HOLE + "," + OUTER + "]]}}")
                                .replace('\'', '"')),
                write(
                        "a.topojson",
                        ("{'arcs':[" + HOLE + "," + OUTER + "],'objects':{'a':{'type':'Polygon','arcs':[[0],[1]]}}}")
                                .replace('\'', '"')),
                kml(
                        "<Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>1,1 3,1 3,3 1,3</coordinates></LinearRing>"
                                + "</outerBoundaryIs><innerBoundaryIs><LinearRing><coordinates>0,0 0,4 4,4 4,0</coordinates>"
                                + "</LinearRing></innerBoundaryIs></Polygon></Placemark>"),
                write("a.csv", "id;wkt\na;POLYGON((1 1,3 1,3 3,1 3,1 1),(0 0,0 4,4 4,4 0,0 0))\n"));
        for (Path file : files) {
            Imported map = read(file);
            assertThat(map.shapes().vertices().get(0).getArea()).as("%s", file).isCloseTo(12, within(1e-6));
            assertThat(notices(map)).contains("lists a hole before the outer ring");
        }
    }

    @Test
    void flattensNestedProperties() {
        Dataset map = read(json(squares("'id':'a','d':{'T':{'Total':5},'list':[1]}", "'id':'b','d':{'T':{'Total':7}}")))
                .dataset();
        assertThat(values(map, "d.T.Total")).containsExactly("5", "7");
        assertThat(map.column("d.list")).isEmpty();
    }

    @Test
    void readsShapesInATable() {
        Path file = write("wards.csv", """
                id;population;center;outline
                a;1.204,5;POINT (0.5 0.5);POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))
                b;7;POINT (1.5 0.5);multipolygon z(((1 0 9,2 0 9,2 1 9,1 1 9)))
                """);
        assertThat(pairs(read(file).dataset())).containsExactly("a-b");
        assertThat(values(read(file).dataset(), "population")).containsExactly("1204.5", "7");
        assertThat(pairs(read(file, option(ReadOption.GEOMETRY_FIELD, "center")).dataset()))
                .isEmpty();
        assertThat(refusal(write("cut.csv", "id;wkt\na;POINT(0 0)\nb;POLYGON((0 0,1 0,1"), ReadOptions.NONE))
                .hasMessageContaining("line 3 has a shape that is cut short");
        assertThat(refusal(write("two.csv", "id;old;new\na;POINT(0 0);POINT(1 1)\n"), ReadOptions.NONE)
                        .question()
                        .choices())
                .containsExactly("old", "new");
        assertThat(refusal(write("mark.csv", "id;population;wkt\na;1.204;POINT(0 0)\n"), ReadOptions.NONE)
                        .question()
                        .option())
                .isEqualTo("decimalMark");
    }

    @Test
    void aTableThatIsAMapWithoutItsShapesAsksNothingAboutThem() {
        Imported map =
                read(write("a.csv", "id;lon;lat;wkt\na;10;50;POLYGON((5000 5000,6000 5000,6000 6000,5000 5000))\n"));
        assertThat(map.shapes().vertices().get(0).toText()).isEqualTo("POINT (10 50)");
        assertThat(notices(map)).contains("shapes were not used");
    }

    @Test
    void readsLinesInATableAsANetwork() {
        Dataset roads = read(write("roads.csv", "road;wkt\nA1;LINESTRING(0 0,0 0.1)\nA2;LINESTRING(0 0.1,0.1 0.1)\n"))
                .dataset();
        assertThat(roads.kind()).isEqualTo(Dataset.Kind.NETWORK);
        assertThat(roads.size()).isEqualTo(3);
    }

    @Test
    void readsAGeoPackageWithItsSavedEditsAndTellsItsLayersApart() throws SQLException, ParseException {
        Path file = folder.resolve("open.gpkg");
        try (Connection gis = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = gis.createStatement()) {
            sql.executeUpdate("""
                    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
                    INSERT INTO gpkg_spatial_ref_sys VALUES (4326, 'EPSG', 4326, 'undefined');
                    CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
                    INSERT INTO gpkg_geometry_columns VALUES ('roads', 'geom', 'GEOMETRY', 4326), ('wards', 'geom', 'GEOMETRY', 4326);
                    CREATE TABLE roads AS SELECT x'%s' AS geom;
                    CREATE TABLE wards AS SELECT 'a' AS id, 400 AS population, x'%s' AS geom;
                    """.formatted(blob("LINESTRING(0 0,1 1)"), blob("POLYGON((0 0,1 0,1 1,0 0))")));
            sql.execute("PRAGMA journal_mode = WAL");
            sql.executeUpdate("UPDATE wards SET population = 9300");
            assertThat(values(read(file).dataset(), "population")).containsExactly("9300");
            assertThat(Layers.names(file)).containsExactlyInAnyOrder("roads", "wards");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "wards.gdb/a00000001.gdbtable, File Geodatabase",
        "wards.map, MapInfo",
        "wards.rds, sf::st_write",
        "wards.parquet, ogr2ogr map.gpkg wards.parquet",
        "people.xls, old Excel",
        "roads.osm.pbf, OpenStreetMap"
    })
    void namesForeignFormatsPackedOrNot(String name, String advice) throws IOException {
        byte[] binary = {1, 0, 2, 3, 4, 5, 6, 7, 8, 9};
        Path zip = MapFiles.zip(
                folder.resolve("a.zip"), Map.of(name, binary, "wards.dat", binary, "README.txt", bytes("Hello")));
        assertThat(refusal(zip, ReadOptions.NONE)).hasMessageContaining(advice).hasMessageNotContaining("damaged");
        assertThat(refusal(TestFiles.write(folder, name.replace('/', '_'), binary), ReadOptions.NONE))
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource({"8, 1, password", "10, 14, LZMA", "10, 93, ZSTD"})
    void aZipThatCannotBeUnpackedIsNotCalledDamaged(int offset, byte value, String reason) throws IOException {
        Path file =
                MapFiles.zip(folder.resolve("a.zip"), new TreeMap<>(Map.of("a.geojson", bytes(squares("'id':'a'")))));
        byte[] zip = Files.readAllBytes(file);
        int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        Files.write(file, ByteBuffer.wrap(zip).put(directory + offset, value).array());
        assertThat(refusal(file, ReadOptions.NONE)).hasMessageContaining(reason).hasMessageNotContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void blamesTheEncodingOnlyWhereItWasAGuess(String encoding) {
        Path file = TestFiles.write(folder, "a.json", "{\"name\":\"é\" x}".getBytes(Charset.forName(encoding)));
        assertThat(refusal(file, ReadOptions.NONE).getMessage().contains("encoding"))
                .isEqualTo(!encoding.equals("UTF-8"));
    }

    private static String blob(String wkt) throws ParseException {
        return "4750000000000000" + HexFormat.of().formatHex(new WKBWriter().write(new WKTReader().read(wkt)));
    }

    private static List<String> values(Dataset map, String column) {
        return IntStream.range(0, map.size())
                .mapToObj(map.column(column).orElseThrow()::text)
                .toList();
    }

    private static Layer layer(Path file) {
        return Layers.read(file, new Reading(ReadOptions.NONE, Monitor.NONE));
    }

    private static String folder(String name, String content) {
        return "<Folder><name>" + name + "</name>" + content + "</Folder>";
    }

    private static String named(int x, String name) {
        return placemark(x, "<name>" + name + "</name>");
    }

    private static String placemark(int x, String data) {
        return "<Placemark>" + data + """
                <MultiGeometry><Point><coordinates>%1$d,0</coordinates></Point><Polygon><outerBoundaryIs><LinearRing>
                <coordinates>%1$d,0,0 %2$d, 0, 0
                %2$d,1 %1$d,1 %1$d,0</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark>
                """.formatted(x, x + 1);
    }

    private Path kml(String content) {
        return write(
                "map.kml",
                "\n<?xml version='1.0'?><kml><Document xsi:schemaLocation='x'>" + content + "</Document></kml>");
    }

    private Path json(String text) {
        return write("map.json", text.replace('\'', '"'));
    }

    private Path write(String name, String text) {
        return TestFiles.write(folder, name, text);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
