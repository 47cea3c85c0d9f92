package org.bailiwick.geo.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.geo.Antimeridian;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws graphs whose vertices have no positions, or not all. The same graph always gives the same drawing. */
public final class Layout {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    /** Between components, in edge lengths. */
    private static final double GAP = 1.5;

    private Layout() {}

    /** A stress layout of each component, packed in rows, largest first. O((n + m) log n). */
    public static Shapes schematic(Graph graph) {
        StressLayout stress = new StressLayout(graph);
        int[][] components = Components.of(graph).members();
        Arrays.sort(components, Comparator.comparingInt(members -> -members.length));
        double[] x = new double[graph.vertexCount()];
        double[] y = new double[graph.vertexCount()];
        List<Envelope> boxes = new ArrayList<>();
        for (int[] members : components) {
            stress.draw(members, x, y);
            Envelope box = new Envelope();
            Arrays.stream(members).forEach(v -> box.expandToInclude(x[v], y[v]));
            box.expandBy(GAP / 2);
            boxes.add(box);
        }
        double rowWidth = Math.max(
                boxes.stream().mapToDouble(Envelope::getWidth).max().orElse(0),
                Math.sqrt(1.6 * boxes.stream().mapToDouble(Envelope::getArea).sum()));
        double left = 0;
        double top = 0;
        double bottom = 0;
        for (int c = 0; c < components.length; c++) {
            Envelope box = boxes.get(c);
            if (left + box.getWidth() > rowWidth) {
                left = 0;
                top = bottom;
            }
            for (int v : components[c]) {
                x[v] += left - box.getMinX();
                y[v] += top - box.getMaxY();
            }
            left += box.getWidth();
            bottom = Math.min(bottom, top - box.getHeight());
        }
        return schematic(x, y);
    }

    /** A drawing in any plane, scaled into the square degree around 0°, 0°. */
    public static Shapes schematic(double[] x, double[] y) {
        Envelope box = extent(x, y);
        double size = Math.max(Double.MIN_NORMAL, Math.max(box.getWidth(), box.getHeight()));
        List<Geometry> points = IntStream.range(0, x.length)
                .<Geometry>mapToObj(v -> Shapes.point((x[v] - box.centre().x) / size, (y[v] - box.centre().y) / size))
                .toList();
        return new Shapes(points, List.of(), true);
    }

    /**
     * Shapes at the given places. A vertex without one (NaN) is put near its neighbors, or below the rest when its
     * component has no place at all. Without any place, the layout is {@linkplain #schematic(Graph) schematic}.
     */
    public static Shapes complete(Graph graph, double[] lon, double[] lat) {
        Envelope box = extent(lon, lat);
        if (box.isNull()) {
            return schematic(graph);
        }
        double[] x = lon.clone();
        double[] y = lat.clone();
        placeRest(graph, x, y, box);
        List<Geometry> points = IntStream.range(0, x.length)
                .<Geometry>mapToObj(v -> Shapes.point(x[v], Math.max(-90, Math.min(90, y[v]))))
                .toList();
        return new Shapes(Antimeridian.unwrap(points), List.of(), false);
    }

    /** Grows outward from the placed vertices, breadth first. */
    private static void placeRest(Graph graph, double[] x, double[] y, Envelope box) {
        double step = box.getDiameter() > 0 ? Math.min(2, box.getDiameter() / 40) : 0.01;
        IntList queue = new IntList();
        IntStream.range(0, x.length).filter(v -> !Double.isNaN(x[v] + y[v])).forEach(queue::add);
        int[] satellites = new int[x.length];
        int strays = 0;
        int nextStray = 0;
        for (int head = 0; head < x.length; head++) {
            if (head == queue.size()) {
                while (!Double.isNaN(x[nextStray] + y[nextStray])) {
                    nextStray++;
                }
                x[nextStray] = box.getMinX() + 2 * step * (strays % 16);
                y[nextStray] = box.getMinY() - step * (3 + strays++ / 8.0);
                queue.add(nextStray);
            }
            int v = queue.get(head);
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                int next = graph.head(arc);
                if (Double.isNaN(x[next] + y[next])) {
                    Coordinate middle = amongNeighbors(graph, next, x, y);
                    int turn = satellites[v]++;
                    double radius = step * Math.sqrt(1 + turn / 6.0);
                    x[next] = middle.x + radius * StrictMath.cos(v + turn * GOLDEN_ANGLE);
                    y[next] = middle.y + radius * StrictMath.sin(v + turn * GOLDEN_ANGLE);
                    queue.add(next);
                }
            }
        }
    }

    private static Coordinate amongNeighbors(Graph graph, int vertex, double[] x, double[] y) {
        int[] placed = IntStream.range(graph.firstArc(vertex), graph.endArc(vertex))
                .map(graph::head)
                .filter(v -> !Double.isNaN(x[v] + y[v]))
                .toArray();
        double first = x[placed[0]];
        return new Coordinate(
                first
                        + Arrays.stream(placed)
                                        .mapToDouble(v -> Math.IEEEremainder(x[v] - first, 360))
                                        .sum()
                                / placed.length,
                Arrays.stream(placed).mapToDouble(v -> y[v]).sum() / placed.length);
    }

    private static Envelope extent(double[] x, double[] y) {
        Envelope box = new Envelope();
        IntStream.range(0, x.length)
                .filter(v -> !Double.isNaN(x[v] + y[v]))
                .forEach(v -> box.expandToInclude(x[v], y[v]));
        return box;
    }
}
