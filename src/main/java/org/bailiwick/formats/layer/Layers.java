package org.bailiwick.formats.layer;

import java.io.IOException;
import java.nio.file.Path;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Monitor;

/** Reads a layer of features from a shapefile, GeoJSON, TopoJSON or GeoPackage, zipped or not. */
public final class Layers {
    private Layers() {}

    /** Whether the content is of one of these formats. */
    public static boolean accepts(Path file) {
        try {
            return Format.of(file, new Reading(ReadOptions.NONE, Monitor.NONE)).isLayer();
        } catch (IOException e) {
            throw Damage.of(String.valueOf(file.getFileName()), e);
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
                case SHAPEFILE -> ShapefileReader.read(file, reading);
                case GEOPACKAGE -> GeoPackageReader.read(file, reading, dimension);
                case GEOJSON -> GeoJsonReader.read(file, reading);
                case TOPOJSON -> TopoJsonReader.read(file, reading, dimension);
                case DUAL_GRAPH, OTHER_JSON, OTHER ->
                    throw new BadInputException(
                            source + " is no layer of features. Give a shapefile, GeoJSON, TopoJSON or GeoPackage.");
            };
        } catch (IOException e) {
            throw Damage.of(source, e);
        }
    }
}
