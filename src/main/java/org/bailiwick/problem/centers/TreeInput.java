package org.bailiwick.problem.centers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Distances;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.problem.DistanceKind;
import org.bailiwick.problem.DistanceParameter;
import org.bailiwick.solver.centers.Network;

/**
 * The tree that a tree problem works on: the network itself, or its minimum spanning tree.
 *
 * @param edges for each edge of the tree, the dataset's edge; ascending
 */
record TreeInput(Dataset dataset, Distances distances, Graph graph, double[] lengths, int[] edges) {
    static TreeInput of(Dataset dataset, DistanceParameter given, boolean spanningTree) {
        Distances.AlongEdges distances = alongEdges(given, dataset);
        Graph graph = dataset.graph();
        double[] lengths = distances.lengths();
        RootedForest forest = RootedForest.of(graph, 0);
        int[] roots = Arrays.stream(forest.order())
                .filter(v -> forest.parent()[v] < 0)
                .toArray();
        if (roots.length > 1) {
            throw new BadInputException("This problem needs a tree, and the network falls into " + roots.length
                    + " parts, with no way between " + dataset.labels(roots) + ". Join them, or use one part.");
        }
        if (forest.isAllOf(graph)) {
            return new TreeInput(
                    dataset,
                    distances,
                    graph,
                    lengths,
                    IntStream.range(0, graph.edgeCount()).toArray());
        }
        if (!spanningTree) {
            throw new BadInputException(
                    "This problem needs a tree, and the network has a cycle through "
                            + dataset.labels(cycle(graph, forest))
                            + ". Set spanningTree to work on its minimum spanning tree.",
                    new BadInputException.Question("spanningTree", List.of("true")));
        }
        return minimumSpanningTree(dataset, distances, lengths);
    }

    /** For the problems that only make sense along edges. */
    static Distances.AlongEdges alongEdges(DistanceParameter given, Dataset dataset) {
        DistanceKind kind = given.distanceOr(DistanceKind.usualFor(dataset));
        if (kind != DistanceKind.STRAIGHT && kind.on(dataset) instanceof Distances.AlongEdges edges) {
            return edges;
        }
        throw new BadInputException("This problem measures along edges, not in straight lines. Use a network or a"
                + " map of areas, with the distance \"edges\" or \"hops\".");
    }

    Network network() {
        return new Network(graph, lengths);
    }

    /** Moves a result's sites and spans from the tree's edges to the dataset's. */
    Result onDataset(Result result) {
        return EdgeOffsets.toDataset(renumbered(result, edge -> edges[edge]), distances, dataset);
    }

    /** The reverse; empty if the result uses an edge outside the tree. */
    Optional<Result> onTree(Result result) {
        Result renumbered = renumbered(
                EdgeOffsets.fromDataset(result, distances, dataset), edge -> Arrays.binarySearch(edges, edge));
        boolean inside = renumbered.spans().stream()
                        .allMatch(span -> holds(span.edge(), span.start()) && holds(span.edge(), span.end()))
                && renumbered.sites().stream()
                        .allMatch(site -> !(site instanceof Site.OnEdge on) || holds(on.edge(), on.offset()));
        return inside ? Optional.of(renumbered) : Optional.empty();
    }

    private boolean holds(int edge, double offset) {
        return edge >= 0 && offset >= 0 && offset <= lengths[edge];
    }

    private static Result renumbered(Result result, IntUnaryOperator edge) {
        return result.toBuilder()
                .sites(result.sites().stream()
                        .map(site -> site instanceof Site.OnEdge on
                                ? new Site.OnEdge(edge.applyAsInt(on.edge()), on.offset())
                                : site)
                        .toList())
                .spans(result.spans().stream()
                        .map(span -> new Span(edge.applyAsInt(span.edge()), span.start(), span.end(), span.piece()))
                        .toList())
                .build();
    }

    /** Kruskal's algorithm. */
    private static TreeInput minimumSpanningTree(Dataset dataset, Distances distances, double[] lengths) {
        Graph graph = dataset.graph();
        Integer[] order = IntStream.range(0, graph.edgeCount()).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(edge -> lengths[edge]));
        UnionFind parts = new UnionFind(graph.vertexCount());
        BitSet kept = new BitSet();
        for (int edge : order) {
            kept.set(edge, parts.union(graph.from(edge), graph.to(edge)));
        }
        return new TreeInput(
                dataset,
                distances,
                new Graph(
                        graph.vertexCount(),
                        kept.stream().map(graph::from).toArray(),
                        kept.stream().map(graph::to).toArray()),
                kept.stream().mapToDouble(edge -> lengths[edge]).toArray(),
                kept.stream().toArray());
    }

    /** The cycle that the first edge outside the forest closes, in its order. */
    private static int[] cycle(Graph graph, RootedForest forest) {
        int closing = IntStream.range(0, graph.edgeCount())
                .filter(e -> forest.parentEdge()[graph.from(e)] != e && forest.parentEdge()[graph.to(e)] != e)
                .findFirst()
                .orElseThrow();
        int[] up = wayToRoot(forest, graph.from(closing));
        int[] down = wayToRoot(forest, graph.to(closing));
        int shared = 1;
        while (shared < Math.min(up.length, down.length)
                && up[up.length - 1 - shared] == down[down.length - 1 - shared]) {
            shared++;
        }
        int below = down.length - shared;
        return IntStream.concat(
                        Arrays.stream(up, 0, up.length - shared + 1),
                        IntStream.range(0, below).map(i -> down[below - 1 - i]))
                .toArray();
    }

    private static int[] wayToRoot(RootedForest forest, int vertex) {
        return IntStream.iterate(vertex, v -> v >= 0, v -> forest.parent()[v]).toArray();
    }
}
