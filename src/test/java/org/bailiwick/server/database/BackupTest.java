package org.bailiwick.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bailiwick.testing.ExternalDatabase.execute;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.testing.ExternalDatabase;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    /** A dataset and a plan for it, with the values that a text format is likeliest to spoil. */
    private static final String ADD_PLAN = """
            WITH added AS (
                INSERT INTO datasets (name, kind, source, read_options, vertex_count, polygons, schematic, west, south,
                                      east, north, geometry_hash, latest_revision, archived, author, created_at)
                VALUES (E'tab\\t, line\\n\\\\.\\nÅ地', 'MAP', '\\N', '{"b":  1.0, "a": 2}', 0, true, false,
                        0.1::float8 + 0.2, 'NaN', '-0', 5e-324, '', 1, false, '', clock_timestamp())
                RETURNING id)
            INSERT INTO plans (dataset_id, name, latest_version, archived, author, created_at, changed_at)
            SELECT id, 'Plan', 0, false, '', now(), now() FROM added""";

    private static final String ROWS =
            "SELECT d::text FROM datasets d UNION ALL SELECT p::text FROM plans p ORDER BY 1";
    private static final String CONSTRAINTS = """
            SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint
            WHERE conrelid IN ('plans'::regclass, 'versions'::regclass) ORDER BY 1""";

    private static ExternalDatabase postgres;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException, SQLException {
        postgres = new ExternalDatabase();
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    @Test
    void anOlderBackupComesBackExactlyAndIsMigrated() throws IOException, SQLException {
        Database source = filled(1);
        Path file = backUp(source);
        assertEquals(1, Schema.of(source).version());

        Database copy = postgres.create();
        assertEquals(
                "1 dataset, 1 plan, 0 versions", Restore.from(file).into(copy).summary());
        assertEquals(ask(source, ROWS), ask(copy, ROWS));
        Schema.migrate(source, Schema.CURRENT);
        assertEquals(ask(source, CONSTRAINTS), ask(copy, CONSTRAINTS));
        try (Stream<Path> migrations = Files.list(Path.of("db-migrations"))) {
            assertEquals(migrations.count(), Schema.of(copy).version(), "Schema.CURRENT");
        }
        execute(copy, ADD_PLAN);
        assertThatThrownBy(() -> Restore.from(file).into(copy)).hasMessageContaining("already holds data");
        assertThat(ask(copy, "SELECT id FROM plans")).containsExactly("1", "2");
    }

    @Test
    void aBackupIsOneMomentOfABusyDatabase() throws IOException, SQLException {
        Database source = filled(Schema.CURRENT);
        AtomicBoolean busy = new AtomicBoolean(true);
        try (Connection connection = source.connect()) {
            CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
                try {
                    while (busy.get()) {
                        new SchemaInspector(connection).execute(ADD_PLAN);
                    }
                } catch (SQLException fault) {
                    throw new IllegalStateException(fault);
                }
            });
            Path file = backUp(source);
            busy.set(false);
            writer.join();
            Database copy = postgres.create();
            Restore.from(file).into(copy);
            assertEquals(
                    ask(copy, "SELECT id FROM datasets ORDER BY 1"),
                    ask(copy, "SELECT dataset_id FROM plans ORDER BY 1"));
        }
    }

    @Test
    void aDamagedBackupRestoresNothing() throws IOException, SQLException {
        Path whole = backUp(filled(Schema.CURRENT));
        byte[] bytes = Files.readAllBytes(whole);
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
        assertThatThrownBy(() -> Restore.from(cut)).hasMessageContaining("not a whole backup");
        assertThatThrownBy(() -> Restore.from(altered(whole, Manifest.ENTRY, "\"schema\":\\d+", "\"schema\":999")))
                .hasMessageContaining("that release or a later one");

        Database copy = postgres.create();
        for (Path damaged : List.of(
                altered(whole, "tables/plans.tsv", "^1\t1", "1\t7"),
                altered(whole, "tables/plans.tsv", "(?s).*", ""))) {
            assertThatThrownBy(() -> Restore.from(damaged).into(copy))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("Nothing was restored");
            assertThat(ask(copy, "SELECT id FROM datasets")).isEmpty();
        }
        Restore.from(whole).into(copy);
        assertThat(ask(copy, "SELECT id FROM plans")).containsExactly("1");
    }

    @Test
    void aDatabaseOfAnotherProgramOrALaterReleaseIsLeftAlone() throws IOException, SQLException {
        Database foreign = postgres.create();
        execute(foreign, "CREATE TABLE invoices (id int)");
        assertThatThrownBy(() -> Schema.of(foreign)).hasMessageContaining("invoices");
        Database later = filled(1);
        execute(later, "UPDATE flyway_schema_history SET version = '999'");
        assertThatThrownBy(() -> Schema.of(later)).hasMessageContaining("later release");
    }

    private static Database filled(int schema) throws IOException, SQLException {
        Database database = postgres.create();
        Schema.migrate(database, schema);
        execute(database, ADD_PLAN);
        return database;
    }

    private Path backUp(Database database) throws IOException, SQLException {
        Path file = folder.resolve("backup.zip");
        Backup.write(database, file);
        return file;
    }

    private Path altered(Path backup, String entry, String pattern, String replacement) throws IOException {
        Path copy = Files.copy(backup, Files.createTempDirectory(folder, "").resolve("altered.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Path file = zip.getPath(entry);
            Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
        }
        return copy;
    }

    private static List<String> ask(Database database, String query) throws SQLException {
        try (Connection connection = database.connect()) {
            return new SchemaInspector(connection).texts(query);
        }
    }
}
