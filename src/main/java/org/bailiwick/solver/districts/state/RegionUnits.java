package org.bailiwick.solver.districts.state;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/**
 * The units that a search works on: those of the map, of a part of it, or clusters of them.
 *
 * @param border the weight of each edge: its length where that has a price, and otherwise the neighbor pairs that it stands for
 * @param perimeter a unit's whole outline in the measure of {@code border}, so also what it shares with units outside
 * @param x metres
 * @param size how many units of the map each one stands for
 * @param lock the district that a unit must be in, or NONE
 * @param home the district that a unit leaves only at a cost, NONE, or DISSOLVED when that district is not at hand
 * @param oldBorder the border that a unit has with other districts of the starting plan, where that has a price
 * @param groups for each level, of which there is at least one, each unit's group or NONE
 * @param tallies for each count that a goal reads, each unit's value
 */
public record RegionUnits(
        Graph graph,
        double[] border,
        double[] perimeter,
        double[] area,
        double[] x,
        double[] y,
        long[] people,
        int[] size,
        int[] lock,
        int[] home,
        double[] oldBorder,
        int[][] groups,
        double[][] tallies) {

    /** No district, group or center. */
    public static final int NONE = -1;

    /** A home in a district that the region does not have. */
    public static final int DISSOLVED = -2;

    public static int[] filled(int count, int value) {
        int[] values = new int[count];
        Arrays.fill(values, value);
        return values;
    }

    public int count() {
        return people.length;
    }

    /** The mean population of the units where anyone lives; at least 1. */
    public double typicalPeople() {
        long total = 0;
        int inhabited = 0;
        for (long some : people) {
            total += some;
            inhabited += some > 0 ? 1 : 0;
        }
        return inhabited == 0 ? 1 : (double) total / inhabited;
    }

    /** The center of population of some units, or their mean position when they are empty. */
    public Point centroid(int[] members) {
        double east = 0;
        double north = 0;
        double mass = 0;
        for (int v : members) {
            double weight = people[v] + 1e-9;
            east += weight * x[v];
            north += weight * y[v];
            mass += weight;
        }
        return new Point(east / mass, north / mass);
    }

    public Point position(int unit) {
        return new Point(x[unit], y[unit]);
    }

    public double squaredDistance(int unit, double east, double north) {
        return (x[unit] - east) * (x[unit] - east) + (y[unit] - north) * (y[unit] - north);
    }

    /**
     * One unit for each cluster, whose members agree in lock, home and group. Units in no cluster are left out.
     * O(the clusters' members and their edges), apart from clearing one array.
     *
     * @param district the new number of each district that a lock or a home names
     */
    public RegionUnits merged(int[][] clusters, IntUnaryOperator district) {
        int count = clusters.length;
        int[] clusterOf = filled(count(), NONE);
        for (int c = 0; c < count; c++) {
            for (int v : clusters[c]) {
                clusterOf[v] = c;
            }
        }
        RegionUnits merged = withEdgesBetween(clusters, clusterOf);
        for (int c = 0; c < count; c++) {
            int first = clusters[c][0];
            Point middle = clusters[c].length == 1 ? position(first) : centroid(clusters[c]);
            merged.x[c] = middle.x();
            merged.y[c] = middle.y();
            merged.lock[c] = lock[first] < 0 ? NONE : district.applyAsInt(lock[first]);
            merged.home[c] = home[first] < 0 ? home[first] : district.applyAsInt(home[first]);
            for (int level = 0; level < groups.length; level++) {
                merged.groups[level][c] = groups[level][first];
            }
            for (int v : clusters[c]) {
                merged.perimeter[c] += perimeter[v];
                merged.area[c] += area[v];
                merged.oldBorder[c] += oldBorder[v];
                merged.people[c] += people[v];
                merged.size[c] += size[v];
                for (int t = 0; t < tallies.length; t++) {
                    merged.tallies[t][c] += tallies[t][v];
                }
            }
        }
        return merged;
    }

    /** Blank units for the clusters, with their edges. Each perimeter starts at minus the cluster's inner borders. */
    private RegionUnits withEdgesBetween(int[][] clusters, int[] clusterOf) {
        int count = clusters.length;
        IntList from = new IntList();
        IntList to = new IntList();
        double[] weights = new double[2 * count + 1];
        double[] outlines = new double[count];
        int[] lastEdgeTo = filled(count, -1);
        for (int c = 0; c < count; c++) {
            int firstEdge = from.size();
            for (int v : clusters[c]) {
                for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                    int other = clusterOf[graph.head(arc)];
                    if (other == c) {
                        outlines[c] -= border[graph.edge(arc)];
                    } else if (other > c) {
                        if (lastEdgeTo[other] < firstEdge) {
                            lastEdgeTo[other] = from.size();
                            from.add(c);
                            to.add(other);
                            weights = from.size() > weights.length ? Arrays.copyOf(weights, 2 * from.size()) : weights;
                        }
                        weights[lastEdgeTo[other]] += border[graph.edge(arc)];
                    }
                }
            }
        }
        return new RegionUnits(
                new Graph(count, from.toArray(), to.toArray()),
                Arrays.copyOf(weights, from.size()),
                outlines,
                new double[count],
                new double[count],
                new double[count],
                new long[count],
                new int[count],
                new int[count],
                new int[count],
                new double[count],
                new int[groups.length][count],
                new double[tallies.length][count]);
    }
}
