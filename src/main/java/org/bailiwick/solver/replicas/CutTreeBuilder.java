package org.bailiwick.solver.replicas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.graph.Orders;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.model.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Builds the cut tree of Gomory and Hu ("Multi-terminal network flows") with flows that stay local.
 *
 * <p>The network falls into pieces, first at its bridges and then at every cut found. Each piece has a root. Computers
 * come by descending total capacity, and each sends flow to its piece's root. If that fills its own links it is a leaf
 * of the tree. Otherwise the piece is cut in two, and the computer is the root of its half.
 *
 * <p>A node's <em>strength</em> is a flow to the root that it is known to have. No smaller cut separates the two, so
 * flows of up to that size may end at the node. The more computers are done, the nearer such a node is.
 */
final class CutTreeBuilder {
    private final FlowNetwork cyclic;
    private final ResidualNetwork residual;
    private final FlowSearch search;
    private final long[] strength;
    private final int[] pieceOf;
    private final List<Piece> pieces = new ArrayList<>();
    // The tree's edges. An end that is a stand-in means the root of the piece that it ends up in.
    private final IntList from = new IntList();
    private final IntList to = new IntList();
    private final long[] weights;

    /** A part of the network that flows cannot leave. Its nodes with a strength are the possible sinks. */
    private final class Piece implements FlowSearch.Sinks {
        private final int number = pieces.size();
        private IntList strong = new IntList();
        private long arcCount;
        private int root = -1;

        void add(int node, long nodeStrength) {
            pieceOf[node] = number;
            strength[node] = nodeStrength;
            if (nodeStrength > 0) {
                strong.add(node);
                arcCount += residual.degree(node);
            }
        }

        void setRoot(int computer) {
            root = computer;
            add(computer, Long.MAX_VALUE);
        }

        @Override
        public long arcCount() {
            return arcCount;
        }

        /** Nodes that have left the piece are dropped here, when the list is read anyway. */
        @Override
        public IntList nodes() {
            IntList remaining = new IntList();
            for (int i = 0; i < strong.size(); i++) {
                if (pieceOf[strong.get(i)] == number) {
                    remaining.add(strong.get(i));
                }
            }
            strong = remaining;
            return remaining;
        }
    }

    CutTreeBuilder(FlowNetwork network, Budget budget) {
        int n = network.size();
        weights = new long[n - 1];
        strength = new long[3 * n];
        pieceOf = new int[3 * n];
        FlowNetwork live = network.keeping(link -> true);
        cutAtBridges(live);
        Graph graph = live.graph();
        cyclic = live.keeping(link -> pieceOf[graph.from(link)] == pieceOf[graph.to(link)]);
        residual = new ResidualNetwork(cyclic, 3 * n);
        search = new FlowSearch(residual, strength, budget);
    }

    /** Bridges are edges of the tree as they are. Separate components hang on computer 0 by edges of weight 0. */
    private void cutAtBridges(FlowNetwork live) {
        RootedForest forest = RootedForest.of(live.graph(), 0);
        int[] tops = Bridges.componentTops(live.graph(), forest);
        for (int v : forest.order()) {
            if (tops[v] != v) {
                pieceOf[v] = pieceOf[tops[v]];
                continue;
            }
            pieceOf[v] = newPiece().number;
            if (forest.parent()[v] >= 0) {
                addEdge(v, forest.parent()[v], live.capacities()[forest.parentEdge()[v]]);
            } else if (v != 0) {
                addEdge(v, 0, 0);
            }
        }
    }

    /** Flows run to the end until {@code affordableWork} is spent, and after that stop at {@code enough}. */
    CutTree build(FlowNetwork network, long enough, long affordableWork) {
        long[] totals = cyclic.totals();
        boolean exact = true;
        for (int v : Orders.descending(totals)) {
            Piece piece = pieces.get(pieceOf[v]);
            if (piece.root < 0) {
                piece.setRoot(v);
            } else {
                long limit = search.work() < affordableWork ? totals[v] : Math.min(totals[v], Math.max(1, enough));
                exact &= limit == totals[v];
                connect(v, piece, limit);
            }
        }
        return new CutTree(network, new Graph(network.size(), computers(from), computers(to)), weights, exact);
    }

    /** A first flow may end at any strength, which finds a near cut. It stands if the sinks used are strong enough. */
    private void connect(int computer, Piece piece, long limit) {
        long value = search.flow(computer, limit, 1, piece);
        @Nullable Cut cut = value < limit ? lastCut(value) : null;
        if (search.weakestSink() < value) {
            long confirmed = search.flow(computer, value, value, piece);
            cut = confirmed < value ? lastCut(confirmed) : cut;
        }
        if (cut == null) {
            piece.add(computer, limit);
            addEdge(computer, piece.root, limit);
        } else {
            split(piece, computer, cut);
        }
    }

    private record Cut(long value, int[] side, boolean sideHoldsComputer) {}

    private Cut lastCut(long value) {
        return new Cut(value, search.cutSide(), search.cutSideHoldsSource());
    }

    private void split(Piece piece, int computer, Cut cut) {
        Piece half = newPiece();
        for (int node : cut.side()) {
            half.add(node, strength[node]);
        }
        piece.arcCount -= half.arcCount;
        int standIn = residual.detach(cut.side(), node -> pieceOf[node] == half.number);
        half.add(standIn, cut.value());
        piece.add(standIn + 1, cut.value());
        addEdge(standIn, standIn + 1, cut.value());
        if (cut.sideHoldsComputer()) {
            half.setRoot(computer);
        } else {
            half.root = piece.root;
            piece.setRoot(computer);
        }
    }

    private Piece newPiece() {
        Piece piece = new Piece();
        pieces.add(piece);
        return piece;
    }

    private void addEdge(int a, int b, long weight) {
        weights[from.size()] = weight;
        from.add(a);
        to.add(b);
    }

    private int[] computers(IntList ends) {
        int[] computers = ends.toArray();
        Arrays.setAll(
                computers, i -> computers[i] < cyclic.size() ? computers[i] : pieces.get(pieceOf[computers[i]]).root);
        return computers;
    }
}
