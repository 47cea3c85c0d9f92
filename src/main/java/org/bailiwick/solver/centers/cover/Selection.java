package org.bailiwick.solver.centers.cover;

import java.util.Arrays;
import org.bailiwick.graph.IntList;

/** Chosen columns of a set cover with weighted rows, and what adding or removing each column would be worth. */
final class Selection {
    /** A cost this many times the rest has taken digits from their sum, which is then added up afresh. */
    private static final double DROWNING = 1e5;

    private final SetCover cover;
    private final long[] weights;
    private final int[] coverCount;
    /** The exclusive or of a row's chosen columns: its owner, when there is exactly one. */
    private final int[] owners;

    private final long[] scores;
    private final Members chosen;
    private final Members uncovered;
    private double cost;
    private long work;

    /** Nothing is chosen at first. {@link #raiseWeight} writes to {@code weights}. */
    Selection(SetCover cover, long[] weights) {
        this.cover = cover;
        this.weights = weights;
        coverCount = new int[weights.length];
        owners = new int[weights.length];
        scores = new long[cover.columns().length];
        chosen = new Members(scores.length);
        uncovered = new Members(weights.length);
        for (int row = 0; row < weights.length; row++) {
            uncovered.add(row);
            shiftScores(row, weights[row]);
        }
        work = 0;
    }

    /** A set of small integers with constant-time changes and access by position. */
    static final class Members {
        private final IntList items = new IntList();
        private final int[] positions;

        private Members(int universe) {
            positions = new int[universe];
        }

        int size() {
            return items.size();
        }

        int get(int position) {
            return items.get(position);
        }

        int[] toArray() {
            return items.toArray();
        }

        private void add(int item) {
            positions[item] = items.size();
            items.add(item);
        }

        private void remove(int item) {
            int last = items.removeLast();
            if (last != item) {
                items.set(positions[item], last);
                positions[last] = positions[item];
            }
        }
    }

    Members chosen() {
        return chosen;
    }

    Members uncovered() {
        return uncovered;
    }

    double cost() {
        return cost;
    }

    /** The matrix entries visited so far. */
    long work() {
        return work;
    }

    /** The weight that a chosen column alone covers, or that another column would newly cover. */
    long score(int column) {
        return scores[column];
    }

    void add(int column) {
        long gain = scores[column];
        for (int row : cover.columns()[column]) {
            if (coverCount[row] == 0) {
                uncovered.remove(row);
                shiftScores(row, -weights[row]);
            } else if (coverCount[row] == 1) {
                scores[owners[row]] -= weights[row];
            }
            coverCount[row]++;
            owners[row] ^= column;
        }
        scores[column] = gain;
        chosen.add(column);
        cost += cover.costs()[column];
    }

    void remove(int column) {
        long loss = scores[column];
        for (int row : cover.columns()[column]) {
            coverCount[row]--;
            owners[row] ^= column;
            if (coverCount[row] == 0) {
                uncovered.add(row);
                shiftScores(row, weights[row]);
            } else if (coverCount[row] == 1) {
                scores[owners[row]] += weights[row];
            }
        }
        scores[column] = loss;
        chosen.remove(column);
        cost = chosen.size() == 0 ? 0 : cost - cover.costs()[column];
        if (cover.costs()[column] > DROWNING * cost) {
            cost = Arrays.stream(chosen.toArray())
                    .mapToDouble(other -> cover.costs()[other])
                    .sum();
        }
    }

    /** Makes an uncovered row more pressing. */
    void raiseWeight(int row) {
        weights[row]++;
        shiftScores(row, 1);
    }

    /** Adds to {@code relief} the weight that {@code column} shares with each sole owner, listing new owners. */
    void measureRelief(int column, long[] relief, IntList relieved) {
        int[] rows = cover.columns()[column];
        for (int row : rows) {
            if (coverCount[row] == 1) {
                if (relief[owners[row]] == 0) {
                    relieved.add(owners[row]);
                }
                relief[owners[row]] += weights[row];
            }
        }
        work += rows.length;
    }

    private void shiftScores(int row, long change) {
        int[] columns = cover.rows()[row];
        for (int column : columns) {
            scores[column] += change;
        }
        work += columns.length;
    }
}
