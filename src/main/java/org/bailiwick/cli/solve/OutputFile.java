package org.bailiwick.cli.solve;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.export.ExportFormat;
import org.bailiwick.formats.export.PlanExport;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.model.BadInputException;

/** A file to write, in the format that its ending names. */
record OutputFile(Path file) {
    @FunctionalInterface
    interface Writer {
        void write(OutputStream out) throws IOException;
    }

    ExportFormat format() {
        return ExportFormat.ofFileName(String.valueOf(file.getFileName()));
    }

    /** Refuses a file that could not be written, before any time goes into its content. */
    void requireWritable(Imported input) {
        if (!format().appliesTo(input.dataset(), input.shapes())) {
            throw new BadInputException("This dataset cannot be saved as " + format().label()
                    + ". Choose another ending for " + file + ", such as .csv.");
        }
        requireFolder();
    }

    void requireFolder() {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder) || Files.isDirectory(file)) {
            throw new BadInputException(
                    "Cannot write " + file + ". Name a file in a folder that exists and that you may write to.");
        }
    }

    void save(PlanExport plan, Terminal terminal) {
        save(out -> format().write(plan, out), terminal);
    }

    /** An older file of the same name is replaced only by a whole new one. */
    void save(Writer content, Terminal terminal) {
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                content.write(out);
                out.flush();
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException fault) {
            throw new UncheckedIOException("Cannot write " + file, fault);
        }
        terminal.tell("Saved " + file);
    }
}
