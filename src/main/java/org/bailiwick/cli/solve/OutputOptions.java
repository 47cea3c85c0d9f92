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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a plan is printed and where it is saved. */
final class OutputOptions {
    @Option(names = "--json", description = "Print JSON instead of a table.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Save the plan. The ending names the format: csv, xlsx, geojson, zip (shapefile), gpkg, json (dual graph) or graphml.")
    private @Nullable Path file;

    /** Refuses a file that could not be written, before any time goes into solving. */
    void requireWritable(Imported input) {
        if (file == null) {
            return;
        }
        if (!format(file).appliesTo(input.dataset(), input.shapes())) {
            throw new BadInputException("This dataset cannot be saved as "
                    + format(file).label() + ". Choose another ending for " + file + ", such as .csv.");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder) || Files.isDirectory(file)) {
            throw new BadInputException(
                    "Cannot write " + file + ". Name a file in a folder that exists and that you may write to.");
        }
    }

    /** An older file of the same name is replaced only by a whole new one. */
    void save(PlanExport plan, Terminal terminal) {
        if (file == null) {
            return;
        }
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                format(file).write(plan, out);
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

    private static ExportFormat format(Path file) {
        return ExportFormat.ofFileName(String.valueOf(file.getFileName()));
    }
}
