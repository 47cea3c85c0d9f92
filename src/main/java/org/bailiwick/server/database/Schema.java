package org.bailiwick.server.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.flywaydb.core.Flyway;

/**
 * What a database holds, as far as a command must know before it starts.
 *
 * @param version its last migration, or 0 when it is empty
 */
public record Schema(int version, boolean hasAccounts) {
    /** The last file of db-migrations. */
    public static final int CURRENT = 8;

    /** Refuses a database that is another program's, or a later release's. */
    public static Schema of(Database database) throws SQLException {
        try (Connection connection = database.connect()) {
            return of(new SchemaInspector(connection));
        }
    }

    static Schema of(SchemaInspector catalog) throws SQLException {
        int version = catalog.has(SchemaInspector.HISTORY)
                ? Integer.parseInt(catalog.texts("SELECT coalesce(max(split_part(version, '.', 1)::int), 0) FROM "
                                + SchemaInspector.HISTORY + " WHERE success")
                        .get(0))
                : 0;
        List<String> tables = catalog.tables();
        if (!tables.isEmpty() && (version == 0 || !tables.contains("plans"))) {
            throw new BadInputException("The database holds another program's tables, such as " + tables.get(0)
                    + ". Give Bailiwick a database of its own.");
        }
        if (version > CURRENT) {
            throw new BadInputException("A later release has upgraded this database. Use that release, or restore"
                    + " the backup from before the upgrade into a new database.");
        }
        return new Schema(version, tables.contains("accounts") && catalog.hasRows("accounts"));
    }

    /** Migrates an earlier release's database, on a connection that waits for as long as that takes. */
    @Internal
    public static void upgrade(Database database) throws SQLException {
        int version = of(database).version();
        if (version > 0 && version < CURRENT) {
            migrate(database, CURRENT);
        }
    }

    /** A server does this itself to an empty database as it starts, up to {@link #CURRENT}. */
    static void migrate(Database database, int version) {
        Flyway.configure(Schema.class.getClassLoader())
                .dataSource(database.url(), database.user(), database.password())
                .failOnMissingLocations(true)
                .target(String.valueOf(version))
                .load()
                .migrate();
    }
}
