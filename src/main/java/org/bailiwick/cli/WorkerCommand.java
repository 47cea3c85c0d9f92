package org.bailiwick.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.database.Schema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "worker", description = "Solve the runs that servers queue in the database.")
final class WorkerCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "How many long runs to solve at a time, and how many short ones. Default: 1.")
    private int workers = 1;

    @Option(names = "--port", paramLabel = "PORT", description = "Answer with health and metrics here. Default: none.")
    private @Nullable Integer port;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address for --port. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Mixin
    private DatabaseOptions options;

    WorkerCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, SQLException {
        if (workers < 1) {
            throw new BadInputException("--workers must be at least 1.");
        }
        Listener listener = new Listener(host, Objects.requireNonNullElse(port, 0));
        if (port != null) {
            listener.requireFree();
        }
        Map<String, String> settings = new HashMap<>(listener.settings());
        settings.put("quarkus.http.host-enabled", String.valueOf(port != null));
        settings.put("bailiwick.access.monitoring-only", "true");
        settings.put("bailiwick.jobs.imports", "0");
        settings.put("bailiwick.examples", "false");
        settings.put("bailiwick.runs.workers", String.valueOf(workers));
        return options.useExisting(database -> {
            Schema.of(database);
            return Application.stay(database, settings, () -> {
                String where = port == null ? "" : " at " + listener.address();
                terminal.print("The worker is ready" + where + "  (Ctrl-C stops it)");
                terminal.out().flush();
            });
        });
    }
}
