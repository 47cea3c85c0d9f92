package org.bailiwick.server.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.postgresql.PGConnection;

/** What PostgreSQL says of the connection's schema. Backups follow it, so a new table needs no code of its own. */
final class SchemaInspector {
    static final String HISTORY = "flyway_schema_history";

    private final Connection connection;

    SchemaInspector(Connection connection) {
        this.connection = connection;
    }

    /** Without Flyway's own, and those of extensions. */
    List<String> tables() throws SQLException {
        return texts("""
                SELECT relname FROM pg_class c
                WHERE relkind = 'r' AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
                  AND relname <> 'flyway_schema_history'
                  AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = c.oid AND deptype = 'e')
                ORDER BY 1""");
    }

    List<String> columns(String table) throws SQLException {
        return texts("SELECT attname FROM pg_attribute WHERE attrelid = " + literal(quoted(table))
                + "::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum");
    }

    boolean has(String table) throws SQLException {
        return !texts("SELECT 1 WHERE to_regclass(" + literal(quoted(table)) + ") IS NOT NULL")
                .isEmpty();
    }

    boolean hasRows(String table) throws SQLException {
        return !texts("SELECT 1 FROM " + quoted(table) + " LIMIT 1").isEmpty();
    }

    /** The first column of a query's rows. */
    List<String> texts(String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> texts = new ArrayList<>();
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
            return texts;
        }
    }

    void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The part of a COPY command that names a table and its columns. */
    String copyTarget(String table, List<String> columns) throws SQLException {
        StringJoiner target = new StringJoiner(", ", quoted(table) + " (", ")");
        for (String column : columns) {
            target.add(quoted(column));
        }
        return target.toString();
    }

    String quoted(String name) throws SQLException {
        return postgres().escapeIdentifier(name);
    }

    String literal(String text) throws SQLException {
        return "'" + postgres().escapeLiteral(text) + "'";
    }

    PGConnection postgres() throws SQLException {
        return connection.unwrap(PGConnection.class);
    }
}
