package org.bailiwick.problem.districts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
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
    record Count(String parameter, ScoreLimit limit) {
        /** Such as "majority district". */
        String noun() {
            return parameter.replace("Districts", " district");
        }
    }

    /** Refuses columns and units that are not there. */
    static void requireSense(DistrictParameters wanted, Dataset map) {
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
    }

    /** Refuses limits that no search could be held to. */
    static void requireMeasurable(Request<DistrictParameters> request) {
        Double rounding = request.parameters().roundDistanceTo();
        for (ScoreLimit limit : limits(request)) {
            LimitGauge.requireMeasurable(limit, counted(request), request.roundness());
            if (limit.score().equals("inertia") && rounding != null && rounding > 0) {
                throw new BadInputException(
                        "No plan can be held to the limit on inertia while its centers are chosen by"
                                + " rounded distances. Remove the limit, or roundDistanceTo.");
            }
        }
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

    /** A limit's least whole value; 0 where it has none. */
    static int least(ScoreLimit limit) {
        return limit.min() == null ? 0 : (int) Math.ceil(limit.min() - ScoreLimit.ROUNDING);
    }

    /** The map as scores see it: its people are those that the plan balances. */
    static Dataset counted(Request<DistrictParameters> request) {
        Dataset map = request.dataset();
        String population = request.parameters().population();
        return population == null ? map : map.withColumns(map.vertices().columns(), population);
    }

    /** Each incumbent's unit. */
    static int[] homes(DistrictParameters wanted, Dataset map) {
        return wanted.incumbents().stream()
                .mapToInt(id -> map.require(id, "home of an incumbent"))
                .toArray();
    }
}
