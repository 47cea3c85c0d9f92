package org.bailiwick.solver.centers.trees;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/**
 * The block tree of a network in which no edge lies on two cycles. A bridge counts as a ring of two, there and back.
 *
 * @param blocks each after all those that hang from it
 * @param roots one vertex of every connected part
 */
public record Cactus(Forest forest, List<Block> blocks, int[] roots) {
    /**
     * @param vertices around the ring, from the one nearest the root
     * @param edges the edge from each vertex to the next
     */
    public record Block(int[] vertices, int[] edges) {}

    /** Every edge outside the spanning forest closes one ring. Empty when two rings share an edge. O(n + m). */
    public static Optional<Cactus> of(Forest forest) {
        Graph graph = forest.graph();
        int[] nodeOf = new int[forest.size()];
        boolean[] inForest = new boolean[graph.edgeCount()];
        for (int node = 0; node < forest.size(); node++) {
            nodeOf[forest.vertex()[node]] = node;
            if (forest.parent()[node] >= 0) {
                inForest[forest.edge()[node]] = true;
            }
        }
        boolean[] inRing = new boolean[forest.size()];
        List<Block> blocks = new ArrayList<>();
        for (int e = 0; e < graph.edgeCount(); e++) {
            if (!inForest[e]) {
                Optional<Block> ring = ring(forest, e, nodeOf[graph.from(e)], nodeOf[graph.to(e)], inRing);
                if (ring.isEmpty()) {
                    return Optional.empty();
                }
                blocks.add(ring.get());
            }
        }
        IntList roots = new IntList();
        for (int node = 0; node < forest.size(); node++) {
            int edge = forest.edge()[node];
            if (edge < 0) {
                roots.add(forest.vertex()[node]);
            } else if (!inRing[node]) {
                int[] ends = {forest.vertex()[forest.parent()[node]], forest.vertex()[node]};
                blocks.add(new Block(ends, new int[] {edge, edge}));
            }
        }
        blocks.sort(Comparator.comparingInt(block -> -nodeOf[block.vertices()[0]]));
        return Optional.of(new Cactus(forest, blocks, roots.toArray()));
    }

    /** Climbs from both ends of the closing edge until they meet. */
    private static Optional<Block> ring(Forest forest, int closing, int one, int other, boolean[] inRing) {
        IntList[] sides = {new IntList(), new IntList()};
        int[] at = {one, other};
        while (at[0] != at[1]) {
            int deeper = at[0] > at[1] ? 0 : 1;
            if (inRing[at[deeper]]) {
                return Optional.empty();
            }
            inRing[at[deeper]] = true;
            sides[deeper].add(at[deeper]);
            at[deeper] = forest.parent()[at[deeper]];
        }
        int down = sides[0].size();
        int[] vertices = new int[1 + down + sides[1].size()];
        int[] edges = new int[vertices.length];
        vertices[0] = forest.vertex()[at[0]];
        edges[down] = closing;
        for (int i = 1; i < vertices.length; i++) {
            int node = i <= down ? sides[0].get(down - i) : sides[1].get(i - down - 1);
            vertices[i] = forest.vertex()[node];
            edges[i <= down ? i - 1 : i] = forest.edge()[node];
        }
        return Optional.of(new Block(vertices, edges));
    }
}
