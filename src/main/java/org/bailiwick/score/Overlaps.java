package org.bailiwick.score;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How many people each part of one division of the units shares with each part of another. Only pairs with people count. */
final class Overlaps {
    private final List<SortedMap<Integer, Double>> rows = new ArrayList<>();

    /** The labels give each unit's row and column, and are negative for none. O(units × log columns). */
    Overlaps(int[] rowOf, int rowCount, int[] columnOf, double[] people) {
        IntStream.range(0, rowCount).forEach(row -> rows.add(new TreeMap<>()));
        for (int v = 0; v < people.length; v++) {
            if (rowOf[v] >= 0 && columnOf[v] >= 0 && people[v] > 0) {
                rows.get(rowOf[v]).merge(columnOf[v], people[v], Double::sum);
            }
        }
    }

    int rowCount() {
        return rows.size();
    }

    /** The people by column. */
    SortedMap<Integer, Double> row(int row) {
        return rows.get(row);
    }

    double total(int row) {
        return rows.get(row).values().stream().mapToDouble(Double::doubleValue).sum();
    }

    double total() {
        return IntStream.range(0, rowCount()).mapToDouble(this::total).sum();
    }

    /** The column that has the most of a row with people. */
    int largest(int row) {
        return Collections.max(rows.get(row).entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    /** "2 (61.50%), 5 (38.50%)", the largest first. */
    String shares(int row, IntFunction<String> names) {
        double total = total(row);
        return rows.get(row).entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .map(part ->
                        names.apply(part.getKey()) + " (" + ScoreUnit.PERCENT.format(part.getValue() / total) + ")")
                .collect(Collectors.joining(", "));
    }
}
