package org.bailiwick.solver.districts.proof.sparse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;

/**
 * Turns rough prices into a valid bound, without solving every unit as a center. It bounds the net cost of any district
 * about any point of the plane, and lowers the prices wherever that falls short of minus the district price. A lower
 * price makes no district cheaper, so what is proven stays proven, and a fault in one place costs nothing elsewhere.
 *
 * <p>The plane is divided into rectangles. A district's net cost is its population × |point|² plus a linear function, so
 * inside a rectangle it lies at most population × (half the diagonal)² below its least value at a corner.
 */
public final class PlaneCertificate {
    /** After so many rectangles for each district, the tolerance doubles. */
    private static final int RECTANGLES_PER_DOUBLING = 1000;

    private static final int MOST_REPAIRS = 20;

    private record Rectangle(Center southWest, Center southEast, Center northWest, Center northEast) {
        List<Center> corners() {
            return List.of(southWest, southEast, northWest, northEast);
        }

        double width() {
            return southEast.x - southWest.x;
        }

        double height() {
            return northWest.y - southWest.y;
        }

        Center cheapest() {
            return corners().stream()
                    .min(Comparator.comparingDouble(corner -> corner.netCost))
                    .orElseThrow();
        }
    }

    private final PricedMap map;
    private final NearbyDistricts districts;
    private final double target;
    private final double leastScale;
    private final Deque<Rectangle> open = new ArrayDeque<>();
    private double tolerance;
    private double leastNetCost = Double.POSITIVE_INFINITY;
    private long rectangles;
    private double bound;

    /**
     * @param map of single units, whose distances are not rounded
     * @param tolerance the share of a district's inertia that the size of the rectangles may cost
     */
    public PlaneCertificate(PricedMap map, double tolerance, WorkMeter meter) {
        this.map = map;
        this.tolerance = tolerance;
        DistrictSizes sizes = map.sizes();
        districts = new NearbyDistricts(map.units(), map.cuts(), sizes.min(), sizes.max(), meter);
        target = -map.districtPrice();
        leastScale = 0.1 * map.districtPrice() / sizes.ideal() + map.leastScale();
        Points points = map.cells().centroids();
        DoubleSummaryStatistics x = Arrays.stream(points.x()).summaryStatistics();
        DoubleSummaryStatistics y = Arrays.stream(points.y()).summaryStatistics();
        Center none = new Center(0, 0);
        none.scale = leastScale;
        open.push(new Rectangle(
                probe(x.getMin(), y.getMin(), none, none), probe(x.getMax(), y.getMin(), none, none),
                probe(x.getMin(), y.getMax(), none, none), probe(x.getMax(), y.getMax(), none, none)));
    }

    /** Settles or halves one rectangle. */
    public void step() {
        Rectangle box = open.pop();
        double dip =
                map.sizes().max() * (box.width() * box.width() + box.height() * box.height()) * Points.KM2_PER_M2 / 4;
        Center cheapest = box.cheapest();
        if (cheapest.netCost - dip < target
                && dip > tolerance * cheapest.scale * map.sizes().ideal()) {
            halve(box);
        } else {
            box.corners().forEach(corner -> repair(corner, target + dip));
            leastNetCost = Math.min(leastNetCost, box.cheapest().netCost - dip);
        }
        if (++rectangles % ((long) RECTANGLES_PER_DOUBLING * map.sizes().count()) == 0) {
            tolerance *= 2;
        }
        if (open.isEmpty()) {
            bound = map.bound(map.sizes().count() * leastNetCost);
        }
    }

    private void halve(Rectangle box) {
        if (box.width() >= box.height()) {
            Center south = between(box.southWest, box.southEast);
            Center north = between(box.northWest, box.northEast);
            open.push(new Rectangle(south, box.southEast, north, box.northEast));
            open.push(new Rectangle(box.southWest, south, box.northWest, north));
        } else {
            Center west = between(box.southWest, box.northWest);
            Center east = between(box.southEast, box.northEast);
            open.push(new Rectangle(west, east, box.northWest, box.northEast));
            open.push(new Rectangle(box.southWest, box.southEast, west, east));
        }
    }

    private Center between(Center a, Center b) {
        return probe((a.x + b.x) / 2, (a.y + b.y) / 2, a, b);
    }

    private Center probe(double x, double y, Center a, Center b) {
        Center center = new Center(x, y);
        Center nearer = a.horizon <= b.horizon ? a : b;
        center.startLike(nearer);
        center.scale = nearer.scale;
        solve(center, 0.2);
        return center;
    }

    private void solve(Center center, double drift) {
        districts.solve(center, drift * center.scale, Double.POSITIVE_INFINITY);
        districts.measure();
        center.scale = districts.inertia() / map.sizes().ideal() + leastScale;
    }

    /** Lowers the prices of the corner's cheapest district until it costs what is wanted. */
    private void repair(Center corner, double wanted) {
        for (int attempt = 1; attempt <= MOST_REPAIRS && corner.netCost < wanted; attempt++) {
            solve(corner, 0.05);
            if (corner.netCost < wanted && districts.population() > 0) {
                double overshoot = 0.05 * attempt * tolerance * corner.scale;
                districts.lowerPrices(corner, (wanted - corner.netCost) / districts.population() + overshoot);
                solve(corner, 0.05);
            }
        }
    }

    /** No plan has less inertia, distances not being rounded. It is 0 until the certificate is finished. */
    public double bound() {
        return bound;
    }

    public boolean finished() {
        return open.isEmpty();
    }
}
