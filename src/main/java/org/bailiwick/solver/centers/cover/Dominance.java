package org.bailiwick.solver.centers.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;

/** The reductions of set cover: columns and rows that another makes needless. */
final class Dominance {
    private Dominance() {}

    /**
     * For each column, one that covers all its rows at no higher cost and is itself undominated: the column itself
     * where there is no other, and -1 for an empty one.
     */
    static int[] ofColumns(SetCover cover, Budget budget) {
        int[][] columns = cover.columns();
        int[] dominator = new int[columns.length];
        Arrays.fill(dominator, -1);
        long[] signatures = signatures(columns);
        IntList[] keptInRow = new IntList[cover.rows().length];
        Arrays.setAll(keptInRow, row -> new IntList());
        int[] order = bySize(columns);
        for (int i = order.length - 1; i >= 0 && columns[order[i]].length > 0; i--) {
            if (i % 256 == 0) {
                SearchStopped.ifInterrupted(budget);
            }
            int column = order[i];
            IntList rivals = shortest(keptInRow, columns[column]);
            dominator[column] = column;
            for (int r = rivals.size() - 1; r >= 0; r--) {
                int rival = rivals.get(r);
                if ((signatures[column] & ~signatures[rival]) == 0
                        && cover.costs()[rival] <= cover.costs()[column]
                        && contains(columns[rival], columns[column])) {
                    dominator[column] = rival;
                    break;
                }
            }
            if (dominator[column] == column) {
                for (int row : columns[column]) {
                    keptInRow[row].add(column);
                }
            }
        }
        return dominator;
    }

    static int[] undominated(int[] dominator) {
        return IntStream.range(0, dominator.length)
                .filter(column -> dominator[column] == column)
                .toArray();
    }

    /** The rows that are not covered whenever some other row is. No row may be empty. */
    static int[] neededRows(SetCover cover, Budget budget) {
        int[][] rows = cover.rows();
        long[] signatures = signatures(rows);
        boolean[] implied = new boolean[rows.length];
        for (int row : bySize(rows)) {
            SearchStopped.ifInterrupted(budget);
            if (implied[row]) {
                continue;
            }
            for (int other : cover.columns()[rows[row][0]]) {
                if (other != row && !implied[other] && (signatures[row] & ~signatures[other]) == 0) {
                    implied[other] = contains(rows[other], rows[row]);
                }
            }
        }
        return IntStream.range(0, rows.length).filter(row -> !implied[row]).toArray();
    }

    private static IntList shortest(IntList[] lists, int[] among) {
        IntList shortest = lists[among[0]];
        for (int index : among) {
            if (lists[index].size() < shortest.size()) {
                shortest = lists[index];
            }
        }
        return shortest;
    }

    /** A subset's bits are among its superset's, which rules most pairs out at once. */
    private static long[] signatures(int[][] sets) {
        long[] signatures = new long[sets.length];
        for (int set = 0; set < sets.length; set++) {
            for (int element : sets[set]) {
                signatures[set] |= 1L << (element & 63);
            }
        }
        return signatures;
    }

    private static int[] bySize(int[][] sets) {
        long[] keys = new long[sets.length];
        Arrays.setAll(keys, set -> (long) sets[set].length << 32 | set);
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    private static boolean contains(int[] outer, int[] inner) {
        int at = 0;
        for (int element : inner) {
            while (at < outer.length && outer[at] < element) {
                at++;
            }
            if (at == outer.length || outer[at] != element) {
                return false;
            }
        }
        return true;
    }
}
