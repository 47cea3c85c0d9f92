package org.bailiwick.geo;

import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.bailiwick.model.Monitor;

/**
 * Finds the borders that both sides draw with the same vertices, which on a clean map is all of them. One pass with a
 * hash table: O(points).
 */
final class SharedSegments {
    private static final int SEGMENTS_PER_REPORT = 1 << 16;

    private final Boundaries boundaries;
    private final Contacts contacts;
    private final Monitor monitor;

    @FunctionalInterface
    private interface Meeting {
        void of(int segment, int earlier);
    }

    SharedSegments(Boundaries boundaries, Contacts contacts, Monitor monitor) {
        this.boundaries = boundaries;
        this.contacts = contacts;
        this.monitor = monitor;
    }

    /**
     * Records the shared segments as contacts.
     *
     * @param stacked receives the units that have another unit on their own side of a segment
     * @return the loose segments, which no unit shares from the other side
     */
    int[] match(BitSet stacked) {
        BitSet shared = new BitSet(boundaries.pointCount());
        forEqualHashes(s -> boundaries.hash(s) + boundaries.hash(s + 1), (s, t) -> {
            boolean sameWay = boundaries.coincide(boundaries.tail(s), boundaries.tail(t))
                    && boundaries.coincide(boundaries.head(s), boundaries.head(t));
            if (sameWay) {
                contact(s, t).touches = true;
                stacked.set(boundaries.unit(s));
            } else if (boundaries.coincide(boundaries.tail(s), boundaries.head(t))
                    && boundaries.coincide(boundaries.head(s), boundaries.tail(t))) {
                Contact contact = contact(s, t);
                contact.exact += boundaries.metres(s);
                contact.sharesSegment = true;
                shared.set(s);
                shared.set(t);
            }
        });
        return IntStream.range(0, boundaries.pointCount())
                .filter(s -> !shared.get(s) && boundaries.isSegment(s))
                .toArray();
    }

    /** Records the shared vertices as contacts. */
    void matchVertices() {
        forEqualHashes(boundaries::hash, (s, t) -> {
            if (boundaries.coincide(s, t)) {
                contact(s, t).touches = true;
            }
        });
    }

    private Contact contact(int s, int t) {
        return contacts.between(boundaries.unit(s), boundaries.unit(t));
    }

    /** Meets every two segments of different units whose hashes are equal, by linear probing. */
    private void forEqualHashes(IntToLongFunction hash, Meeting meeting) {
        int count = boundaries.pointCount();
        // A slot holds the low half of a hash above one more than the segment's number.
        long[] slots = new long[count + count / 2 + 1];
        for (int s = 0; s < count; s++) {
            if (s % SEGMENTS_PER_REPORT == 0) {
                monitor.at("Finding neighbors", (double) s / count);
            }
            if (!boundaries.isSegment(s)) {
                continue;
            }
            long key = hash.applyAsLong(s);
            int slot = (int) (((key >>> 32) * slots.length) >>> 32);
            for (; slots[slot] != 0; slot = slot + 1 == slots.length ? 0 : slot + 1) {
                int earlier = (int) slots[slot] - 1;
                if ((int) (slots[slot] >>> 32) == (int) key && boundaries.unit(earlier) != boundaries.unit(s)) {
                    meeting.of(s, earlier);
                }
            }
            slots[slot] = (key << 32) | (s + 1);
        }
    }
}
