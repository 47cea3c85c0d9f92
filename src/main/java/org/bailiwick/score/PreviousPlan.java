package org.bailiwick.score;

import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.Territory;

/** The plan that people are moved from, such as the one in force. {@code of} is its name. */
public record PreviousPlan(String of, List<Territory> districts) implements Subject {
    @Override
    public Topic topic() {
        return Topic.RETENTION;
    }

    @Override
    public String title() {
        return "Change from " + of;
    }

    @Override
    public RetentionScores.Cores tally(ScoredPlan plan) {
        int size = plan.dataset().size();
        int[] before = Territory.labels(districts, size);
        double[] people = plan.hasPeople() ? plan.people() : new double[size];
        return new RetentionScores.Cores(
                plan,
                districts,
                new Overlaps(before, districts.size(), plan.labels(), people),
                IntStream.range(0, size)
                        .filter(v -> before[v] >= 0)
                        .mapToDouble(v -> people[v])
                        .sum());
    }
}
