package org.bailiwick.problem.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.problem.Checks;
import org.bailiwick.problem.PlainDijkstra;

/** Checks an extensive facility, by making its ends vertices and measuring from there. */
final class FacilityCheck {
    private final TreeInput tree;
    private final Result result;
    private final Subdivision split;
    /** How many of the facility's stretches meet at each vertex. */
    private final int[] degrees;

    private int stretches;

    /** The result's edges are those of the tree. */
    FacilityCheck(TreeInput tree, Result result) {
        this.tree = tree;
        this.result = result;
        List<Site.OnEdge> ends = new ArrayList<>();
        for (Span span : result.spans()) {
            DoubleStream.of(span.start(), span.end())
                    .filter(offset -> offset > 0 && offset < tree.lengths()[span.edge()])
                    .forEach(offset -> ends.add(new Site.OnEdge(span.edge(), offset)));
        }
        for (Site site : result.sites()) {
            if (site instanceof Site.OnEdge on) {
                ends.add(on);
            }
        }
        split = Subdivision.of(tree.graph(), tree.lengths(), ends);
        degrees = new int[split.graph().vertexCount()];
        Set<Span> spans = new HashSet<>(result.spans());
        for (int e = 0; e < split.graph().edgeCount(); e++) {
            if (spans.contains(split.stretches().get(e))) {
                degrees[split.graph().from(e)]++;
                degrees[split.graph().to(e)]++;
                stretches++;
            }
        }
    }

    List<String> faults(Checks checks, ExtensiveFacilityProblem.Parameters given, double[] weights, int[] existing) {
        int[] points = points();
        int[] sources =
                IntStream.concat(Arrays.stream(points), Arrays.stream(existing)).toArray();
        double[] distance = PlainDijkstra.distances(split.graph(), split.lengths(), sources);
        double length = result.spans().stream()
                .mapToDouble(span -> span.end() - span.start())
                .sum();
        // In a tree, edges form one piece exactly when they touch one more vertex than their number.
        return checks.require(
                        points.length == stretches + 1
                                && stretches >= result.spans().size(),
                        "the facility is not in one piece")
                .require(
                        length <= given.maxLength() || Checks.same(length, given.maxLength()),
                        "the facility is too long")
                .require(
                        !given.discrete() || degrees.length == tree.graph().vertexCount(),
                        "the facility ends inside an edge")
                .require(
                        given.shape() == ExtensiveFacilityProblem.Shape.SUBTREE
                                || Arrays.stream(degrees).allMatch(degree -> degree <= 2),
                        "the path branches")
                .minimizes(IntStream.range(0, weights.length)
                        .filter(v -> weights[v] > 0)
                        .mapToDouble(v -> weights[v] * distance[v])
                        .max()
                        .orElse(0))
                .faults();
    }

    /** The vertices of the subdivided tree that belong to the facility. */
    private int[] points() {
        IntStream touched = IntStream.range(0, degrees.length)
                .filter(v -> degrees[v] > 0 || v >= tree.graph().vertexCount());
        IntStream single = result.sites().stream()
                .flatMapToInt(site -> site instanceof Site.AtVertex at ? IntStream.of(at.vertex()) : IntStream.empty());
        return IntStream.concat(touched, single).toArray();
    }
}
