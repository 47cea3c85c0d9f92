package org.bailiwick.solver.territories;

import java.util.Arrays;

/** A binary min-heap of places by the cost of one move. Unlike {@code IndexedHeap}, it takes room only for its entries. */
final class MoveHeap {
    private double[] costs = new double[4];
    private int[] places = new int[4];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    int topPlace() {
        return places[0];
    }

    double topCost() {
        return costs[0];
    }

    void add(int place, double cost) {
        if (size == costs.length) {
            costs = Arrays.copyOf(costs, 2 * size);
            places = Arrays.copyOf(places, 2 * size);
        }
        int slot = size++;
        for (; slot > 0 && costs[(slot - 1) / 2] > cost; slot = (slot - 1) / 2) {
            copy((slot - 1) / 2, slot);
        }
        costs[slot] = cost;
        places[slot] = place;
    }

    void removeTop() {
        size--;
        int slot = 0;
        for (int child = 1; child < size; child = 2 * slot + 1) {
            if (child + 1 < size && costs[child + 1] < costs[child]) {
                child++;
            }
            if (costs[child] >= costs[size]) {
                break;
            }
            copy(child, slot);
            slot = child;
        }
        copy(size, slot);
    }

    private void copy(int from, int to) {
        costs[to] = costs[from];
        places[to] = places[from];
    }
}
