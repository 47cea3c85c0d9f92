package org.bailiwick.server.database;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.database.Manifest.Sequence;
import org.bailiwick.server.database.Manifest.Table;
import org.bailiwick.server.http.Json;

/**
 * Fills an empty database from a {@link Backup}. It makes the tables as the backup's release had them, loads every row
 * in one transaction, and then migrates as an upgrade would. Owning the database is privilege enough.
 */
public final class Restore {
    private static final String FOREIGN_KEYS = """
             FROM pg_constraint WHERE contype = 'f'
            AND connamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())""";

    private final Path file;
    private final Manifest manifest;

    private Restore(Path file, Manifest manifest) {
        this.file = file;
        this.manifest = manifest;
    }

    /** Reads the whole file, and refuses one that is damaged or too new. */
    public static Restore from(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("There is no file " + file + ".");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            requireWhole(zip, Manifest.ENTRY);
            JsonNode json = Json.read(
                    new String(open(zip, Manifest.ENTRY).readAllBytes(), StandardCharsets.UTF_8), JsonNode.class);
            if (json.path("schema").asInt() > Schema.CURRENT) {
                throw new BadInputException(file + " is from Bailiwick "
                        + json.path("program").asText() + ". Restore it with that release or a later one.");
            }
            Manifest manifest = Json.read(json.toString(), Manifest.class);
            for (Table table : manifest.tables()) {
                requireWhole(zip, Table.entry(table.name()));
            }
            return new Restore(file, manifest);
        } catch (IOException | UncheckedIOException fault) {
            throw damaged(file, fault);
        }
    }

    public Manifest into(Database database) throws IOException, SQLException {
        try (Connection connection = database.connect();
                ZipFile zip = new ZipFile(file.toFile())) {
            SchemaInspector catalog = new SchemaInspector(connection);
            int version = Schema.of(catalog).version();
            requireEmpty(catalog);
            if (version > manifest.schema()) {
                throw new BadInputException("The database already has the tables of a later release than the"
                        + " backup's. Restore into a new database or data folder.");
            }
            Schema.migrate(database, manifest.schema());
            connection.setAutoCommit(false);
            load(catalog, zip);
            connection.commit();
        } catch (ZipException fault) {
            throw damaged(file, fault);
        } catch (SQLException fault) {
            // The classes of bad values and of broken constraints.
            if (String.valueOf(fault.getSQLState()).matches("2[23]...")) {
                throw damaged(file, fault);
            }
            throw fault;
        }
        Schema.migrate(database, Schema.CURRENT);
        return manifest;
    }

    private void load(SchemaInspector catalog, ZipFile zip) throws IOException, SQLException {
        catalog.execute("SET LOCAL statement_timeout = 0");
        List<String> tables = catalog.tables();
        if (!Set.copyOf(tables)
                .equals(manifest.tables().stream().map(Table::name).collect(Collectors.toSet()))) {
            throw new ZipException("its tables are not those of its release");
        }
        for (String table : tables) {
            catalog.execute("LOCK TABLE " + catalog.quoted(table));
        }
        requireEmpty(catalog);
        // Plans, runs and versions refer to each other, so no order of the tables would satisfy the keys.
        List<String> keys = catalog.texts("SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass,"
                + " conname, pg_get_constraintdef(oid))" + FOREIGN_KEYS);
        catalog.execute(String.join(
                ";",
                catalog.texts("SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname)"
                        + FOREIGN_KEYS)));
        for (Table table : manifest.tables()) {
            copy(catalog, table, zip);
        }
        catalog.execute(String.join(";", keys));
        for (Sequence sequence : manifest.sequences()) {
            catalog.execute(
                    "SELECT setval(" + catalog.literal(catalog.quoted(sequence.name())) + ", " + sequence.last() + ")");
        }
    }

    private void copy(SchemaInspector catalog, Table table, ZipFile zip) throws IOException, SQLException {
        try (InputStream in = open(zip, Table.entry(table.name()))) {
            long rows = catalog.postgres()
                    .getCopyAPI()
                    .copyIn("COPY " + catalog.copyTarget(table.name(), table.columns()) + " FROM STDIN", in);
            if (rows != table.rows()) {
                throw new ZipException(table.name() + " has " + rows + " of its " + table.rows() + " rows");
            }
        }
        catalog.execute("ANALYZE " + catalog.quoted(table.name()));
    }

    private static void requireEmpty(SchemaInspector catalog) throws SQLException {
        for (String table : catalog.tables()) {
            if (catalog.hasRows(table)) {
                throw new BadInputException("The database already holds data, and a restore never replaces any."
                        + " Restore into a new database or data folder, before a server has started on it.");
            }
        }
    }

    /** ZipFile itself does not compare checksums. */
    private static void requireWhole(ZipFile zip, String name) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(open(zip, name), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != zip.getEntry(name).getCrc()) {
                throw new ZipException(name + " does not match its checksum");
            }
        }
    }

    private static InputStream open(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        return zip.getInputStream(entry);
    }

    private static BadInputException damaged(Path file, Exception cause) {
        return new BadInputException(
                file + " is not a whole backup (" + cause.getMessage() + "). Nothing was restored.", cause);
    }
}
