package org.bailiwick.server;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** Reaches the database under test directly. */
public final class Sql {
    private Sql() {}

    public static long count(DataSource database, String from) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT count(*) FROM " + from)) {
            rows.next();
            return rows.getLong(1);
        }
    }

    public static void execute(DataSource database, String sql) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Changes rows with the triggers that guard them switched off. */
    public static void tamper(DataSource database, String sql) throws SQLException {
        execute(database, "BEGIN; SET LOCAL session_replication_role = replica; " + sql + "; COMMIT");
    }
}
