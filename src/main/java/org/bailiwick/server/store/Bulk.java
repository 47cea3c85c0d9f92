package org.bailiwick.server.store;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import org.hibernate.Session;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyInputStream;
import org.postgresql.copy.PGCopyOutputStream;

/** Moves many rows in and out by binary COPY, within the caller's transaction. */
@Singleton
public class Bulk {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Session session;

    /** Writes the fields of one row. */
    @FunctionalInterface
    public interface RowSource {
        void write(int index, RowWriter row) throws IOException;
    }

    /** Reads all the fields of one row. */
    @FunctionalInterface
    public interface RowSink {
        void read(int index, RowReader row) throws IOException;
    }

    Bulk(Session session) {
        this.session = session;
    }

    /** Inserts {@code count} rows. {@code columns} are separated by commas. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void insert(String table, String columns, int count, RowSource source) {
        String sql = "COPY " + table + " (" + columns + ") FROM STDIN (FORMAT binary)";
        int width = columns.split(",", -1).length;
        session.flush();
        session.doWork(connection -> {
            PGCopyOutputStream copy = new PGCopyOutputStream(connection.unwrap(PGConnection.class), sql, BUFFER_BYTES);
            try {
                RowWriter row = new RowWriter(copy);
                for (int index = 0; index < count; index++) {
                    row.begin(width);
                    source.write(index, row);
                }
                row.finish();
                copy.endCopy();
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            } finally {
                if (copy.isActive()) {
                    copy.cancelCopy();
                }
            }
        });
    }

    /** Streams a query's rows. COPY takes no parameters, so each {@code %d} in the query stands for one of the keys. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void select(String query, RowSink sink, long... keys) {
        String sql = "COPY ("
                + String.format(Locale.ROOT, query, Arrays.stream(keys).boxed().toArray())
                + ") TO STDOUT (FORMAT binary)";
        session.doWork(connection -> {
            try (PGCopyInputStream copy = new PGCopyInputStream(connection.unwrap(PGConnection.class), sql)) {
                RowReader row = new RowReader(copy);
                for (int index = 0; row.next(); index++) {
                    sink.read(index, row);
                }
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        });
    }
}
