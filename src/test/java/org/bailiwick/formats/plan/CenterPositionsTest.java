package org.bailiwick.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
import org.bailiwick.model.FilledRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The map's ids are 001 to 004, which row numbers match. The centers stand in 004 and 001. */
class CenterPositionsTest {
    private static final String UTM = "id,name,X_COORD,Y_COORD|1,A,572720,5540790|2,B,572020,5539670";

    @TempDir
    Path folder;

    private ImportedCenters read(String rows, Optional<CoordinateSystem> mapSystem, ReadOptions options) {
        Imported map = TestFiles.squares(folder, 2, 2);
        return CentersReader.read(write("centers.csv", rows), map.dataset(), map.shapes(), mapSystem, options);
    }

    private ImportedCenters read(String rows, ReadOptions options) {
        return read(rows, Optional.empty(), options);
    }

    private Path write(String name, String rows) {
        return TestFiles.write(folder, name, rows.replace('|', '\n') + "\n");
    }

    private static void assertPlaced(ImportedCenters read) {
        assertThat(read.centers()).extracting(Center::vertex).containsExactly("004", "001");
    }

    private static void assertAsks(ReadOption option, ThrowingCallable reading) {
        assertThatThrownBy(reading)
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(Objects.requireNonNull(e.question()).option())
                                .isEqualTo(option.key()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,LAT_DD,LONG_DD|1,50.015,10.015|2,50.005,10.005",
                "id,POINT_X,POINT_Y|1,10.015,50.015|2,10.005,50.005",
                "id,X,Y|1,50.015,10.015|2,50.005,10.005",
                "id,ClinicLatitude,ClinicLongitude|1,50.015,10.015|2,50.005,10.005",
                "id;Breitengrad;Längengrad|1;50,0151;10,0151|2;50,0051;10,0051",
                "id,vĩ độ,kinh độ|1,50.015,10.015|2,50.005,10.005",
                "id,share,a,b|1,0.125,10.015,50.015|2,0.875,10.005,50.005",
                "id,geom|1,POINT (10.015 50.015)|2,POINT(10.005 50.005)",
                "id,geom|1,MULTIPOINT ((10.015 50.015))|2,MULTIPOINT ((10.005 50.005))",
                "id,where|1,\"50.015, 10.015\"|2,\"50.005, 10.005\"",
                "id,where|1,\"[10.015,50.015]\"|2,\"[10.005,50.005]\"",
                "id,lat,lon|1,50°00′54″N,10°00′54″E|2,50.005 N,10.005 E",
                "id,hq_lat,hq_lon,site_lat,site_lon|1,48.1,11.5,50.015,10.015|2,48.1,11.5,50.005,10.005",
                "North,50.015,10.015|South,50.005,10.005",
                "node,lon,lat|4,10.015,50.015|1,10.005,50.005",
                "id,Rechtswert,Hochwert|004,3572800,5542500|001,3572100,5541400",
                "id,cost_x,cost_y|004,5,6|001,7,8"
            })
    void findsWhereTheCentersStand(String rows) {
        assertPlaced(read(rows, ReadOptions.NONE));
    }

    @Test
    void projectedPositionsAreInTheMapsSystemOrAskedAbout() {
        ImportedCenters read = read(UTM, Optional.of(CoordinateSystem.ofCode("EPSG:25832")), ReadOptions.NONE);
        assertPlaced(read);
        assertThat(TestFiles.text(read.notices())).contains("the map's own coordinate system, EPSG:25832");
        assertAsks(ReadOption.CENTERS_CRS, () -> read(UTM, ReadOptions.NONE));
        assertAsks(
                ReadOption.CENTERS_CRS,
                () -> read(UTM, Optional.of(CoordinateSystem.ofCode("EPSG:3857")), ReadOptions.NONE));
        assertPlaced(read(UTM, ReadOptions.NONE.with(ReadOption.CENTERS_CRS, "EPSG:25832")));
        assertPlaced(read(UTM, ReadOptions.NONE.with(ReadOption.CRS, "EPSG:25832")));
    }

    @Test
    void rowNumbersDoNotWinOverWhatMayBeAPosition() {
        String rows = UTM.replace("X_COORD,Y_COORD", "p,q");
        assertAsks(ReadOption.CENTERS_X, () -> read(rows, ReadOptions.NONE));
        assertPlaced(read(
                rows,
                ReadOptions.NONE
                        .with(ReadOption.CENTERS_X, "p")
                        .with(ReadOption.CENTERS_Y, "q")
                        .with(ReadOption.CENTERS_CRS, "25832")));
        assertThat(read(rows, ReadOptions.NONE.with(ReadOption.CENTERS_ID, "id"))
                        .centers())
                .extracting(Center::vertex)
                .containsExactly("001", "002");
        assertAsks(ReadOption.CENTERS_ID, () -> read("node,lon,lat|1,10.015,50.015|2,10.005,50.005", ReadOptions.NONE));
    }

    @Test
    void twoPositionsOnTheMapAreAskedAbout() {
        String rows = "old_lon,old_lat,new_lon,new_lat|10.005,50.015,10.015,50.015|10.015,50.005,10.005,50.005";
        assertAsks(ReadOption.CENTERS_X, () -> read(rows, ReadOptions.NONE));
        assertPlaced(read(rows, ReadOptions.NONE.with(ReadOption.CENTERS_X, "new_lon")));
        assertPlaced(read(rows, ReadOptions.NONE.with(ReadOption.CENTERS_Y, "new_lat")));
    }

    @Test
    void theRolesAreReturnedAndTheNamesCanBeChosen() {
        String rows = "county_name,clinic_name,Ort,lon,lat|K,A,Aa,10.015,50.015|K,B,Bb,10.005,50.005";
        assertThat(read(rows, ReadOptions.NONE).roles())
                .extracting(FilledRole::field)
                .containsExactly("lon", "lat", "clinic_name");
        assertThat(read(rows, ReadOptions.NONE.with(ReadOption.CENTERS_NAME, "Ort"))
                        .centers())
                .extracting(Center::name)
                .containsExactly("Aa", "Bb");
    }

    @Test
    void positionsCountOnAPlainPlaneToo() {
        Imported plane =
                TestFiles.load(write("units.csv", "id,pop,x,y|1,5,0,0|2,5,900,0|3,5,900,900"), ReadOptions.NONE);
        Path centers = write("centers.csv", "id,x,y|1,890,880|2,10,0");
        assertThat(CentersReader.read(centers, plane.dataset(), plane.shapes()).centers())
                .extracting(Center::vertex)
                .containsExactly("3", "1");
    }
}
