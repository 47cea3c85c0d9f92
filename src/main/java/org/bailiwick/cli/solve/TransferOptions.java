package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.formats.export.TransferFormat;
import org.bailiwick.formats.export.TransferList;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.FileCopies.Placed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where and how the copies and deletions between two placements are saved. */
final class TransferOptions {
    @Option(
            names = "--transfers",
            paramLabel = "FILE",
            description = "Save the copies and deletions that lead to the new placement, in order.")
    private @Nullable Path file;

    @Option(
            names = "--transfer-format",
            paramLabel = "NAME",
            description = "One of: csv, rsync, rucio. Default: rsync for a name that ends in .sh, and else csv.")
    private @Nullable String format;

    @Option(
            names = "--file-name",
            paramLabel = "PATH",
            description = "What the transfers call the file, where one file is placed.")
    private @Nullable String name;

    @Option(names = "--file-size", paramLabel = "40GB", description = "Its size, for the transfers.")
    private @Nullable String size;

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Refuses what could not be saved, before any time goes into it. */
    void requireWritable(boolean isCatalogue) {
        if (file == null) {
            if (format != null || name != null || size != null) {
                throw new BadInputException(
                        "--transfer-format, --file-name and --file-size describe the list of --transfers. Name its file.");
            }
            return;
        }
        new OutputFile(file).requireFolder();
        boolean isScript = format(file) != TransferFormat.CSV;
        if (isCatalogue && (name != null || size != null)) {
            throw new BadInputException("A catalogue names its own files. Leave out --file-name and --file-size.");
        }
        if (!isCatalogue && isScript && name == null) {
            throw new BadInputException("A script must know which file to copy. Give its path with --file-name.");
        }
        bytes();
    }

    /** The placement of the one file on these hosts. */
    List<Placed> oneFile(int[] hosts) {
        return List.of(new Placed(name == null ? "file" : name, bytes(), hosts));
    }

    void save(TransferList list, Terminal terminal) {
        if (file != null) {
            TransferFormat chosen = format(file);
            new OutputFile(file).save(out -> chosen.write(list, out), terminal);
        }
        list.warnings().forEach(warning -> terminal.tell("Warning: " + warning));
    }

    private TransferFormat format(Path path) {
        if (format != null) {
            return TransferFormat.ofKey(format);
        }
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".sh") ? TransferFormat.RSYNC : TransferFormat.CSV;
    }

    private long bytes() {
        return size == null
                ? TransferList.UNKNOWN_SIZE
                : ByteSize.parse(size)
                        .orElseThrow(() -> new BadInputException(
                                "--file-size " + size + " is no size. Write it as 40GB or 2TiB."));
    }
}
