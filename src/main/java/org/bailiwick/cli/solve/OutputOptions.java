package org.bailiwick.cli.solve;

import java.nio.file.Path;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.export.PlanExport;
import org.bailiwick.formats.source.Imported;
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

    void requireWritable(Imported input) {
        if (file != null) {
            new OutputFile(file).requireWritable(input);
        }
    }

    void save(PlanExport plan, Terminal terminal) {
        if (file != null) {
            OutputFile output = new OutputFile(file);
            output.save(out -> output.format().write(plan, out), terminal);
        }
    }
}
