package org.bailiwick.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bailiwick.formats.SmallHeap.Use;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** A file past a limit is refused by that limit, with a heap that is smaller than reading it would take. */
class LimitsTest {
    private static final int BLOCK_BYTES = 1 << 16;

    @TempDir
    static Path lasting;

    private static Path units;
    private static SmallHeap reader;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        units = Files.writeString(lasting.resolve("units.csv"), "id,population,lon,lat\na,10,5,50\nb,20,6,50\n");
        reader = new SmallHeap(units, "-Xmx256m", "-XX:+UseSerialGC");
    }

    @AfterAll
    static void stop() {
        reader.close();
    }

    /** A file is its head, its filler that many times, and its tail. */
    @ParameterizedTest(name = "{1} as {0}: {6}")
    @CsvFileSource(resources = "/limits/refused.txt", delimiter = '|', quoteCharacter = '`', emptyValue = "")
    void refuses(Use use, String name, String head, String filler, int times, String tail, String limit, String place)
            throws IOException {
        assertRefused(use, write(name, head, filler, times, tail), limit, place);
    }

    @ParameterizedTest(name = "{1} as {0}")
    @CsvFileSource(resources = "/limits/read.txt", delimiter = '|', quoteCharacter = '`', emptyValue = "")
    void reads(Use use, String name, String head, String filler, int times, String tail, int things)
            throws IOException {
        assertThat(reader.read(use, write(name, head, filler, times, tail))).isEqualTo("Read " + things);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            printf('%.*c', 2000000, 'a')  | NULL                | 1       | 1,000,000 characters   | feature 1 under "name"
            printf('%.*c', 30000000, 'a') | NULL                | 1       | 20,000,000 characters  | feature 1 under "name"
            'a'                           | zeroblob(100000001) | 1       | 100,000,000 bytes      | feature 1
            NULL                          | NULL                | 2000001 | 2,000,000 features     | limit
            """)
    void refusesGeoPackages(String name, String geometry, int rows, String limit, String place)
            throws IOException, SQLException {
        assertRefused(Use.DATASET, geoPackage(name, geometry, rows), limit, place);
    }

    @Test
    void namesATemporaryFolderFromWhichSqliteCannotRun() throws IOException, SQLException {
        Path absent = folder.resolve("absent");
        Path map = geoPackage("'a'", "NULL", 1);
        try (SmallHeap hampered = new SmallHeap(units, "-Dorg.sqlite.tmpdir=" + absent)) {
            for (Use use : new Use[] {Use.DATASET, Use.EXPORT, Use.DATASET}) {
                assertThat(hampered.read(use, map))
                        .contains("the SQLite library could not be started", absent.toString(), "noexec");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2000001, 1, '2,000,000 features'", "1000000, 500, '400,000,000 attribute values'"})
    void refusesADbaseTableByItsHeader(int records, int fields, String limit) throws IOException {
        assertRefused(Use.JOIN, dbase("table.dbf", records, fields), limit, "limit");
    }

    /** The files are sparse: only the start of each record is written. */
    @ParameterizedTest
    @CsvSource({
        "1, 7000000, 1, '100,000,000 bytes in one shape', feature 1",
        "21, 5000000, 1, '100,000,000 vertices', feature 21",
        "1, 0, 10000001, '10,000,000 rings', feature 1"
    })
    void refusesShapefiles(int shapes, int points, int parts, String limit, String place) throws IOException {
        dbase("map.dbf", shapes, 1);
        Path file = folder.resolve("map.shp");
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.writeInt(9994);
            int length = 44 + 4 * parts + 16 * points;
            for (long shape = 0; shape < shapes; shape++) {
                out.seek(100 + shape * (8 + length));
                out.write(ByteBuffer.allocate(52)
                        .putInt(4, length / 2)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(8, 5)
                        .putInt(44, parts)
                        .putInt(48, points)
                        .array());
            }
            out.setLength(100 + shapes * (8L + length));
        }
        assertRefused(Use.DATASET, file, limit, place);
    }

    @ParameterizedTest
    @CsvSource({"10001, '10,000 entries'", "200000, '8,000,000 bytes in its list of entries'"})
    void refusesAnArchiveOfTooManyEntries(int entries, String limit) throws IOException {
        Path file = folder.resolve("many.zip");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (int entry = 0; entry < entries; entry++) {
                zip.putNextEntry(new ZipEntry(entry + ".csv"));
            }
        }
        assertRefused(Use.DATASET, file, limit, "limit");
    }

    /** These are counted once their table is read, which takes a larger heap. */
    @Test
    void refusesTablesThatHoldTooManyThings() throws IOException {
        String header = IntStream.range(0, 2300).mapToObj(i -> ",n" + i).collect(Collectors.joining("", "", "~"));
        try (SmallHeap larger = new SmallHeap(units, "-Xmx1g")) {
            assertThat(larger.read(Use.DATASET, write("matrix.csv", header, "n§" + ",1".repeat(2300) + "~", 2300, "")))
                    .contains("matrix.csv has more than 5,000,000 links", "line 2176");
            assertThat(larger.read(Use.CATALOGUE, write("files.csv", "file,size~", "f§,1~", 2_000_001, "")))
                    .contains("files.csv has more than 2,000,000 files", "line 2000002");
        }
    }

    private void assertRefused(Use use, Path file, String limit, String place) throws IOException {
        String stem = file.getFileName().toString().replaceFirst("\\..*", "");
        assertThat(reader.read(use, file))
                .contains(stem + ".", "more than " + limit, place)
                .matches(".*which is the limit.*\\. [A-Z].*\\.");
    }

    /**
     * In all parts ~ ends a line, ' is a quotation mark and @ stands for 10,000 letters. In the filler, § is its number. A
     * name that ends in .zip, .gz, .xlsx or .ods is packed.
     */
    private Path write(String name, String head, String filler, int times, String tail) throws IOException {
        Path file = folder.resolve(name);
        OutputStream plain = new BufferedOutputStream(Files.newOutputStream(file), BLOCK_BYTES);
        try (OutputStream out = name.matches(".*\\.(zip|gz|xlsx|ods)") ? packed(name, plain) : plain) {
            out.write(bytes(head));
            if (filler.contains("§")) {
                String[] around = filler.split("§", 2);
                byte[] before = bytes(around[0]);
                byte[] after = bytes(around[1]);
                for (int i = 0; i < times; i++) {
                    out.write(before);
                    out.write(Integer.toString(i).getBytes(StandardCharsets.UTF_8));
                    out.write(after);
                }
            } else {
                int perBlock = 1 + BLOCK_BYTES / bytes(filler).length;
                byte[] block = bytes(filler.repeat(perBlock));
                for (int left = times; left > 0; left -= perBlock) {
                    out.write(block, 0, block.length / perBlock * Math.min(left, perBlock));
                }
            }
            out.write(bytes(tail));
        }
        return file;
    }

    /** The stream is at the entry that takes the content: a sheet, or for texts.xlsx the shared strings. */
    private static OutputStream packed(String name, OutputStream out) throws IOException {
        if (name.endsWith(".gz")) {
            return new GZIPOutputStream(out);
        }
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        String entry = name.replaceFirst("\\.zip$", "");
        if (name.endsWith(".ods")) {
            zip.putNextEntry(new ZipEntry("mimetype"));
            entry = "content.xml";
        } else if (name.endsWith(".xlsx")) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(bytes("<workbook><sheet name='one' id='1'/></workbook>"));
            zip.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
            zip.write(bytes("<Relationships><Relationship Id='1' Target='sheet.xml'/></Relationships>"));
            entry = name.startsWith("texts") ? "xl/sharedStrings.xml" : "xl/sheet.xml";
        }
        zip.putNextEntry(new ZipEntry(entry));
        return new BufferedOutputStream(zip, BLOCK_BYTES);
    }

    private static byte[] bytes(String text) {
        return text.replace('~', '\n')
                .replace('\'', '"')
                .replace("@", "a".repeat(10_000))
                .getBytes(StandardCharsets.UTF_8);
    }

    private Path geoPackage(String name, String geometry, int rows) throws SQLException {
        Path file = folder.resolve("map.gpkg");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = database.createStatement()) {
            sql.executeUpdate("""
                    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
                    CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
                    INSERT INTO gpkg_geometry_columns VALUES ('wards', 'geom', 'POLYGON', 0);
                    CREATE TABLE wards AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < %d)
                      SELECT %s AS name, %s AS geom FROM n;
                    """.formatted(rows, name, geometry));
        }
        return file;
    }

    /** With empty records, and fields that are one letter wide. */
    private Path dbase(String name, int records, int fields) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(33 + 32 * fields).order(ByteOrder.LITTLE_ENDIAN);
        header.put(0, (byte) 3).putInt(4, records).putShort(8, (short) header.capacity());
        header.putShort(10, (short) (1 + fields));
        for (int field = 1; field <= fields; field++) {
            header.put(32 * field, bytes("F" + field))
                    .put(32 * field + 11, (byte) 'C')
                    .put(32 * field + 16, (byte) 1);
        }
        Path file = folder.resolve(name);
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.write(header.array());
            out.setLength(header.capacity() + (long) records * (1 + fields));
        }
        return file;
    }
}
