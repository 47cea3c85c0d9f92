package org.bailiwick.formats.archive;

import java.util.Locale;

/** The parts of a file's name. */
public final class FileNames {
    private FileNames() {}

    /** In lower case and without the dot; empty when there is none. */
    public static String extension(String name) {
        return name.substring(Math.min(name.length(), stem(name).length() + 1)).toLowerCase(Locale.ROOT);
    }

    public static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(0, dot) : name;
    }

    /** The name without the folders of an archive's entry. */
    public static String base(String entry) {
        return entry.substring(Math.max(entry.lastIndexOf('/'), entry.lastIndexOf('\\')) + 1);
    }
}
