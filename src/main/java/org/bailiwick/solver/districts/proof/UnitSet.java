package org.bailiwick.solver.districts.proof;

import java.util.Arrays;
import java.util.BitSet;

/** A set of the units of a small map, in two words. */
record UnitSet(long low, long high) {
    static final int CAPACITY = 128;
    static final UnitSet EMPTY = new UnitSet(0, 0);

    static UnitSet of(int unit) {
        return new UnitSet(unit < 64 ? 1L << unit : 0, unit < 64 ? 0 : 1L << unit);
    }

    static UnitSet of(BitSet units) {
        long[] words = Arrays.copyOf(units.toLongArray(), 2);
        return new UnitSet(words[0], words[1]);
    }

    boolean isEmpty() {
        return (low | high) == 0;
    }

    int size() {
        return Long.bitCount(low) + Long.bitCount(high);
    }

    boolean contains(int unit) {
        return ((unit < 64 ? low : high) >>> unit & 1) != 0;
    }

    boolean containsAll(UnitSet other) {
        return ((other.low & ~low) | (other.high & ~high)) == 0;
    }

    UnitSet with(int unit) {
        return plus(of(unit));
    }

    UnitSet without(int unit) {
        return minus(of(unit));
    }

    UnitSet plus(UnitSet other) {
        return new UnitSet(low | other.low, high | other.high);
    }

    UnitSet minus(UnitSet other) {
        return new UnitSet(low & ~other.low, high & ~other.high);
    }

    UnitSet within(UnitSet other) {
        return new UnitSet(low & other.low, high & other.high);
    }

    /** The lowest unit, or -1. */
    int first() {
        return after(-1);
    }

    /** The lowest unit above this one, or -1. */
    int after(int unit) {
        long lowRest = unit < 63 ? low & -1L << (unit + 1) : 0;
        if (lowRest != 0) {
            return Long.numberOfTrailingZeros(lowRest);
        }
        long highRest = unit < 63 ? high : unit < 127 ? high & -1L << (unit + 1) : 0;
        return highRest == 0 ? -1 : 64 + Long.numberOfTrailingZeros(highRest);
    }

    int[] toArray() {
        int[] units = new int[size()];
        for (int i = 0; i < units.length; i++) {
            units[i] = after(i == 0 ? -1 : units[i - 1]);
        }
        return units;
    }
}
