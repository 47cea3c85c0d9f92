package org.bailiwick.formats.layer;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/** Decodes one record of a .shp file ("ESRI Shapefile Technical Description"). Heights and measures are dropped. */
final class ShapeRecord {
    private static final int POINT = 1;
    private static final int LINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    /** Types with heights are 10 more than the plain ones, and types with measures 20 more. */
    private static final int VARIANTS = 30;

    private static final int BOX_BYTES = 32;

    private ShapeRecord() {}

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
                case POLYGON -> polygons(parts(in, features).map(features::ring).toList());
                default -> throw features.damaged("has the unknown shape type " + type);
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
        int[] starts = new int[fitting(partCount, Integer.BYTES, in) + 1];
        Arrays.setAll(starts, part -> part < partCount ? in.getInt() : pointCount);
        List<double[]> parts = new ArrayList<>();
        for (int part = 0; part < partCount; part++) {
            parts.add(points(in, starts[part + 1] - starts[part], features));
        }
        return parts.stream().filter(xy -> xy.length > 0);
    }

    private static double[] points(ByteBuffer in, int count, Features features) {
        features.countPoints(fitting(count, 2 * Double.BYTES, in));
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

    /**
     * Outer rings run clockwise and holes the other way, but some programs write it the other way round. So the largest
     * ring says which way outer rings run, and a hole that lies in no outer ring is one itself.
     */
    private static Geometry polygons(List<LinearRing> rings) {
        if (rings.size() == 1) {
            return Shapes.FACTORY.createPolygon(rings.get(0));
        }
        record Sized(LinearRing ring, double area) {}
        List<Sized> largestFirst = rings.stream()
                .map(ring -> new Sized(ring, Area.ofRingSigned(ring.getCoordinateSequence())))
                .sorted(Comparator.comparingDouble(sized -> -Math.abs(sized.area)))
                .toList();
        List<List<LinearRing>> polygons = new ArrayList<>();
        for (Sized sized : largestFirst) {
            int owner = sized.area * largestFirst.get(0).area < 0 ? polygons.size() - 1 : -1;
            while (owner >= 0 && !encloses(polygons.get(owner).get(0), sized.ring)) {
                owner--;
            }
            if (owner >= 0) {
                polygons.get(owner).add(sized.ring);
            } else {
                polygons.add(new ArrayList<>(List.of(sized.ring)));
            }
        }
        return Shapes.polygonal(polygons.stream()
                .map(own -> Shapes.FACTORY.createPolygon(
                        own.get(0), own.stream().skip(1).toArray(LinearRing[]::new)))
                .toList());
    }

    private static boolean encloses(LinearRing shell, LinearRing hole) {
        if (!shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())) {
            return false;
        }
        for (int i = 0; i < hole.getNumPoints(); i++) {
            int location = RayCrossingCounter.locatePointInRing(hole.getCoordinateN(i), shell.getCoordinateSequence());
            if (location != Location.BOUNDARY) {
                return location == Location.INTERIOR;
            }
        }
        return true;
    }
}
