package org.bailiwick.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.bailiwick.formats.layer.Layers;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextFile;
import org.bailiwick.model.BadInputException;

/** Reads tables and network files from disk, with refusals in place of I/O errors. */
public final class InputFiles {
    /** The most cells of a table, or attribute values of a network file. */
    public static final long MAX_CELLS = Limits.CELLS;

    private InputFiles() {}

    /** A file's whole text. A guessed encoding leaves a notice. */
    public static String text(Path file, Reading reading) {
        StringWriter whole = new StringWriter();
        try (Reader reader = new InputText(file, reading).open()) {
            reader.transferTo(whole);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        return whole.toString();
    }

    /** The first text of a file, to tell formats apart. */
    public static String start(Path file) {
        try {
            return TextFile.start(file).stripLeading();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Whether the file is a layer of features, packed or not. A table is none, even with shapes in a column. */
    public static boolean isLayer(Path file) {
        return !start(file).isEmpty() && Layers.accepts(file);
    }

    /** Whether the file's name ends in one of these extensions, in any letter case. */
    public static boolean hasExtension(Path file, String... extensions) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(extensions).anyMatch(extension -> name.endsWith("." + extension));
    }

    static void requireSize(Path file, long bytes) {
        Limits.requireTableSize(bytes, String.valueOf(file.getFileName()));
    }

    static BadInputException unreadable(Path file, IOException cause) {
        return new BadInputException(
                Files.exists(file)
                        ? file.getFileName() + " cannot be read. Check that it is a file and that you may open it."
                        : "There is no file " + file + ". Check its name.",
                cause);
    }
}
