package org.bailiwick.solver.centers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.parametric.Bisection;

/** Straight-line distances. Answers come in the order of x, whatever the order in which a search meets the points. */
public final class Plane implements Space {
    private final Footprints points;
    private final int[] westToEast;
    private final PointTree all;

    public Plane(Footprints points) {
        this.points = points;
        westToEast = sortedByX(IntStream.range(0, points.x().length));
        all = new PointTree(points, westToEast);
    }

    @Override
    public int size() {
        return westToEast.length;
    }

    @Override
    public Components parts() {
        return new Components(1, new int[size()]);
    }

    @Override
    public Nearest nearest(List<Site> sites) {
        Nearest nearest = Nearest.none(size());
        for (int i = 0; i < sites.size(); i++) {
            nearest.distance()[vertexOf(sites.get(i))] = 0;
            nearest.site()[vertexOf(sites.get(i))] = i;
        }
        int[] open =
                Arrays.stream(westToEast).filter(v -> nearest.site()[v] >= 0).toArray();
        PointTree tree = new PointTree(points, open);
        for (int v = 0; v < size(); v++) {
            if (nearest.distance()[v] > 0) {
                findNearest(v, open, tree, nearest);
            }
        }
        return nearest;
    }

    @Override
    public void approach(Site site, double radius, Nearest nearest) {
        Ball ball = ball(site, radius);
        for (int i = 0; i < ball.vertices().length; i++) {
            int v = ball.vertices()[i];
            nearest.distance()[v] = Math.min(nearest.distance()[v], ball.distances()[i]);
        }
    }

    @Override
    public Ball ball(Site center, double radius) {
        int from = vertexOf(center);
        int first = firstFrom(westToEast, Math.nextDown(points.x()[from] - radius));
        int end = firstFrom(westToEast, Math.nextUp(points.x()[from] + radius));
        BitSet inside = new BitSet();
        all.around(points.x()[from], points.y()[from], radius, place -> {
            if (place >= first && place < end && points.distance(from, westToEast[place]) <= radius) {
                inside.set(place - first);
            }
        });
        int[] vertices = inside.stream().map(i -> westToEast[first + i]).toArray();
        return new Ball(
                radius,
                vertices,
                Arrays.stream(vertices)
                        .mapToDouble(v -> points.distance(from, v))
                        .toArray());
    }

    /** Of equally near sites it takes the first to the east, or else the first to the west. */
    private void findNearest(int v, int[] open, PointTree tree, Nearest nearest) {
        double[] distance = nearest.distance();
        int east = firstFrom(open, points.x()[v]);
        int[] bestTurn = {0};
        tree.closeIn(points.x()[v], points.y()[v], place -> {
            double away = points.distance(v, open[place]);
            int turn = place >= east ? place - east : open.length - 1 - place;
            if (away < distance[v] || (away == distance[v] && turn < bestTurn[0])) {
                distance[v] = away;
                nearest.site()[v] = nearest.site()[open[place]];
                bestTurn[0] = turn;
            }
            return distance[v];
        });
    }

    private int firstFrom(int[] sorted, double x) {
        return Bisection.first(0, sorted.length, i -> points.x()[sorted[i]] >= x);
    }

    private int[] sortedByX(IntStream vertices) {
        return vertices.boxed()
                .sorted(Comparator.comparingDouble(v -> points.x()[v]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int vertexOf(Site site) {
        return ((Site.AtVertex) site).vertex();
    }
}
