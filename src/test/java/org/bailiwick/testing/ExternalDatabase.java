package org.bailiwick.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.apache.commons.io.FileUtils;
import org.bailiwick.server.database.Database;
import org.bailiwick.server.database.EmbeddedDatabase;

/** A PostgreSQL that Bailiwick did not start. Its databases belong to a user who has no other privilege. */
public final class ExternalDatabase implements AutoCloseable {
    private static final String USER = "bailiwick";
    private static final String PASSWORD = "${not} a $$ setting";

    private final Path folder = Files.createTempDirectory("bailiwick-postgres");
    private final EmbeddedDatabase postgres = EmbeddedDatabase.open(folder);
    private int count;

    public ExternalDatabase() throws IOException, SQLException {
        execute(postgres.database(), "CREATE ROLE " + USER + " LOGIN PASSWORD '" + PASSWORD + "'");
    }

    public Database create() throws IOException, SQLException {
        String name = "office" + ++count;
        execute(postgres.database(), "CREATE DATABASE " + name + " OWNER " + USER);
        return new Database(postgres.database().url().replaceFirst("postgres$", name), USER, PASSWORD);
    }

    /** Gives the installation a new database, with the settings that docker/compose.yaml uses. */
    public Database createFor(Installation installation) throws IOException, SQLException {
        Database database = create();
        installation
                .set("BAILIWICK_DATABASE", database.url())
                .set("BAILIWICK_DATABASE_USER", USER)
                .set("BAILIWICK_DATABASE_PASSWORD", PASSWORD)
                .set("BAILIWICK_URL", "");
        return database;
    }

    public static void execute(Database database, String sql) throws SQLException {
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Override
    public void close() throws IOException {
        postgres.close();
        FileUtils.deleteDirectory(folder.toFile());
    }
}
