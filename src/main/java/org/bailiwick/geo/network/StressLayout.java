package org.bailiwick.geo.network;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;

/**
 * Draws a connected graph so that distances on the page follow hops. It starts from pivot scaling (Brandes and Pich,
 * "Eigensolver Methods for Progressive Multidimensional Scaling of Large Data") and then lowers the stress of edges and
 * pivots (Ortmann, Klimenta and Brandes, "A Sparse Stress Model"). In a small graph every vertex is a pivot.
 */
final class StressLayout {
    private static final int POWER_STEPS = 40;

    private final Graph graph;
    private final int pivotLimit;
    private final int rounds;
    /** Each vertex's index in its component. */
    private final int[] local;

    private final Random random = new Random(1);

    /**
     * @param hops to every vertex of the component
     * @param within how many of the vertices nearest to this pivot lie within each number of hops
     */
    private record Pivot(int vertex, int[] hops, int[] within) {
        /** The pivot stands in for those of its vertices that lie well on its side. */
        double weight(int distance) {
            return (double) within[Math.min(distance / 2, within.length - 1)] / distance / distance;
        }
    }

    StressLayout(Graph graph) {
        this.graph = graph;
        int count = Math.max(1, graph.vertexCount());
        pivotLimit = Math.max(16, Math.min(200, 400_000 / count));
        rounds = Math.max(10, Math.min(150, 30_000_000 / count / pivotLimit));
        local = new int[count];
    }

    /** Sets {@code x} and {@code y} for the members of one component, with edges of about length 1. */
    void draw(int[] members, double[] x, double[] y) {
        if (members.length == 1) {
            return;
        }
        for (int i = 0; i < members.length; i++) {
            local[members[i]] = i;
        }
        List<Pivot> pivots = pivots(members);
        scale(members, pivots, x, y);
        for (int round = 0; round < rounds; round++) {
            for (int v : members) {
                relax(v, pivots, x, y);
            }
            if (pivots.size() < members.length) {
                Arrays.stream(members).forEach(v -> spreadNeighbors(v, x, y));
            }
        }
    }

    /** Each pivot is the vertex farthest from those before it. */
    private List<Pivot> pivots(int[] members) {
        int count = Math.min(pivotLimit, members.length);
        int[] vertices = new int[count];
        int[][] hops = new int[count][];
        int[] nearest = new int[members.length];
        int farthest = 0;
        for (int p = 0; p < count; p++) {
            vertices[p] = members[farthest];
            hops[p] = hopsFrom(vertices[p], members.length);
            int most = -1;
            for (int i = 0; i < members.length; i++) {
                nearest[i] = hops[p][i] < hops[nearest[i]][i] ? p : nearest[i];
                if (hops[nearest[i]][i] > most) {
                    most = hops[nearest[i]][i];
                    farthest = i;
                }
            }
        }
        int[][] within = new int[count][hops[nearest[farthest]][farthest] + 1];
        for (int i = 0; i < members.length; i++) {
            within[nearest[i]][hops[nearest[i]][i]]++;
        }
        for (int[] counts : within) {
            for (int distance = 1; distance < counts.length; distance++) {
                counts[distance] += counts[distance - 1];
            }
        }
        return IntStream.range(0, count)
                .mapToObj(p -> new Pivot(vertices[p], hops[p], within[p]))
                .toList();
    }

