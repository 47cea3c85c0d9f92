package org.bailiwick.server.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes fields in PostgreSQL's binary COPY format. NaN is stored as NULL. */
public final class RowWriter {
    static final byte[] SIGNATURE = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1);
    static final int NULL = -1;
    private static final int TEXT_TYPE = 25;
    private static final int DOUBLE_TYPE = 701;

    private final DataOutputStream out;

    RowWriter(OutputStream copy) throws IOException {
        out = new DataOutputStream(copy);
        out.write(SIGNATURE);
    }

    private RowWriter(ByteArrayOutputStream array, int type, int length) throws IOException {
        out = new DataOutputStream(array);
        int dimensions = 1;
        int mayHoldNulls = 1;
        int firstIndex = 1;
        for (int word : new int[] {dimensions, mayHoldNulls, type, length, firstIndex}) {
            out.writeInt(word);
        }
    }

    void begin(int width) throws IOException {
        out.writeShort(width);
    }

    void finish() throws IOException {
        out.writeShort(NULL);
    }

    public RowWriter missing() throws IOException {
        out.writeInt(NULL);
        return this;
    }

    public RowWriter integer(int value) throws IOException {
        out.writeInt(Integer.BYTES);
        out.writeInt(value);
        return this;
    }

    public RowWriter bigint(long value) throws IOException {
        out.writeInt(Long.BYTES);
        out.writeLong(value);
        return this;
    }

    public RowWriter number(@Nullable Double value) throws IOException {
        return value == null || value.isNaN() ? missing() : bigint(Double.doubleToLongBits(value));
    }

    public RowWriter text(@Nullable String value) throws IOException {
        return bytes(value == null ? null : value.getBytes(StandardCharsets.UTF_8));
    }

    public RowWriter bytes(byte @Nullable [] value) throws IOException {
        if (value == null) {
            return missing();
        }
        out.writeInt(value.length);
        out.write(value);
        return this;
    }

    public RowWriter numbers(double[] values) throws IOException {
        ByteArrayOutputStream array = new ByteArrayOutputStream();
        RowWriter elements = new RowWriter(array, DOUBLE_TYPE, values.length);
        for (double value : values) {
            elements.number(value);
        }
        return bytes(array.toByteArray());
    }

    public RowWriter texts(List<String> values) throws IOException {
        ByteArrayOutputStream array = new ByteArrayOutputStream();
        RowWriter elements = new RowWriter(array, TEXT_TYPE, values.size());
        for (String value : values) {
            elements.text(value);
        }
        return bytes(array.toByteArray());
    }
}
