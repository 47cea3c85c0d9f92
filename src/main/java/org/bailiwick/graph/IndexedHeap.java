package org.bailiwick.graph;

import java.util.Arrays;

/** A 4-ary min-heap of the items {@code 0..n-1}, each present at most once, whose keys can change. */
public final class IndexedHeap {
    private final int[] items;
    private final double[] keys;
    private final int[] slots;
    private int size;

    public IndexedHeap(int itemCount) {
        items = new int[itemCount];
        keys = new double[itemCount];
        slots = new int[itemCount];
        Arrays.fill(slots, -1);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean contains(int item) {
        return slots[item] >= 0;
    }

    public int peek() {
        return items[0];
    }

    public double peekKey() {
        return keys[0];
    }

    /** Adds the item, or changes its key. */
    public void put(int item, double key) {
        place(slots[item] >= 0 ? slots[item] : size++, item, key);
    }

    /** Removes and returns the item with the least key. */
    public int poll() {
        int top = items[0];
        remove(top);
        return top;
    }

    /** Removes the item if it is present. */
    public void remove(int item) {
        int slot = slots[item];
        if (slot >= 0) {
            slots[item] = -1;
            if (slot < --size) {
                place(slot, items[size], keys[size]);
            }
        }
    }

    public void clear() {
        while (size > 0) {
            slots[items[--size]] = -1;
        }
    }

    private void place(int start, int item, double key) {
        int slot = start;
        while (slot > 0 && keys[(slot - 1) >> 2] > key) {
            slot = pull((slot - 1) >> 2, slot);
        }
        while (slot >= start && 4 * slot + 1 < size) {
            int least = 4 * slot + 1;
            for (int child = least + 1, end = Math.min(least + 4, size); child < end; child++) {
                if (keys[child] < keys[least]) {
                    least = child;
                }
            }
            if (keys[least] >= key) {
                break;
            }
            slot = pull(least, slot);
        }
        items[slot] = item;
        keys[slot] = key;
        slots[item] = slot;
    }

    /** Fills the gap from {@code source}, which becomes the gap. */
    private int pull(int source, int gap) {
        items[gap] = items[source];
        keys[gap] = keys[source];
        slots[items[gap]] = gap;
        return source;
    }
}
