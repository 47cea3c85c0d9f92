package org.bailiwick.server.database;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.bailiwick.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
    @TempDir
    Path folder;

    @Test
    void isDurableLockedAndKeptAcrossStarts() throws Exception {
        Path data = folder.resolve("my data");
        Files.writeString(Files.createDirectories(data.resolve("postgres.new")).resolve("half-made"), "");
        try (EmbeddedDatabase database = EmbeddedDatabase.start(data);
                Connection connection = database.connect()) {
            assertEquals("on", ask(connection, "SHOW fsync"));
            assertEquals("on", ask(connection, "SHOW synchronous_commit"));
            assertEquals("UTF8", ask(connection, "SHOW server_encoding"));
            assertEquals(
                    "rw-------",
                    PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("password"))));
            assertThatThrownBy(() -> DriverManager.getConnection(database.url(), "postgres", "guess"))
                    .hasMessageContaining("password");
            assertThatThrownBy(() -> EmbeddedDatabase.start(data))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("--data");
            connection.createStatement().execute("CREATE TABLE kept AS SELECT 'still here' AS words");
        }
        try (EmbeddedDatabase database = EmbeddedDatabase.start(data);
                Connection connection = database.connect()) {
            assertEquals("still here", ask(connection, "SELECT words FROM kept"));
        }
    }

    private static String ask(Connection connection, String query) throws SQLException {
        try (ResultSet rows = connection.createStatement().executeQuery(query)) {
            rows.next();
            return rows.getString(1);
        }
    }
}
