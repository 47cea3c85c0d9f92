package org.bailiwick.formats.network;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.graph.UnionFind;

/** Two columns, and the network that they would make as the ends of its links. */
record EndPair(EndColumn from, EndColumn to) {
    private IntStream rows() {
        return IntStream.range(0, from.codes().length)
                .filter(row -> from.codes()[row] != EndColumn.MISSING && to.codes()[row] != EndColumn.MISSING);
    }

    boolean has(EndColumn.Content content) {
        return from.content() == content || to.content() == content;
    }

    boolean hasOnly(EndColumn.Content content) {
        return from.content() == content && to.content() == content;
    }

    boolean sharesNames() {
        return from.values().intersects(to.values());
    }

    BitSet computers() {
        BitSet all = (BitSet) from.values().clone();
        all.or(to.values());
        return all;
    }

    /** The share of the rows that join something to itself. */
    double loops() {
        return rows().filter(row -> from.codes()[row] == to.codes()[row]).count()
                / (double) Math.max(1, from.codes().length);
    }

    /** How many rows there are for each different pair of values. */
    double repetition() {
        long distinct = rows().mapToLong(row -> (long) from.codes()[row] << Integer.SIZE | to.codes()[row])
                .distinct()
                .count();
        return from.codes().length / (double) Math.max(1, distinct);
    }

    boolean isConnected() {
        BitSet computers = computers();
        UnionFind parts = new UnionFind(computers.length());
        int count = computers.cardinality();
        for (int row : rows().toArray()) {
            count -= parts.union(from.codes()[row], to.codes()[row]) ? 1 : 0;
        }
        return count == 1;
    }

    /** Whether the other columns give the same links, with the same computers under other names. */
    boolean isRenamingOf(EndPair other) {
        return isDeterminedBy(other) && other.isDeterminedBy(this);
    }

    private boolean isDeterminedBy(EndPair other) {
        Map<Integer, Integer> names = new HashMap<>();
        return IntStream.range(0, from.codes().length)
                .allMatch(row -> agrees(names, other.from.codes()[row], from.codes()[row])
                        && agrees(names, other.to.codes()[row], to.codes()[row]));
    }

    private static boolean agrees(Map<Integer, Integer> names, int theirs, int ours) {
        return names.computeIfAbsent(theirs, unused -> ours) == ours;
    }
}
