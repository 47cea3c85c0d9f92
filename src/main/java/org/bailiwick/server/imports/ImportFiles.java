package org.bailiwick.server.imports;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.Session;

/** Keeps the files of imports in the database, a piece at a time, so that any server can go on with any import. */
@Singleton
@Transactional
class ImportFiles {
    private static final int PIECE_BYTES = 1 << 20;

    private final Session session;

    ImportFiles(Session session) {
        this.session = session;
    }

    /** Replaces what the import has under this path. */
    void put(UUID id, String path, Path file) {
        session.createNativeMutationQuery("DELETE FROM import_files WHERE import_id = ?1 AND path = ?2")
                .setParameter(1, id)
                .setParameter(2, path)
                .executeUpdate();
        session.doWork(connection -> {
            try (InputStream in = Files.newInputStream(file);
                    PreparedStatement insert =
                            connection.prepareStatement("INSERT INTO import_files VALUES (?, ?, ?, ?)")) {
                insert.setObject(1, id);
                insert.setString(2, path);
                byte[] bytes = in.readNBytes(PIECE_BYTES);
                for (int piece = 0; bytes.length > 0; piece++) {
                    insert.setInt(3, piece);
                    insert.setBytes(4, bytes);
                    insert.execute();
                    bytes = in.readNBytes(PIECE_BYTES);
                }
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        });
    }

    void get(UUID id, String path, Path file) {
        session.doWork(connection -> {
            try (PreparedStatement select = connection.prepareStatement(
                    "SELECT bytes FROM import_files WHERE import_id = ? AND path = ? ORDER BY piece")) {
                select.setObject(1, id);
                select.setString(2, path);
                select.setFetchSize(4);
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                try (ResultSet pieces = select.executeQuery();
                        OutputStream out = Files.newOutputStream(file)) {
                    while (pieces.next()) {
                        out.write(pieces.getBytes(1));
                    }
                }
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        });
    }

    void deleteAll(UUID id) {
        session.createNativeMutationQuery("DELETE FROM import_files WHERE import_id = ?1")
                .setParameter(1, id)
                .executeUpdate();
    }
}
