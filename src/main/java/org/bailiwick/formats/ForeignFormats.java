package org.bailiwick.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.bailiwick.formats.source.TextFile;
import org.bailiwick.model.BadInputException;

/** Recognizes files that people take for readable maps, so that the refusal can say what to do with them. */
final class ForeignFormats {
    private static final String CONVERT = ". Convert it to GeoPackage or GeoJSON, with QGIS or ogr2ogr.";

    /** @param start a regular expression for the start of the file */
    private record Foreign(String start, String advice) {}

    private static final List<Foreign> KNOWN = List.of(
            new Foreign(
                    "(?i)\\s*<(!doctype )?html",
                    "is a web page, perhaps of a download that failed. Download it again."),
            new Foreign("\\s*<.*<kml|\\s*<kml", "is KML" + CONVERT),
            new Foreign("\\s*<.*opengis\\.net/gml", "is in the Geography Markup Language" + CONVERT),
            new Foreign("PAR1", "is Parquet" + CONVERT),
            new Foreign("fgb\\x03", "is FlatGeobuf" + CONVERT),
            new Foreign(
                    "\\x1f\\x8b|7z\\xbc\\xaf|Rar!|BZh\\d1AY|\\xfd7zXZ",
                    "is compressed in another way than as a zip. Unpack it first."),
            new Foreign(
                    "%PDF|\\x89PNG|\\xff\\xd8\\xff", "is a picture or a PDF. Ask its publisher for the GIS files."));

    private ForeignFormats() {}

    static void refuse(Path file) throws IOException {
        String start = TextFile.start(file);
        for (Foreign format : KNOWN) {
            if (Pattern.compile(format.start, Pattern.DOTALL).matcher(start).lookingAt()) {
                throw new BadInputException(file.getFileName() + " " + format.advice);
            }
        }
    }
}
