package org.bailiwick.server.database;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.bailiwick.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** How to reach one PostgreSQL. A user or password that is null may be in the URL. */
public record Database(
        String url, @Nullable String user, @Nullable String password) {
    private static final Duration STARTING_PATIENCE = Duration.ofSeconds(90);
    private static final String STARTING_UP = "57P03";

    public Database {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new BadInputException("The database must be a JDBC URL, such as "
                    + "jdbc:postgresql://localhost/bailiwick?user=NAME&password=SECRET.");
        }
    }

    /** Waits for a database that says it is starting. Every other failure is a refusal that holds no password. */
    public Connection connect() {
        Instant deadline = Instant.now().plus(STARTING_PATIENCE);
        while (true) {
            try {
                return DriverManager.getConnection(url, user, password);
            } catch (SQLException fault) {
                if (!STARTING_UP.equals(fault.getSQLState()) || Instant.now().isAfter(deadline)) {
                    throw new BadInputException(
                            "Cannot use the database at " + this + ". "
                                    + String.valueOf(fault.getMessage()).replace(url, toString())
                                    + "\nCheck that it is running, and the address, user and password.",
                            fault);
                }
                LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
            }
        }
    }

    /** The settings that point Quarkus at this database, with the dollar signs that it would expand escaped. */
    public Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>(Map.of("quarkus.datasource.jdbc.url", url));
        Optional.ofNullable(user).ifPresent(name -> settings.put("quarkus.datasource.username", name));
        Optional.ofNullable(password).ifPresent(secret -> settings.put("quarkus.datasource.password", secret));
        settings.replaceAll((name, value) -> value.replace("$", "\\$"));
        return settings;
    }

    /** The address, without the parameters that may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
    }
}
