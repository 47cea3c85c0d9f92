package org.bailiwick.formats.layer;

import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.bailiwick.formats.archive.FileNames;
import org.bailiwick.formats.source.ForeignFormats;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;

/** Tells by their names which files of an archive hold the data, and which belong together. */
final class ArchiveEntries {
    /** Extensions by how surely they mark the file that is meant, rather than a note beside it. */
    private static final List<Set<String>> MAIN_EXTENSIONS = List.of(
            Set.of("shp", "gpkg", "geojson", "topojson", "geojsonl", "geojsons", "kml", "kmz"),
            Set.of("json", "graphml", "gml", "dot", "gv"),
            Set.of("csv", "tsv", "xlsx", "xlsm", "ods", "pl"),
            Set.of("dbf"),
            Set.of("txt", "tab", "psv", "dat"),
            Set.of("yml", "yaml"));

    static final int LAYER = 0;
    private static final int JSON_OR_GRAPH = 1;
    private static final int TABLE = 2;
    private static final int UNKNOWN = MAIN_EXTENSIONS.size();

    private static final Pattern DOCUMENTATION = Pattern.compile(
            "(?i)(?<![a-z])(read_?me|licen[cs]e|meta_?data|notes|codebook|dictionary|table_title|datapackage)(?![a-z])");
    /** The numbered files of counts that accompany the geographic header of a P.L. 94-171 release. */
    private static final Pattern SEGMENT = Pattern.compile("(?i)[a-z]{2}0000\\d.*\\.pl");

    private ArchiveEntries() {}

    static int rank(String name) {
        String base = FileNames.base(name);
        if (SEGMENT.matcher(base).matches()) {
            return TABLE + 1;
        }
        return (int) MAIN_EXTENSIONS.stream()
                .takeWhile(extensions -> !extensions.contains(FileNames.extension(base)))
                .count();
    }

    /** The files that could be the map or the network. */
    static List<String> mains(String source, List<String> entries) {
        return best(source, entries, ArchiveEntries::rank);
    }

    /** The files that could be the table. */
    static List<String> tables(String source, List<String> entries) {
        return best(source, entries, name -> rank(name) <= JSON_OR_GRAPH ? TABLE + 1 : rank(name));
    }

    private static List<String> best(String source, List<String> entries, ToIntFunction<String> rank) {
        List<String> visible = entries.stream()
                .filter(name -> !FileNames.base(name).startsWith("."))
                .toList();
        List<String> data = visible.stream()
                .filter(name -> rank(name) < UNKNOWN && !isDocumentation(name))
                .toList();
        if (data.stream().allMatch(name -> rank(name) > TABLE)) {
            ForeignFormats.refuseEntries(source, visible);
        }
        if (data.isEmpty() && visible.size() == 1) {
            return visible;
        }
        int best = data.stream().mapToInt(rank).min().orElseThrow(() -> nothingToRead(source, visible));
        return data.stream().filter(name -> rank.applyAsInt(name) == best).toList();
    }

    private static boolean isDocumentation(String name) {
        return rank(name) != LAYER
                && DOCUMENTATION.matcher(FileNames.base(name)).find();
    }

    private static BadInputException nothingToRead(String source, List<String> entries) {
        return new BadInputException(source + " holds no shapefile (.shp), GeoJSON, GeoPackage, KML or table"
                + (entries.isEmpty() ? "" : ", only " + Words.list(entries))
                + ". Zip the data's own files; an archive inside an archive must be unpacked first.");
    }

    /** The chosen file with those that its reader looks for beside it. */
    static List<String> parts(String chosen, List<String> entries) {
        return entries.stream()
                .filter(entry -> entry.equals(chosen) || accompanies(entry, chosen))
                .toList();
    }

    /** Whether the name shows a format that is held to the size of a table. */
    static boolean isTableOrNetwork(String name) {
        return FileNames.extension(name).matches("csv|tsv|psv|graphml|gml|dot|gv|ya?ml");
    }

    static List<String> withSameEnding(String chosen, List<String> entries) {
        return entries.stream()
                .filter(entry -> entry.equals(chosen)
                        || (FileNames.extension(entry).equals(FileNames.extension(chosen))
                                && !FileNames.base(entry).startsWith(".")))
                .toList();
    }

    private static boolean accompanies(String entry, String chosen) {
        return switch (FileNames.extension(chosen)) {
            case "shp", "dbf" ->
                FileNames.stem(entry).equalsIgnoreCase(FileNames.stem(chosen))
                        && ShapefileReader.PARTS.contains(FileNames.extension(entry));
            case "gpkg" -> entry.equals(chosen + "-wal");
            case "pl" -> SEGMENT.matcher(FileNames.base(entry)).matches();
            default -> false;
        };
    }

    /** What the user calls these files: their stems, or their paths where the stems are not distinct. */
    static List<String> labels(List<String> entries) {
        List<String> stems = entries.stream()
                .map(entry -> FileNames.stem(FileNames.base(entry)))
                .toList();
        return Set.copyOf(stems).size() < stems.size() ? entries : stems;
    }
}
