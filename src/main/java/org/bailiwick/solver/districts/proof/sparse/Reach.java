package org.bailiwick.solver.districts.proof.sparse;

import java.util.function.IntPredicate;

/** The units that a center might take, with their km² to it and their people. Only the first {@code count} are in use. */
record Reach(int[] units, double[] row, double[] people, int count) {
    static Reach withRoomFor(int capacity) {
        return new Reach(new int[capacity], new double[capacity], new double[capacity], 0);
    }

    /** A copy with only the positions that pass the test. */
    Reach where(IntPredicate kept) {
        int size = 0;
        for (int i = 0; i < count; i++) {
            size += kept.test(i) ? 1 : 0;
        }
        Reach part = new Reach(new int[size], new double[size], new double[size], size);
        int next = 0;
        for (int i = 0; next < size; i++) {
            if (kept.test(i)) {
                part.units[next] = units[i];
                part.row[next] = row[i];
                part.people[next++] = people[i];
            }
        }
        return part;
    }
}
