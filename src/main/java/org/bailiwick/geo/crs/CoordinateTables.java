package org.bailiwick.geo.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * EPSG's and Esri's coordinate systems and datums, as src/build/coordinate_tables.py takes them from PROJ. The tables
 * are searched as text, which takes less time than parsing them would.
 */
public final class CoordinateTables {
    private static final String SYSTEMS = load("systems.tsv");
    private static final String DATUMS = load("datums.tsv");
    private static final int FIRST_SHIFT = 4;

    private CoordinateTables() {}

    /**
     * @param fingerprints the numbers in its WKT, for each dialect
     * @param definition a PROJ string or WKT
     */
    public record Entry(Datum datum, AreaOfUse area, List<double[]> fingerprints, String definition) {}

    /** By a code such as EPSG:2232. */
    public static Optional<Entry> system(String code) {
        return rows(SYSTEMS, "\n" + code + "\t").findFirst().map(CoordinateTables::entry);
    }

    /** By EPSG's name or Esri's. */
    public static Stream<Entry> systemsNamed(String name) {
        return rows(SYSTEMS, "|" + key(name) + "|").map(CoordinateTables::entry);
    }

    /** Names are not unique, so the ellipsoid must agree too; then the meridian and the datum's own name decide. */
    static Optional<Datum> datumNamed(String name, Ellipsoid ellipsoid, double meridian) {
        return rows(DATUMS, "|" + key(name) + "|")
                .map(CoordinateTables::datum)
                .filter(datum -> datum.ellipsoid().isLike(ellipsoid))
                .min(Comparator.comparingLong((Datum datum) -> Math.round(Math.abs(datum.meridian() - meridian)))
                        .thenComparing(datum -> !datum.keys().get(0).equals(key(name))));
    }

    static double[] numbers(String cell) {
        return Arrays.stream(cell.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    static String key(String name) {
        return name.replaceFirst("^D_", "").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static Entry entry(List<String> row) {
        Datum datum = datum(rows(DATUMS, "\n" + row.get(2) + "\t").findFirst().orElseThrow());
        List<double[]> fingerprints = Stream.of(row.get(4).split(";"))
                .filter(cell -> !cell.isEmpty())
                .map(CoordinateTables::numbers)
                .toList();
        return new Entry(datum, AreaOfUse.of(numbers(row.get(3)), 0), fingerprints, row.get(5));
    }

    private static Datum datum(List<String> row) {
        double[] axes = numbers(row.get(3));
        Ellipsoid ellipsoid = new Ellipsoid(axes[0], axes[1]);
        return new Datum(
                row.get(2),
                List.of(row.get(1).substring(1).split("\\|")),
                ellipsoid,
                axes[2],
                row.stream()
                        .skip(FIRST_SHIFT)
                        .map(cell -> DatumShift.parse(cell, ellipsoid))
                        .toList());
    }

    /** The cells of each row that holds the text. */
    private static Stream<List<String>> rows(String table, String text) {
        return Stream.iterate(table.indexOf(text), at -> at >= 0, at -> table.indexOf(text, at + 1))
                .map(at -> table.substring(table.lastIndexOf('\n', at) + 1, table.indexOf('\n', at + 1)))
                .map(row -> List.of(row.strip().split("\t")));
    }

    private static String load(String name) {
        try (InputStream in = Objects.requireNonNull(CoordinateTables.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
