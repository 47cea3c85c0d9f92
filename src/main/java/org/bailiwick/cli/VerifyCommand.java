package org.bailiwick.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;
import org.bailiwick.server.database.Schema;
import org.bailiwick.server.history.Verifier;
import org.bailiwick.server.history.Verifier.Verification;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "verify", description = "Recompute every stored hash and score. Exit status 1 means a fault.")
final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--plan", paramLabel = "ID", description = "Only this plan and its dataset.")
    private @Nullable Long plan;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private DatabaseOptions options;

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, SQLException {
        return options.useExisting(database -> {
            int version = Schema.of(database).version();
            if (version < Schema.CURRENT) {
                throw new BadInputException(
                        version == 0
                                ? "The database is empty, so there is nothing to verify."
                                : "The database is an earlier release's. 'bailiwick serve' upgrades it.");
            }
            return Application.use(database, Verifier.class, verifier -> report(verifier.verify(plan)));
        });
    }

    private int report(Verification found) {
        if (json) {
            terminal.printJson(found);
        } else {
            found.faults().forEach(terminal::print);
            terminal.print("Examined " + Words.count(found.revisions(), "revision") + " and "
                    + Words.count(found.versions(), "version") + ": "
                    + (found.faults().isEmpty()
                            ? "every hash and score agrees."
                            : Words.count(found.faults().size(), "fault") + "."));
        }
        return found.faults().isEmpty() ? ExitStatus.DONE : ExitStatus.FAULT;
    }
}
