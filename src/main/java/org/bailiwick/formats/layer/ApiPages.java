package org.bailiwick.formats.layer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.formats.archive.FileNames;
import org.bailiwick.formats.archive.Zip;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.TextFile;

/** Finds the saved pages of a list from NetBox's API, which are read together: {"count", "next", "results"}. */
@Internal
public final class ApiPages {
    private static final String GAP = Format.BLANKS_AND_COMMENTS;
    private static final String PAGING = "\"(count|next|previous)\"\\s*+:\\s*+([\\w.+-]++|\"[^\"]*+\")\\s*+,";
    private static final Pattern START = Pattern.compile(
            GAP + "\\[?" + GAP + "\\{(" + GAP + PAGING + "){0,3}" + GAP + "\"results\"\\s*+:\\s*+\\[", Pattern.DOTALL);
    /** A folder may hold one for each list. */
    private static final int FOLDER_DEPTH = 2;

    private ApiPages() {}

    /** False also for a file that cannot be read, which its own reader will say. */
    public static boolean isPage(Path file) {
        try {
            return Files.isRegularFile(file)
                    && START.matcher(TextFile.start(file)).lookingAt();
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The pages in a folder and in those directly inside it. */
    public static List<Path> in(Path folder) throws IOException {
        try (Stream<Path> files =
                Files.find(folder, FOLDER_DEPTH, (file, unused) -> !isHidden(String.valueOf(file.getFileName())))) {
            return pages(files, folder);
        }
    }

    /** A page with the others in its folder that have the same ending. */
    public static List<Path> beside(Path page) throws IOException {
        String ending = FileNames.extension(name(page));
        try (Stream<Path> files = Files.list(page.toAbsolutePath().resolveSibling(""))) {
            return pages(
                    files.filter(file -> name(file).equals(name(page))
                            || (!isHidden(name(file))
                                    && FileNames.extension(name(file)).equals(ending))),
                    page);
        }
    }

    /** Those of these entries that are pages. */
    static List<String> in(Zip zip, List<String> entries) throws IOException {
        List<String> pages = new ArrayList<>();
        for (String entry : entries) {
            try (InputStream content = zip.read(entry)) {
                if (START.matcher(TextFile.start(content)).lookingAt()) {
                    pages.add(entry);
                }
            }
        }
        return pages;
    }

    private static List<Path> pages(Stream<Path> files, Path given) {
        List<Path> pages = files.filter(ApiPages::isPage)
                .limit(Limits.ARCHIVE_ENTRIES + 1L)
                .sorted()
                .toList();
        Limits.require(pages.size(), Limits.ARCHIVE_ENTRIES, name(given), "pages");
        return pages;
    }

    private static boolean isHidden(String name) {
        return name.startsWith(".");
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
