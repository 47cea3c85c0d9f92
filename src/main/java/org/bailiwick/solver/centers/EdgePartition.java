package org.bailiwick.solver.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IndexedHeap;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.solver.centers.parametric.Bisection;
import org.bailiwick.solver.centers.parametric.CandidateValues;
import org.bailiwick.solver.centers.trees.Forest;

/**
 * Cuts a tree into p connected pieces, making the shortest as long or the longest as short as possible. For a given
 * piece length, one pass from the leaves cuts off whole pieces and carries the remainders up. A cut at a vertex
 * detaches only the edge that it is on.
 */
public final class EdgePartition {
    private final Forest tree;
    private final int count;
    private final CandidateValues pieceLengths;
    private final double total;
    /** Breadth-first numbering keeps the children of a node together: from this node up to the next node's first. */
    private final int[] firstChild;

    private final double[] remainder;
    private final IndexedHeap largest;
    private List<Cut> cuts = new ArrayList<>();

    /** The cuts, each on an edge and perhaps at its very end, and the stretches between them. */
    public record Pieces(List<Site> cuts, List<Span> spans) {
        public DoubleSummaryStatistics lengths() {
            double[] lengths = new double[cuts.size() + 1];
            spans.forEach(span -> lengths[span.piece()] += span.end() - span.start());
            return Arrays.stream(lengths).summaryStatistics();
        }
    }

    private record Cut(int node, double height) {}

    private record Stretch(int node, double low, double high) {}

    /** The network must be a tree with some length. */
    public EdgePartition(Network network, int count) {
        Graph graph = network.graph();
        int leaf = IntStream.range(0, graph.vertexCount())
                .filter(v -> graph.degree(v) == 1)
                .findFirst()
                .orElseThrow();
        tree = Forest.of(network.graph(), network.lengths(), RootedForest.of(graph, leaf));
        this.count = count;
        pieceLengths = CandidateValues.ofFractions(CandidateValues.unitOf(network.lengths()), count);
        total = Arrays.stream(network.lengths()).sum();
        firstChild = new int[tree.size() + 1];
        firstChild[0] = 1;
        for (int node = 1; node < tree.size(); node++) {
            firstChild[tree.parent()[node] + 1]++;
        }
        Arrays.parallelPrefix(firstChild, Integer::sum);
        remainder = new double[tree.size()];
        largest = new IndexedHeap(tree.size());
    }

    /** The optimum is the least length at which anything longer yields too few pieces. */
    public Solution<Pieces> maximizeShortest(Budget budget) {
        double sure = Arrays.stream(tree.lengths()).max().orElseThrow() / count;
        budget.report("searching", sure, total / count);
        // A share is silent; the bisection would report the best and the bound the wrong way round.
        Bisection search =
                Bisection.of(pieceLengths, sure, total / count, length -> !cutAtLeast(length), budget.share(1));
        double best = search.passing();
        double slightlyLess = 2 * best - pieceLengths.padded(best);
        boolean proven = search.bound() == best;
        double length = best;
        if (!proven || !(cutAtLeast(best) || cutAtLeast(slightlyLess))) {
            length = Double.isNaN(search.failing()) ? sure : search.failing();
            cutAtLeast(2 * length - pieceLengths.padded(length));
        }
        cuts = cuts.subList(0, count - 1);
        Pieces pieces = pieces();
        double value = proven ? length : pieces.lengths().getMin();
        return solution(pieces, value, proven ? value : Math.max(value, best), search);
    }

    public Solution<Pieces> minimizeLongest(Budget budget) {
        Bisection search = Bisection.of(pieceLengths, total / count, total, this::cutAtMost, budget);
        if (!cutAtMost(search.passing())) {
            cutAtMost(pieceLengths.padded(search.passing()));
        }
        addSpareCuts();
        Pieces pieces = pieces();
        double value = search.bound() == search.passing()
                ? search.passing()
                : pieces.lengths().getMax();
        return solution(pieces, value, Math.min(value, search.bound()), search);
    }

    private static Solution<Pieces> solution(Pieces pieces, double value, double bound, Bisection search) {
        String method = "exact search over the piece length with the greedy cutting test";
        return new Solution<>(pieces, value, bound, method, search.steps());
    }

