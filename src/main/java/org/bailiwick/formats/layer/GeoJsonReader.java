package org.bailiwick.formats.layer;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.geom.Geometry;

/**
 * Streams GeoJSON (RFC 7946): a feature collection, a list of features, or one feature to a line. Esri's JSON has the
 * same outline, with other names for the properties and the geometry.
 */
final class GeoJsonReader {
    private final JsonParser json;
    private final Features features;
    private final long fileBytes;
    private final EsriGeometry esri;
    /** Of the last collection, since pages may have been saved one after another. */
    private PartialDownload download = new PartialDownload();
    /** The standard knows only WGS 84, but its draft had a "crs" member, which GDAL still writes. */
    private String system = "WGS84";

    private GeoJsonReader(JsonParser json, Features features, long fileBytes) {
        this.json = json;
        this.features = features;
        this.fileBytes = fileBytes;
        this.esri = new EsriGeometry(json, features);
    }

    static Layer read(Path file, Reading reading) throws IOException {
        String source = String.valueOf(file.getFileName());
        Features features = new Features(source, reading);
        try (JsonParser json = JsonFile.openWithin(Limits.VALUES, file, reading)) {
            GeoJsonReader reader = new GeoJsonReader(json, features, Files.size(file));
            for (; json.hasCurrentToken(); json.nextToken()) {
                if (json.isExpectedStartArrayToken()) {
                    JsonFile.elements(json, reader::readObject);
                } else {
                    reader.readObject();
                }
            }
            reader.download.report(source, features.count(), reading);
            return features.layer(reader.esri.systems().orElse(List.of(reader.system)));
        }
    }

    /** A feature or a collection of them. A collection may have an id and properties too, which are no feature's. */
    private void readObject() throws IOException {
        List<Geometry> geometry = new ArrayList<>(1);
        boolean[] isCollection = {false};
        PartialDownload marks = new PartialDownload();
        JsonFile.members(json, name -> {
            switch (name) {
                case "features" -> {
                    isCollection[0] = true;
                    discardCollectionProperties(marks);
                    JsonFile.elements(json, this::readObject);
                }
                case "geometry" -> geometry.add(readGeometry());
                case "properties", "attributes" -> features.fields().readObject(json);
                case "id" -> features.fields().readValue(Features.OWN_ID, json);
                case "crs" -> readSystem();
                case "spatialReference" -> esri.readSystem();
                case "transform" -> esri.readTransform();
                default -> marks.read(name, json);
            }
        });
        if (isCollection[0]) {
            discardCollectionProperties(marks);
            download = marks;
        } else {
            features.add(
                    geometry.isEmpty() ? Features.NO_GEOMETRY : geometry.get(0),
                    (double) json.currentLocation().getCharOffset() / fileBytes);
        }
    }

    private void discardCollectionProperties(PartialDownload marks) {
        if (features.fields().isTrue(PartialDownload.LIMIT_MARK)) {
            marks.limitExceeded();
        }
        features.fields().discardRow();
    }

    private Geometry readGeometry() throws IOException {
        String[] type = {""};
        Positions[] positions = {Positions.NONE};
        List<Geometry> parts = new ArrayList<>();
        JsonFile.members(json, name -> {
            switch (name) {
                case "type" -> type[0] = JsonFile.text(json);
                case "coordinates" -> positions[0] = Positions.read(json, features);
                case "geometries" -> JsonFile.elements(json, () -> parts.add(readGeometry()));
                default -> esri.readMember(name);
            }
        });
        return esri.take(positions[0].xy().length + positions[0].parts().size() > 0)
                .orElseGet(() -> type[0].isEmpty() || type[0].equalsIgnoreCase("GeometryCollection")
                        ? Shapes.FACTORY.createGeometryCollection(parts.toArray(Geometry[]::new))
                        : positions[0].geometry(type[0], features));
    }

    private void readSystem() throws IOException {
        if (json.hasToken(JsonToken.VALUE_STRING)) {
            system = json.getText();
            return;
        }
        JsonFile.members(json, name -> {
            switch (name) {
                case "properties" -> readSystem();
                case "name", "code" -> system = JsonFile.text(json);
                default -> json.skipChildren();
            }
        });
    }
}
