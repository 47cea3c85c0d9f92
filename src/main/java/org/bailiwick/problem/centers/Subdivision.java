package org.bailiwick.problem.centers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;

/**
 * A network with a new vertex at each of some points, for the checkers. The new vertices are numbered after the old.
 *
 * @param stretches for each edge, where it lies on the original network
 */
record Subdivision(Graph graph, double[] lengths, List<Span> stretches) {
    static Subdivision of(Graph graph, double[] lengths, List<Site.OnEdge> points) {
        Deque<Site.OnEdge> left = points.stream()
                .sorted(Comparator.comparingInt(Site.OnEdge::edge).thenComparingDouble(Site.OnEdge::offset))
                .collect(Collectors.toCollection(ArrayDeque::new));
        IntList from = new IntList();
        IntList to = new IntList();
        List<Span> stretches = new ArrayList<>();
        int vertexCount = graph.vertexCount();
        for (int e = 0; e < graph.edgeCount(); e++) {
            double start = 0;
            from.add(graph.from(e));
            while (!left.isEmpty() && left.getFirst().edge() == e) {
                double offset = left.removeFirst().offset();
                stretches.add(new Span(e, start, offset, 0));
                start = offset;
                to.add(vertexCount);
                from.add(vertexCount++);
            }
            stretches.add(new Span(e, start, lengths[e], 0));
            to.add(graph.to(e));
        }
        return new Subdivision(
                new Graph(vertexCount, from.toArray(), to.toArray()),
                stretches.stream()
                        .mapToDouble(span -> span.end() - span.start())
                        .toArray(),
                stretches);
    }
}
