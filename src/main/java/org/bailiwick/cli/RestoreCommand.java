package org.bailiwick.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.server.database.Manifest;
import org.bailiwick.server.database.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fill a new database or data folder from a backup.")
final class RestoreCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            description = "A file that 'bailiwick backup' of this or an earlier release wrote.")
    private Path file;

    @Mixin
    private DatabaseOptions options;

    RestoreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, SQLException {
        Restore restore = Restore.from(file);
        return options.use(database -> {
            Manifest restored = restore.into(database);
            terminal.print("Restored " + restored.summary() + ", as of " + restored.createdAt() + ".");
            return ExitStatus.DONE;
        });
    }
}
