package org.bailiwick.formats.layer;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.geom.Geometry;

/** Reads one object of a TopoJSON topology, quantized or not. */
final class TopoJsonReader {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final Features features;
    private final List<double[]> arcs = new ArrayList<>();
    private JsonNode objects = MAPPER.missingNode();
    private JsonNode transform = MAPPER.missingNode();

    private TopoJsonReader(Features features) {
        this.features = features;
    }

    static Layer read(Path file, Reading reading, int dimension) throws IOException {
        TopoJsonReader reader = open(file, reading);
        String chosen = LayerChoice.choose(String.valueOf(file.getFileName()), reader.layers(), dimension, reading);
        reader.readFeatures(reader.objects.path(chosen));
        return reader.features.layer(List.of());
    }

    static List<LayerChoice> layers(Path file, Reading reading) throws IOException {
        return open(file, reading).layers();
    }

    private static TopoJsonReader open(Path file, Reading reading) throws IOException {
        String source = String.valueOf(file.getFileName());
        TopoJsonReader reader = new TopoJsonReader(new Features(source, reading));
        try (JsonParser json = JsonFile.openWithin(Limits.VALUES, file, reading)) {
            reader.readTopology(json, () -> reading.monitor().at("Reading " + source, Double.NaN));
        }
        return reader;
    }

    private List<LayerChoice> layers() {
        return objects.properties().stream()
                .map(entry -> new LayerChoice(entry.getKey(), dimensionOf(entry.getValue())))
                .toList();
    }

    private void readTopology(JsonParser json, Runnable progress) throws IOException {
        JsonFile.members(json, name -> {
            switch (name) {
                case "objects" -> objects = MAPPER.readTree(json);
                case "transform" -> transform = MAPPER.readTree(json);
                case "arcs" ->
                    JsonFile.elements(json, () -> {
                        progress.run();
                        arcs.add(Positions.read(json, features).flat(features));
                    });
                default -> json.skipChildren();
            }
        });
        if (transform.isObject()) {
            for (double[] arc : arcs) {
                for (int i = 2; i < arc.length; i++) {
                    arc[i] += arc[i - 2];
                }
                unquantize(arc);
            }
        }
    }

    private double[] unquantize(double[] xy) {
        for (int axis = 0; axis < 2 && transform.isObject(); axis++) {
            double scale = transform.path("scale").path(axis).asDouble(Double.NaN);
            double shift = transform.path("translate").path(axis).asDouble(Double.NaN);
            for (int i = axis; i < xy.length; i += 2) {
                xy[i] = xy[i] * scale + shift;
            }
        }
        return xy;
    }

    private static int dimensionOf(JsonNode object) {
        int dimension = LayerChoice.dimensionOf(object.path("type").asText());
        for (JsonNode part : object.path("geometries")) {
            dimension = Math.max(dimension, dimensionOf(part));
        }
        return dimension;
    }

    private void readFeatures(JsonNode object) throws IOException {
        JsonNode all = object.has("geometries")
                ? object.path("geometries")
                : MAPPER.createArrayNode().add(object);
        for (JsonNode feature : all) {
            try (JsonParser json = feature.traverse()) {
                json.nextToken();
                JsonFile.members(json, name -> {
                    switch (name) {
                        case "properties" -> features.fields().readObject(json);
                        case "id" -> features.fields().readValue(Features.OWN_ID, json);
                        default -> json.skipChildren();
                    }
                });
            }
            features.add(geometry(feature), (double) features.count() / all.size());
        }
    }

    private Geometry geometry(JsonNode object) throws IOException {
        String type = object.path("type").asText("");
        if (object.has("arcs")) {
            return stitched(object.path("arcs")).geometry(type, features);
        }
        if (object.has("coordinates")) {
            try (JsonParser json = object.path("coordinates").traverse()) {
                json.nextToken();
                Positions points = Positions.read(json, features);
                unquantize(points.xy());
                return points.geometry(type, features);
            }
        }
        List<Geometry> parts = new ArrayList<>();
        for (JsonNode part : object.path("geometries")) {
            parts.add(geometry(part));
        }
        return Shapes.FACTORY.createGeometryCollection(parts.toArray(Geometry[]::new));
    }

    /** Replaces each list of arc numbers by the points along those arcs. Arc {@code ~n} is arc n backwards. */
    private Positions stitched(JsonNode list) {
        if (!list.path(0).isNumber()) {
            List<Positions> parts = new ArrayList<>();
            list.forEach(part -> parts.add(stitched(part)));
            return new Positions(new double[0], parts, false);
        }
        DoubleStream.Builder xy = DoubleStream.builder();
        int skipped = 0;
        for (JsonNode reference : list) {
            int number = reference.asInt();
            int index = number < 0 ? ~number : number;
            if (!reference.canConvertToExactIntegral() || !reference.canConvertToInt() || index >= arcs.size()) {
                throw features.damaged("uses the arc " + reference.asText() + ", which the file does not have");
            }
            double[] arc = arcs.get(index);
            features.countPoints(arc.length / 2);
            for (int i = skipped; i < arc.length; i += 2) {
                int at = number < 0 ? arc.length - 2 - i : i;
                xy.add(arc[at]).add(arc[at + 1]);
            }
            skipped = 2;
        }
        return new Positions(xy.build().toArray(), List.of(), false);
    }
}
