package org.bailiwick.problem.centers;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Words;
import org.bailiwick.problem.Checks;
import org.bailiwick.problem.DistanceParameter;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.centers.EdgePartition;
import org.bailiwick.solver.centers.Solution;
import org.jspecify.annotations.Nullable;

/** Cutting a tree into p connected stretches of even length. */
public final class EdgePartitionProblem implements Problem<EdgePartitionProblem.Parameters> {
    /** Which piece to make as even as possible. */
    public enum Objective {
        MIN_MAX,
        MAX_MIN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public record Parameters(
            @Param(
                    kind = ParameterKind.INTEGER,
                    label = "Number of stretches",
                    help = "How many connected stretches to make.",
                    flag = "--count")
            int p,

            @Param(
                    kind = ParameterKind.CHOICE,
                    label = "Aim",
                    help = "min-max makes the longest stretch short; max-min makes the shortest long.",
                    byDefault = "min-max")
            Objective objective,

            @Param(kind = ParameterKind.BOOLEAN, label = "Use the minimum spanning tree", help = Help.SPANNING_TREE)
            boolean spanningTree,

            @Param(kind = ParameterKind.CHOICE, label = "Distance", help = Help.EDGE_DISTANCE, advanced = true)
            @Nullable
            Distance distance)
            implements DistanceParameter {
        public Parameters {
            if (p < 1 || p > SitingInput.MOST_SITES) {
                throw new BadInputException("The number of stretches must be from 1 to 1,000,000, not " + p + ".");
            }
        }
    }

    @Override
    public Description description() {
        return new Description(
                "edge-partition",
                "Edge partition",
                "How should the lines be cut into stretches of even length, one for each crew?",
                "Cuts a tree network into connected stretches. A cut may fall anywhere on an edge; one at a vertex"
                        + " detaches only its own edge.",
                "stretch",
                Set.of(Dataset.Kind.MAP, Dataset.Kind.NETWORK),
                false);
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public boolean maximizes(Parameters parameters) {
        return parameters.objective() == Objective.MAX_MIN;
    }

    @Override
    public void validate(Request<Parameters> request) {
        if (Arrays.stream(tree(request).lengths()).sum() == 0) {
            throw new BadInputException("There is nothing to cut: the network has no edge of any length.");
        }
    }

    @Override
    public Result solve(Request<Parameters> request, Budget budget) {
        TreeInput tree = tree(request);
        EdgePartition partition =
                new EdgePartition(tree.network(), request.parameters().p());
        boolean minMax = request.parameters().objective() == Objective.MIN_MAX;
        Solution<EdgePartition.Pieces> solution =
                minMax ? partition.minimizeLongest(budget) : partition.maximizeShortest(budget);
        String unit = tree.distances().unit().label();
        DoubleSummaryStatistics lengths = solution.plan().lengths();
        String range = "The stretches are from " + Words.number(lengths.getMin()) + " to "
                + Words.number(lengths.getMax()) + " " + unit + " long.";
        return tree.onDataset(Answers.of(solution, (minMax ? "Longest" : "Shortest") + " stretch (" + unit + ")")
                .sites(solution.plan().cuts())
                .spans(solution.plan().spans())
                .addFindings(List.of(Finding.about("lengths", range)))
                .build());
    }

    @Override
    public List<String> check(Request<Parameters> request, Result result) {
        TreeInput tree = tree(request);
        return tree.onTree(result)
                .map(onTree -> faults(request, tree, onTree))
                .orElse(List.of("a cut or a stretch lies outside the tree"));
    }

    /** Makes the cuts, measures what hangs together, and compares that with the stated stretches. */
    private static List<String> faults(Request<Parameters> request, TreeInput tree, Result result) {
        int count = request.parameters().p();
        List<Site.OnEdge> cuts = result.sites().stream()
                .filter(Site.OnEdge.class::isInstance)
                .map(Site.OnEdge.class::cast)
                .toList();
        Subdivision split = Subdivision.of(tree.graph(), tree.lengths(), cuts);
        int[] pieceOf = pieces(split.graph(), tree.graph().vertexCount());
        Map<Integer, Double> lengths = new HashMap<>();
        Map<Span, Integer> pieceOfStretch = new HashMap<>();
        for (int e = 0; e < pieceOf.length; e++) {
            lengths.merge(pieceOf[e], split.lengths()[e], Double::sum);
            if (split.lengths()[e] > 0) {
                pieceOfStretch.put(split.stretches().get(e), pieceOf[e]);
            }
        }
        DoubleSummaryStatistics range =
                lengths.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        Checks checks = new Checks(request.dataset(), result)
                .require(cuts.size() == count - 1 && lengths.size() == count, "there are not " + count + " pieces")
                .require(spansAgree(result.spans(), pieceOfStretch), "the stretches are not those that the cuts make");
        return (request.parameters().objective() == Objective.MIN_MAX
                        ? checks.minimizes(range.getMax())
                        : checks.maximizes(range.getMin()))
                .faults();
    }

    /** Edges hang together at the tree's own vertices, and part at the new ones, which are the cuts. */
    static int[] pieces(Graph split, int ownVertices) {
        UnionFind pieces = new UnionFind(split.edgeCount());
        for (int v = 0; v < ownVertices; v++) {
            for (int arc = split.firstArc(v); arc < split.endArc(v); arc++) {
                pieces.union(split.edge(arc), split.edge(split.firstArc(v)));
            }
        }
        return IntStream.range(0, split.edgeCount()).map(pieces::find).toArray();
    }

    /** The spans are all the stretches, and their numbers stand one to one for the pieces. */
    private static boolean spansAgree(List<Span> spans, Map<Span, Integer> pieceOfStretch) {
        Map<Integer, Integer> pieceOfNumber = new HashMap<>();
        for (Span span : spans) {
            Integer piece = pieceOfStretch.remove(new Span(span.edge(), span.start(), span.end(), 0));
            if (piece == null || !piece.equals(pieceOfNumber.computeIfAbsent(span.piece(), number -> piece))) {
                return false;
            }
        }
        return pieceOfStretch.isEmpty() && Set.copyOf(pieceOfNumber.values()).size() == pieceOfNumber.size();
    }

    private static TreeInput tree(Request<Parameters> request) {
        return TreeInput.of(
                request.dataset(), request.parameters(), request.parameters().spanningTree());
    }
}
