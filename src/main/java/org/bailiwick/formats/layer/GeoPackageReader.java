package org.bailiwick.formats.layer;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.geo.Shapes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;

/** Reads one feature table of an OGC GeoPackage. Views are never queried, since a view can run without end. */
final class GeoPackageReader {
    private static final int HEADER_BYTES = 8;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64, 0, 0, 0};
    private static final int EMPTY_FLAG = 0x10;

    private final Statement sql;
    private final Features features;
    private final WKBReader wkb = new WKBReader(Shapes.FACTORY);

    /** @param systems its EPSG code and its WKT, where it has them */
    private record FeatureTable(LayerChoice layer, String geometryColumn, List<String> systems) {}

    private GeoPackageReader(Statement sql, Features features) {
        this.sql = sql;
        this.features = features;
    }

    static Layer read(Path file, Reading reading, int dimension) {
        String source = String.valueOf(file.getFileName());
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        // As immutable, a file saved in write-ahead mode opens without leaving side files.
        try (Connection database = config.createConnection("jdbc:sqlite:" + file.toUri() + "?immutable=1");
                Statement sql = database.createStatement()) {
            GeoPackageReader reader = new GeoPackageReader(sql, new Features(source, reading));
            Map<String, FeatureTable> tables = reader.featureTables();
            List<LayerChoice> layers =
                    tables.values().stream().map(FeatureTable::layer).toList();
            FeatureTable table =
                    Objects.requireNonNull(tables.get(LayerChoice.choose(source, layers, dimension, reading)));
            reader.readFeatures(table);
            return reader.features.layer(table.systems);
        } catch (SQLException e) {
            throw Damage.of(source, "its tables cannot be read as those of a GeoPackage");
        }
    }

    private Map<String, FeatureTable> featureTables() throws SQLException {
        Map<String, FeatureTable> tables = new LinkedHashMap<>();
        if (count("sqlite_master WHERE type = 'table' AND name IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')")
                != 2) {
            return tables;
        }
        try (ResultSet rows = sql.executeQuery("""
                SELECT m.name, g.geometry_type_name, g.column_name,
                  CASE WHEN upper(s.organization) = 'EPSG' THEN 'EPSG:' || s.organization_coordsys_id END,
                  CASE WHEN s.srs_id > 0 AND s.definition NOT LIKE '%undefined%' THEN s.definition END
                FROM gpkg_geometry_columns g
                JOIN sqlite_master m ON m.type = 'table' AND lower(m.name) = lower(g.table_name)
                LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id""")) {
            while (rows.next()) {
                String type = String.valueOf(rows.getString(2));
                // GDAL calls a layer of both polygons and multipolygons just GEOMETRY.
                int dimension = type.equalsIgnoreCase("GEOMETRY") ? 2 : LayerChoice.dimensionOf(type);
                LayerChoice layer = new LayerChoice(rows.getString(1), dimension);
                List<String> systems = Stream.of(rows.getString(4), rows.getString(5))
                        .filter(Objects::nonNull)
                        .toList();
                tables.put(layer.name(), new FeatureTable(layer, String.valueOf(rows.getString(3)), systems));
            }
        }
        return tables;
    }

    private long count(String from) throws SQLException {
        try (ResultSet rows = sql.executeQuery("SELECT count(*) FROM " + from)) {
            return rows.next() ? rows.getLong(1) : 0;
        }
    }

    private void readFeatures(FeatureTable table) throws SQLException {
        String quoted = '"' + table.layer.name().replace("\"", "\"\"") + '"';
        double total = (double) count(quoted);
        try (ResultSet rows = sql.executeQuery("SELECT * FROM " + quoted)) {
            ResultSetMetaData columns = rows.getMetaData();
            String[] names = new String[columns.getColumnCount() + 1];
            for (int c = 1; c < names.length; c++) {
                names[c] = columns.getColumnName(c);
            }
            while (rows.next()) {
                Geometry geometry = Features.NO_GEOMETRY;
                for (int c = 1; c < names.length; c++) {
                    if (names[c].equalsIgnoreCase(table.geometryColumn)) {
                        geometry = geometry(rows.getBytes(c));
                    } else {
                        readValue(names[c], rows.getObject(c));
                    }
                }
                features.add(geometry, features.count() / total);
            }
        }
    }

    private void readValue(String name, @Nullable Object value) {
        if (value instanceof String text) {
            features.fields().field(name).text(text);
        } else if (value instanceof Long whole) {
            features.fields().field(name).whole(whole);
        } else if (!(value instanceof byte[])) {
            features.fields().field(name).number(value instanceof Number number ? number.doubleValue() : Double.NaN);
        }
    }

    private Geometry geometry(byte @Nullable [] blob) {
        if (blob == null || (blob.length >= HEADER_BYTES && (blob[3] & EMPTY_FLAG) != 0)) {
            return Features.NO_GEOMETRY;
        }
        Geometry geometry;
        try {
            int start = HEADER_BYTES + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
            geometry = Shapes.flat(wkb.read(Arrays.copyOfRange(blob, start, blob.length)));
        } catch (ParseException | IllegalArgumentException | IndexOutOfBoundsException | StackOverflowError e) {
            throw features.damaged("has a geometry that cannot be read (curves must be converted to straight sides)");
        }
        features.countPoints(geometry.getNumPoints());
        geometry.copy().apply((CoordinateFilter) point -> features.points(new double[] {point.x, point.y}));
        return geometry;
    }
}
