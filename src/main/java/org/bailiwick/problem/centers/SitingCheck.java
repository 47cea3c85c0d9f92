package org.bailiwick.problem.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Distances;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Checks;
import org.bailiwick.problem.PlainDijkstra;

/** Checks the sites of a p-center or covering plan, by making every site a vertex and measuring from there. */
final class SitingCheck {
    private SitingCheck() {}

    /** Every site is at an allowed place, once, and the territories hold their centers. */
    static Checks places(SitingInput input, Result result) {
        Dataset dataset = input.dataset();
        Checks checks = new Checks(dataset, result);
        checks.require(new HashSet<>(result.sites()).size() == result.sites().size(), "a site is repeated");
        for (Site site :
                EdgeOffsets.fromDataset(result, input.distances(), dataset).sites()) {
            if (site instanceof Site.AtVertex at) {
                checks.require(input.allowed()[at.vertex()], "no site may stand at " + dataset.label(at.vertex()));
            } else if (site instanceof Site.OnEdge on) {
                boolean allowed = input.model().sitesOnEdges()
                        && input.allowed()[dataset.graph().from(on.edge())]
                        && input.allowed()[dataset.graph().to(on.edge())];
                double length = input.distances() instanceof Distances.AlongEdges edges
                        ? edges.lengths()[on.edge()]
                        : Double.NaN;
                if (!(allowed && on.offset() >= 0 && on.offset() <= length)) {
                    checks.require(false, "no site may stand there on " + dataset.edgeLabel(on.edge()));
                }
            }
        }
        for (Territory territory : result.territories()) {
            checks.require(
                    territory.center() == Territory.NO_CENTER || territory.contains(territory.center()),
                    territory.name() + " lacks its center");
        }
        return checks;
    }

    /** The greatest weighted distance from a demand to a new or existing site. */
    static double radius(SitingInput input, Result result) {
        IntList open = new IntList();
        Arrays.stream(VertexValues.marked(input.existing())).forEach(open::add);
        List<Site.OnEdge> onEdges = new ArrayList<>();
        for (Site site : EdgeOffsets.fromDataset(result, input.distances(), input.dataset())
                .sites()) {
            if (site instanceof Site.AtVertex at) {
                open.add(at.vertex());
            } else if (site instanceof Site.OnEdge on) {
                onEdges.add(on);
            }
        }
        return input.distances() instanceof Distances.AlongEdges edges
                ? networkRadius(input, edges, open, onEdges)
                : straightRadius(input, open.toArray(), result.territories());
    }

    /**
     * A demand is no farther from a site than from its territory's center, if that is one. So only the demands for which
     * that exceeds the radius so far are measured against all sites: in an honest plan, just the first.
     */
    private static double straightRadius(SitingInput input, int[] open, List<Territory> territories) {
        Footprints points = input.dataset().footprints();
        double[] weights = input.weights();
        double[] atMost = DoubleStream.of(weights)
                .map(weight -> weight > 0 ? Double.POSITIVE_INFINITY : 0)
                .toArray();
        BitSet isOpen = new BitSet();
        IntStream.of(open).forEach(isOpen::set);
        for (Territory territory : territories) {
            if (territory.center() != Territory.NO_CENTER && isOpen.get(territory.center())) {
                for (int v : territory.members()) {
                    atMost[v] = Math.min(atMost[v], weights[v] * points.distance(v, territory.center()));
                }
            }
        }
        double radius = 0;
        for (int v : IntStream.range(0, atMost.length)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -atMost[v]))
                .toList()) {
            double nearest = atMost[v];
            for (int i = 0; i < open.length && nearest > radius; i++) {
                nearest = Math.min(nearest, weights[v] * points.distance(v, open[i]));
            }
            radius = Math.max(radius, nearest);
        }
        return radius;
    }

    private static double networkRadius(
            SitingInput input, Distances.AlongEdges edges, IntList open, List<Site.OnEdge> onEdges) {
        Dataset dataset = input.dataset();
        Graph graph = edges.graph();
        double[] lengths = edges.lengths();
        if (!onEdges.isEmpty()) {
            Subdivision split = Subdivision.of(graph, lengths, onEdges);
            graph = split.graph();
            lengths = split.lengths();
        }
        IntStream.range(dataset.size(), graph.vertexCount()).forEach(open::add);
        double[] distance = PlainDijkstra.distances(graph, lengths, open.toArray());
        double radius = 0;
        for (int v = 0; v < dataset.size(); v++) {
            radius = Math.max(radius, input.weights()[v] > 0 ? input.weights()[v] * distance[v] : 0);
        }
        for (int e = 0; e < graph.edgeCount() && input.model().demandOnEdges(); e++) {
            radius = Math.max(radius, (distance[graph.from(e)] + lengths[e] + distance[graph.to(e)]) / 2);
        }
        return radius;
    }
}
