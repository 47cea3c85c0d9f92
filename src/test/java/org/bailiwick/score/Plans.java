package org.bailiwick.score;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.geo.Compactness;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;
import org.bailiwick.testing.Datasets;

/** Small plans to score. */
final class Plans {
    private Plans() {}

    /** A row of units with these people and further columns. */
    static Dataset row(double[] people, Column... columns) {
        Dataset row = Datasets.grid(people.length, 1, v -> people[v]);
        return row.withColumns(
                Stream.concat(row.vertices().columns().stream(), Stream.of(columns))
                        .toList(),
                "population");
    }

    /** The districts are called 0, 1, and so on. */
    static List<Territory> districts(int count, int... labels) {
        int[][] members = Groups.of(labels, count);
        return IntStream.range(0, count)
                .mapToObj(d -> new Territory(String.valueOf(d), Territory.NO_CENTER, members[d]))
                .toList();
    }

    static ScoredPlan of(Dataset map, List<Territory> districts) {
        return new ScoredPlan(map, districts, List.of(), territory -> new Compactness(Double.NaN, Double.NaN));
    }

    /** One district for each pair of votes, which are in the columns a and b. */
    static ScoredPlan ofVotes(double[] a, double[] b) {
        Dataset map = row(Datasets.values(a.length, v -> 1), new Column.Numbers("a", a), new Column.Numbers("b", b));
        return of(map, districts(a.length, IntStream.range(0, a.length).toArray()));
    }

    static Map<String, ScoreValue> scores(ScoredPlan plan, Subject subject) {
        return ScoreCatalogue.section(plan, subject).scores().stream()
                .collect(Collectors.toMap(ScoreValue::key, score -> score));
    }
}
