package org.bailiwick.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.database.Backup;
import org.bailiwick.server.database.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Write the whole database to one file. Servers may keep running.")
final class BackupCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The zip file to write.")
    private Path file;

    @Option(names = "--replace", description = "Replace FILE if it exists.")
    private boolean replace;

    @Mixin
    private DatabaseOptions options;

    BackupCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, SQLException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Name the file to write in it.");
        }
        if (Files.exists(file) && !replace) {
            throw new BadInputException(file + " exists. Choose another name, or use --replace.");
        }
        return options.useExisting(database -> {
            Manifest written = Backup.write(database, file);
            terminal.print("Backed up " + written.summary() + " to " + file + ".");
            return ExitStatus.DONE;
        });
    }
}
