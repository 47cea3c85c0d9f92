package org.bailiwick.solver.districts.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.state.SearchTuning;

/** The best few of the valid plans met so far, of which no two are alike. */
final class DistinctPlans {
    private final long[] people;
    private final Comparator<Plan> ranking;
    private final List<Plan> plans = new ArrayList<>();

    DistinctPlans(long[] people, Comparator<Plan> ranking) {
        this.people = people;
        this.ranking = ranking;
    }

    /** A plan replaces those that it is like, if it is better than all of them. O(units). */
    void offer(Plan plan) {
        if (plans.contains(plan)) {
            return;
        }
        List<Plan> alike = plans.stream().filter(other -> areAlike(plan, other)).toList();
        if (alike.stream().allMatch(other -> ranking.compare(plan, other) < 0)) {
            plans.removeAll(alike);
            plans.add(plan);
            plans.sort(ranking);
            plans.subList(Math.min(plans.size(), 1 + SearchTuning.MOST_ALTERNATIVES), plans.size())
                    .clear();
        }
    }

    /** Those that are nearly as good as the best plan, which must have been offered. */
    List<Plan> rivalsOf(Plan best) {
        return plans.stream()
                .filter(plan -> plan.cost() <= SearchTuning.DEAREST_ALTERNATIVE * best.cost() && !areAlike(plan, best))
                .limit(SearchTuning.MOST_ALTERNATIVES)
                .toList();
    }

    /** Counts the people outside the largest part of their district, so that any renaming would move as many. */
    private boolean areAlike(Plan one, Plan other) {
        long[] shared = new long[one.people().length];
        long moved = 0;
        for (int d = 0; d < shared.length; d++) {
            long largest = 0;
            for (int v : one.members()[d]) {
                shared[other.labels()[v]] += people[v];
                largest = Math.max(largest, shared[other.labels()[v]]);
            }
            for (int v : one.members()[d]) {
                shared[other.labels()[v]] = 0;
            }
            moved += one.people()[d] - largest;
        }
        return moved
                <= SearchTuning.LEAST_DIFFERENCE
                        * (double) Arrays.stream(one.people()).sum();
    }
}
