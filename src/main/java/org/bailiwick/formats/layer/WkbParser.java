package org.bailiwick.formats.layer;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bailiwick.formats.layer.WellKnown.ShapeType;
import org.bailiwick.formats.source.Limits;

/** Parses well-known binary, in the ISO form and in PostGIS's extended one. Heights and measures are dropped. */
final class WkbParser {
    private static final int HEIGHT_FLAG = 0x80000000;
    private static final int MEASURE_FLAG = 0x40000000;
    private static final int SRID_FLAG = 0x20000000;
    private static final int FLAGS = HEIGHT_FLAG | MEASURE_FLAG | SRID_FLAG;
    /** ISO adds this to the type once for heights, twice for measures, and three times for both. */
    private static final int VARIANT = 1000;

    private final ByteBuffer in;
    private final Features features;
    private int srid;
    private long partCount;

    WkbParser(ByteBuffer in, Features features) {
        this.in = in;
        this.features = features;
    }

    static Optional<ShapeType> type(int flagged) {
        int code = flagged & ~FLAGS;
        return Arrays.stream(ShapeType.values())
                .filter(known -> known.code == code % VARIANT && code < 4 * VARIANT)
                .findFirst();
    }

    WellKnown parse() {
        try {
            return geometry(0);
        } catch (BufferUnderflowException e) {
            throw features.damaged("has a geometry that is cut short");
        }
    }

    /** The EPSG code that the parsed geometry stated, or 0. */
    int srid() {
        return srid;
    }

    private WellKnown geometry(int depth) {
        in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int flagged = in.getInt();
        int code = flagged & ~FLAGS;
        ShapeType type = type(flagged)
                .filter(known -> depth < Limits.NESTING)
                .orElseThrow(() -> features.unsupported("a geometry of the type " + code));
        int ordinates = 2 + Integer.bitCount(flagged & (HEIGHT_FLAG | MEASURE_FLAG)) + Integer.bitCount(code / VARIANT);
        if ((flagged & SRID_FLAG) != 0) {
            srid = in.getInt();
        }
        if (type.hasPoints()) {
            double[] xy = points(type == ShapeType.POINT ? 1 : in.getInt(), ordinates);
            return WellKnown.ofPoints(type, type == ShapeType.POINT && Double.isNaN(xy[0]) ? new double[0] : xy);
        }
        List<WellKnown> parts = new ArrayList<>();
        int count = in.getInt();
        if (count < 0 || count > in.remaining() / Integer.BYTES) {
            throw new BufferUnderflowException();
        }
        partCount += count;
        features.requireParts(partCount);
        for (int part = 0; part < count; part++) {
            parts.add(
                    type == ShapeType.POLYGON || type == ShapeType.TRIANGLE
                            ? WellKnown.ofPoints(ShapeType.LINESTRING, points(in.getInt(), ordinates))
                            : geometry(depth + 1));
        }
        return WellKnown.ofParts(type, parts);
    }

    private double[] points(int count, int ordinates) {
        if (count < 0 || count > in.remaining() / (ordinates * Double.BYTES)) {
            throw new BufferUnderflowException();
        }
        features.countPoints(count);
        double[] xy = new double[2 * count];
        for (int i = 0; i < xy.length; i += 2) {
            xy[i] = in.getDouble();
            xy[i + 1] = in.getDouble();
            in.position(in.position() + (ordinates - 2) * Double.BYTES);
        }
        return xy;
    }
}