    /** Whether there are p pieces of at least this length. The last of them takes in all that is left. */
    private boolean cutAtLeast(double length) {
        cuts = new ArrayList<>();
        for (int node = tree.size() - 1; node > 0 && cuts.size() < count; node--) {
            double carried = carriedTo(node);
            double first = Math.max(0, length - carried);
            remainder[node] = carried + tree.length()[node];
            for (int i = 0; first + i * length <= tree.length()[node] && cuts.size() < count; i++) {
                cut(node, first + i * length, length);
            }
        }
        return cuts.size() == count;
    }

    /** Whether p pieces of at most this length are enough. */
    private boolean cutAtMost(double length) {
        cuts = new ArrayList<>();
        for (int node = tree.size() - 1; node > 0 && cuts.size() < count; node--) {
            double carried = detachLargest(node, length);
            remainder[node] = carried + tree.length()[node];
            for (int i = 1; i * length - carried < tree.length()[node] && cuts.size() < count; i++) {
                cut(node, i * length - carried, length);
            }
        }
        return cuts.size() < count;
    }

    /** Detaches the children with the largest remainders until the rest fit in one piece, and returns that rest. */
    private double detachLargest(int node, double length) {
        double carried = carriedTo(node);
        if (carried > length) {
            for (int child = firstChild[node]; child < firstChild[node + 1]; child++) {
                largest.put(child, -remainder[child]);
            }
            while (carried > length && !largest.isEmpty()) {
                int child = largest.poll();
                carried -= remainder[child];
                cut(child, tree.length()[child], length);
            }
            largest.clear();
        }
        return carried;
    }

    private double carriedTo(int node) {
        double carried = 0;
        for (int child = firstChild[node]; child < firstChild[node + 1]; child++) {
            carried += remainder[child];
        }
        return carried;
    }

    /** A cut that misses a vertex only by the search's resolution moves there, so that it leaves no sliver. */
    private void cut(int node, double height, double pieceLength) {
        double end = 2 * height < tree.length()[node] ? 0 : tree.length()[node];
        boolean sliver = pieceLengths.unit() == 0 && Math.abs(height - end) < 4e-9 * pieceLength;
        cuts.add(new Cut(node, sliver ? end : height));
        remainder[node] = tree.length()[node] - height;
    }

    /** Fewer pieces may do as well as p. The cuts left over halve the longest stretches. */
    private void addSpareCuts() {
        if (cuts.size() == count - 1) {
            return;
        }
        PriorityQueue<Stretch> longest = new PriorityQueue<>(Comparator.comparingDouble(s -> s.low() - s.high()));
        longest.addAll(stretches());
        while (cuts.size() < count - 1) {
            Stretch stretch = longest.remove();
            double middle = (stretch.low() + stretch.high()) / 2;
            cuts.add(new Cut(stretch.node(), middle));
            longest.add(new Stretch(stretch.node(), stretch.low(), middle));
            longest.add(new Stretch(stretch.node(), middle, stretch.high()));
        }
    }

    /** Every edge from the root down, split at its cuts. A cut at an end leaves a stretch of no length. */
    private List<Stretch> stretches() {
        cuts.sort(Comparator.comparingInt(Cut::node).thenComparingDouble(cut -> -cut.height()));
        List<Stretch> stretches = new ArrayList<>();
        int next = 0;
        for (int node = 1; node < tree.size(); node++) {
            double high = tree.length()[node];
            for (; next < cuts.size() && cuts.get(next).node() == node; next++) {
                stretches.add(new Stretch(node, cuts.get(next).height(), high));
                high = cuts.get(next).height();
            }
            stretches.add(new Stretch(node, 0, high));
        }
        return stretches;
    }

    private Pieces pieces() {
        int[] pieceAt = new int[tree.size()];
        List<Span> spans = new ArrayList<>();
        List<Site> sites = new ArrayList<>();
        int previous = 0;
        for (Stretch stretch : stretches()) {
            int node = stretch.node();
            if (node == previous) {
                int edge = tree.edge()[node];
                sites.add(new Site.OnEdge(edge, tree.offset(edge, tree.vertex()[node], stretch.high())));
            }
            pieceAt[node] = node == previous ? sites.size() : pieceAt[tree.parent()[node]];
            Span span = tree.stretch(node, stretch.low(), stretch.high(), pieceAt[node]);
            if (span.start() < span.end()) {
                spans.add(span);
            }
            previous = node;
        }
        return new Pieces(sites, spans);
    }
}
