package org.bailiwick.formats.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;

/** Recognizes sound files of formats that are not read, so that the refusal can name the format and its converter. */
@Internal
public final class ForeignFormats {
    private static final String CONVERT = ". Convert it with QGIS, or with: ogr2ogr map.gpkg FILE";

    private static final String SAVE_TABLE = ". Open it, and save the table as xlsx or CSV.";
    private static final String NEVER = "(?!)";
    private static final String XML = "(\\s*<[?!][^>]*>)*+\\s*<(\\w+:)?";

    /**
     * @param start matches the start of the file's content
     * @param path matches the end of the name of a binary file, or of an entry of an archive
     */
    private record Foreign(Pattern start, Pattern path, String advice) {
        Foreign(String start, String path, String advice) {
            this(Pattern.compile(start, Pattern.DOTALL), Pattern.compile("(?i)(" + path + ")$"), advice);
        }
    }

    private static final List<Foreign> KNOWN = List.of(
            new Foreign(
                    "(?i)\\s*<!doctype html|" + XML + "html",
                    NEVER,
                    "a web page, perhaps of a download that failed. Download the data itself, or copy the page's table"
                            + " into a spreadsheet."),
            new Foreign(
                    "\\s*\\{\\s*\"error\"\\s*:\\s*[{\"]|" + XML + "((Service)?ExceptionReport|Error>)",
                    NEVER,
                    "a server's error message instead of data. Read it in an editor, and download the data again."),
            new Foreign(
                    "version https://git-lfs",
                    NEVER,
                    "a Git LFS pointer instead of the data. Fetch the data with: git lfs pull"),
            new Foreign(
                    "\\s*(var|let|const)\\s+[\\w$]+\\s*=\\s*[\\[{]",
                    NEVER,
                    "JavaScript. Delete the text up to the first = and any semicolon at the end, which leaves JSON."),
            new Foreign("(?i)\\s*!table", "\\.map", "a MapInfo table" + CONVERT + ", where FILE is the .tab file."),
            new Foreign(
                    "(?i)\\s*version\\s+\\d+\\s+(charset|delimiter|coordsys|columns)",
                    "\\.mif",
                    "a MapInfo interchange file (MIF)" + CONVERT),
            new Foreign(
                    NEVER,
                    "\\.gdb/?|\\.gdbtabl[ex]",
                    "an Esri File Geodatabase" + CONVERT + ", where FILE is the .gdb folder."),
            new Foreign(
                    ".{4}Standard (Jet|ACE) DB",
                    "\\.mdb|\\.accdb", "an Access database or Personal Geodatabase" + CONVERT),
            new Foreign("EXP +[01] +\\S+\\.[Ee]00", "\\.e00|\\.adf", "an ArcInfo coverage" + CONVERT),
            new Foreign(
                    NEVER,
                    "\\.(qg[sz]|aprx|mxd|lyrx?|[lmp]pkx?)",
                    "a GIS project or layer package. Open it, and export the layer as a GeoPackage."),
            new Foreign("\\s*<.*opengis\\.net/gml", NEVER, "in the Geography Markup Language" + CONVERT),
            new Foreign(XML + "gpx\\b", "\\.gpx", "a GPX file" + CONVERT),
            new Foreign(
                    XML + "osm\\b|.{4}\\n\\tOSMHeader",
                    "\\.osm|\\.osm\\.pbf",
                    "OpenStreetMap data" + CONVERT + " lines (for roads; for areas, multipolygons)"),
            new Foreign("PAR1\\x15", "\\.(geo)?parquet", "Parquet" + CONVERT),
            new Foreign("(ARROW1|FEA1)\\x00", "\\.feather|\\.arrow", "an Arrow or Feather file" + CONVERT),
            new Foreign("fgb\\x03", "\\.fgb", "FlatGeobuf" + CONVERT),
            new Foreign(
                    "\\s*(999\\s[^\\n]*\\n[^\\n]*\\n\\s*)?0\\s+SECTION\\s|AutoCAD Binary DXF|AC10\\d\\d\\x00",
                    "\\.dxf|\\.dwg|\\.dgn",
                    "a CAD drawing (DXF, DWG or DGN)" + CONVERT),
            new Foreign(NEVER, "\\.sqlite|\\.spatialite", "a SpatiaLite or SQLite database" + CONVERT),
            new Foreign(
                    "PMTiles\\x03",
                    "\\.(mbtiles|pmtiles|mvt|pbf)",
                    "a set of map tiles, whose shapes are cut and simplified. Ask its publisher for the GIS files."),
            new Foreign(
                    "RD[XA][23]\\n|X\\n\\x00\\x00\\x00[\\x02\\x03]",
                    "\\.(rds|rda|rdata)",
                    "R data. Load it in R, and save it with sf::st_write(x, \"map.gpkg\") or write.csv(x, \"table.csv\")."),
            new Foreign(
                    "<stata_dta>|\\$FL[23]@",
                    "\\.(dta|sav|sas7bdat)",
                    "a Stata, SPSS or SAS data set. Export it from there as CSV."),
            new Foreign(
                    "\\x80[\\x04\\x05]\\x95",
                    "\\.(pkl|g?pickle)",
                    "a Python pickle. Load it in Python, and save it with to_file(\"map.gpkg\"), to_csv or write_graphml."),
            new Foreign(
                    "\\xd0\\xcf\\x11\\xe0",
                    "\\.xls",
                    "an old Excel workbook (xls), or an Office file with a password. Save the table as xlsx without a"
                            + " password, or as CSV."),
            new Foreign(
                    XML + "Workbook\\b",
                    "workbook\\.bin|\\.xlsb",
                    "an Excel workbook in the XML 2003 or xlsb format" + SAVE_TABLE),
            new Foreign(XML + "document\\b.*opendocument", "\\.fods", "a flat OpenDocument file" + SAVE_TABLE),
            new Foreign(NEVER, "\\.iwa|\\.numbers", "an Apple Numbers document" + SAVE_TABLE),
            new Foreign(
                    "\\{\\\\rtf",
                    "word/document\\.xml|ppt/presentation\\.xml",
                    "a text document or a presentation. Copy its table into a spreadsheet."),
            new Foreign(
                    "7z\\xbc\\xaf|Rar!|\\x28\\xb5\\x2f\\xfd|.{257}ustar[\\x00 ]",
                    "\\.(7z|rar|zst|tar)",
                    "packed in another way than as a zip (7z, RAR, Zstandard or tar). Unpack it first."),
            new Foreign(
                    "PK\\x07\\x08", "\\.z\\d\\d", "one part of a split zip archive. Unpack the parts together first."),
            new Foreign(
                    "%PDF|\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II[*+]\\x00|MM\\x00[*+]|" + XML + "svg\\b",
                    "\\.tiff?",
                    "a picture, a raster or a PDF. Ask its publisher for the GIS files."));

