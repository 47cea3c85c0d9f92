package org.bailiwick.solver.centers.cover;

import java.util.Arrays;

/**
 * A set cover instance, held both ways round: choose columns so that every row is in one.
 *
 * @param columns each column's rows, ascending
 * @param rows each row's columns
 */
public record SetCover(int[][] columns, int[][] rows, double[] costs) {
    public static SetCover ofColumns(int[][] columns, int rowCount, double[] costs) {
        return new SetCover(columns, transpose(columns, rowCount), costs);
    }

    /** For each element of {@code 0..universe-1}, the sets that hold it, ascending. */
    public static int[][] transpose(int[][] sets, int universe) {
        int[] sizes = new int[universe];
        for (int[] set : sets) {
            for (int element : set) {
                sizes[element]++;
            }
        }
        int[][] holders = new int[universe][];
        int[] none = new int[0];
        Arrays.setAll(holders, element -> sizes[element] == 0 ? none : new int[sizes[element]]);
        for (int set = sets.length - 1; set >= 0; set--) {
            for (int element : sets[set]) {
                holders[element][--sizes[element]] = set;
            }
        }
        return holders;
    }

    long entryCount() {
        return Arrays.stream(rows).mapToLong(row -> row.length).sum();
    }

    boolean hasEmptyRow() {
        return Arrays.stream(rows).anyMatch(row -> row.length == 0);
    }

    /** The instance with these columns alone, renumbered in their order. */
    SetCover withColumns(int[] kept) {
        return ofColumns(
                Arrays.stream(kept).mapToObj(column -> columns[column]).toArray(int[][]::new),
                rows.length,
                Arrays.stream(kept).mapToDouble(column -> costs[column]).toArray());
    }

    /** The instance with these rows alone, renumbered in their order. */
    SetCover withRows(int[] kept) {
        int[][] keptRows = Arrays.stream(kept).mapToObj(row -> rows[row]).toArray(int[][]::new);
        return new SetCover(transpose(keptRows, columns.length), keptRows, costs);
    }
}