    private int[] hopsFrom(int source, int size) {
        int[] hops = new int[size];
        int[] queue = new int[size];
        queue[0] = source;
        int tail = 1;
        for (int head = 0; head < tail; head++) {
            int v = queue[head];
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                int next = graph.head(arc);
                if (next != source && hops[local[next]] == 0) {
                    hops[local[next]] = hops[local[v]] + 1;
                    queue[tail++] = next;
                }
            }
        }
        return hops;
    }

    /** Classical scaling on the pivots' columns, sized to fit the hops from the first pivot, and slightly shaken. */
    private void scale(int[] members, List<Pivot> pivots, double[] x, double[] y) {
        double[][] columns = centeredSquares(pivots, members.length);
        double[] across = principalAxis(columns, new double[members.length]);
        double[] up = principalAxis(columns, across);
        double acrossSize = Math.sqrt(reach(columns, across));
        double upSize = Math.sqrt(reach(columns, up));
        double drawn = 0;
        for (int i = 0; i < members.length; i++) {
            drawn += StrictMath.hypot(acrossSize * (across[i] - across[0]), upSize * (up[i] - up[0]));
        }
        double size =
                drawn > 0 ? Arrays.stream(pivots.get(0).hops()).asDoubleStream().sum() / drawn : 0;
        for (int i = 0; i < members.length; i++) {
            x[members[i]] = size * acrossSize * across[i] + 0.2 * (random.nextDouble() - 0.5);
            y[members[i]] = size * upSize * up[i] + 0.2 * (random.nextDouble() - 0.5);
        }
    }

    private static double[][] centeredSquares(List<Pivot> pivots, int size) {
        double[][] columns = new double[pivots.size()][size];
        double[] rowMeans = new double[size];
        for (int p = 0; p < columns.length; p++) {
            int[] hops = pivots.get(p).hops();
            double mean = Arrays.stream(hops).mapToDouble(h -> (double) h * h).sum() / size;
            for (int i = 0; i < size; i++) {
                columns[p][i] = (double) hops[i] * hops[i] - mean;
                rowMeans[i] += columns[p][i] / columns.length;
            }
        }
        for (double[] column : columns) {
            add(column, -1, rowMeans);
        }
        return columns;
    }

    /** The leading left singular vector at right angles to {@code other}, by power iteration; zero if there is none. */
    private double[] principalAxis(double[][] columns, double[] other) {
        double[] axis = random.doubles(other.length).toArray();
        for (int step = 0; step < Math.min(POWER_STEPS, rounds); step++) {
            double[] next = new double[axis.length];
            for (double[] column : columns) {
                add(next, dot(column, axis), column);
            }
            add(next, -dot(next, other), other);
            double norm = Math.sqrt(dot(next, next));
            Arrays.setAll(axis, i -> norm > 1e-9 ? next[i] / norm : 0);
        }
        return axis;
    }

    /** The singular value that belongs to an axis. */
    private static double reach(double[][] columns, double[] axis) {
        return Math.sqrt(Arrays.stream(columns)
                .mapToDouble(column -> dot(column, axis))
                .map(d -> d * d)
                .sum());
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void add(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    /** Moves a vertex to the weighted mean of the places where its neighbors and the pivots would have it. */
    private void relax(int v, List<Pivot> pivots, double[] x, double[] y) {
        double sumX = 0;
        double sumY = 0;
        double weights = 0;
        int degree = graph.degree(v);
        for (int term = 0; term < degree + pivots.size(); term++) {
            int other;
            int distance = 1;
            double weight = 1;
            if (term < degree) {
                other = graph.head(graph.firstArc(v) + term);
            } else {
                Pivot pivot = pivots.get(term - degree);
                other = pivot.vertex();
                distance = pivot.hops()[local[v]];
                weight = distance < 2 ? 0 : pivot.weight(distance);
            }
            double dx = x[v] - x[other];
            double dy = y[v] - y[other];
            double stretch = distance / Math.sqrt(dx * dx + dy * dy + 1e-12);
            sumX += weight * (x[other] + stretch * dx);
            sumY += weight * (y[other] + stretch * dy);
            weights += weight;
        }
        x[v] = sumX / weights;
        y[v] = sumY / weights;
    }

    /** Pivots cannot tell the leaves of one hub apart, so random pairs of neighbors push each other away. */
    private void spreadNeighbors(int hub, double[] x, double[] y) {
        int degree = graph.degree(hub);
        for (int i = 0; i < degree && degree > 1; i++) {
            int a = graph.head(graph.firstArc(hub) + i);
            int b = graph.head(graph.firstArc(hub) + (i + 1 + random.nextInt(degree - 1)) % degree);
            double dx = x[a] - x[b];
            double dy = y[a] - y[b];
            double push = 0.25 * Math.max(0, 0.7 / Math.sqrt(dx * dx + dy * dy + 1e-12) - 1);
            x[a] += push * dx;
            y[a] += push * dy;
            x[b] -= push * dx;
            y[b] -= push * dy;
        }
    }
}
