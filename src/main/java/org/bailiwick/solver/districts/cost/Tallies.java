package org.bailiwick.solver.districts.cost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.state.Quota;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionGoals;
import org.bailiwick.solver.districts.state.RegionUnits;

/**
 * What the goals read of one district.
 *
 * @param parts the first-level groups that it has a part of, where splits are capped or minimized
 * @param sums its total of each of the units' tallies
 */
public record Tallies(int parts, double[] sums) {

    static Tallies of(Region region, int[] members) {
        return new Tallies(
                region.criteria().countsParts() ? region.partsAmong(members) : 0,
                Arrays.stream(region.units().tallies())
                        .mapToDouble(tally ->
                                IntStream.of(members).mapToDouble(v -> tally[v]).sum())
                        .toArray());
    }

    /**
     * 0 when the districts meet the goals that tallies decide. Each split, incumbent or district too many or too few adds
     * 1, and a missing district also its distance, so that progress shows before the count changes.
     */
    static double shortfall(RegionGoals goals, Tallies[] districts) {
        double shortfall = Math.max(0, (long) parts(districts) - goals.mostParts());
        for (int d = 0; goals.incumbents() != RegionUnits.NONE && d < districts.length; d++) {
            shortfall += Math.max(0, districts[d].sums[goals.incumbents()] - 1);
        }
        for (Quota quota : goals.quotas()) {
            int missing = Math.max(0, quota.districts() - qualifying(quota, districts));
            shortfall += missing
                    + Arrays.stream(districts)
                            .filter(district -> missing > 0 && !quota.isMetBy(district.sums))
                            .mapToDouble(district -> Math.max(0, Math.min(1, quota.distance(district.sums))))
                            .sorted()
                            .limit(Math.min(1, missing))
                            .sum();
        }
        return shortfall;
    }

    /** What is left of the goals for the other districts. */
    static RegionGoals remainder(RegionGoals goals, Tallies[] outside) {
        return new RegionGoals(
                goals.isCapped() ? goals.mostParts() - parts(outside) : RegionGoals.UNCAPPED,
                goals.countsEmptyParts(),
                goals.quotas().stream()
                        .map(quota ->
                                new Quota(quota.goal(), quota.tally(), quota.districts() - qualifying(quota, outside)))
                        .filter(quota -> quota.districts() > 0)
                        .toList(),
                goals.incumbents(),
                List.of());
    }

    static int parts(Tallies[] districts) {
        return Arrays.stream(districts).mapToInt(Tallies::parts).sum();
    }

    private static int qualifying(Quota quota, Tallies[] districts) {
        return (int) Arrays.stream(districts)
                .filter(district -> quota.isMetBy(district.sums))
                .count();
    }
}
