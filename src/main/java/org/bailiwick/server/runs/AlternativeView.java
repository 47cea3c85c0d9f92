package org.bailiwick.server.runs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Territory;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Styled;
import org.bailiwick.server.runs.AlternativeEntity.AlternativeSummary;
import org.jspecify.annotations.Nullable;

/**
 * Another plan from a run, as a version would show it.
 *
 * @param missesGoals whether it is the nearest plan of a run that found none that keeps every rule
 */
record AlternativeView(
        long run,
        @JsonUnwrapped AlternativeSummary alternative,
        boolean missesGoals,
        List<AlternativeTerritory> territories,
        List<Bridge> bridges,
        @Nullable Double maxDeviation,
        int cutEdges,
        @Nullable Double meanPolsbyPopper) {

    record AlternativeTerritory(
            int key, String name, String color, @Nullable Integer center, int[] members) {
        static AlternativeTerritory of(Styled styled) {
            Territory territory = styled.territory();
            Integer center = territory.center() == Territory.NO_CENTER ? null : territory.center();
            return new AlternativeTerritory(
                    styled.key(), territory.name(), styled.color(), center, territory.members());
        }
    }

    static AlternativeView of(RunEntity run, AlternativeEntity row, Content content, Dataset counted) {
        List<Bridge> bridges = content.features().bridges();
        PlanScores scores = PlanScores.of(counted, content.plain(), bridges, null, null);
        return new AlternativeView(
                run.id,
                row.summarized(),
                run.version == null,
                content.territories().stream().map(AlternativeTerritory::of).toList(),
                bridges,
                scores.maxDeviation(),
                scores.cutEdges(),
                scores.meanPolsbyPopper());
    }
}
