package org.bailiwick.solver.districts.proof.sparse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;

/**
 * The units of a map, gathered into compact cells of about equal inertia. More cells of the same map subdivide fewer.
 *
 * @param centroids one point per cell, without rounding of distances
 * @param cellOf each unit's cell
 * @param inertia the sum of the cells' inertias about their centroids
 */
public record Cells(Points centroids, int[] cellOf, double inertia) {
    private record Cell(int[] units, Points.Centroid centroid) {}

    /** Every unit is a cell of its own, and distances are rounded as on the map. */
    public static Cells single(Points points) {
        return new Cells(points, IntStream.range(0, points.size()).toArray(), 0);
    }

    /** Splits the cell with the most inertia at its centroid until there are enough. */
    public static Cells of(Points points, int count, WorkMeter meter) {
        PriorityQueue<Cell> queue = new PriorityQueue<>(Comparator.comparingDouble(cell -> -cell.centroid.inertia()));
        queue.add(new Cell(IntStream.range(0, points.size()).toArray(), points.centroid()));
        List<Cell> cells = new ArrayList<>();
        while (!queue.isEmpty() && queue.size() + cells.size() < count && !meter.interrupted()) {
            Cell cell = queue.remove();
            List<Cell> halves = halve(cell, points);
            (halves.size() == 1 ? cells : queue).addAll(halves);
            meter.spend(10L * cell.units.length);
        }
        cells.addAll(queue);
        int[] cellOf = new int[points.size()];
        for (int cell = 0; cell < cells.size(); cell++) {
            for (int unit : cells.get(cell).units) {
                cellOf[unit] = cell;
            }
        }
        return new Cells(
                new Points(
                        cells.stream().mapToDouble(cell -> cell.centroid.x()).toArray(),
                        cells.stream().mapToDouble(cell -> cell.centroid.y()).toArray(),
                        cells.stream()
                                .mapToDouble(cell -> cell.centroid.people())
                                .toArray(),
                        0),
                cellOf,
                cells.stream().mapToDouble(cell -> cell.centroid.inertia()).sum());
    }

    /** The two halves across the longer axis, or the cell itself if its units lie at one place. */
    private static List<Cell> halve(Cell cell, Points points) {
        double eastWest = 0;
        for (int unit : cell.units) {
            eastWest += points.people()[unit] * points.squaredDistance(unit, cell.centroid.x(), points.y()[unit]);
        }
        boolean wide = 2 * eastWest >= cell.centroid.inertia();
        double[] along = wide ? points.x() : points.y();
        double middle = wide ? cell.centroid.x() : cell.centroid.y();
        IntList before = new IntList();
        IntList beyond = new IntList();
        for (int unit : cell.units) {
            (along[unit] < middle ? before : beyond).add(unit);
        }
        if (before.isEmpty() || beyond.isEmpty()) {
            return List.of(cell);
        }
        return Stream.of(before.toArray(), beyond.toArray())
                .map(units -> new Cell(units, points.centroid(units)))
                .toList();
    }

    /** For each of these cells, the one of a coarser division that holds it. */
    int[] parentsIn(Cells coarser) {
        int[] parents = new int[size()];
        for (int unit = 0; unit < cellOf.length; unit++) {
            parents[cellOf[unit]] = coarser.cellOf[unit];
        }
        return parents;
    }

    public int size() {
        return centroids.size();
    }
}
