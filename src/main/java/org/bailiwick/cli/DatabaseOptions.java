package org.bailiwick.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.database.Database;
import org.bailiwick.server.database.DatabaseShutdown;
import org.bailiwick.server.database.EmbeddedDatabase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which PostgreSQL a command uses: the one that is named, or else the embedded one in the data folder. */
final class DatabaseOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:BAILIWICK_DATA:-${sys:user.home}/.bailiwick}",
            description = "The data folder. Default: BAILIWICK_DATA, or .bailiwick in your home folder.")
    private Path data;

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            description = "Use this PostgreSQL instead of the embedded one. Default: BAILIWICK_DATABASE.")
    private @Nullable String url;

    /** A command's work, which gives its exit status. */
    interface Work {
        int on(Database database) throws IOException, SQLException;
    }

    Path folder() {
        return data.toAbsolutePath();
    }

    String describe() {
        String external = external();
        return external == null ? folder().toString() : new Database(external, null, null).toString();
    }

    boolean isEmbedded() {
        return external() == null;
    }

    /** Whether using the database would first make it, as a mistyped folder must not. */
    boolean isNew() {
        return isEmbedded() && !EmbeddedDatabase.existsIn(data);
    }

    int useExisting(Work work) throws IOException, SQLException {
        if (isNew()) {
            throw new BadInputException(
                    "There is no database in " + folder() + ". Name one with --data or --database.");
        }
        return use(work);
    }

    int use(Work work) throws IOException, SQLException {
        System.setProperty("bailiwick.data", folder().toString());
        String external = external();
        if (external != null) {
            return work.on(new Database(
                    external,
                    environment("BAILIWICK_DATABASE_USER", "QUARKUS_DATASOURCE_USERNAME"),
                    environment("BAILIWICK_DATABASE_PASSWORD", "QUARKUS_DATASOURCE_PASSWORD")));
        }
        try (EmbeddedDatabase embedded = EmbeddedDatabase.open(data)) {
            DatabaseShutdown.closeAtExit(embedded);
            return work.on(embedded.database());
        }
    }

    private @Nullable String external() {
        return url != null ? url : environment("BAILIWICK_DATABASE", "QUARKUS_DATASOURCE_JDBC_URL");
    }

    private static @Nullable String environment(String... names) {
        return Stream.of(names)
                .map(System::getenv)
                .filter(value -> value != null && !value.isEmpty())
                .findFirst()
                .orElse(null);
    }
}
