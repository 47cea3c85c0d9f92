package org.bailiwick.graph;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Orders of the indices {@code 0..n-1}, without boxing. */
public final class Orders {
    private Orders() {}

    /** A random order that is the same on every call. */
    public static int[] scattered(int count) {
        SplittableRandom random = new SplittableRandom(count);
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    /** The indices by descending key. Equal keys come in a scattered order. */
    public static int[] descending(long[] keys) {
        return descending(keys, scattered(keys.length));
    }

    /** The indices by descending key. Equal keys keep the order that they have in {@code ties}. O(n log n). */
    public static int[] descending(long[] keys, int[] ties) {
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        int[] ranks = new int[keys.length];
        int[] starts = new int[keys.length + 1];
        for (int i = 0; i < keys.length; i++) {
            ranks[i] = keys.length - 1 - Arrays.binarySearch(sorted, keys[i]);
            starts[ranks[i] + 1]++;
        }
        for (int rank = 0; rank < keys.length; rank++) {
            starts[rank + 1] += starts[rank];
        }
        int[] order = new int[keys.length];
        for (int index : ties) {
            order[starts[ranks[index]]++] = index;
        }
        return order;
    }
}
