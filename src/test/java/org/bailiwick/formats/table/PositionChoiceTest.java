package org.bailiwick.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class PositionChoiceTest {
    @TempDir
    Path folder;

    /** The cells are those of the first unit and of the second, after their id and population. */
    private Imported read(String cells, ReadOptions options) {
        String[] rows = cells.split("\\|", -1);
        String text = "id,pop," + rows[0] + "\na,5," + rows[1] + "\nb,7," + rows[2] + "\n";
        return TestFiles.load(TestFiles.write(folder, "units.csv", text), options);
    }

    private static void assertFirstAt(Imported map, double lon, double lat) {
        Coordinate place = map.shapes().vertices().get(0).getCoordinate();
        assertThat(map.shapes().schematic()).isFalse();
        assertThat(place.x).isCloseTo(lon, within(3e-5));
        assertThat(place.y).isCloseTo(lat, within(3e-5));
    }

    @Test
    void namesTheRecordOfACellThatIsNoCoordinate() {
        assertThatThrownBy(() -> read("lon,lat|-93.625,42.125|#DIV/0!,42.5", ReadOptions.NONE))
                .hasMessageContaining("record 2 has \"#DIV/0!\" under \"lon\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LAT_DD,LONG_DD|42.125,-93.625|42.5,-93.1",
                "INTPTLAT20,INTPTLON20|+42.1250,-093.6250|+42.5000,-093.1000",
                "Latitud,Longitud|42.125,-93.625|42.5,-93.1",
                "school_lat,school_lng|42.125,-93.625|42.5,-93.1",
                "centroid_x,centroid_y|-93.625,42.125|-93.1,42.5",
                "location|\"(42.125, -93.625)\"|\"(42.511, -93.111)\"",
                "lat,lon|42°7'30\"N,93°37'30\"W|42.5,-93.1",
                "votes_x,votes_y,lon,lat|3,4,-93.625,42.125|5,6,-93.1,42.5",
                "lon,lat,longitude,latitude|-93.625,42.125,,|-93.1,42.5,-93.1,42.5"
            })
    void findsThePositionsOfUnits(String cells) {
        assertFirstAt(read(cells, ReadOptions.NONE), -93.625, 42.125);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "home_lon,home_lat,work_lon,work_lat|1.5,2.5,10.125,50.125|1.6,2.6,10.5,50.5; work_lon; work_lat",
                "lon,lat,longitude,latitude|10.125,50.125,1.5,2.5|10.5,50.5,1.6,2.6; lon; lat",
                "u,v|50.125,10.125|50.511,10.511; v; u",
                "place|50.125 10.125|50.511 10.511; place (second number); place (first number)"
            })
    void asksInDoubtAndTakesTheAnswer(String cells, String x, String y) {
        assertThatThrownBy(() -> read(cells, ReadOptions.NONE))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.question().choices()).contains(x));
        assertFirstAt(
                read(cells, ReadOptions.NONE.with(ReadOption.X_FIELD, x).with(ReadOption.Y_FIELD, y)), 10.125, 50.125);
    }

    @Test
    void unitsWithNeighborsNeedNoPositionAndSoAreNotAsked() {
        Path edges = TestFiles.write(folder, "edges.csv", "from,to\na,b\n");
        Imported map = read(
                "votes_x,votes_y,share,rate|3,4,0.125,0.375|5,6,0.625,0.875",
                ReadOptions.NONE.with(ReadOption.EDGES, edges.toString()));
        assertThat(map.dataset().footprints().hasPositions()).isFalse();
    }

    /** The places are PROJ's. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:2100, 476000, 4203000, 23.728433, 37.976910, ''",
        "EPSG:26715, 450000, 4650000, -93.603958, 42.002345, North American Datum 1927",
        "EPSG:2383, 500000, 3400000, 114.000000, 30.720603, no conversion to WGS 84 is known",
        "EPSG:25832, 1900000, 5500000, 27.840712, 48.084835, km outside the area"
    })
    void aPlaceThatMayBeOffIsTold(String code, int x, int y, double lon, double lat, String warning) {
        Imported map =
                read("x,y|%d,%d|%d,%d".formatted(x, y, x + 900, y + 900), ReadOptions.NONE.with(ReadOption.CRS, code));
        assertFirstAt(map, lon, lat);
        assertThat(map.notices().stream().filter(notice -> notice.text().matches(".*(datum|outside).*")))
                .hasSize(warning.isEmpty() ? 0 : 1)
                .allMatch(notice -> notice.text().contains(warning));
    }
}
