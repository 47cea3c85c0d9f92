package org.bailiwick.solver.territories;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bailiwick.graph.IntList;

/**
 * Which places are in which territories.
 *
 * <p>Every change is a <em>move</em> of a place between two nodes. The nodes are the centers and one more, the
 * <em>pool</em>: a move from the pool adds a membership, and a move to it drops one.
 */
final class Memberships {
    private final TerritoryModel model;
    private final int pool;
    private final double[][] costs;
    /** By node. For the pool: the places that may join another territory. */
    private final BitSet[] givable;
    /** By node. For the pool: the places that may not leave one. */
    private final BitSet[] refused;

    private final int[] sizes;
    private final int[] covers;

    Memberships(TerritoryModel model) {
        this.model = model;
        pool = model.centerCount();
        costs = Arrays.copyOf(model.costs(), pool + 1);
        costs[pool] = new double[model.placeCount()];
        givable = new BitSet[pool + 1];
        Arrays.setAll(givable, node -> new BitSet(model.placeCount()));
        refused = givable.clone();
        refused[pool] = new BitSet(model.placeCount());
        sizes = new int[pool + 1];
        covers = new int[model.placeCount()];
        for (int place = 0; place < covers.length; place++) {
            changeCover(place, 0);
        }
    }

    TerritoryModel model() {
        return model;
    }

    int pool() {
        return pool;
    }

    boolean holds(int center, int place) {
        return givable[center].get(place);
    }

    int size(int center) {
        return sizes[center];
    }

    /** The number of territories that a place is in. */
    int cover(int place) {
        return covers[place];
    }

    /** Whether the move keeps the place's own limits. Sizes are the caller's concern. */
    boolean canMove(int from, int to, int place) {
        return givable[from].get(place) && !refused[to].get(place) && isAllowed(from, to, place);
    }

    private boolean isAllowed(int from, int to, int place) {
        return costs[to][place] < Double.POSITIVE_INFINITY && (from == pool || model.centers()[from] != place);
    }

    /** Replaces the contents of {@code places} with all that can make this move. */
    void listMovable(int from, int to, IntList places) {
        BitSet movable = (BitSet) givable[from].clone();
        movable.andNot(refused[to]);
        places.clear();
        long[] words = movable.toLongArray();
        for (int w = 0; w < words.length; w++) {
            for (long bits = words[w]; bits != 0; bits &= bits - 1) {
                int place = Long.SIZE * w + Long.numberOfTrailingZeros(bits);
                if (isAllowed(from, to, place)) {
                    places.add(place);
                }
            }
        }
    }

    double costOfMove(int from, int to, int place) {
        return costs[to][place] - costs[from][place];
    }

    void move(int from, int to, int place) {
        sizes[from]--;
        sizes[to]++;
        if (from == pool) {
            changeCover(place, 1);
        } else {
            givable[from].clear(place);
        }
        if (to == pool) {
            changeCover(place, -1);
        } else {
            givable[to].set(place);
        }
    }

    private void changeCover(int place, int change) {
        covers[place] += change;
        givable[pool].set(place, covers[place] < model.maxCover()[place]);
        refused[pool].set(place, covers[place] <= model.minCover()[place]);
    }

    int[] members(int center) {
        return givable[center].stream().toArray();
    }

    int[][] territories() {
        return IntStream.range(0, pool).mapToObj(this::members).toArray(int[][]::new);
    }

    double totalCost() {
        double total = 0;
        for (int center = 0; center < pool; center++) {
            for (int place : members(center)) {
                total += costs[center][place];
            }
        }
        return total;
    }
}
