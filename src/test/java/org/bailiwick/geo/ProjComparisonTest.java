package org.bailiwick.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Compares every EPSG and Esri code with PROJ, at five points of its area of use. The projection alone must agree, so
 * that no doubt about a datum can hide a fault in it. The place in WGS 84 must agree too, or be told as doubtful.
 */
class ProjComparisonTest {
    /** The package gdal-bin brings GDAL's bindings for this interpreter. */
    private static final String PYTHON = "/usr/bin/python3";

    private static final double PROJECTION_METRES = 1;
    /** Esri's dialect has no axes, so that only the name says that these run south and west. */
    private static final List<String> AXES_IN_NAME_ONLY = List.of("EPSG:8044", "EPSG:8045");

    /**
     * Esri names these datums as their twins at Greenwich, for which EPSG has more shifts than for the code itself.
     * PROJ's place for the code then rests on a shift that is coarser, or meant for another region.
     */
    private static final List<String> DATUM_OF_A_TWIN =
            List.of("EPSG:2934", "EPSG:4802", "EPSG:4806", "EPSG:4818", "EPSG:4820", "EPSG:5329", "EPSG:26591");

    private static final double TWIN_METRES = 10;

    /** Esri's own shift for it, which PROJ takes, has no stated accuracy, and so is no measure. */
    private static final String MONGOLIAN = "ESRI:104135";

    private static List<Reference> references;

    private enum Verdict {
        EXACT,
        ERROR_STATED,
        DATUM_UNKNOWN,
        REFUSED,
        WRONG
    }

    /** A row of reference.py. */
    private record Reference(String code, String method, List<double[]> points, List<String> definitions) {
        static Reference parse(String row) {
            List<String> cells = List.of(row.split("\t", -1));
            return new Reference(
                    cells.get(0),
                    cells.get(1),
                    Stream.of(cells.get(2).split(";"))
                            .map(point -> Stream.of(point.split(" "))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray())
                            .toList(),
                    cells.subList(3, cells.size()));
        }
    }

    private final Map<Verdict, List<String>> verdicts = new TreeMap<>();

    @BeforeAll
    static void askProj() throws IOException, InterruptedException {
        if (!Files.isExecutable(Path.of(PYTHON))
                || new ProcessBuilder(PYTHON, "-c", "import osgeo.osr").start().waitFor() != 0) {
            assertFalse("true".equals(System.getenv("CI")), "GDAL is missing");
            System.err.println("Skipping a test: GDAL is missing");
            Assumptions.abort("GDAL is missing");
        }
        Process python = new ProcessBuilder(PYTHON, "src/test/resources/proj/reference.py")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        references = python.inputReader()
                .lines()
                .map(Reference::parse)
                .filter(row -> !row.code().equals(MONGOLIAN))
                .toList();
        assertThat(python.waitFor()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"EPSG, 6500", "ESRI, 2300"})
    void everyCodeIsExactOrSaysHowFarOffOrIsRefused(String authority, int leastAccepted) {
        references.stream()
                .filter(reference -> reference.code().startsWith(authority))
                .forEach(reference -> judge(reference, () -> CoordinateSystem.ofCode(reference.code())));
        conclude(authority + " codes", leastAccepted);
    }

    @ParameterizedTest
    @CsvSource({"0, Esri's WKT, 1900", "1, GDAL's WKT, 1900", "2, WKT 2, 1900"})
    void soIsEveryKindOfDefinition(int dialect, String name, int leastAccepted) {
        for (Reference reference : references) {
            if (!reference.definitions().isEmpty()
                    && !reference.definitions().get(dialect).isEmpty()) {
                judge(
                        reference,
                        () -> CoordinateSystem.ofWkt(reference.definitions().get(dialect)));
            }
        }
        conclude(name, leastAccepted);
    }

    /** Without its name, a definition cannot be looked up, and is read as it stands. */
    @ParameterizedTest
    @CsvSource({"0, Esri's WKT renamed, 1800", "1, GDAL's WKT renamed, 1800"})
    void soIsADefinitionUnderAnotherName(int dialect, String name, int leastAccepted) {
        for (Reference reference : references) {
            String wkt = reference.definitions().isEmpty()
                    ? ""
                    : reference.definitions().get(dialect);
            if (!wkt.isEmpty() && !(dialect == 0 && AXES_IN_NAME_ONLY.contains(reference.code()))) {
                judge(reference, () -> CoordinateSystem.ofWkt(wkt.replaceFirst("\"[^\"]*\"", "\"Custom\"")));
            }
        }
        conclude(name, leastAccepted);
    }

    @Test
    void aWrongSystemIsNoticed() {
        Reference greek = references.stream()
                .filter(reference -> reference.code().equals("EPSG:2100"))
                .findFirst()
                .orElseThrow();
        judge(greek, () -> CoordinateSystem.ofCode("EPSG:32634"));
        assertThat(verdicts).containsOnlyKeys(Verdict.WRONG);
    }

    private void conclude(String subject, int leastAccepted) {
        verdicts.forEach((verdict, codes) -> System.out.println(subject + ", " + verdict + ": " + codes.size()));
        assertThat(verdicts.getOrDefault(Verdict.WRONG, List.of())).isEmpty();
        assertThat(Stream.of(Verdict.EXACT, Verdict.ERROR_STATED, Verdict.DATUM_UNKNOWN)
                        .mapToInt(verdict -> verdicts.get(verdict).size())
                        .sum())
                .isGreaterThanOrEqualTo(leastAccepted);
    }

    private void judge(Reference reference, Supplier<CoordinateSystem> reader) {
        Verdict worst = Verdict.EXACT;
        String detail = "";
        try {
            CoordinateSystem system = reader.get();
            for (double[] point : reference.points()) {
                CoordinateSystem local = system.around(new Envelope(new Coordinate(point[0], point[1])));
                Coordinate place =
                        local.toLonLat(Shapes.point(point[0], point[1])).getCoordinate();
                double[] own = local.unprojected(point[0], point[1]);
                double projectionError = Ground.distance(own[0], own[1], point[2], point[3]);
                double error = Ground.distance(place.x, place.y, point[4], point[5]);
                error -= DATUM_OF_A_TWIN.contains(reference.code()) ? TWIN_METRES : 0;
                Verdict verdict =
                        projectionError <= PROJECTION_METRES ? verdict(error, local.errorMetres()) : Verdict.WRONG;
                if (verdict.compareTo(worst) > 0) {
                    worst = verdict;
                    detail = "projection %.1f m off, place %.1f m off, stated %.1f m"
                            .formatted(projectionError, error, local.errorMetres());
                }
            }
        } catch (BadInputException e) {
            worst = worst == Verdict.WRONG ? worst : Verdict.REFUSED;
        }
        verdicts.computeIfAbsent(worst, verdict -> new ArrayList<>())
                .add(String.join("\t", reference.code(), reference.method(), detail));
    }

    private static Verdict verdict(double error, double stated) {
        if (Double.isNaN(stated)) {
            return Verdict.DATUM_UNKNOWN;
        }
        if (error > Math.max(stated, CoordinateSystem.EXACT_METRES)) {
            return Verdict.WRONG;
        }
        return stated <= CoordinateSystem.EXACT_METRES ? Verdict.EXACT : Verdict.ERROR_STATED;
    }
}
