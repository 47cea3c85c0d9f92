package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.List;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.catalogue.CatalogueReader;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.DataFile;
import org.bailiwick.model.Dataset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The tables that complete a catalogue of files. */
final class CatalogueFiles {
    @Option(
            names = "--copies",
            paramLabel = "FILE",
            description = "Where the files of --files are today: a table of file,host and perhaps pinned.")
    private @Nullable Path copies;

    @Option(
            names = "--reads",
            paramLabel = "FILE",
            description = "Who reads the files of --files how often: a table of file,computer,reads.")
    private @Nullable Path reads;

    void requireNone() {
        if (copies != null || reads != null) {
            throw new BadInputException(
                    "--copies and --reads complete a catalogue. Give its files and their sizes with --files.");
        }
    }

    List<DataFile> read(Path files, Dataset dataset, SideFile side, Terminal terminal) {
        return side.read(terminal, reading -> CatalogueReader.read(files, copies, reads, dataset, reading));
    }
}
