package org.bailiwick.problem.districts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.model.Dataset;
import org.bailiwick.problem.Request;
import org.bailiwick.score.Election;
import org.bailiwick.score.GroupShare;
import org.bailiwick.score.LimitGauge;
import org.bailiwick.score.ScoreLimit;
import org.jspecify.annotations.Nullable;

/** The goals of a request as it states them, for the search, the judge and the checker alike. */
final class StatedGoals {
    private StatedGoals() {}

    /** A parameter that is a least value of a score. */
    record Count(String parameter, ScoreLimit limit) {}

    /** Refuses columns and units that are not there, and limits that no plan could be held to. */
    static void requireSense(Request<DistrictParameters> request) {
        DistrictParameters wanted = request.parameters();
        Dataset map = request.dataset();
        if (wanted.keepTogether() != null) {
            map.requireColumn(wanted.keepTogether(), "keepTogether");
        }
        wanted.thenTogether().forEach(column -> map.requireColumn(column, "thenTogether"));
        if (wanted.share() != null) {
            GroupShare.of(wanted.share()).unitShares(map);
        }
        if (wanted.election() != null) {
            Election.of(wanted.election()).unitShares(map);
        }
        homes(wanted, map);
        limits(request).forEach(limit -> LimitGauge.requireMeasurable(limit, map, request.roundness()));
    }

    static List<Count> counts(DistrictParameters wanted) {
        List<Count> counts = new ArrayList<>();
        add(counts, "majorityDistricts", "majority-districts", wanted.share(), wanted.majorityDistricts());
        add(counts, "opportunityDistricts", "opportunity-districts", wanted.share(), wanted.opportunityDistricts());
        add(counts, "competitiveDistricts", "competitive", wanted.election(), wanted.competitiveDistricts());
        return counts;
    }

    private static void add(
            List<Count> counts, String parameter, String score, @Nullable String of, @Nullable Integer least) {
        if (least != null) {
            counts.add(new Count(parameter, new ScoreLimit(score, of, (double) least, null)));
        }
    }

    /** Those of the parameters, and then those of the plan. */
    static List<ScoreLimit> limits(Request<DistrictParameters> request) {
        return Stream.concat(counts(request.parameters()).stream().map(Count::limit), request.limits().stream())
                .distinct()
                .toList();
    }

    /** Each incumbent's unit. */
    static int[] homes(DistrictParameters wanted, Dataset map) {
        return wanted.incumbents().stream()
                .mapToInt(id -> map.require(id, "home of an incumbent"))
                .toArray();
    }
}
