package org.bailiwick.solver.districts.start;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.solver.districts.state.Point;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;

/**
 * A compact, nearly balanced sketch: every unit goes to the center with the least squared distance plus price. Prices
 * seek balance, and free centers follow their people. The districts need not be connected.
 */
final class PowerDiagram {
    private static final int RECENTERINGS = 10;
    private static final int PRICE_STEPS = 8;

    private final Region region;
    private final RegionUnits units;
    private final int[] given;
    private final int[] labels;
    private final double[] targets;
    private final double[] x;
    private final double[] y;
    private final double[] prices;
    private final double[] steps;

    private PowerDiagram(Region region, int[] given) {
        this.region = region;
        this.given = given;
        units = region.units();
        labels = given.clone();
        targets = region.targets();
        x = new double[targets.length];
        y = new double[targets.length];
        prices = new double[targets.length];
        steps = new double[targets.length];
    }

    /** Labels the units that are not {@code given}. O(units × districts). */
    static int[] sketch(Region region, int[] given, SearchContext context) {
        PowerDiagram diagram = new PowerDiagram(region, given);
        double firstStep = 0.2 * diagram.seed(context) / region.districtCount();
        for (int round = 0; round < RECENTERINGS; round++) {
            diagram.recenter();
            Arrays.fill(diagram.steps, firstStep / (1 + round));
            for (int step = 0; step < PRICE_STEPS; step++) {
                diagram.reprice(diagram.assign());
                context.spend((long) given.length * region.districtCount() / 30);
            }
        }
        return diagram.labels;
    }

    /** Puts each center on a random person who has no district yet, and returns the people's spatial variance. */
    private double seed(SearchContext context) {
        double[] cumulative = new double[given.length];
        double total = 0;
        for (int v = 0; v < given.length; v++) {
            total += given[v] == NONE ? units.people()[v] + 1e-3 : 0;
            cumulative[v] = total;
        }
        for (int d = 0; d < targets.length; d++) {
            int found = Arrays.binarySearch(cumulative, context.between(0, total));
            int unit = Math.min(given.length - 1, found < 0 ? -found - 1 : found);
            x[d] = units.x()[unit];
            y[d] = units.y()[unit];
        }
        Point middle = units.centroid(IntStream.range(0, given.length).toArray());
        return IntStream.range(0, given.length)
                        .mapToDouble(v -> units.people()[v] * units.squaredDistance(v, middle.x(), middle.y()))
                        .sum()
                / (1 + Arrays.stream(units.people()).sum());
    }

    private void recenter() {
        int[][] members = Groups.of(labels, targets.length);
        for (int d = 0; d < targets.length; d++) {
            Point center = region.centers()[d];
            if (center == null && members[d].length > 0) {
                center = units.centroid(members[d]);
            }
            if (center != null) {
                x[d] = center.x();
                y[d] = center.y();
            }
        }
    }

    private long[] assign() {
        long[] people = new long[targets.length];
        for (int v = 0; v < labels.length; v++) {
            if (given[v] == NONE) {
                double least = Double.POSITIVE_INFINITY;
                for (int d = 0; d < targets.length; d++) {
                    double cost = units.squaredDistance(v, x[d], y[d]) + prices[d];
                    if (cost < least) {
                        least = cost;
                        labels[v] = d;
                    }
                }
            }
            people[labels[v]] += units.people()[v];
        }
        return people;
    }

    /** A step grows while it keeps its direction, and halves when it turns. */
    private void reprice(long[] people) {
        for (int d = 0; d < targets.length; d++) {
            steps[d] *= (people[d] > targets[d]) == (steps[d] > 0) ? 1.25 : -0.5;
            prices[d] += steps[d];
        }
    }
}
