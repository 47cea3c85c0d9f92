package org.bailiwick.formats.layer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Monitor;

/** Reads a layer of features from a shapefile, GeoJSON, Esri JSON, TopoJSON, GeoPackage or KML, packed or not. */
public final class Layers {
    private Layers() {}

    /** Whether the content is of one of these formats. */
    public static boolean accepts(Path file) {
        Reading reading = new Reading(ReadOptions.NONE, Monitor.NONE);
        try {
            Format format = Format.of(file, reading);
            return format == Format.ARCHIVE ? Archive.holdsLayer(file, reading) : format.isLayer();
        } catch (IOException e) {
            throw Damage.of(String.valueOf(file.getFileName()), e);
        }
    }

    /** What the layer option may name. It is empty for a format that has one layer without a name. */
    public static List<String> names(Path file) {
        Reading reading = new Reading(ReadOptions.NONE, Monitor.NONE);
        try {
            return switch (Format.of(file, reading)) {
                case ARCHIVE -> namesInArchive(file, reading);
                case GEOPACKAGE -> LayerChoice.names(GeoPackageReader.layers(file, reading));
                case TOPOJSON -> LayerChoice.names(TopoJsonReader.layers(file, reading));
                case KML -> LayerChoice.names(KmlReader.layers(file, reading));
                default -> List.of();
            };
        } catch (IOException e) {
            throw Damage.of(String.valueOf(file.getFileName()), e);
        }
    }

    private static List<String> namesInArchive(Path file, Reading reading) throws IOException {
        List<String> choices = Archive.choices(file);
        if (!choices.isEmpty()) {
            return choices;
        }
        try (Archive archive = Archive.unpack(file, reading, 2)) {
            return names(archive.main());
        }
    }

    /** The layer that the user named, else the only one of polygons, else of lines, else of points. */
    public static Layer read(Path file, Reading reading) {
        return read(file, reading, 2);
    }

    /** @param dimension of the layer to prefer: 0 for points, 1 for lines, 2 for polygons */
    public static Layer read(Path file, Reading reading, int dimension) {
        String source = String.valueOf(file.getFileName());
        try {
            return switch (Format.of(file, reading)) {
                case ARCHIVE -> {
                    try (Archive archive = Archive.unpack(file, reading, dimension)) {
                        yield read(archive.main(), reading, dimension);
                    }
                }
                case SHAPEFILE, DBASE -> ShapefileReader.read(file, reading);
                case GEOPACKAGE -> GeoPackageReader.read(file, reading, dimension);
                case GEOJSON -> GeoJsonReader.read(file, reading);
                case TOPOJSON -> TopoJsonReader.read(file, reading, dimension);
                case KML -> KmlReader.read(file, reading, dimension);
                case DUAL_GRAPH, OTHER_JSON, OTHER, WORKBOOK, JSON_TABLE ->
                    throw new BadInputException(source
                            + " is no layer of features. Give a shapefile, GeoJSON, TopoJSON, GeoPackage or KML.");
            };
        } catch (IOException e) {
            throw Damage.of(source, e);
        }
    }

    /** The columns of a dBASE table that has no shapes. */
    public static List<Column> attributes(Path dbf, Reading reading) throws IOException {
        return ShapefileReader.attributes(dbf, reading);
    }
}
