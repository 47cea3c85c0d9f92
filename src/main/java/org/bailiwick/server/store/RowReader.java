package org.bailiwick.server.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.postgresql.copy.PGCopyInputStream;

/** Reads rows in PostgreSQL's binary COPY format, by the names of their columns. The server sends each as one message. */
public final class RowReader {
    private final PGCopyInputStream copy;
    private final Map<String, Integer> fieldByColumn = new HashMap<>();
    private final int[] fieldStarts;
    private ByteBuffer row = ByteBuffer.allocate(0);
    private int header = RowWriter.SIGNATURE.length;

    RowReader(PGCopyInputStream copy, String[] columns) {
        this.copy = copy;
        fieldStarts = new int[columns.length];
        for (String column : columns) {
            // Callers name columns by literals, which an interned key matches without comparing letters.
            fieldByColumn.put(column.intern(), fieldByColumn.size());
        }
    }

    boolean next() throws SQLException {
        for (byte[] message = copy.readFromCopy(); message != null; message = copy.readFromCopy()) {
            row = ByteBuffer.wrap(message).position(header);
            header = 0;
            if (row.hasRemaining() && row.getShort() != RowWriter.NULL) {
                int start = row.position();
                for (int field = 0; field < fieldStarts.length; field++) {
                    fieldStarts[field] = start;
                    start += Integer.BYTES + Math.max(0, row.getInt(start));
                }
                return true;
            }
        }
        return false;
    }

    public boolean isNull(String column) {
        return row.getInt(start(column)) == RowWriter.NULL;
    }

    public int integer(String column) {
        return row.getInt(start(column) + Integer.BYTES);
    }

    public long bigint(String column) {
        return row.getLong(start(column) + Integer.BYTES);
    }

    /** NaN for NULL. */
    public double number(String column) {
        row.position(start(column));
        return nextNumber();
    }

    public String text(String column) {
        return new String(bytes(column), StandardCharsets.UTF_8);
    }

    /** Empty for NULL. */
    public byte[] bytes(String column) {
        row.position(start(column));
        return nextBytes();
    }

    public double[] numbers(String column) {
        double[] values = new double[arrayLength(column)];
        Arrays.setAll(values, i -> nextNumber());
        return values;
    }

    /** Equal texts share one string, since a column such as the county has few values. */
    public List<String> texts(String column) {
        Map<String, String> seen = new HashMap<>();
        String[] values = new String[arrayLength(column)];
        Arrays.setAll(
                values, i -> seen.computeIfAbsent(new String(nextBytes(), StandardCharsets.UTF_8), first -> first));
        return Arrays.asList(values);
    }

    private int start(String column) {
        return fieldStarts[Objects.requireNonNull(fieldByColumn.get(column), column)];
    }

    private double nextNumber() {
        return row.getInt() == RowWriter.NULL ? Double.NaN : row.getDouble();
    }

    private byte[] nextBytes() {
        byte[] value = new byte[Math.max(0, row.getInt())];
        row.get(value);
        return value;
    }

    /** Reads an array's head: its bytes, dimensions, flags and type, then, unless it is empty, its length and first index. */
    private int arrayLength(String column) {
        row.position(start(column) + Integer.BYTES);
        int dimensions = row.getInt();
        row.getLong();
        if (dimensions == 0) {
            return 0;
        }
        int length = row.getInt();
        row.getInt();
        return length;
    }
}
