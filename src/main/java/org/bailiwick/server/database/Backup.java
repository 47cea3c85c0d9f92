package org.bailiwick.server.database;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.ProgramVersion;
import org.bailiwick.server.database.Manifest.Sequence;
import org.bailiwick.server.database.Manifest.Table;
import org.bailiwick.server.http.Json;

/** Writes one snapshot of the whole database to a file. It changes nothing and holds up no server. */
public final class Backup {
    private Backup() {}

    /** The file gets its name only when it is whole and on disk. Only its owner may read it. */
    public static Manifest write(Database database, Path file) throws IOException, SQLException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException("There is no folder " + folder + " to write the backup in.");
        }
        Path partial = Files.createTempFile(folder, "backup", ".partial");
        try (Connection connection = database.connect()) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            connection.setReadOnly(true);
            Manifest manifest = write(connection, partial);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return manifest;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static Manifest write(Connection snapshot, Path file) throws IOException, SQLException {
        SchemaInspector catalog = new SchemaInspector(snapshot);
        catalog.execute("SET LOCAL statement_timeout = 0; SET LOCAL extra_float_digits = 3");
        String createdAt = Instant.now().toString();
        int schema = Schema.of(catalog).version();
        if (schema == 0) {
            throw new BadInputException("The database is empty, so there is nothing to back up.");
        }
        try (FileOutputStream disk = new FileOutputStream(file.toFile());
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(disk, 1 << 16))) {
            zip.setLevel(Deflater.BEST_SPEED);
            List<Table> tables = new ArrayList<>();
            for (String name : catalog.tables()) {
                tables.add(copy(catalog, name, zip));
            }
            Manifest manifest = new Manifest(ProgramVersion.current(), createdAt, schema, tables, sequences(snapshot));
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(Json.write(manifest).getBytes(StandardCharsets.UTF_8));
            zip.finish();
            zip.flush();
            disk.getFD().sync();
            return manifest;
        }
    }

    private static Table copy(SchemaInspector catalog, String name, ZipOutputStream zip)
            throws IOException, SQLException {
        List<String> columns = catalog.columns(name);
        zip.putNextEntry(new ZipEntry(Table.entry(name)));
        BufferedOutputStream out = new BufferedOutputStream(zip, 1 << 16);
        long rows = catalog.postgres()
                .getCopyAPI()
                .copyOut("COPY " + catalog.copyTarget(name, columns) + " TO STDOUT", out);
        out.flush();
        return new Table(name, columns, rows);
    }

    /** Sequences know no snapshots. Read last, they are at least as far as every id that was copied. */
    private static List<Sequence> sequences(Connection snapshot) throws SQLException {
        try (Statement statement = snapshot.createStatement();
                ResultSet rows = statement.executeQuery("""
                        SELECT sequencename, pg_sequence_last_value(quote_ident(sequencename)::regclass)
                        FROM pg_sequences WHERE schemaname = current_schema() ORDER BY 1""")) {
            List<Sequence> sequences = new ArrayList<>();
            while (rows.next()) {
                if (rows.getObject(2) != null) {
                    sequences.add(new Sequence(rows.getString(1), rows.getLong(2)));
                }
            }
            return sequences;
        }
    }
}
