package org.bailiwick.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bailiwick.formats.MapFiles.SAMPLES;
import static org.bailiwick.formats.MapFiles.notices;
import static org.bailiwick.formats.MapFiles.option;
import static org.bailiwick.formats.MapFiles.pairs;
import static org.bailiwick.formats.MapFiles.read;
import static org.bailiwick.formats.MapFiles.refusal;
import static org.bailiwick.formats.MapFiles.squares;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.BadInputException.Candidate;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Point;

class ImporterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-32LE-BOM", "windows-1252"})
    void readsGeoJsonInAnyEncodingUnderAnyName(String encoding) throws IOException {
        Path file = Files.writeString(
                folder.resolve("map.txt"), squares("'id':'a','name':'Œuf'"), Charset.forName(encoding));
        assertThat(read(file).dataset().name(0)).isEqualTo("Œuf");
    }

    @Test
    void aStrayByteDoesNotGarbleTheRestOfTheText() throws IOException {
        String text = squares("'id':'a','name':'Côte'", "'id':'b','name':'Né?'");
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) 0xE9;
        Imported map = read(Files.write(folder.resolve("map.json"), bytes));
        assertThat(map.dataset().name(0)).isEqualTo("Côte");
        assertThat(notices(map)).contains("UTF-8 except for 1 character");
    }

    @Test
    void readsCoordinatesInQuotes() throws IOException {
        String text = squares("'id':'a'", "'id':'b'").replaceAll("\\d", "\"$0\"");
        assertThat(pairs(read(write("map.json", text)).dataset())).containsExactly("a-b");
        for (String noNumber : List.of("\"\"", "\"n/a\"")) {
            assertThat(refusal(write("map.json", text.replace("\"2\"", noNumber)), ReadOptions.NONE))
                    .hasMessageContaining("feature 2");
        }
    }

    @Test
    void readsOneFeatureToALine() throws IOException {
        String lines = squares("'id':'a'", "'id':'b'").replaceAll("^.*\n|]}$|,(?=\n)", "");
        assertThat(pairs(read(write("map.geojsonl", lines)).dataset())).containsExactly("a-b");
    }

    @Test
    void theCollectionsOwnPropertiesBelongToNoFeature() throws IOException {
        String text = "{\"id\":\"all\",\"properties\":{\"pop\":9},"
                + squares("'id':'a'").substring(1);
        assertThat(read(write("map.json", text)).fields()).containsExactly("id");
    }

    @Test
    void keepsLongIdsAndReadsNumbersStoredAsText() throws IOException {
        Dataset map = read(write(
                        "map.json",
                        squares(
                                "'id':9007199254740993,'pop':'1,204','vap':'900','zip':'01002'",
                                "'id':9007199254740992,'pop':7.5,'zip':'10002'")))
                .dataset();
        assertThat(map.vertices().ids()).containsExactly("9007199254740993", "9007199254740992");
        assertThat(map.populations(null)).containsExactly(1204, 7.5);
        assertThat(map.numbers("vap", "weight")[0]).isEqualTo(900);
        assertThat(map.numbers("vap", "weight")[1]).isNaN();
        assertThat(map.requireColumn("zip", "group").text(0)).isEqualTo("01002");
    }

    @Test
    void asksWhereTheIdOrThePopulationIsNotPlain() throws IOException {
        Path file = write(
                "map.json", squares("'p':'a','q':'c','POP10':1,'POP20':2", "'p':'b','q':'d','POP10':3,'POP20':4"));
        assertThat(refusal(file, ReadOptions.NONE).question())
                .isEqualTo(Question.between(
                        "id", List.of(new Candidate("p", List.of("a", "b")), new Candidate("q", List.of("c", "d")))));
        ReadOptions options = option(ReadOption.ID, "Q");
        assertThat(refusal(file, options).question())
                .isEqualTo(Question.between(
                        "population",
                        List.of(new Candidate("POP10", List.of("1", "3")), new Candidate("POP20", List.of("2", "4")))));
        Imported map = read(file, options.with(ReadOption.POPULATION, "pop20"));
        assertThat(map.dataset().populations(null)).containsExactly(2, 4);
        assertThat(map.options().get(ReadOption.ID)).hasValue("q");
    }

    @Test
    void aMapWithoutPopulationGetsOneByAJoin() throws IOException {
        Path file = write("map.json", squares("'id':'01'", "'id':'02'", "'id':'03'"));
        assertThat(notices(read(file))).contains("No field of map.json is plainly a population");
        ReadOptions join = option(ReadOption.JOIN, write("people.csv", "id,people\n2,20\n1,10\n"));
        assertThat(refusal(file, join)).hasMessageContaining(": 03.");
        Dataset map = read(file, join.with(ReadOption.SKIP_MISSING, "true")).dataset();
        assertThat(map.populations(null)).containsExactly(10, 20);
        assertThat(pairs(map)).containsExactly("01-02");
    }

    @Test
    void aFeatureWithoutAPolygonIsReportedWithItsPeople() throws IOException {
        String text = squares("'id':'a','pop':1")
                .replace("[\n", "[{\"properties\":{\"id\":\"b\",\"pop\":42},\"geometry\":null},");
        Imported map = read(write("map.json", text));
        assertThat(map.dataset().vertices().ids()).containsExactly("a");
        assertThat(notices(map)).contains("population of 42: b (feature 1)");
    }

    @Test
    void projectedGeoJsonNeedsItsSystem() throws IOException {
        String text = squares("'id':'a'").replace(",0]", ",4000000]").replace(",1]", ",4000001]");
        assertThat(refusal(write("map.json", text), ReadOptions.NONE).question())
                .isEqualTo(new Question("crs", List.of()));
        String stated = "{\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::32614\"}},";
        Dataset map = read(write("map.json", stated + text.substring(1))).dataset();
        assertThat(map.footprints().area()[0]).isCloseTo(1, within(0.01));
        assertThat(refusal(write("map.json", stated + squares("'id':'a'").substring(1)), ReadOptions.NONE))
                .hasMessageContaining("look like longitude and latitude");
    }

    @Test
    void aLooseShapefileFindsItsPartsInAnyLetterCase() throws IOException {
        List<Path> parts = new ArrayList<>();
        for (Map.Entry<String, byte[]> part :
                MapFiles.unzip("projected-feet.zip").entrySet()) {
            String name = part.getKey();
            parts.add(Files.write(
                    folder.resolve(name.endsWith("shp") ? name : name.toUpperCase(Locale.ROOT)), part.getValue()));
        }
        Path shp = Importer.mainFile(parts);
        assertThat(shp.toString()).endsWith(".shp");
        assertThat(pairs(read(shp).dataset())).hasSize(3);
        Files.delete(parts.get(parts.size() - 1));
        assertThat(pairs(read(shp).dataset())).as("without the .shx").hasSize(3);
        Files.delete(parts.stream()
                .filter(part -> part.toString().endsWith("DBF"))
                .findAny()
                .orElseThrow());
        assertThat(refusal(shp, ReadOptions.NONE)).hasMessageContaining(".dbf, which holds the attributes, is missing");
    }

    @Test
    void anArchiveOfSeveralMapsAsksWhich() throws IOException {
        Path zip = MapFiles.zip(
                folder.resolve("maps.zip"),
                new TreeMap<>(Map.of(
                        "east.geojson", squares("'id':'e'").getBytes(StandardCharsets.UTF_8),
                        "west.geojson", squares("'id':'w'").getBytes(StandardCharsets.UTF_8))));
        assertThat(refusal(zip, ReadOptions.NONE).question()).isEqualTo(new Question("layer", List.of("east", "west")));
        assertThat(read(zip, option(ReadOption.LAYER, "west")).dataset().id(0)).isEqualTo("w");
    }

    @Test
    void readsALayerOfPoints() {
        Imported places = read(SAMPLES.resolve("two-layers.gpkg"), option(ReadOption.LAYER, "polling_places"));
        assertThat(places.shapes().vertices()).isNotEmpty().allMatch(Point.class::isInstance);
        assertThat(places.dataset().footprints().hasPositions()).isTrue();
    }

    @Test
    void readsUnitsWithATableOfEdges() throws IOException {
        Path units = write("units.csv", "id;population;x;y\n1.10;1.204;0;0\n1.1;2,5;30;40\n7;0;30;0\n");
        Imported map = read(units, option(ReadOption.EDGES, write("edges.csv", "a,b\n1.10,1.1\n1.1,1.10\n7,7\n")));
        assertThat(pairs(map.dataset())).containsExactly("1.1-1.10");
        assertThat(map.dataset().populations(null)).containsExactly(1204, 2.5, 0);
        assertThat(map.dataset().lengths()).containsExactly(50);
        assertThat(map.shapes().schematic()).isTrue();
        assertThat(notices(map)).contains("with themselves", "2 parts");
        assertThat(refusal(units, option(ReadOption.EDGES, write("edges.csv", "a,b\n7,8\n"))))
                .hasMessageContaining("8 (line 2)");
    }

    @Test
    void readsListsOfNeighborsWithoutTheOutside() throws IOException {
        Path units = write("units.csv", "id,population\na,1\nb,2\nc,3\n");
        Path lists = write(
                "lists.json", "{\"OUT_OF_STATE\": [\"a\"], \"a\": [\"b\", \"OUT_OF_STATE\"], \"b\": [\"a\", \"c\"]}");
        Imported map = read(units, option(ReadOption.EDGES, lists));
        assertThat(pairs(map.dataset())).containsExactly("a-b", "b-c");
        assertThat(notices(map)).contains("OUT_OF_STATE");
        assertThat(refusal(units, option(ReadOption.EDGES, write("lists.json", "{\"d\": [\"a\"]}"))))
                .hasMessageContaining("d (pair 1)");
        assertThat(refusal(units, option(ReadOption.EDGES, write("lists.json", "{\"a\": [\"b\""))))
                .hasMessageContaining("lists.json");
    }

    @Test
    void aTableOfEdgesReplacesThePairsOfPolygons() throws IOException {
        Path file = write("map.json", squares("'id':'p'", "'id':'q'", "'id':'r'"));
        Dataset map = read(file, option(ReadOption.EDGES, write("edges.csv", "p,q\np,r\n")))
                .dataset();
        assertThat(pairs(map)).containsExactly("p-q", "p-r");
        assertThat(map.edges().borders()).containsExactly(new double[] {110_574, 0}, within(1.0));
    }

    @Test
    void readsADualGraphWithoutCoordinates() throws IOException {
        Imported map = read(write("grid.json", """
                {"directed": false, "graph": [],
                 "nodes": [{"population": 3, "area": NaN, "id": [0, 0]}, {"population": 4, "id": [0, 1]}],
                 "adjacency": [[{"shared_perim": 1, "id": [0, 1]}], [{"id": [0, 0]}]]}"""));
        assertThat(pairs(map.dataset())).containsExactly("0,0-0,1");
        assertThat(map.shapes().schematic()).isTrue();
        assertThat(map.dataset().footprints().hasPositions()).isFalse();
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource({"<!DOCTYPE html><html>, web page", "<?xml version=\"1.0\"?><gpx>, GPX", "!table, MapInfo", "Rar!, zip"})
    void namesTheFormatsThatItDoesNotRead(String start, String named) throws IOException {
        assertThat(refusal(write("map.zip", start), ReadOptions.NONE)).hasMessageContaining(named);
    }

    @Test
    void reportsItsStagesAndCanBeCancelledInEach() {
        Path file = SAMPLES.resolve("cp1252-no-cpg.zip");
        Set<String> stages = new LinkedHashSet<>();
        Importer.read(file, ReadOptions.NONE, (stage, fraction) -> stages.add(stage));
        assertThat(stages).contains("Unpacking cp1252-no-cpg.zip", "Reading wards.shp", "Finding neighbors");
        for (String last : stages) {
            assertThatThrownBy(() -> Importer.read(file, ReadOptions.NONE, (stage, fraction) -> {
                        if (stage.equals(last)) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        }
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
