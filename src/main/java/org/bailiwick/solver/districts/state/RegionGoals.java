package org.bailiwick.solver.districts.state;

import java.util.List;
import org.bailiwick.solver.districts.goals.PlanLimit;

/**
 * What the districts of a region must achieve, given what those outside it do.
 *
 * @param mostParts the most parts of first-level groups in all districts together
 * @param incumbents the tally that counts incumbents, or NONE
 * @param others limits on the whole map, which no other region has
 */
public record RegionGoals(
        int mostParts, boolean countsEmptyParts, List<Quota> quotas, int incumbents, List<PlanLimit> others) {
    public static final int UNCAPPED = Integer.MAX_VALUE;

    public boolean isCapped() {
        return mostParts != UNCAPPED;
    }

    public boolean isEmpty() {
        return !isCapped() && quotas.isEmpty() && incumbents == RegionUnits.NONE && others.isEmpty();
    }

    /** Without the limits that only the whole map's own units can be tested on. */
    public RegionGoals local() {
        return new RegionGoals(mostParts, countsEmptyParts, quotas, incumbents, List.of());
    }
}
