package org.bailiwick.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bailiwick.Internal;

/**
 * The units that share a value of a column, such as their county, and the one count of the groups that a plan splits.
 *
 * @param names the column's values other than the blank, sorted
 * @param groups each unit's index in {@code names}; -1 where its value is blank
 */
@Internal
public record Grouping(List<String> names, int[] groups) {
    public static Grouping of(Column column) {
        List<String> texts =
                IntStream.range(0, column.size()).mapToObj(column::text).toList();
        List<String> names = texts.stream()
                .distinct()
                .filter(text -> !text.isEmpty())
                .sorted()
                .toList();
        Map<String, Integer> indices = new HashMap<>();
        names.forEach(name -> indices.put(name, indices.size()));
        return new Grouping(
                names,
                texts.stream().mapToInt(text -> indices.getOrDefault(text, -1)).toArray());
    }

    /**
     * The groups that lie in more than one territory, each with those territories in their order. O(memberships).
     *
     * @param groups each unit's group; negative for none
     * @param members each territory's units
     */
    public static SortedMap<Integer, List<Integer>> splits(int[] groups, int[][] members) {
        int[] lastTerritory = new int[IntStream.of(groups).max().orElse(-1) + 1];
        Arrays.fill(lastTerritory, -1);
        SortedMap<Integer, List<Integer>> splits = new TreeMap<>();
        for (int t = 0; t < members.length; t++) {
            for (int unit : members[t]) {
                int group = groups[unit];
                if (group < 0) {
                    continue;
                }
                int last = lastTerritory[group];
                if (last >= 0 && last != t) {
                    splits.computeIfAbsent(group, first -> new ArrayList<>(List.of(last)))
                            .add(t);
                }
                lastTerritory[group] = t;
            }
        }
        return splits;
    }
}
