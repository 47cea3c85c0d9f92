package org.bailiwick.formats.layer;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.geom.Geometry;

/** Decodes one record of a .shp file ("ESRI Shapefile Technical Description"). Heights and measures are dropped. */
final class ShapeRecord {
    private static final int POINT = 1;
    private static final int LINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    private static final int MULTIPATCH = 31;
    /** Types with heights are 10 more than the plain ones, and types with measures 20 more. */
    private static final int VARIANTS = 30;

    private static final int BOX_BYTES = 32;

    static final int POINT_BYTES = 2 * Double.BYTES;
    /** A type, a box, and the counts of parts and points. */
    static final int COUNTED_BYTES = BOX_BYTES + 3 * Integer.BYTES;

    private ShapeRecord() {}

    /** From the first {@link #COUNTED_BYTES} of a record. */
    static long statedPoints(ByteBuffer start) {
        ByteBuffer in = start.order(ByteOrder.LITTLE_ENDIAN);
        return switch (in.getInt(0) % 10) {
            case MULTIPOINT -> in.getInt(COUNTED_BYTES - 2 * Integer.BYTES);
            case LINE, POLYGON -> in.getInt(COUNTED_BYTES - Integer.BYTES);
            default -> 0;
        };
    }

    static int dimension(int type) {
        return switch (type % 10) {
            case POINT, MULTIPOINT -> 0;
            case LINE -> 1;
            case POLYGON -> 2;
            default -> -1;
        };
    }

    static Geometry decode(ByteBuffer content, Features features) {
        ByteBuffer in = content.order(ByteOrder.LITTLE_ENDIAN);
        try {
            int type = in.getInt();
            return switch (type < VARIANTS ? type % 10 : -1) {
                case 0 -> Features.NO_GEOMETRY;
                case POINT -> Shapes.FACTORY.createPoint(features.points(points(in, 1, features)));
                case MULTIPOINT ->
                    Shapes.FACTORY.createMultiPoint(
                            features.points(points(in, afterBox(in).getInt(), features)));
                case LINE ->
                    Shapes.FACTORY.buildGeometry(
                            parts(in, features).map(features::line).toList());
                case POLYGON ->
                    Shapes.polygonal(RingNesting.byOrientation(
                            parts(in, features).map(features::ring).toList()));
                default ->
                    throw type == MULTIPATCH
                            ? features.unsupported("a three-dimensional multipatch")
                            : features.damaged("has the unknown shape type " + type);
            };
        } catch (BufferUnderflowException e) {
            throw features.damaged("has fewer points than it says");
        }
    }

    private static ByteBuffer afterBox(ByteBuffer in) {
        return in.get(new byte[BOX_BYTES]);
    }

    private static Stream<double[]> parts(ByteBuffer in, Features features) {
        int partCount = afterBox(in).getInt();
        int pointCount = in.getInt();
        features.requireParts(fitting(partCount, Integer.BYTES, in));
        int[] starts = new int[partCount + 1];
        Arrays.setAll(starts, part -> part < partCount ? in.getInt() : pointCount);
        List<double[]> parts = new ArrayList<>();
        for (int part = 0; part < partCount; part++) {
            parts.add(points(in, starts[part + 1] - starts[part], features));
        }
        return parts.stream().filter(xy -> xy.length > 0);
    }

    private static double[] points(ByteBuffer in, int count, Features features) {
        features.countPoints(fitting(count, POINT_BYTES, in));
        double[] xy = new double[2 * count];
        in.asDoubleBuffer().get(xy);
        in.position(in.position() + xy.length * Double.BYTES);
        return xy;
    }

    private static int fitting(int count, int bytesEach, ByteBuffer in) {
        if (count < 0 || count > in.remaining() / bytesEach) {
            throw new BufferUnderflowException();
        }
        return count;
    }
}
