package org.bailiwick.score;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Territory;

/**
 * What a score needs of each unit, if it counts the districts in which a part is a certain share of a whole.
 *
 * @param part each unit's count of the group, or of the first party's votes
 * @param whole each unit's count of the base, or of both parties' votes
 */
public record ShareCount(double[] part, double[] whole, ShareBand band) {
    /** Empty for a limit on any other score. */
    public static Optional<ShareCount> of(ScoreLimit limit, Dataset dataset) {
        Score<?> score = ScoreCatalogue.named(limit.score()).score();
        Subject subject = limit.subject();
        if (subject instanceof GroupShare group) {
            return GroupScores.band(score, group.opportunity()).map(band -> group.count(dataset, band));
        }
        if (subject instanceof Election election && score.equals(ElectionScores.COMPETITIVE)) {
            return Optional.of(election.count(dataset, ShareBand.aroundHalf(election.band())));
        }
        return Optional.empty();
    }

    /** How many districts count. */
    public int districts(List<Territory> plan) {
        return (int) shares(plan, true).count();
    }

    /** The share of the district that comes nearest to counting, among those that do not. */
    public Optional<Double> nextShare(List<Territory> plan) {
        return shares(plan, false).findFirst();
    }

    /** The shares of the districts that count, or of those that do not; the nearest to changing sides first. */
    Stream<Double> shares(List<Territory> plan, boolean counting) {
        return plan.stream()
                .map(district -> PlanScores.total(part, district) / PlanScores.total(whole, district))
                .filter(share -> Double.isFinite(share) && band.contains(share) == counting)
                .sorted(Comparator.comparingDouble(band::margin));
    }
}
