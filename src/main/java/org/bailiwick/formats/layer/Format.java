package org.bailiwick.formats.layer;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.bailiwick.formats.archive.Compression;
import org.bailiwick.formats.archive.Zip;
import org.bailiwick.formats.source.ForeignFormats;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextFile;

/** The kinds of file that can be told apart by their content, whatever their names. */
public enum Format {
    /** A zip archive, or a file compressed with gzip, bzip2 or xz. */
    ARCHIVE,
    SHAPEFILE,
    GEOPACKAGE,
    /** Also Esri's JSON, which has the same outline. */
    GEOJSON,
    TOPOJSON,
    DUAL_GRAPH,
    OTHER_JSON,
    /** Tables and networks in text, which their own readers tell apart. */
    OTHER,
    KML,
    /** A dBASE table without shapes beside it. */
    DBASE,
    /** An xlsx or OpenDocument spreadsheet. */
    WORKBOOK,
    /** A list of rows or of records, an object that gives each id a value, or a plan saved by Districtr. */
    JSON_TABLE;

    private static final int MAGIC_BYTES = 16;
    private static final String SHAPEFILE_CODE = "\0\0'\n";
    static final String BLANKS_AND_COMMENTS = "(?:[\\s\\x1e]++|//[^\\n]*+|/\\*.*?\\*/)*+";
    /** A comment that outlasts the start of the file is taken for JSON's. */
    private static final Pattern JSON_START =
            Pattern.compile(BLANKS_AND_COMMENTS + "(\\{|/\\*|\\[" + BLANKS_AND_COMMENTS + "[{\\[])", Pattern.DOTALL);

    private static final Pattern KML_START =
            Pattern.compile("\\s*(?=<)(.*<(\\w+:)?kml[\\s>]|.*<Placemark[\\s>]|.*opengis\\.net/kml)", Pattern.DOTALL);
    private static final Set<String> FEATURE_MEMBERS = Set.of("features", "geometry", "properties", "attributes");

    /** Refuses a file of a format that is known and not read. */
    public static Format of(Path file, Reading reading) throws IOException {
        String magic = magic(file);
        if (Zip.starts(magic)) {
            return ofZip(file);
        }
        if (Compression.starts(magic)) {
            return ARCHIVE;
        }
        if (ShapefileReader.isLoneTable(file)) {
            return DBASE;
        }
        if (magic.startsWith(SHAPEFILE_CODE) || ShapefileReader.isPart(file)) {
            return SHAPEFILE;
        }
        if (magic.startsWith("SQLite format 3")) {
            return GEOPACKAGE;
        }
        String start = TextFile.start(file);
        if (KML_START.matcher(start).lookingAt() && !start.contains("<graphml")) {
            return KML;
        }
        ForeignFormats.refuse(file);
        if (ApiPages.isPage(file)) {
            return OTHER_JSON;
        }
        return JSON_START.matcher(start).lookingAt() ? ofJson(file, reading) : OTHER;
    }

    static String magic(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return new String(bytes.readNBytes(MAGIC_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    private static Format ofZip(Path file) throws IOException {
        try (Zip zip = Zip.open(file)) {
            boolean isOffice = zip.has("[Content_Types].xml") || (zip.has("mimetype") && zip.has("content.xml"));
            return isOffice ? WORKBOOK : ARCHIVE;
        }
    }

    /** Reads only as far as the first member that tells. */
    private static Format ofJson(Path file, Reading reading) throws IOException {
        try (JsonParser json = JsonFile.open(file, reading)) {
            return json.isExpectedStartArrayToken() ? ofList(json) : ofObject(json);
        }
    }

    private static Format ofList(JsonParser json) throws IOException {
        if (json.nextToken() == JsonToken.START_OBJECT) {
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                if (json.nextToken() != JsonToken.VALUE_STRING && FEATURE_MEMBERS.contains(name)) {
                    return GEOJSON;
                }
                json.skipChildren();
            }
        }
        return JSON_TABLE;
    }

    private static Format ofObject(JsonParser json) throws IOException {
        int plain = 0;
        int nested = 0;
        boolean assigns = false;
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
            if (json.nextToken().isStructStart()) {
                nested++;
            } else {
                plain++;
            }
            assigns |= json.isExpectedStartObjectToken() && JsonFile.isAssignment(name);
            json.skipChildren();
        }
        return assigns || (plain > 0 && nested == 0) ? JSON_TABLE : OTHER_JSON;
    }

    /** Whether {@link Layers} reads it. Of an archive, only {@link Layers#accepts} can tell. */
    public boolean isLayer() {
        return switch (this) {
            case ARCHIVE, SHAPEFILE, GEOPACKAGE, GEOJSON, TOPOJSON, KML -> true;
            case DUAL_GRAPH, OTHER_JSON, OTHER, DBASE, WORKBOOK, JSON_TABLE -> false;
        };
    }
}
