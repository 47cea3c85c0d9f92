package org.bailiwick.problem.centers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Distances;
import org.bailiwick.problem.PlainDijkstra;

/** Checks the certificates of p-center and covering, which say what no site can reach within a radius. */
final class ReachCheck {
    private final SitingInput input;
    private final double radius;

    /** An infinite radius asks only whether there is a way. */
    ReachCheck(SitingInput input, double radius) {
        this.input = input;
        this.radius = radius;
    }

    /** Whether the certificate names demand that stays unserved with a site at every allowed place. */
    boolean isUnreachable(Certificate certificate) {
        if (certificate instanceof Certificate.Unreachable lost) {
            return lost.vertices().length > 0 && IntStream.of(lost.vertices()).allMatch(this::isOutOfReach);
        }
        return certificate instanceof Certificate.LongEdge lost
                && input.distances() instanceof Distances.AlongEdges edges
                && isTooLong(lost.edge(), edges);
    }

    /** The number of new sites that the certificate proves necessary. */
    int sitesNeeded(Certificate certificate) {
        if (!(certificate instanceof Certificate.Packing packing)
                || IntStream.of(packing.vertices()).anyMatch(v -> input.weights()[v] == 0)) {
            return 0;
        }
        if (input.distances() instanceof Distances.AlongEdges edges) {
            return areApart(packing.vertices(), edges) ? packing.vertices().length : 0;
        }
        return VertexValues.marked(input.existing()).length == 0 ? Math.min(1, packing.vertices().length) : 0;
    }

    private boolean reaches(int demand, double distance) {
        return Double.isFinite(distance) && input.weights()[demand] * distance <= radius;
    }

    private IntStream places() {
        return IntStream.range(0, input.allowed().length).filter(v -> input.allowed()[v] || input.existing()[v]);
    }

    /** A site may stand on an edge only if it may at both ends, so the nearest place is a vertex. */
    private boolean isOutOfReach(int demand) {
        double[] distances = input.distances() instanceof Distances.AlongEdges edges
                ? PlainDijkstra.distances(edges.graph(), edges.lengths(), demand)
                : input.distances().from(demand);
        return input.weights()[demand] > 0 && places().noneMatch(v -> reaches(demand, distances[v]));
    }

    private boolean isTooLong(int edge, Distances.AlongEdges edges) {
        int from = edges.graph().from(edge);
        int to = edges.graph().to(edge);
        double[] distances = PlainDijkstra.distances(edges.graph(), edges.lengths(), places().toArray());
        return input.model().demandOnEdges()
                && !(input.model().sitesOnEdges() && input.allowed()[from] && input.allowed()[to])
                && distances[from] + edges.lengths()[edge] + distances[to] > 2 * radius;
    }

    /** No point is in reach of two of these demands, and no existing site of any. Each vertex is met once. */
    private boolean areApart(int[] demands, Distances.AlongEdges edges) {
        Graph graph = edges.graph();
        PlainDijkstra paths = new PlainDijkstra(graph, edges.lengths());
        int[] reachedBy = new int[graph.vertexCount()];
        Arrays.fill(reachedBy, -1);
        double[] unused = new double[graph.vertexCount()];
        boolean[] shared = {false};
        for (int demand : demands) {
            paths.walk(new int[] {demand}, (vertex, distance) -> {
                if (!reaches(demand, distance)) {
                    return false;
                }
                shared[0] |= reachedBy[vertex] >= 0 || input.existing()[vertex];
                reachedBy[vertex] = demand;
                unused[vertex] = radius / input.weights()[demand] - distance;
                return !shared[0];
            });
        }
        for (int edge = 0; edge < graph.edgeCount() && input.model().sitesOnEdges(); edge++) {
            int a = graph.from(edge);
            int b = graph.to(edge);
            shared[0] |= Math.min(reachedBy[a], reachedBy[b]) >= 0
                    && reachedBy[a] != reachedBy[b]
                    && unused[a] + unused[b] >= edges.lengths()[edge];
        }
        return !shared[0];
    }
}
