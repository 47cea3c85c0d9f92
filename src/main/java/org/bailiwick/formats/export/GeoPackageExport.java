package org.bailiwick.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Collectors;
import org.bailiwick.formats.layer.Sqlite;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Column;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConfig;

/** Writes layers as the feature tables of an OGC GeoPackage 1.2. */
final class GeoPackageExport {
    private static final int WGS84 = 4326;
    private static final List<String> GEOMETRY_TYPES = List.of("POINT", "LINESTRING", "MULTIPOLYGON");
    private static final String SCHEMA = """
            PRAGMA application_id = 0x47504B47;
            PRAGMA user_version = 10200;
            CREATE TABLE gpkg_spatial_ref_sys (
              srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
              organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
            INSERT INTO gpkg_spatial_ref_sys VALUES
              ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL),
              ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL),
              ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,\
            298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL);
            CREATE TABLE gpkg_contents (
              table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
              description TEXT DEFAULT '',
              last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
              srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
            CREATE TABLE gpkg_geometry_columns (
              table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL,
              geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
              z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
            """;

    private GeoPackageExport() {}

    static void write(String name, List<ExportLayer> layers, OutputStream out) throws IOException {
        Path file = Files.createTempFile("bailiwick-export", ".gpkg");
        try {
            SQLiteConfig config = new SQLiteConfig();
            config.setJournalMode(SQLiteConfig.JournalMode.OFF);
            config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
            try (Connection database = Sqlite.open(config, file.toString(), "The GeoPackage was not written");
                    Statement statement = database.createStatement()) {
                statement.executeUpdate(SCHEMA);
                database.setAutoCommit(false);
                for (ExportLayer layer : layers) {
                    declare(database, name, layer);
                    fill(database, layer);
                }
                database.commit();
            }
            Files.copy(file, out);
        } catch (SQLException e) {
            throw new IOException("The GeoPackage could not be written", e);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    /** The names of layers and fields are constants of {@link PlanLayers}; a user's text goes in as values only. */
    private static void declare(Connection database, String description, ExportLayer layer) throws SQLException {
        String geometryType = GEOMETRY_TYPES.get(layer.dimension());
        String columns = layer.fields().stream()
                .map(field -> ", \"" + field.name() + "\" " + sqlType(field))
                .collect(Collectors.joining());
        execute(
                database,
                "CREATE TABLE " + layer.name() + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom "
                        + geometryType + columns + ")");
        Envelope box = layer.extent();
        execute(
                database,
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, min_x, min_y, max_x, max_y,"
                        + " srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, ?, ?)",
                layer.name(),
                layer.name(),
                description,
                box.getMinX(),
                box.getMinY(),
                box.getMaxX(),
                box.getMaxY(),
                WGS84);
        execute(
                database,
                "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
                layer.name(),
                geometryType,
                WGS84);
    }

    private static String sqlType(Column field) {
        if (field instanceof Column.Numbers numbers) {
            return ExportLayer.isWhole(numbers) ? "INTEGER" : "REAL";
        }
        return "TEXT";
    }

    private static void execute(Connection database, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.executeUpdate();
        }
    }

    private static void fill(Connection database, ExportLayer layer) throws SQLException {
        String sql = "INSERT INTO " + layer.name() + " VALUES (NULL, ?"
                + ", ?".repeat(layer.fields().size()) + ")";
        try (PreparedStatement insert = database.prepareStatement(sql)) {
            for (int row = 0; row < layer.size(); row++) {
                Geometry geometry = layer.geometries().get(row);
                insert.setBytes(1, geometry.isEmpty() ? null : blob(geometry));
                int parameter = 2;
                for (Column field : layer.fields()) {
                    // SQLite stores NaN as NULL.
                    insert.setObject(
                            parameter++,
                            field instanceof Column.Numbers numbers ? (Object) numbers.values()[row] : field.text(row));
                }
                insert.executeUpdate();
            }
        }
    }

    /** WKB behind a header that says: version 1, big-endian, no envelope. */
    private static byte[] blob(Geometry geometry) {
        Geometry stored = geometry.getDimension() == 2
                ? Shapes.FACTORY.createMultiPolygon(Shapes.polygons(geometry).toArray(Polygon[]::new))
                : geometry;
        byte[] wkb = new WKBWriter().write(stored);
        return ByteBuffer.allocate(8 + wkb.length)
                .put(new byte[] {'G', 'P', 0, 0})
                .putInt(WGS84)
                .put(wkb)
                .array();
    }
}
