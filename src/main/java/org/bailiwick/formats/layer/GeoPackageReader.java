package org.bailiwick.formats.layer;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.formats.archive.Scratch;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.ForeignFormats;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import org.sqlite.SQLiteLimits;

/** Reads one feature table of an OGC GeoPackage. Views are never queried, since a view can run without end. */
final class GeoPackageReader {
    private static final int HEADER_BYTES = 8;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64, 0, 0, 0};
    private static final int EMPTY_FLAG = 0x10;
    private static final int SAMPLED_FEATURES = 200;

    private final Statement sql;
    private final String source;
    private final Reading reading;

    /** @param systems its EPSG code and its WKT, where it has them */
    private record FeatureTable(String name, String type, String geometryColumn, List<String> systems) {}

    @FunctionalInterface
    private interface Query<T> {
        T of(GeoPackageReader reader) throws SQLException;
    }

    private GeoPackageReader(Statement sql, String source, Reading reading) {
        this.sql = sql;
        this.source = source;
        this.reading = reading;
    }

    static Layer read(Path file, Reading reading, int dimension) throws IOException {
        return query(file, reading, reader -> reader.readLayer(dimension));
    }

    static List<LayerChoice> layers(Path file, Reading reading) throws IOException {
        return query(file, reading, reader -> reader.layers(reader.featureTables()));
    }

    /** While a GIS has the file open, saved edits lie in its write-ahead log. Both are read from a copy, to change neither. */
    private static <T> T query(Path file, Reading reading, Query<T> query) throws IOException {
        String source = String.valueOf(file.getFileName());
        Path log = Path.of(file.toRealPath() + "-wal");
        if (!Files.isRegularFile(log) || Files.size(log) == 0) {
            // As immutable, a file saved in write-ahead mode opens without leaving side files.
            return query(file.toUri() + "?immutable=1", source, reading, query);
        }
        Limits.require(Files.size(log), Limits.FILE_BYTES, source + "-wal", "bytes");
        reading.notice(
                Notice.Kind.ASSUMED, source + " was read with the edits that a GIS has saved in " + source + "-wal.");
        try (Scratch scratch = new Scratch()) {
            Path copy = Files.copy(file, scratch.file("copy.gpkg"));
            Files.copy(log, scratch.file("copy.gpkg-wal"));
            return query(copy.toUri().toString(), source, reading, query);
        }
    }

    private static <T> T query(String address, String source, Reading reading, Query<T> query) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection database = Sqlite.open(config, address, source + " was not opened");
                Statement sql = database.createStatement()) {
            database.unwrap(SQLiteConnection.class).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, Limits.SHAPE_BYTES);
            return query.of(new GeoPackageReader(sql, source, reading));
        } catch (SQLiteException e) {
            throw refusal(source, e);
        } catch (SQLException e) {
            throw Damage.of(source, new IOException(e));
        }
    }

    private static BadInputException refusal(String source, SQLiteException failure) {
        // An extended result code has the basic one in its lowest byte.
        return switch (SQLiteErrorCode.getErrorCode(failure.getResultCode().code & 0xFF)) {
            case SQLITE_CORRUPT, SQLITE_NOTADB ->
                Damage.of(source, "its tables cannot be read as those of a GeoPackage");
            case SQLITE_TOOBIG ->
                Limits.passed(Limits.SHAPE_BYTES, source, "bytes in one value", "one of its tables", Limits.CUT_DOWN);
            case SQLITE_CANTOPEN, SQLITE_IOERR, SQLITE_PERM, SQLITE_FULL -> Damage.of(source, new IOException(failure));
            default ->
                new BadInputException(
                        source + " has tables that are not laid out as GeoPackage 1 lays them out"
                                + ForeignFormats.conversion(source),
                        failure);
        };
    }

    private Layer readLayer(int dimension) throws SQLException {
        List<FeatureTable> tables = featureTables();
        List<LayerChoice> layers = layers(tables);
        FeatureTable table =
                tables.get(LayerChoice.names(layers).indexOf(LayerChoice.choose(source, layers, dimension, reading)));
        Features features = new Features(source, reading);
        readFeatures(table, features);
        return features.layer(table.systems);
    }

    private List<FeatureTable> featureTables() throws SQLException {
        if (count("sqlite_master WHERE type = 'table' AND name IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')")
                != 2) {
            throw withoutFeatures();
        }
        List<FeatureTable> tables = new ArrayList<>();
        try (ResultSet rows = sql.executeQuery("""
                SELECT m.name, g.geometry_type_name, g.column_name,
                  CASE WHEN upper(s.organization) = 'EPSG' THEN 'EPSG:' || s.organization_coordsys_id END,
                  CASE WHEN s.srs_id > 0 AND s.definition NOT LIKE '%undefined%' THEN s.definition END
                FROM gpkg_geometry_columns g
                JOIN sqlite_master m ON m.type = 'table' AND lower(m.name) = lower(g.table_name)
                LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id""")) {
            while (rows.next()) {
                List<String> systems = Stream.of(rows.getString(4), rows.getString(5))
                        .filter(Objects::nonNull)
                        .toList();
                tables.add(new FeatureTable(
                        rows.getString(1),
                        String.valueOf(rows.getString(2)),
                        String.valueOf(rows.getString(3)),
                        systems));
            }
        }
        if (tables.isEmpty()) {
            throw withoutFeatures();
        }
        return tables;
    }

    private BadInputException withoutFeatures() throws SQLException {
        if (count("sqlite_master WHERE name = 'gpkg_contents'") > 0) {
            return new BadInputException(source + " holds no layer of features. Its views, rasters and plain tables are"
                    + " not read. Export the layer from a GIS, or a plain table as CSV.");
        }
        if (count("sqlite_master WHERE name = 'tiles'") > 0) {
            return new BadInputException(
                    source + " is a set of map tiles (MBTiles). Ask its publisher for the GIS files.");
        }
        return new BadInputException(
                source + " is a SpatiaLite or SQLite database, and no GeoPackage" + ForeignFormats.conversion(source));
    }

    private List<LayerChoice> layers(List<FeatureTable> tables) throws SQLException {
        List<LayerChoice> layers = new ArrayList<>();
        for (FeatureTable table : tables) {
            int declared = LayerChoice.dimensionOf(table.type);
            layers.add(new LayerChoice(table.name, declared < 0 ? sampledDimension(table) : declared));
        }
        return layers;
    }

    /** GDAL calls a layer of both single and multiple polygons, or lines, just GEOMETRY. */
    private int sampledDimension(FeatureTable table) throws SQLException {
        Features sample = new Features(source, new Reading(reading.options(), Monitor.NONE));
        int highest = -1;
        try (ResultSet rows = sql.executeQuery("SELECT " + geometry(table.geometryColumn) + " FROM "
                + quoted(table.name) + " LIMIT " + SAMPLED_FEATURES)) {
            while (rows.next()) {
                highest = Math.max(
                        highest,
                        shape(blob(rows, 1, sample), sample)
                                .map(WellKnown::dimension)
                                .orElse(-1));
            }
        }
        return highest;
    }

    private long count(String from) throws SQLException {
        try (ResultSet rows = sql.executeQuery("SELECT count(*) FROM " + from)) {
            return rows.next() ? rows.getLong(1) : 0;
        }
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    private void readFeatures(FeatureTable table, Features features) throws SQLException {
        long total = count(quoted(table.name));
        List<String> names = columns(table);
        features.fields().expect(total, names.size() - 1);
        String values = names.stream()
                .map(name -> name.equalsIgnoreCase(table.geometryColumn) ? geometry(name) : attribute(name))
                .collect(Collectors.joining(", "));
        try (ResultSet rows = sql.executeQuery("SELECT " + values + " FROM " + quoted(table.name) + " NOT INDEXED")) {
            while (rows.next()) {
                Geometry geometry = Features.NO_GEOMETRY;
                for (int c = 0; c < names.size(); c++) {
                    if (names.get(c).equalsIgnoreCase(table.geometryColumn)) {
                        geometry = shape(blob(rows, c + 1, features), features)
                                .map(shape -> shape.geometry(features))
                                .orElse(Features.NO_GEOMETRY);
                    } else {
                        readValue(features, names.get(c), rows.getObject(c + 1));
                    }
                }
                features.add(geometry, (double) features.count() / (double) total);
            }
        }
    }

    private List<String> columns(FeatureTable table) throws SQLException {
        try (ResultSet rows = sql.executeQuery("SELECT * FROM " + quoted(table.name) + " LIMIT 0")) {
            ResultSetMetaData columns = rows.getMetaData();
            List<String> names = new ArrayList<>();
            for (int c = 1; c <= columns.getColumnCount(); c++) {
                names.add(columns.getColumnName(c));
            }
            return names;
        }
    }

    /** A geometry, or its size where that is past the limit. SQLite tells a size without loading the value. */
    private static String geometry(String column) {
        return "CASE WHEN octet_length(%1$s) > %2$s THEN octet_length(%1$s) ELSE %1$s END"
                .formatted(quoted(column), Limits.SHAPE_BYTES);
    }

    /** A value, but no bytes for a blob such as a picture, and one byte for a text that is past the limit. */
    private static String attribute(String column) {
        return "CASE WHEN typeof(%1$s) = 'blob' THEN x'' WHEN octet_length(%1$s) > %2$s THEN x'00' ELSE %1$s END"
                .formatted(quoted(column), Limits.SHAPE_CHARACTERS);
    }

    private static byte @Nullable [] blob(ResultSet rows, int column, Features features) throws SQLException {
        Object value = rows.getObject(column);
        if (value instanceof Number size) {
            features.requireShapeBytes(size.longValue());
        }
        return value instanceof byte[] bytes ? bytes : rows.getBytes(column);
    }

    private void readValue(Features features, String name, @Nullable Object value) {
        FieldCollector fields = features.fields();
        if (value instanceof byte[] mark && mark.length > 0) {
            throw Limits.endlessValue(source, "feature " + (features.count() + 1) + " under \"" + name + "\"");
        } else if (value instanceof String text) {
            fields.field(name).text(text);
        } else if (value instanceof Long whole) {
            fields.field(name).whole(whole);
        } else if (!(value instanceof byte[])) {
            fields.field(name).number(value instanceof Number number ? number.doubleValue() : Double.NaN);
        }
    }

    private static Optional<WellKnown> shape(byte @Nullable [] blob, Features features) {
        if (blob == null || (blob.length >= HEADER_BYTES && (blob[3] & EMPTY_FLAG) != 0)) {
            return Optional.empty();
        }
        int start = blob.length < HEADER_BYTES ? HEADER_BYTES : HEADER_BYTES + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
        return Optional.of(
                new WkbParser(ByteBuffer.wrap(blob).position(Math.min(start, blob.length)), features).parse());
    }
}
