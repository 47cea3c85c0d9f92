package org.bailiwick.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.bailiwick.model.BadInputException;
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
            defaultValue = "${env:BAILIWICK_DATABASE:-${env:QUARKUS_DATASOURCE_JDBC_URL}}",
            description = "Use this PostgreSQL instead of the embedded one. Default: BAILIWICK_DATABASE.")
    private @Nullable String url;

    /** Starts the embedded database if there is no other, and points Quarkus at the one in use. */
    void connect() throws IOException {
        System.setProperty("bailiwick.data", data.toAbsolutePath().toString());
        if (url == null) {
            EmbeddedDatabase.start(data).serveThisProcess();
        } else if (url.startsWith("jdbc:postgresql:")) {
            System.setProperty("quarkus.datasource.jdbc.url", url);
        } else {
            throw new BadInputException(
                    "The database must be a JDBC URL, such as jdbc:postgresql://localhost/bailiwick?user=NAME&password=SECRET.");
        }
    }
}
