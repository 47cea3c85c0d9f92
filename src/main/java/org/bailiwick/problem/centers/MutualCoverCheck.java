package org.bailiwick.problem.centers;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Finds the vertices that no facility at another vertex covers, in O(m log n) however far the facilities reach.
 *
 * <p>One search gives each vertex to the facility with the most radius left there. That settles all but the facilities
 * that own themselves. The way to such a one from another facility either lies wholly in its cell, or enters the cell for
 * the last time by some edge. The owner of that edge's far end has at least as much radius left, so it covers as well.
 */
final class MutualCoverCheck {
    private static final Comparator<Claim> MOST_LEFT_FIRST =
            Comparator.comparingDouble(Claim::left).reversed().thenComparingDouble(Claim::distance);

    private final Graph graph;
    private final double[] lengths;
    private final double[] radii;
    private final @Nullable Claim[] owners;
    private final boolean[] covered;

    /** A facility's way to a vertex, and what is left of its radius there. */
    private record Claim(int vertex, int facility, double distance, double left) {}

    private MutualCoverCheck(Graph graph, double[] lengths, double[] radii) {
        this.graph = graph;
        this.lengths = lengths;
        this.radii = radii;
        owners = new Claim[graph.vertexCount()];
        covered = new boolean[graph.vertexCount()];
    }

    static int[] uncovered(Graph graph, double[] lengths, double[] radii, int[] facilities) {
        MutualCoverCheck check = new MutualCoverCheck(graph, lengths, radii);
        check.findOwners(facilities);
        for (int facility : facilities) {
            check.coverOwner(facility, facility, 0);
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            check.cross(edge, graph.from(edge));
            check.cross(edge, graph.to(edge));
        }
        return IntStream.range(0, radii.length).filter(v -> !check.covered[v]).toArray();
    }

    private void findOwners(int[] facilities) {
        PriorityQueue<Claim> queue = new PriorityQueue<>(MOST_LEFT_FIRST);
        boolean[] settled = new boolean[owners.length];
        IntStream.of(facilities).forEach(v -> offer(new Claim(v, v, 0, radii[v]), queue));
        while (!queue.isEmpty()) {
            Claim claim = queue.remove();
            int v = claim.vertex();
            if (!settled[v]) {
                settled[v] = true;
                covered[v] = claim.facility() != v;
                for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                    double distance = claim.distance() + lengths[graph.edge(arc)];
                    offer(
                            new Claim(graph.head(arc), claim.facility(), distance, radii[claim.facility()] - distance),
                            queue);
                }
            }
        }
    }

    private void offer(Claim claim, PriorityQueue<Claim> queue) {
        Claim held = owners[claim.vertex()];
        if (claim.left() >= 0 && (held == null || MOST_LEFT_FIRST.compare(claim, held) < 0)) {
            owners[claim.vertex()] = claim;
            queue.add(claim);
        }
    }

    private void cross(int edge, int from) {
        Claim claim = owners[from];
        if (claim != null) {
            coverOwner(claim.facility(), graph.opposite(edge, from), claim.distance() + lengths[edge]);
        }
    }

    /** Follows a facility that has come this far to a vertex on to that vertex's owner. */
    private void coverOwner(int facility, int vertex, double distance) {
        Claim owner = owners[vertex];
        if (owner != null && owner.facility() != facility && distance + owner.distance() <= radii[facility]) {
            covered[owner.facility()] = true;
        }
    }
}
