package org.bailiwick.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.access.Site;
import org.bailiwick.server.database.FolderLock;
import org.bailiwick.server.database.Schema;
import org.bailiwick.server.database.SignInKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Start the server and its page.")
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--port", paramLabel = "PORT", description = "Default: 8080.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Any but loopback takes accounts or OIDC. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:BAILIWICK_URL}",
            description = "The address that people open, when a proxy is in front. Default: BAILIWICK_URL.")
    private @Nullable String url;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description =
                    "How many long runs to solve at a time, and how many short ones; 0 leaves them to 'bailiwick worker'. Default: 1.")
    private @Nullable Integer workers;

    @Mixin
    private DatabaseOptions options;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, SQLException {
        Listener listener = new Listener(host, port);
        Map<String, String> settings = settings(listener);
        if (options.isNew()) {
            requireSignIn(false);
        }
        try (FolderLock onlyServer = new FolderLock(options.folder(), "server.lock")) {
            if (options.isEmbedded() && !onlyServer.take()) {
                throw new BadInputException("Another Bailiwick is serving " + options.folder()
                        + ". Stop it, or choose another folder with --data.");
            }
            terminal.tell("Starting Bailiwick…");
            return options.use(database -> {
                requireSignIn(Schema.of(database).hasAccounts());
                listener.requireFree();
                if (isSet("QUARKUS_OIDC_AUTH_SERVER_URL")
                        && !isSet("QUARKUS_OIDC_AUTHENTICATION_STATE_SECRET")
                        && !isSet("QUARKUS_OIDC_AUTHENTICATION_PKCE_SECRET")) {
                    settings.put("quarkus.oidc.authentication.state-secret", SignInKey.of(database));
                }
                return Application.stay(database, settings, () -> {
                    terminal.print("Bailiwick is ready at " + listener.address() + "  (Ctrl-C stops it)");
                    terminal.out().flush();
                });
            });
        }
    }

    private Map<String, String> settings(Listener listener) {
        Map<String, String> settings = new HashMap<>(listener.settings());
        if (isProxied()) {
            if (!String.valueOf(url).matches("https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+])(:\\d{1,5})?/?")) {
                throw new BadInputException(
                        "--url takes an address without a path, such as https://plans.example.org.");
            }
            settings.put("bailiwick.access.url", url);
        }
        if (workers != null) {
            if (workers < 0) {
                throw new BadInputException("--workers cannot be negative.");
            }
            settings.put("bailiwick.runs.workers", workers.toString());
        }
        return settings;
    }

    private static boolean isSet(String variable) {
        return !Objects.requireNonNullElse(System.getenv(variable), "").isEmpty();
    }

    private boolean isProxied() {
        return url != null && !url.isEmpty();
    }

    /** The server would let nobody in anyway. Refusing to start tells the admin why. */
    private void requireSignIn(boolean hasAccounts) {
        if (isSet("QUARKUS_OIDC_AUTH_SERVER_URL")) {
            System.setProperty("quarkus.oidc.tenant-enabled", "true");
        } else if (!hasAccounts && (isProxied() || !Site.isLoopback(host))) {
            throw new BadInputException("Others could reach this server at " + (isProxied() ? url : host)
                    + ", and it has no accounts to keep them out. Make the first admin with"
                    + " 'bailiwick account add NAME', or set up OIDC as docs/operations.md describes.");
        }
    }
}
