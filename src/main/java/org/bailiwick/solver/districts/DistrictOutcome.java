package org.bailiwick.solver.districts;

import java.util.List;
import org.bailiwick.solver.districts.proof.Impossibility;
import org.jspecify.annotations.Nullable;

/**
 * How a search ended.
 *
 * @param plan the best valid plan, if any was found
 * @param nearMiss without a valid plan, the populations of the best balanced one that broke only its bounds
 * @param bound no plan has a lower objective; NaN when nothing is proven
 * @param steps the steps completed
 * @param shortOfGoals without a plan, the one within its bounds that came nearest to the goals, if any did
 * @param alternatives a few other good plans, the best first, that differ much from the plan and from each other
 */
public record DistrictOutcome(
        @Nullable Districts plan,
        long @Nullable [] nearMiss,
        @Nullable Impossibility impossibility,
        double bound,
        boolean optimal,
        String method,
        long steps,
        @Nullable Districts shortOfGoals,
        List<Districts> alternatives) {

    public DistrictOutcome(
            @Nullable Districts plan,
            long @Nullable [] nearMiss,
            @Nullable Impossibility impossibility,
            double bound,
            boolean optimal,
            String method,
            long steps) {
        this(plan, nearMiss, impossibility, bound, optimal, method, steps, null, List.of());
    }
    /**
     * @param labels each unit's district
     * @param centers each district's center unit
     * @param objective in real people, not scaled ones
     * @param ranking what the search minimized, splits included, most important first
     */
    public record Districts(int[] labels, int[] centers, double objective, List<Double> ranking) {
        public Districts(int[] labels, int[] centers, double objective) {
            this(labels, centers, objective, List.of());
        }
    }
}
