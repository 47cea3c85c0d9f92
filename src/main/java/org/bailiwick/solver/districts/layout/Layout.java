package org.bailiwick.solver.districts.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.SearchContext;

/** Centers, and the way of least inertia to share out the people of some cells among them, within the bounds. */
final class Layout {
    private static final int CANDIDATES = 6;
    private static final int MOST_PASSES = 60;

    final double[] x;
    final double[] y;

    /** What a district adds to each squared distance to keep within its bounds. */
    final double[] prices;

    private final PeopleCells cells;
    private final TransportTree tree;
    private final int count;
    private final double prohibitive;
    private final int[] candidates;
    private final double[] offers = new double[CANDIDATES];
    private final int[] pricedAt;
    private int time = 1;

    /** The centers and prices give the assignment to start from. */
    Layout(PeopleCells cells, Bounds bounds, double[] x, double[] y, double[] prices) {
        this.cells = cells;
        this.x = x.clone();
        this.y = y.clone();
        this.prices = prices.clone();
        count = x.length;
        prohibitive = 4 * cells.squaredDiameter() + 1;
        candidates = new int[CANDIDATES * cells.count()];
        pricedAt = new int[count];
        tree = new TransportTree(
                bounds,
                cells.people(),
                IntStream.range(0, cells.count())
                        .map(cell -> cheapest(cells.x()[cell], cells.y()[cell]))
                        .toArray());
    }

    void copyFrom(Layout other) {
        System.arraycopy(other.x, 0, x, 0, count);
        System.arraycopy(other.y, 0, y, 0, count);
        System.arraycopy(other.prices, 0, prices, 0, count);
        System.arraycopy(other.candidates, 0, candidates, 0, candidates.length);
        tree.copyFrom(other.tree);
    }

    /** The district in whose cell of the power diagram a place lies. */
    int cheapest(double east, double north) {
        int cheapest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int d = 0; d < count; d++) {
            double offer = (east - x[d]) * (east - x[d]) + (north - y[d]) * (north - y[d]) + prices[d];
            if (offer < least) {
                least = offer;
                cheapest = d;
            }
        }
        return cheapest;
    }

    private double distance(int cell, int district) {
        double east = cells.x()[cell] - x[district];
        double north = cells.y()[cell] - y[district];
        return east * east + north * north;
    }

    /** The squared distance from a cell to a center that it sends people to. */
    double reach(int cell) {
        return distance(cell, tree.parent[count + 1 + cell]);
    }

    /** Worked out along the tree when it is first asked for after a change. */
    private double price(int district) {
        if (pricedAt[district] != time) {
            pricedAt[district] = time;
            int above = tree.parent[district];
            prices[district] = above == count
                    ? prohibitive * tree.side[district]
                    : paid(above - count - 1) - distance(above - count - 1, district);
        }
        return prices[district];
    }

    private double paid(int cell) {
        int district = tree.parent[count + 1 + cell];
        return distance(cell, district) + price(district);
    }

    /** The best assignment to the present centers. O(cells × districts) for each of a few rounds. */
    void solve(SearchContext context) {
        for (int round = 0; round < MOST_PASSES; round++) {
            chooseCandidates(context);
            if (!improve(context)) {
                return;
            }
        }
    }

    /** The districts that each cell is offered to from now on: the cheapest at the present prices. */
    void chooseCandidates(SearchContext context) {
        time++;
        IntStream.range(0, count).forEach(this::price);
        for (int cell = 0; cell < cells.count(); cell++) {
            int first = CANDIDATES * cell;
            Arrays.fill(offers, Double.POSITIVE_INFINITY);
            for (int d = 0; d < count; d++) {
                double offer = distance(cell, d) + prices[d];
                if (offer < offers[CANDIDATES - 1]) {
                    int place = CANDIDATES - 1;
                    for (; place > 0 && offers[place - 1] > offer; place--) {
                        offers[place] = offers[place - 1];
                        candidates[first + place] = candidates[first + place - 1];
                    }
                    offers[place] = offer;
                    candidates[first + place] = d;
                }
            }
        }
        context.spend((long) cells.count() * (count + 100) / 80);
    }

    /** Pivots until no cell gains by one of its candidates, and tells whether anything changed. */
    boolean improve(SearchContext context) {
        time++;
        int pass = 0;
        for (; pass < MOST_PASSES; pass++) {
            int pivots = offerCells() + shiftLoads();
            context.spend(cells.count() / 5 + 4L * pivots);
            if (pivots == 0) {
                break;
            }
        }
        return pass > 0;
    }

    private int offerCells() {
        int pivots = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            double least = paid(cell) - 1e-12 * prohibitive;
            int cheapest = -1;
            for (int i = CANDIDATES * cell; i < CANDIDATES * (cell + 1); i++) {
                double offer = distance(cell, candidates[i]) + price(candidates[i]);
                if (offer < least) {
                    least = offer;
                    cheapest = candidates[i];
                }
            }
            if (cheapest >= 0) {
                pivots++;
                time += tree.pivot(count + 1 + cell, cheapest) ? 1 : 0;
            }
        }
        return pivots;
    }

    /** A district at one of its bounds leaves it when its price says so. */
    private int shiftLoads() {
        int pivots = 0;
        for (int d = 0; d < count; d++) {
            boolean rises = price(d) > prohibitive * (tree.sideAfter(d, true) + 1e-12);
            boolean falls = price(d) < prohibitive * (tree.sideAfter(d, false) - 1e-12);
            if (tree.parent[d] != count && (rises || falls)) {
                pivots++;
                time += tree.pivot(rises ? d : count, rises ? count : d) ? 1 : 0;
            }
        }
        return pivots;
    }

    /**
     * Moves each free center toward its people's centroid, and returns the inertia about the centroids, in people × m².
     * It is infinite while a bound is broken.
     *
     * @param stride 1 to stop at the centroid; more to go past it, which converges sooner
     */
    double recenter(boolean[] fixed, double stride, SearchContext context) {
        double[] east = new double[count];
        double[] north = new double[count];
        double inertia = cells.inertia();
        for (int node = 0; node < tree.parent.length; node++) {
            if (tree.parent[node] != count) {
                int d = Math.min(node, tree.parent[node]);
                int cell = Math.max(node, tree.parent[node]) - count - 1;
                east[d] += tree.flow[node] * (cells.x()[cell] - x[d]);
                north[d] += tree.flow[node] * (cells.y()[cell] - y[d]);
                inertia += tree.flow[node] * distance(cell, d);
            }
        }
        for (int d = 0; d < count; d++) {
            if (!fixed[d] && tree.load[d] > 0) {
                inertia -= (east[d] * east[d] + north[d] * north[d]) / tree.load[d];
                x[d] += stride * east[d] / tree.load[d];
                y[d] += stride * north[d] / tree.load[d];
            }
            inertia = tree.parent[d] == count && tree.side[d] != 0 ? Double.POSITIVE_INFINITY : inertia;
        }
        context.spend(cells.count() / 10);
        return inertia;
    }
}
