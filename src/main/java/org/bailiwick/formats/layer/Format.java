package org.bailiwick.formats.layer;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextFile;

/** The kinds of file that can be told apart by their content, whatever their names. */
public enum Format {
    ARCHIVE,
    SHAPEFILE,
    GEOPACKAGE,
    GEOJSON,
    TOPOJSON,
    DUAL_GRAPH,
    OTHER_JSON,
    /** Tables and networks, which their own readers tell apart. */
    OTHER;

    private static final String SHAPEFILE_CODE = "\0\0'\n";

    public static Format of(Path file, Reading reading) throws IOException {
        String magic;
        try (InputStream bytes = Files.newInputStream(file)) {
            magic = new String(bytes.readNBytes(16), StandardCharsets.ISO_8859_1);
        }
        if (magic.startsWith("PK\3\4") || magic.startsWith("PK\5\6")) {
            return Archive.isWorkbook(file) ? OTHER : ARCHIVE;
        }
        if (magic.startsWith(SHAPEFILE_CODE) || ShapefileReader.isPart(file)) {
            return SHAPEFILE;
        }
        if (magic.startsWith("SQLite format 3")) {
            return GEOPACKAGE;
        }
        return TextFile.start(file).matches("(?s)[\\s\\x1e]*(\\{|\\[\\s*\\{|//|/\\*).*")
                ? ofJson(file, reading)
                : OTHER;
    }

    /** Reads only as far as the first member that tells. */
    private static Format ofJson(Path file, Reading reading) throws IOException {
        try (JsonParser json = JsonFile.open(file, reading)) {
            if (json.isExpectedStartArrayToken()) {
                return GEOJSON;
            }
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                Format format = switch (name) {
                    case "features", "geometry" -> GEOJSON;
                    case "objects", "arcs" -> TOPOJSON;
                    case "adjacency" -> DUAL_GRAPH;
                    default -> OTHER_JSON;
                };
                if (format != OTHER_JSON) {
                    return format;
                }
                json.nextToken();
                json.skipChildren();
            }
            return OTHER_JSON;
        }
    }

    /** Whether {@link Layers} reads it. */
    public boolean isLayer() {
        return compareTo(TOPOJSON) <= 0;
    }
}
