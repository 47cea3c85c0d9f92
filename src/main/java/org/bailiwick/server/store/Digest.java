package org.bailiwick.server.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SHA-256 over a sequence of values. Each has a fixed size or states its length, so different sequences differ. */
public final class Digest {
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 12);
    private final MessageDigest sha;

    public Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public Digest integer(long value) {
        if (pending.remaining() < Long.BYTES) {
            drain();
        }
        pending.putLong(value);
        return this;
    }

    /** Null counts as NaN, and the two zeros count as one. */
    public Digest number(@Nullable Double value) {
        return integer(Double.doubleToLongBits(value == null ? Double.NaN : value + 0.0));
    }

    public Digest text(@Nullable String value) {
        return value == null ? integer(-1) : bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public Digest time(Instant value) {
        return integer(ChronoUnit.MICROS.between(Instant.EPOCH, value));
    }

    public Digest bytes(byte[] value) {
        integer(value.length).drain();
        sha.update(value);
        return this;
    }

    public Digest integers(int[] values) {
        integer(values.length);
        for (int value : values) {
            integer(value);
        }
        return this;
    }

    public Digest numbers(double[] values) {
        integer(values.length);
        for (double value : values) {
            number(value);
        }
        return this;
    }

    public Digest texts(List<String> values) {
        integer(values.size());
        values.forEach(this::text);
        return this;
    }

    public String hex() {
        drain();
        return HexFormat.of().formatHex(sha.digest());
    }

    private void drain() {
        sha.update(pending.flip());
        pending.clear();
    }
}
