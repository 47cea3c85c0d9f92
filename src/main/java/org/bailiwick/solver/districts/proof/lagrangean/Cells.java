package org.bailiwick.solver.districts.proof.lagrangean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;

/**
 * The inhabited units of a map, gathered into compact cells of about equal inertia.
 *
 * @param centroids one point per cell, without rounding of distances
 * @param members each cell's units, as points of their own
 * @param inertia each cell's inertia about its centroid
 * @param radii the km from each centroid to its farthest member
 */
public record Cells(Points centroids, List<Points> members, double[] inertia, double[] radii) {
    private record Cell(int[] units, Points.Centroid centroid) {}

    /** Splits the cell with the most inertia at its centroid until there are enough. Somebody must live on the map. */
    public static Cells of(Points points, int count, WorkMeter meter) {
        PriorityQueue<Cell> queue = new PriorityQueue<>(Comparator.comparingDouble(cell -> -cell.centroid.inertia()));
        int[] inhabited = IntStream.range(0, points.size())
                .filter(unit -> points.people()[unit] > 0)
                .toArray();
        queue.add(new Cell(inhabited, points.centroid(inhabited)));
        List<Cell> cells = new ArrayList<>();
        while (!queue.isEmpty() && queue.size() + cells.size() < count && !meter.interrupted()) {
            Cell cell = queue.remove();
            List<Cell> halves = halve(cell, points);
            (halves.size() == 1 ? cells : queue).addAll(halves);
            meter.spend(10L * cell.units.length);
        }
        cells.addAll(queue);
        return new Cells(
                new Points(
                        cells.stream().mapToDouble(cell -> cell.centroid.x()).toArray(),
                        cells.stream().mapToDouble(cell -> cell.centroid.y()).toArray(),
                        cells.stream()
                                .mapToDouble(cell -> cell.centroid.people())
                                .toArray(),
                        0),
                cells.stream().map(cell -> points.subset(cell.units)).toList(),
                cells.stream().mapToDouble(cell -> cell.centroid.inertia()).toArray(),
                cells.stream().mapToDouble(cell -> radius(cell, points)).toArray());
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

    private static double radius(Cell cell, Points points) {
        return Math.sqrt(Arrays.stream(cell.units)
                .mapToDouble(unit -> points.squaredDistance(unit, cell.centroid.x(), cell.centroid.y()))
                .max()
                .orElse(0));
    }

    public int size() {
        return radii.length;
    }
}
