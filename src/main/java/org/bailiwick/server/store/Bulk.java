package org.bailiwick.server.store;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.bailiwick.Internal;
import org.hibernate.Session;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyInputStream;
import org.postgresql.copy.PGCopyOutputStream;

/** Moves many rows in and out by binary COPY, within the caller's transaction. */
@Singleton
public class Bulk {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Session session;

    /** The tables that are read whole for one owner, with a row or an element for every unit. No others are read by COPY. */
    @Internal
    public enum Source {
        /** Of a dataset, in any order. */
        VERTICES("vertices", "dataset_id", ""),
        /** Of a dataset, in all its revisions. */
        EDGES("edges", "dataset_id", " ORDER BY edge"),
        /** Of a dataset: the edges that have a geometry. */
        ROUTES("edges", "dataset_id", " AND geometry IS NOT NULL ORDER BY edge"),
        /** Of a network, in all its revisions. */
        EDGE_LINKS("edge_links", "dataset_id", " ORDER BY link"),
        /** Of a column. */
        COLUMN_VALUES("column_values", "column_id", ""),
        /** Of a cost table. */
        COSTS("costs", "cost_table_id", " ORDER BY position");

        private final String table;
        private final String ownerColumn;
        private final String ending;

        Source(String table, String ownerColumn, String ending) {
            this.table = table;
            this.ownerColumn = ownerColumn;
            this.ending = ending;
        }
    }

    /** Writes the fields of one row. */
    @FunctionalInterface
    public interface RowSource {
        void write(int index, RowWriter row) throws IOException;
    }

    /** Reads one row. */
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
        LongStatements.run(session, connection -> {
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

    /** Streams the rows of one owner. {@code columns} are separated by a comma and a space. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void select(Source source, long owner, String columns, RowSink sink) {
        String sql = "COPY (SELECT " + columns + " FROM " + source.table + " WHERE " + source.ownerColumn + " = "
                + owner + source.ending + ") TO STDOUT (FORMAT binary)";
        LongStatements.run(session, connection -> {
            try (PGCopyInputStream copy = new PGCopyInputStream(connection.unwrap(PGConnection.class), sql)) {
                RowReader row = new RowReader(copy, columns.split(", ", -1));
                for (int index = 0; row.next(); index++) {
                    sink.read(index, row);
                }
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        });
    }
}
