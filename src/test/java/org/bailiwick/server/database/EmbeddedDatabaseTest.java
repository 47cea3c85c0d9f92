package org.bailiwick.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.bailiwick.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
    @TempDir
    Path folder;

    @Test
    void isDurableSharedAndStartedAgainWhenItDies() throws Exception {
        Path data = folder.resolve("my data");
        Files.writeString(Files.createDirectories(data.resolve("postgres.new")).resolve("half-made"), "");
        try (EmbeddedDatabase owner = EmbeddedDatabase.open(data);
                EmbeddedDatabase guest = EmbeddedDatabase.open(data)) {
            Database database = guest.database();
            assertEquals(owner.database(), database);
            assertEquals("on", ask(database, "SHOW fsync"));
            assertEquals("on", ask(database, "SHOW synchronous_commit"));
            assertEquals("UTF8", ask(database, "SHOW server_encoding"));
            assertThat(ask(database, "SHOW server_version")).startsWith(PostgresCluster.MAJOR_VERSION + ".");
            assertEquals(
                    "rw-------",
                    PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("password"))));
            assertThatThrownBy(new Database(database.url() + "?password=guess", "postgres", null)::connect)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("password authentication failed")
                    .hasMessageNotContaining("guess");
            try (Connection connection = database.connect()) {
                new SchemaInspector(connection).execute("CREATE TABLE kept AS SELECT 'still here' AS words");
            }

            String started = ask(database, "SELECT pg_postmaster_start_time()");
            StaleProcessCleanup.postmaster(data.toRealPath().resolve("postgres"))
                    .orElseThrow()
                    .destroyForcibly();
            awaitAnotherStart(database, started);

            started = ask(database, "SELECT pg_postmaster_start_time()");
            owner.close();
            awaitAnotherStart(database, started);
        }
        assertThat(data.resolve("postgres/postmaster.pid")).doesNotExist();

        Files.writeString(data.resolve("postgres/PG_VERSION"), "16\n");
        assertThatThrownBy(() -> EmbeddedDatabase.open(data))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("PostgreSQL 16", "bailiwick backup");
    }

    private static void awaitAnotherStart(Database database, String earlier) throws SQLException {
        await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(() -> !ask(database, "SELECT pg_postmaster_start_time()").equals(earlier));
        assertEquals("still here", ask(database, "SELECT words FROM kept"));
    }

    private static String ask(Database database, String query) throws SQLException {
        try (Connection connection = database.connect()) {
            return new SchemaInspector(connection).texts(query).get(0);
        }
    }
}
