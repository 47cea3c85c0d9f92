package org.bailiwick.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupingTest {
    private static final List<String> VALUES = List.of("", "Adair", "Boone", "Cass", "Dallas");

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void splitsAreThoseFoundByLookingAtEveryGroupAndTerritory(long seed) {
        Random random = new Random(seed);
        for (int round = 0; round < 100; round++) {
            Column county = new Column.Texts(
                    "county",
                    random.ints(9, 0, VALUES.size()).mapToObj(VALUES::get).toList());
            int[][] members = Stream.generate(() -> IntStream.range(0, 9)
                            .filter(v -> random.nextInt(3) == 0)
                            .toArray())
                    .limit(random.nextInt(5))
                    .toArray(int[][]::new);
            Map<String, List<Integer>> expected = new LinkedHashMap<>();
            VALUES.stream()
                    .skip(1)
                    .forEach(name -> expected.put(
                            name,
                            IntStream.range(0, members.length)
                                    .filter(t -> IntStream.of(members[t])
                                            .anyMatch(v -> county.text(v).equals(name)))
                                    .boxed()
                                    .toList()));
            expected.values().removeIf(territories -> territories.size() < 2);

            Grouping grouping = Grouping.of(county);
            Map<String, List<Integer>> found = new LinkedHashMap<>();
            Grouping.splits(grouping.groups(), members)
                    .forEach((group, holders) -> found.put(grouping.names().get(group), holders));

            assertThat(found).containsExactlyEntriesOf(expected);
        }
    }
}
