package org.bailiwick.solver.centers;

import java.util.List;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.parametric.CandidateValues;

/**
 * A first plan and a first bound for p-center, from demands that lie too far apart to share a site. For a trial
 * radius it takes the vertices from the heaviest down, and picks each that is over twice the radius from all earlier
 * picks. More than p picks refute the radius; sites at fewer serve all vertices within twice the radius.
 */
final class Packing {
    /** The bisection stops at this ratio, since the bound is loose anyway. */
    private static final double CLOSE = 0.95;

    private static final int MOST_TRIALS = 12;

    private final Siting siting;
    private final int count;
    private final int[] heaviestFirst;
    private final double[] toExisting;
    private double bound;
    private int[] picks = new int[0];

    /** Takes a few shortest-path searches' time. {@code reached} is the radius of some plan. */
    Packing(Siting siting, int count, CandidateValues radii, double reached, Budget budget) {
        this.siting = siting;
        this.count = count;
        heaviestFirst = siting.heaviestFirst();
        toExisting = Service.of(siting, List.of()).nearest().distance();
        double low = 0;
        double high = reached;
        for (int trial = 0; trial < MOST_TRIALS && low < CLOSE * high && !budget.interrupted(); trial++) {
            double radius = low == 0 ? high / 3 : Math.sqrt(low * high);
            int[] apart = pick(radii.padded(radius));
            if (apart.length > count) {
                low = radius;
                bound = radii.above(radius);
            } else {
                high = radius;
                picks = apart;
            }
        }
    }

    double bound() {
        return bound;
    }

    /** At most p vertices, near which sites make a fair plan. */
    int[] picks() {
        return picks;
    }

    private int[] pick(double radius) {
        Space.Nearest nearest = Space.Nearest.none(toExisting.length);
        double[] weights = siting.weights();
        IntList apart = new IntList();
        for (int i = 0; i < heaviestFirst.length && apart.size() <= count; i++) {
            int v = heaviestFirst[i];
            if (weights[v] * toExisting[v] > radius && weights[v] * nearest.distance()[v] > 2 * radius) {
                apart.add(v);
                double farthest = 2 * radius / weights[heaviestFirst[heaviestFirst.length - 1]];
                siting.space().approach(new Site.AtVertex(v), 1.01 * farthest, nearest);
            }
        }
        return apart.toArray();
    }
}
