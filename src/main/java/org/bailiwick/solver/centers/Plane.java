package org.bailiwick.solver.centers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.parametric.Bisection;

/** Straight-line distances. Searches run outward from a point through the others in order of x. */
public final class Plane implements Space {
    private final Footprints points;
    private final int[] westToEast;

    public Plane(Footprints points) {
        this.points = points;
        westToEast = sortedByX(IntStream.range(0, points.x().length));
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
        for (int v = 0; v < size(); v++) {
            int east = firstFrom(open, points.x()[v]);
            lookAlong(v, open, east, 1, nearest);
            lookAlong(v, open, east - 1, -1, nearest);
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
        double x = points.x()[from];
        int[] vertices = Arrays.stream(
                        westToEast,
                        firstFrom(westToEast, Math.nextDown(x - radius)),
                        firstFrom(westToEast, Math.nextUp(x + radius)))
                .filter(v -> points.distance(from, v) <= radius)
                .toArray();
        return new Ball(
                radius,
                vertices,
                Arrays.stream(vertices)
                        .mapToDouble(v -> points.distance(from, v))
                        .toArray());
    }

    private void lookAlong(int v, int[] open, int first, int direction, Nearest nearest) {
        double[] distance = nearest.distance();
        for (int i = first; i >= 0 && i < open.length; i += direction) {
            if (Math.abs(points.x()[open[i]] - points.x()[v]) >= distance[v]) {
                return;
            }
            double away = points.distance(v, open[i]);
            if (away < distance[v]) {
                distance[v] = away;
                nearest.site()[v] = nearest.site()[open[i]];
            }
        }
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
