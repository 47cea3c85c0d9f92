package org.bailiwick.solver.districts.proof.data;

import java.util.BitSet;
import org.bailiwick.graph.Graph;

/** A map of at most {@link UnitSet#CAPACITY} units, whose searches handle many units per instruction. */
public final class SmallMap {
    private final long[] populations;
    private final long[] lowNeighbors;
    private final long[] highNeighbors;

    public SmallMap(Graph graph, long[] populations) {
        this.populations = populations;
        lowNeighbors = new long[graph.vertexCount()];
        highNeighbors = new long[graph.vertexCount()];
        for (int unit = 0; unit < graph.vertexCount(); unit++) {
            for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
                UnitSet neighbor = UnitSet.of(graph.head(arc));
                lowNeighbors[unit] |= neighbor.low();
                highNeighbors[unit] |= neighbor.high();
            }
        }
    }

    public static boolean fits(Graph graph) {
        return graph.vertexCount() <= UnitSet.CAPACITY;
    }

    public UnitSet all() {
        BitSet units = new BitSet();
        units.set(0, populations.length);
        return UnitSet.of(units);
    }

    public long population(int unit) {
        return populations[unit];
    }

    public long population(UnitSet units) {
        long sum = 0;
        for (int unit = units.first(); unit >= 0; unit = units.after(unit)) {
            sum += populations[unit];
        }
        return sum;
    }

    public UnitSet neighbors(int unit) {
        return new UnitSet(lowNeighbors[unit], highNeighbors[unit]);
    }

    /** The units outside the set that touch it. */
    public UnitSet surroundings(UnitSet units) {
        long low = 0;
        long high = 0;
        for (int unit = units.first(); unit >= 0; unit = units.after(unit)) {
            low |= lowNeighbors[unit];
            high |= highNeighbors[unit];
        }
        return new UnitSet(low, high).minus(units);
    }

    /** The connected piece of {@code within} that holds {@code start}. */
    public UnitSet piece(int start, UnitSet within) {
        UnitSet seed = UnitSet.of(start);
        long reachedLow = seed.low();
        long reachedHigh = seed.high();
        long doneLow = 0;
        long doneHigh = 0;
        while (reachedLow != doneLow || reachedHigh != doneHigh) {
            int unit;
            if (reachedLow != doneLow) {
                unit = Long.numberOfTrailingZeros(reachedLow ^ doneLow);
                doneLow |= 1L << unit;
            } else {
                unit = 64 + Long.numberOfTrailingZeros(reachedHigh ^ doneHigh);
                doneHigh |= 1L << unit;
            }
            reachedLow |= lowNeighbors[unit] & within.low();
            reachedHigh |= highNeighbors[unit] & within.high();
        }
        return new UnitSet(reachedLow, reachedHigh);
    }
}
