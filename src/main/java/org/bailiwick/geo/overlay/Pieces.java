package org.bailiwick.geo.overlay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.geo.Ground;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Finds the pieces that two maps cut each other into. Here the source is the finer map, and the target the coarser. */
final class Pieces {
    /** A piece below this share of both its units comes from borders that were drawn apart, whatever its shape. */
    private static final double SPECK = 0.002;

    /** So does one below this share that is no wider than a street. */
    private static final double SLIVER = 0.1;

    private static final double STREET_METRES = 15;

    private final List<PreparedGeometry> coarse;
    private final double[] areas;
    private final STRtree index = new STRtree();

    private Pieces(Shapes shapes) {
        coarse =
                shapes.vertices().stream().map(PreparedGeometryFactory::prepare).toList();
        areas = shapes.vertices().stream().mapToDouble(Geometry::getArea).toArray();
        IntStream.range(0, coarse.size())
                .forEach(unit -> index.insert(shapes.vertices().get(unit).getEnvelopeInternal(), unit));
        index.build();
    }

    static List<Piece> ofShapes(Geography source, Geography target) {
        for (Geography map : List.of(source, target)) {
            if (map.shapes().schematic()) {
                throw new BadInputException(
                        map.name()
                                + " has no places on the Earth. Name a column of one map that holds the ids of the other, as the key.");
            }
        }
        if (!source.hasPolygons() && !target.hasPolygons()) {
            throw new BadInputException("Neither " + source.name() + " nor " + target.name()
                    + " has polygons. Name a column of one that holds the ids of the other, as the key.");
        }
        boolean isFiner = !source.hasPolygons() || (target.hasPolygons() && meanArea(source) <= meanArea(target));
        Geography fine = isFiner ? source : target;
        Pieces cutter = new Pieces((isFiner ? target : source).shapes());
        List<Piece> pieces = IntStream.range(0, fine.dataset().size())
                .parallel()
                .mapToObj(unit -> cutter.of(unit, fine.shapes().vertices().get(unit)))
                .flatMap(List::stream)
                .toList();
        return facing(fine.hasPolygons() ? pieces : sharedEqually(pieces), isFiner);
    }

    /** From a column of the finer map, which holds for each unit the id of the one that it lies in. */
    static List<Piece> ofKey(Geography source, Geography target, String key) {
        List<Piece> upward = nested(source, target, key);
        List<Piece> downward = nested(target, source, key);
        if (upward.isEmpty() && downward.isEmpty()) {
            throw new BadInputException("Neither " + source.name() + " nor " + target.name() + " has a column \"" + key
                    + "\" that holds ids of the other, such as \""
                    + target.dataset().id(0) + "\" or \"" + source.dataset().id(0) + "\". Name another key.");
        }
        boolean isFiner = upward.size() >= downward.size();
        return facing(sharedEqually(isFiner ? upward : downward), isFiner);
    }

    private static List<Piece> nested(Geography fine, Geography coarse, String key) {
        return fine.dataset().column(key).stream()
                .flatMap(column -> IntStream.range(0, column.size())
                        .boxed()
                        .flatMap(unit -> coarse.dataset().find(column.text(unit)).stream()
                                .mapToObj(holder -> new Piece(unit, holder, 1, 0))))
                .toList();
    }

    private static List<Piece> sharedEqually(List<Piece> pieces) {
        Map<Integer, Long> counts =
                pieces.stream().collect(Collectors.groupingBy(Piece::target, Collectors.counting()));
        return pieces.stream()
                .map(piece ->
                        new Piece(piece.source(), piece.target(), 1, 1.0 / counts.getOrDefault(piece.target(), 1L)))
                .toList();
    }

    private static List<Piece> facing(List<Piece> pieces, boolean sourceIsFiner) {
        return sourceIsFiner ? pieces : pieces.stream().map(Piece::reversed).toList();
    }

    private static double meanArea(Geography map) {
        return map.shapes().vertices().stream()
                .mapToDouble(Geometry::getArea)
                .average()
                .orElse(0);
    }

    /** Areas in square degrees serve for shares, since a degree changes little within a unit. */
    private List<Piece> of(int unit, Geometry shape) {
        List<Integer> near = new ArrayList<>();
        index.query(shape.getEnvelopeInternal(), item -> near.add((Integer) item));
        Collections.sort(near);
        near.removeIf(holder -> !coarse.get(holder).intersects(shape));
        double area = shape.getArea();
        if (area == 0) {
            return near.stream()
                    .limit(1)
                    .map(holder -> new Piece(unit, holder, 1, 0))
                    .toList();
        }
        List<Piece> pieces = new ArrayList<>();
        for (int holder : near) {
            PreparedGeometry outline = coarse.get(holder);
            Geometry common = outline.containsProperly(shape)
                    ? shape
                    : Shapes.polygonal(Shapes.polygons(
                            OverlayNGRobust.overlay(outline.getGeometry(), shape, OverlayNG.INTERSECTION)));
            Piece piece = new Piece(unit, holder, common.getArea() / area, common.getArea() / areas[holder]);
            double share = Math.max(piece.ofSource(), piece.ofTarget());
            if (share >= SLIVER
                    || (share >= SPECK && 2 * Ground.area(common) / Ground.length(common) > STREET_METRES)) {
                pieces.add(piece);
            }
        }
        return pieces;
    }
}
