package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.Optional;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.export.ExportFormat;
import org.bailiwick.formats.export.PlacementTable;
import org.bailiwick.formats.export.PlanExport;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies;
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

    boolean saves() {
        return file != null;
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The copies of a catalogue have a table of their own, and no other format holds them. */
    void requireTable() {
        if (file != null && new OutputFile(file).format() != ExportFormat.CSV) {
            throw new BadInputException(
                    "The placement of a catalogue is saved as a table of files and hosts. End the name " + file
                            + " in .csv.");
        }
    }

    void save(Dataset dataset, FileCopies copies, Terminal terminal) {
        if (file != null) {
            new OutputFile(file).save(out -> PlacementTable.write(dataset, copies, out), terminal);
        }
    }

    void requireWritable(Imported input) {
        if (file != null) {
            new OutputFile(file).requireWritable(input);
        }
    }

    void save(PlanExport plan, Terminal terminal) {
        if (file != null) {
            new OutputFile(file).save(plan, terminal);
        }
    }

    /** With "nearest", a plan goes to plan-nearest.csv where the result's own goes to plan.csv. */
    void saveBeside(String suffix, PlanExport plan, Terminal terminal) {
        if (file != null) {
            String name = String.valueOf(file.getFileName());
            int dot = name.lastIndexOf('.');
            new OutputFile(file.resolveSibling(name.substring(0, dot) + "-" + suffix + name.substring(dot)))
                    .save(plan, terminal);
        }
    }
}
