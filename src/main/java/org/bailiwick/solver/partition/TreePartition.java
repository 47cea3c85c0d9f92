package org.bailiwick.solver.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.model.Budget;

/**
 * The cheapest legal partition of a forest, bounds aside, in O(np) time. It refines the recursion of Apollonio, Lari,
 * Puerto, Ricca and Simeone: {@code served[v][s]} is the cost of v's subtree when center s serves v. A child follows its
 * parent if s lies below the child, and otherwise may fall back on the best center of its own subtree.
 */
final class TreePartition {
    private final PartitionInput input;
    private final RootedForest forest;
    /** Subtrees are the ranges from {@code first[v]} of length {@code sizes[v]} in a preorder. */
    private final int[] first;

    private final int[] sizes;
    private final int[] ownBest;
    /** For each part, the vertices that join their parent in it. */
    private final BitSet[] follows;

    private TreePartition(PartitionInput input, RootedForest forest) {
        this.input = input;
        this.forest = forest;
        int size = input.size();
        ownBest = new int[size];
        follows = Stream.generate(BitSet::new).limit(input.partCount()).toArray(BitSet[]::new);
        sizes = new int[size];
        for (int i = size - 1; i >= 0; i--) {
            int vertex = forest.order()[i];
            sizes[vertex]++;
            if (forest.parent()[vertex] >= 0) {
                sizes[forest.parent()[vertex]] += sizes[vertex];
            }
        }
        first = new int[size];
        int[] nextFree = new int[size + 1];
        for (int vertex : forest.order()) {
            int above = forest.parent()[vertex] + 1;
            first[vertex] = nextFree[above];
            nextFree[above] += sizes[vertex];
            nextFree[vertex + 1] = first[vertex] + 1;
        }
    }

    /** Parallel edges make no cycle that matters here. */
    static boolean spans(RootedForest forest, Graph graph) {
        return IntStream.range(0, graph.edgeCount())
                .allMatch(edge -> forest.parent()[graph.from(edge)] == graph.to(edge)
                        || forest.parent()[graph.to(edge)] == graph.from(edge));
    }

    /** Each vertex's part. Empty if forbidden pairs leave no partition, or if the budget was interrupted. */
    static Optional<int[]> solve(PartitionInput input, RootedForest forest, Budget budget) {
        TreePartition tree = new TreePartition(input, forest);
        return tree.climb(budget) ? Optional.of(tree.descend()) : Optional.empty();
    }

    private boolean climb(Budget budget) {
        int[] centerParts = input.centersAlone();
        double[] none = {};
        double[][] served = new double[input.size()][];
        Arrays.fill(served, none);
        for (int i = input.size() - 1; i >= 0; i--) {
            int vertex = forest.order()[i];
            double[] row = served[vertex].length > 0 ? served[vertex] : new double[input.partCount()];
            served[vertex] = none;
            double best = addOwnCost(vertex, centerParts[vertex], row);
            int parent = forest.parent()[vertex];
            if ((parent < 0 && best == Double.POSITIVE_INFINITY) || (i % 1024 == 1023 && budget.interrupted())) {
                return false;
            }
            if (parent >= 0) {
                for (int part = 0; part < row.length; part++) {
                    if (holdsCenter(vertex, part) || row[part] <= best) {
                        follows[part].set(vertex);
                    } else {
                        row[part] = best;
                    }
                    row[part] += served[parent].length > 0 ? served[parent][part] : 0;
                }
                served[parent] = row;
            }
        }
        return true;
    }

    /** Completes the vertex's row, and returns the cost of its subtree when a center inside serves it. */
    private double addOwnCost(int vertex, int ownPart, double[] row) {
        double best = Double.POSITIVE_INFINITY;
        for (int part = 0; part < row.length; part++) {
            row[part] += ownPart >= 0 && ownPart != part ? Double.POSITIVE_INFINITY : input.cost(vertex, part);
            if (row[part] < best && holdsCenter(vertex, part)) {
                best = row[part];
                ownBest[vertex] = part;
            }
        }
        return best;
    }

    private boolean holdsCenter(int subtree, int part) {
        int place = first[input.centers()[part]];
        return place >= first[subtree] && place < first[subtree] + sizes[subtree];
    }

    private int[] descend() {
        int[] parts = new int[input.size()];
        for (int vertex : forest.order()) {
            int parent = forest.parent()[vertex];
            parts[vertex] = parent >= 0 && follows[parts[parent]].get(vertex) ? parts[parent] : ownBest[vertex];
        }
        return parts;
    }
}
