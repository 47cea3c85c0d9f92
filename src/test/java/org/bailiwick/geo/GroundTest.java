package org.bailiwick.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import net.sf.geographiclib.PolygonResult;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Footprints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class GroundTest {
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void measuresMatchGeodesics(long seed) {
        Random random = new Random(seed);
        for (int round = 0; round < 50; round++) {
            double lon = random.nextDouble(-180, 180);
            double lat = random.nextDouble(-84, 84);
            Geometry polygon =
                    Tilings.jittered(Shapes.point(lon, lat).buffer(random.nextDouble(0.05, 1)), 1e-3, random);
            PolygonArea geodesics = new PolygonArea(Geodesic.WGS84, false);
            Arrays.stream(polygon.getCoordinates()).forEach(point -> geodesics.AddPoint(point.y, point.x));
            PolygonResult expected = geodesics.Compute();
            assertThat(Ground.area(polygon)).isCloseTo(Math.abs(expected.area), withinPercentage(0.01));
            assertThat(Ground.length(polygon)).isCloseTo(expected.perimeter, withinPercentage(0.0001));
        }
    }

    @ParameterizedTest(name = "around {0}, {1}")
    @CsvSource({"-95, 40", "20, 78", "180, -17"})
    void theLocalPlaneKeepsDistances(double lon, double lat) {
        double[] lons = {lon - 2, Math.IEEEremainder(lon + 2, 360), lon, Double.NaN};
        double[] lats = {lat - 2, lat + 1, lat + 2, Double.NaN};
        Footprints plane = LocalPlane.footprints(lons, lats);
        assertThat(plane.distance(0, 1))
                .isCloseTo(Geodesic.WGS84.Inverse(lats[0], lons[0], lats[1], lons[1]).s12, withinPercentage(0.1));
        assertThat(plane.y()[2]).isGreaterThan(plane.y()[0]);
        assertThat(plane.x()[3]).isNaN();
    }

    /** Each place is the natural origin of its projection. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "EPSG:32614, 500000, 0, -99, 0",
        "2232, 3000000, 1000000, -105.5, 37.833333",
        "urn:ogc:def:crs:EPSG::3035, 4321000, 3210000, 10, 52",
        "epsg:3413, 0, 0, NaN, 90"
    })
    void codesConvertToLongitudeAndLatitude(String code, double x, double y, double lon, double lat) {
        Coordinate place =
                CoordinateSystem.ofCode(code).toLonLat(Shapes.point(x, y)).getCoordinate();
        assertThat(place.y).isCloseTo(lat, within(1e-5));
        assertThat(Double.isNaN(lon) || Math.abs(place.x - lon) < 1e-5).isTrue();
    }

    /** The expected places are GDAL's. */
    @Test
    void esriDefinitionsAreReadAsEsriMeansThem() {
        CoordinateSystem paris = CoordinateSystem.ofWkt("""
                PROJCS["NTF_Paris_Lambert_Zone_II",GEOGCS["GCS_NTF_Paris",DATUM["D_NTF",
                SPHEROID["Clarke_1880_IGN",6378249.2,293.466021293627]],
                PRIMEM["Paris",2.33722917],UNIT["Grad",0.0157079632679489]],PROJECTION["Lambert_Conformal_Conic"],
                PARAMETER["False_Easting",600000],PARAMETER["False_Northing",2200000],PARAMETER["Central_Meridian",0],
                PARAMETER["Standard_Parallel_1",52],PARAMETER["Scale_Factor",0.99987742],
                PARAMETER["Latitude_Of_Origin",52],UNIT["Meter",1]]""");
        assertThat(paris.toLonLat(Shapes.point(600_000, 2_200_000)).distance(Shapes.point(2.33653, 46.79995)))
                .isLessThan(1e-4);
        CoordinateSystem southward = CoordinateSystem.ofWkt("""
                PROJCS["Lo29",GEOGCS["GCS_Hartebeesthoek_1994",DATUM["D_Hartebeesthoek_1994",
                SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],
                PROJECTION["Transverse_Mercator_South_Orientated"],PARAMETER["central_meridian",29],UNIT["Meter",1]]""");
        assertThat(southward.toLonLat(Shapes.point(50_000, 2_900_000)).distance(Shapes.point(28.49971, -26.20822)))
                .isLessThan(1e-4);
    }

    @Test
    void oldDatumsAreToldFromModernOnes() {
        assertThat(CoordinateSystem.ofCode("EPSG:4267").oldDatum()).isPresent();
        assertThat(CoordinateSystem.ofCode("EPSG:27700").oldDatum()).isPresent();
        assertThat(CoordinateSystem.ofCode("EPSG:3857").oldDatum()).isEmpty();
        assertThat(CoordinateSystem.ofCode("EPSG:25832").oldDatum()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:99999", "UTM", "EPSG:"})
    void anUnknownCodeIsAskedForAgain(String code) {
        assertThatThrownBy(() -> CoordinateSystem.ofCode(code))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.question()).isEqualTo(new BadInputException.Question("crs", List.of())));
    }
}
