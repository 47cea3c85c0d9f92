package org.bailiwick.server.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.PGCopyInputStream;

/** Reads fields in PostgreSQL's binary COPY format, in their order. The server sends each row as one message. */
public final class RowReader {
    private final PGCopyInputStream copy;
    private ByteBuffer row = ByteBuffer.allocate(0);
    private int header = RowWriter.SIGNATURE.length;

    RowReader(PGCopyInputStream copy) {
        this.copy = copy;
    }

    boolean next() throws SQLException {
        for (byte[] message = copy.readFromCopy(); message != null; message = copy.readFromCopy()) {
            row = ByteBuffer.wrap(message).position(header);
            header = 0;
            if (row.hasRemaining() && row.getShort() != RowWriter.NULL) {
                return true;
            }
        }
        return false;
    }

    /** Passes over the next field if it is NULL. */
    public boolean skipsNull() {
        boolean isNull = row.getInt(row.position()) == RowWriter.NULL;
        if (isNull) {
            row.getInt();
        }
        return isNull;
    }

    public boolean bool() {
        row.getInt();
        return row.get() != 0;
    }

    public int integer() {
        row.getInt();
        return row.getInt();
    }

    public long bigint() {
        row.getInt();
        return row.getLong();
    }

    /** NaN for NULL. */
    public double number() {
        return row.getInt() == RowWriter.NULL ? Double.NaN : row.getDouble();
    }

    public @Nullable Double numberOrNull() {
        return skipsNull() ? null : number();
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    /** Empty for NULL. */
    public byte[] bytes() {
        byte[] value = new byte[Math.max(0, row.getInt())];
        row.get(value);
        return value;
    }

    public int[] integers() {
        int[] values = new int[arrayLength()];
        Arrays.setAll(values, i -> integer());
        return values;
    }

    public double[] numbers() {
        double[] values = new double[arrayLength()];
        Arrays.setAll(values, i -> number());
        return values;
    }

    /** Equal texts share one string, since a column such as the county has few values. */
    public List<String> texts() {
        Map<String, String> seen = new HashMap<>();
        String[] values = new String[arrayLength()];
        Arrays.setAll(values, i -> seen.computeIfAbsent(text(), first -> first));
        return Arrays.asList(values);
    }

    /** Reads an array's head: its bytes, dimensions, flags and type, then, unless it is empty, its length and first index. */
    private int arrayLength() {
        row.getInt();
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
