package org.bailiwick.solver.territories;

import java.util.Arrays;
import org.bailiwick.graph.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest move between every two nodes: the arcs of the graph of centers.
 *
 * <p>Only places near a border ever move, so a pair's heap holds just its moves below a horizon, about a tenth of
 * them. It is filled when first asked for and again when it runs dry. Outdated entries are dropped at the top.
 */
final class CheapestMoves {
    private static final int SAMPLE = 32;
    private static final int HORIZON_RANK = 2;

    private final Memberships memberships;
    private final int nodes;
    private final @Nullable MoveHeap[] heaps;
    private final double[] horizons;
    private final double[] atLeast;
    private final IntList movable = new IntList();

    CheapestMoves(Memberships memberships) {
        this.memberships = memberships;
        nodes = memberships.pool() + 1;
        heaps = new MoveHeap[nodes * nodes];
        horizons = new double[nodes * nodes];
        Arrays.fill(horizons, Double.NEGATIVE_INFINITY);
        atLeast = horizons.clone();
    }

    /** A lower limit on {@link #cost}, for nothing. */
    double atLeast(int from, int to) {
        return atLeast[from * nodes + to];
    }

    /** Infinite if no place can make this move. */
    double cost(int from, int to) {
        int pair = from * nodes + to;
        MoveHeap heap = heap(pair);
        while (!heap.isEmpty() && !memberships.canMove(from, to, heap.topPlace())) {
            heap.removeTop();
        }
        if (heap.isEmpty() && horizons[pair] < Double.POSITIVE_INFINITY) {
            fill(from, to, heap);
        }
        atLeast[pair] = heap.isEmpty() ? Double.POSITIVE_INFINITY : heap.topCost();
        return atLeast[pair];
    }

    /** The place behind the latest answer of {@link #cost}. */
    int place(int from, int to) {
        return heap(from * nodes + to).topPlace();
    }

    /** Makes a move, and notes the moves that it opens. */
    void move(int from, int to, int place) {
        memberships.move(from, to, place);
        for (int other = 0; other < nodes; other++) {
            offer(other, from, place);
            offer(to, other, place);
        }
    }

    private void offer(int from, int to, int place) {
        if (from != to && memberships.canMove(from, to, place)) {
            int pair = from * nodes + to;
            double cost = memberships.costOfMove(from, to, place);
            if (cost < horizons[pair]) {
                heap(pair).add(place, cost);
                atLeast[pair] = Math.min(atLeast[pair], cost);
            }
        }
    }

    private void fill(int from, int to, MoveHeap heap) {
        memberships.listMovable(from, to, movable);
        double horizon = Double.POSITIVE_INFINITY;
        if (movable.size() > 2 * SAMPLE) {
            double[] sample = new double[SAMPLE];
            Arrays.setAll(sample, i -> memberships.costOfMove(from, to, movable.get(i * (movable.size() / SAMPLE))));
            Arrays.sort(sample);
            horizon = sample[HORIZON_RANK];
        }
        // Along a graph whole regions tie, so moves exactly at the horizon are rationed.
        int ties = movable.size() * HORIZON_RANK / SAMPLE;
        for (int i = 0; i < movable.size(); i++) {
            double cost = memberships.costOfMove(from, to, movable.get(i));
            if (cost < horizon || (cost == horizon && ties-- > 0)) {
                heap.add(movable.get(i), cost);
            }
        }
        horizons[from * nodes + to] = horizon;
    }

    private MoveHeap heap(int pair) {
        MoveHeap heap = heaps[pair];
        if (heap == null) {
            heap = new MoveHeap();
            heaps[pair] = heap;
        }
        return heap;
    }
}
