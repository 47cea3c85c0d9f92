package org.bailiwick.solver.districts.proof.lagrangean;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.Indices;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;

/**
 * Turns one price per cell into a valid bound for the real units. Every plan costs the units' earnings plus its
 * districts' net costs, so it is enough to bound the net cost of any district about any point of the plane.
 *
 * <p>That is a branch and bound over rectangles. A district's net cost is its population × |point|² plus a linear
 * function, so inside a rectangle it lies at most population × (half the diagonal)² below its least value at a corner.
 */
public final class PlaneCertificate {
    private static final int MOST_SPLITS = 20_000;

    /** Corner values are in the order south-west, south-east, north-west, north-east. */
    private record Rectangle(double west, double east, double south, double north, double[] corners, double bound) {}

    private final Cells cells;
    private final double[] prices;
    private final DistrictGroup districts;
    private final WorkMeter meter;
    private final double earnings;
    private final double margin;
    /** One more point than there are cells: it has no people, and moves to wherever a center is tried. */
    private final Points probe;

    private final FractionalDistricts knapsack;
    private final PriorityQueue<Rectangle> open = new PriorityQueue<>(Comparator.comparingDouble(Rectangle::bound));
    private double leastSeen = Double.POSITIVE_INFINITY;
    private int splits;

    public PlaneCertificate(Cells cells, double[] prices, DistrictGroup districts, Points units, WorkMeter meter) {
        this.cells = cells;
        this.prices = prices;
        this.districts = districts;
        this.meter = meter;
        Points centroids = cells.centroids();
        int count = cells.size();
        earnings = IntStream.range(0, count)
                .mapToDouble(cell -> centroids.people()[cell] * prices[cell])
                .sum();
        double dearest = Arrays.stream(prices).map(Math::abs).max().orElse(0) + units.squaredDiameter();
        margin = 1e-9 * dearest * Arrays.stream(centroids.people()).sum();
        probe = new Points(
                Arrays.copyOf(centroids.x(), count + 1),
                Arrays.copyOf(centroids.y(), count + 1),
                Arrays.copyOf(centroids.people(), count + 1),
                0);
        knapsack = new FractionalDistricts(districts.withCenters(new int[] {count}), probe, meter);
        knapsack.setPrices(prices);
        DoubleSummaryStatistics x = Arrays.stream(units.x()).summaryStatistics();
        DoubleSummaryStatistics y = Arrays.stream(units.y()).summaryStatistics();
        add(x.getMin(), x.getMax(), y.getMin(), y.getMax(), new double[] {
            leastNetCost(x.getMin(), y.getMin()), leastNetCost(x.getMax(), y.getMin()),
            leastNetCost(x.getMin(), y.getMax()), leastNetCost(x.getMax(), y.getMax())
        });
    }

    private void add(double west, double east, double south, double north, double[] corners) {
        double squaredDiagonal =
                ((east - west) * (east - west) + (north - south) * (north - south)) * Points.KM2_PER_M2;
        double bound = corners[Indices.ofLeast(corners)] - (double) districts.max() * squaredDiagonal / 4;
        open.add(new Rectangle(west, east, south, north, corners, bound));
    }

    /** Halves the rectangle with the least bound. */
    public void step() {
        Rectangle box = open.remove();
        double[] corners = box.corners;
        if (box.east - box.west >= box.north - box.south) {
            double middle = (box.west + box.east) / 2;
            double south = leastNetCost(middle, box.south);
            double north = leastNetCost(middle, box.north);
            add(box.west, middle, box.south, box.north, new double[] {corners[0], south, corners[2], north});
            add(middle, box.east, box.south, box.north, new double[] {south, corners[1], north, corners[3]});
        } else {
            double middle = (box.south + box.north) / 2;
            double west = leastNetCost(box.west, middle);
            double east = leastNetCost(box.east, middle);
            add(box.west, box.east, box.south, middle, new double[] {corners[0], corners[1], west, east});
            add(box.west, box.east, middle, box.north, new double[] {west, east, corners[2], corners[3]});
        }
        splits++;
    }

    /**
     * A lower bound on the net cost of any district about this point: the knapsack's dual value on the real units, at
     * the threshold that is best for the cells. Only cells that the threshold crosses are opened.
     */
    private double leastNetCost(double x, double y) {
        probe.x()[cells.size()] = x;
        probe.y()[cells.size()] = y;
        knapsack.solveMoved(0);
        double threshold = knapsack.threshold(0);
        double value = threshold * (double) (threshold < 0 ? districts.max() : districts.min());
        for (int cell = 0; cell < cells.size(); cell++) {
            double reach = prices[cell] + threshold;
            double squared = probe.squaredDistance(cell, x, y);
            double distance = Math.sqrt(squared);
            double nearest = Math.max(0, distance - cells.radii()[cell]);
            double farthest = distance + cells.radii()[cell];
            if (farthest * farthest <= reach) {
                value += cells.inertia()[cell] + probe.people()[cell] * (squared - reach);
            } else if (nearest * nearest < reach) {
                Points members = cells.members().get(cell);
                for (int unit = 0; unit < members.size(); unit++) {
                    value += members.people()[unit] * Math.min(0, members.squaredDistance(unit, x, y) - reach);
                }
                meter.spend(members.size());
            }
        }
        meter.spend(2L * cells.size());
        leastSeen = Math.min(leastSeen, value);
        return value;
    }

    /** No plan has less inertia, distances not being rounded. */
    public double bound() {
        return earnings + districts.count() * open.element().bound - margin;
    }

    public boolean finished() {
        double attainable = earnings + districts.count() * leastSeen - margin;
        return attainable <= 0 || bound() >= 0.999 * attainable || splits >= MOST_SPLITS;
    }
}
