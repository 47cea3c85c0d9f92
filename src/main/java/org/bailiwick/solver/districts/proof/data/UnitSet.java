package org.bailiwick.solver.districts.proof.data;

import java.util.Arrays;
import java.util.BitSet;

/** A set of the units of a small map, in two words. */
public record UnitSet(long low, long high) {
    static final int CAPACITY = 128;
    public static final UnitSet EMPTY = new UnitSet(0, 0);

    public static UnitSet of(int unit) {
        return new UnitSet(unit < 64 ? 1L << unit : 0, unit < 64 ? 0 : 1L << unit);
    }

    public static UnitSet of(BitSet units) {
        long[] words = Arrays.copyOf(units.toLongArray(), 2);
        return new UnitSet(words[0], words[1]);
    }

    public boolean isEmpty() {
        return (low | high) == 0;
    }

    public int size() {
        return Long.bitCount(low) + Long.bitCount(high);
    }

    public boolean contains(int unit) {
        return ((unit < 64 ? low : high) >>> unit & 1) != 0;
    }

    public boolean containsAll(UnitSet other) {
        return ((other.low & ~low) | (other.high & ~high)) == 0;
    }

    public UnitSet with(int unit) {
        return plus(of(unit));
    }

    public UnitSet without(int unit) {
        return minus(of(unit));
    }

    UnitSet plus(UnitSet other) {
        return new UnitSet(low | other.low, high | other.high);
    }

    public UnitSet minus(UnitSet other) {
        return new UnitSet(low & ~other.low, high & ~other.high);
    }

    public UnitSet within(UnitSet other) {
        return new UnitSet(low & other.low, high & other.high);
    }

    /** The lowest unit, or -1. */
    public int first() {
        return after(-1);
    }

    /** The lowest unit above this one, or -1. */
    public int after(int unit) {
        long lowRest = unit < 63 ? low & -1L << (unit + 1) : 0;
        if (lowRest != 0) {
            return Long.numberOfTrailingZeros(lowRest);
        }
        long highRest = unit < 63 ? high : unit < 127 ? high & -1L << (unit + 1) : 0;
        return highRest == 0 ? -1 : 64 + Long.numberOfTrailingZeros(highRest);
    }

    public int[] toArray() {
        int[] units = new int[size()];
        for (int i = 0; i < units.length; i++) {
            units[i] = after(i == 0 ? -1 : units[i - 1]);
        }
        return units;
    }
}
