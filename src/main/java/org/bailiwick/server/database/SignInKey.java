package org.bailiwick.server.database;

import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HexFormat;
import org.bailiwick.Internal;

/**
 * The key of the cookie that follows a sign-in to the OIDC provider. All servers of a database share it, so the browser
 * may return to any of them. It is random, since anyone can get such a cookie and try keys against it.
 */
@Internal
public final class SignInKey {
    private static final int BYTES = 32;

    private SignInKey() {}

    /** The first server to ask chooses it. */
    public static String of(Database database) throws SQLException {
        if (Schema.of(database).version() < Schema.CURRENT) {
            Schema.migrate(database, Schema.CURRENT);
        }
        byte[] secret = new byte[BYTES];
        new SecureRandom().nextBytes(secret);
        try (Connection connection = database.connect();
                PreparedStatement insert = connection.prepareStatement(
                        "INSERT INTO sign_in_key (secret) VALUES (?) ON CONFLICT DO NOTHING")) {
            insert.setString(1, HexFormat.of().formatHex(secret));
            insert.executeUpdate();
            return new SchemaInspector(connection)
                    .texts("SELECT secret FROM sign_in_key")
                    .get(0);
        }
    }
}
