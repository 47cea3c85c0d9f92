package org.bailiwick.formats.layer;

import java.sql.Connection;
import java.sql.SQLException;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteException;

/** Opens SQLite databases, and tells a native library that cannot run from a file that cannot be read. */
@Internal
public final class Sqlite {
    private Sqlite() {}

    /**
     * @param outcome starts the refusal, as in "map.gpkg was not opened"
     * @throws SQLiteException when the fault is the file's
     */
    public static Connection open(SQLiteConfig config, String address, String outcome) throws SQLiteException {
        try {
            return config.createConnection("jdbc:sqlite:" + address);
        } catch (SQLiteException e) {
            throw e;
        } catch (SQLException | LinkageError e) {
            throw new BadInputException(
                    outcome + ", because the SQLite library could not be started. It is unpacked into "
                            + System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"))
                            + ", which must be writable and not mounted noexec. Name another folder with"
                            + " JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=FOLDER.",
                    e);
        }
    }
}