    private ForeignFormats() {}

    /** Refuses a file of a known foreign format. Its name counts only where its content is not text. */
    public static void refuse(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String start = TextFile.start(file);
        for (Foreign format : KNOWN) {
            if (format.start.matcher(start).lookingAt()) {
                throw refusal(name + " is ", format, name);
            }
        }
        if (start.indexOf('\0') >= 0) {
            refuseName(name);
        }
    }

    /** Refuses a binary file or a folder whose name shows a foreign format. */
    public static void refuseName(String name) {
        refusePaths(name + " is ", List.of(name));
    }

    /** Refuses an archive whose entries show a foreign format. */
    public static void refuseEntries(String archive, List<String> entries) {
        refusePaths(archive + " holds ", entries);
    }

    private static void refusePaths(String subject, List<String> paths) {
        for (Foreign format : KNOWN) {
            for (String path : paths) {
                if (format.path.matcher(path).find()) {
                    throw refusal(subject, format, path);
                }
            }
        }
    }

    /** The end of a message about a file that GDAL reads: a full stop, and how to convert it. */
    public static String conversion(String file) {
        return withFile(CONVERT, file);
    }

    private static BadInputException refusal(String subject, Foreign format, String path) {
        return new BadInputException(subject + withFile(format.advice, path));
    }

    /** A name goes into a command only where a shell would take it as it stands. */
    private static String withFile(String advice, String path) {
        return path.matches("\\w[\\w./-]*") && !advice.contains("where FILE") ? advice.replace("FILE", path) : advice;
    }
}
