package org.bailiwick.problem.districts;

import java.util.Arrays;
import java.util.List;
import org.bailiwick.problem.Request;
import org.bailiwick.score.ScoreLimit;

/**
 * The populations outside which a district would break a limit on a score of balance, whatever the other districts are.
 * They exclude no valid plan, and let the search and the proofs see such a limit.
 *
 * @param scores the keys of the limits that they come from
 */
record ImpliedBounds(Range range, List<String> scores) {
    /** The bounds are wider by this share of all people, which is more than any sum or limit is rounded by. */
    private static final double SLACK = 1e-9;

    static ImpliedBounds of(Request<DistrictParameters> request, int count) {
        double total = Arrays.stream(
                        request.dataset().populations(request.parameters().population()))
                .sum();
        double ideal = total / count;
        List<ScoreLimit> binding = request.limits().stream()
                .filter(limit ->
                        Double.isFinite(Math.min(reach(limit, ideal, count, -1), reach(limit, ideal, count, 1))))
                .toList();
        double slack = SLACK * (total + 1);
        double min = ideal - least(binding, ideal, count, -1) - slack;
        double max = ideal + least(binding, ideal, count, 1) + slack;
        return new ImpliedBounds(
                new Range(min > 0 ? min : null, max < total ? max : null),
                binding.stream().map(ScoreLimit::score).distinct().toList());
    }

    private static double least(List<ScoreLimit> limits, double ideal, int count, int side) {
        return limits.stream()
                .mapToDouble(limit -> reach(limit, ideal, count, side))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** How far below (-1) or above (1) the ideal a limit lets a district be. */
    private static double reach(ScoreLimit limit, double ideal, int count, int side) {
        if (limit.max() == null) {
            return Double.POSITIVE_INFINITY;
        }
        double most = Math.max(0, limit.max());
        // A district is farthest from the mean when all others are at the other end of the range.
        double ofRange = (count - 1.0) / count;
        return switch (limit.score()) {
            case "max-deviation" -> most * ideal;
            case "population-range" -> most * ideal * ofRange;
            case "spread" -> most * ofRange;
            case "people-over" -> side > 0 ? most : Double.POSITIVE_INFINITY;
            case "people-under" -> side < 0 ? most : Double.POSITIVE_INFINITY;
            default -> Double.POSITIVE_INFINITY;
        };
    }
}
