package org.bailiwick.formats.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** Tells the outer rings of a feature from its holes. */
final class RingNesting {
    private record Sized(LinearRing ring, double area) {}

    private RingNesting() {}

    /**
     * Esri's outer rings run clockwise and holes the other way, but some programs write it the other way round. So the
     * largest ring says which way outer rings run, and a hole that lies in no outer ring is one itself.
     */
    static List<Polygon> byOrientation(List<LinearRing> rings) {
        if (rings.size() == 1) {
            return List.of(polygon(rings));
        }
        List<Sized> largestFirst = largestFirst(rings);
        List<List<LinearRing>> polygons = new ArrayList<>();
        for (Sized sized : largestFirst) {
            add(polygons, sized.area * largestFirst.get(0).area < 0 ? owner(polygons, sized.ring) : -1, sized.ring);
        }
        return polygons.stream().map(RingNesting::polygon).toList();
    }

    /** A ring directly inside an outer ring is a hole, and any other is an outer ring. */
    static List<Polygon> byContainment(List<LinearRing> rings) {
        List<List<LinearRing>> polygons = new ArrayList<>();
        for (Sized sized : largestFirst(rings)) {
            int owner = owner(polygons, sized.ring);
            boolean isIsland =
                    owner >= 0 && polygons.get(owner).stream().skip(1).anyMatch(hole -> encloses(hole, sized.ring));
            add(polygons, isIsland ? -1 : owner, sized.ring);
        }
        return polygons.stream().map(RingNesting::polygon).toList();
    }

    /** Whether the first ring, which should be the outer one, lies inside a larger one. */
    static boolean startsWithHole(List<LinearRing> rings) {
        LinearRing first = rings.get(0);
        return rings.stream().skip(1).anyMatch(ring -> encloses(ring, first) && size(ring) > size(first));
    }

    /** The polygon whose outer ring is the first. */
    static Polygon polygon(List<LinearRing> rings) {
        return Shapes.FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    private static double size(LinearRing ring) {
        return Area.ofRing(ring.getCoordinateSequence());
    }

    private static List<Sized> largestFirst(List<LinearRing> rings) {
        return rings.stream()
                .map(ring -> new Sized(ring, Area.ofRingSigned(ring.getCoordinateSequence())))
                .sorted(Comparator.comparingDouble(sized -> -Math.abs(sized.area)))
                .toList();
    }

    /** The last, and so the smallest, polygon whose outer ring encloses this one; -1 without any. */
    private static int owner(List<List<LinearRing>> polygons, LinearRing ring) {
        int owner = polygons.size() - 1;
        while (owner >= 0 && !encloses(polygons.get(owner).get(0), ring)) {
            owner--;
        }
        return owner;
    }

    private static void add(List<List<LinearRing>> polygons, int owner, LinearRing ring) {
        if (owner >= 0) {
            polygons.get(owner).add(ring);
        } else {
            polygons.add(new ArrayList<>(List.of(ring)));
        }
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
