package org.bailiwick.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.server.erasure.Erasure;
import org.bailiwick.server.erasure.Erasures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "erase", description = "Erase a dataset with all its plans, for good. A record of the erasure stays.")
final class EraseCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DATASET_ID", description = "As in the page's address, and as 'verify' names it.")
    private long dataset;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The dataset's name, to confirm. Without it, it is asked for.")
    private @Nullable String name;

    @Mixin
    private DatabaseOptions options;

    EraseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, SQLException {
        String author = System.getProperty("user.name") + " (command line)";
        return options.useExisting(database -> Application.use(database, Erasures.class, erasures -> {
            String typed = name == null ? ask(erasures.preview(dataset, author)) : name;
            terminal.print("Erased " + erasures.erase(dataset, typed, author).summary() + ".");
            return ExitStatus.DONE;
        }));
    }

    private String ask(Erasure planned) {
        terminal.tell("This erases " + planned.summary() + ", for good. Type the dataset's name to go on:");
        try {
            return Objects.requireNonNullElse(
                    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine(), "");
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
