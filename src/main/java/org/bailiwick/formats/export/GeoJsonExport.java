package org.bailiwick.formats.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Writes layers as one RFC 7946 feature collection. The property {@code layer} tells them apart. */
final class GeoJsonExport {
    private GeoJsonExport() {}

    static void write(String name, List<ExportLayer> layers, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonOutput.open(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeStringField("name", name);
            json.writeArrayFieldStart("features");
            for (ExportLayer layer : layers) {
                for (int row = 0; row < layer.size(); row++) {
                    writeFeature(json, layer, row);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void writeFeature(JsonGenerator json, ExportLayer layer, int row) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField("layer", layer.name());
        JsonOutput.writeFields(json, layer.fields(), row);
        json.writeEndObject();
        Geometry geometry = layer.geometries().get(row);
        if (geometry.isEmpty()) {
            json.writeNullField("geometry");
        } else {
            json.writeObjectFieldStart("geometry");
            json.writeStringField("type", layer.dimension() == 2 ? "MultiPolygon" : geometry.getGeometryType());
            json.writeFieldName("coordinates");
            switch (layer.dimension()) {
                case 0 -> writePosition(json, geometry.getCoordinate());
                case 1 -> writePositions(json, geometry.getCoordinates());
                default -> writePolygons(json, geometry);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writePolygons(JsonGenerator json, Geometry geometry) throws IOException {
        json.writeStartArray();
        for (Polygon polygon : Shapes.polygons(geometry)) {
            json.writeStartArray();
            for (Coordinate[] ring : Rings.of(polygon, true)) {
                writePositions(json, ring);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static void writePositions(JsonGenerator json, Coordinate[] positions) throws IOException {
        json.writeStartArray();
        for (Coordinate position : positions) {
            writePosition(json, position);
        }
        json.writeEndArray();
    }

    private static void writePosition(JsonGenerator json, Coordinate position) throws IOException {
        json.writeArray(new double[] {position.x, position.y}, 0, 2);
    }
}
