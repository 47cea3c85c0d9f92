package org.bailiwick.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The scores of a plan that need no geometry beyond footprints. Null marks a score that the dataset cannot give.
 *
 * @param unassigned the vertices in no territory
 * @param cutEdges edges whose ends are assigned and share no territory; bridges do not count
 * @param maxDeviation the largest deviation of a territory, without its sign
 * @param spread the largest population minus the smallest
 * @param inertia people × km² to each territory's center, or to its best unit where it has no center
 * @param splitGroups how many groups, such as counties, lie in more than one territory
 */
public record PlanScores(
        List<TerritoryScores> territories,
        int[] unassigned,
        int cutEdges,
        @Nullable Double idealPopulation,
        @Nullable Double maxDeviation,
        @Nullable Double spread,
        @Nullable Double meanPolsbyPopper,
        @Nullable Double inertia,
        @Nullable Integer splitGroups) {

    /**
     * @param deviation from the ideal population, as a fraction of it
     * @param pieces connected pieces, counting bridges
     * @param area square metres
     * @param perimeter metres
     */
    public record TerritoryScores(
            String name,
            int memberCount,
            @Nullable Double population,
            @Nullable Double deviation,
            int pieces,
            int cutEdges,
            @Nullable Double area,
            @Nullable Double perimeter,
            @Nullable Double polsbyPopper,
            @Nullable Double inertia) {
        public boolean contiguous() {
            return pieces == 1;
        }
    }

    /**
     * Scores a plan in time linear in its memberships and their edges. Territories may overlap or be empty.
     *
     * @param population a column of people; null for the dataset's own, if it has one
     * @param group a column to count splits of; null for the {@linkplain #countyColumn county}, if there is one
     */
    public static PlanScores of(
            Dataset dataset,
            List<Territory> territories,
            List<Bridge> bridges,
            @Nullable String population,
            @Nullable String group) {
        double[] people =
                population == null && dataset.vertices().population() == null ? null : dataset.populations(population);
        Column groups = group == null ? countyColumn(dataset).orElse(null) : dataset.requireColumn(group, "group");
        return new PlanScorer(dataset, bridges, people).score(territories, groups);
    }

    /** The first column that, by its name, says which county a unit is in. */
    public static Optional<Column> countyColumn(Dataset dataset) {
        return dataset.vertices().columns().stream()
                .filter(column -> column.name().matches("(?i)county_?(fp|fips|id|code|name)?\\d{0,2}"))
                .findFirst();
    }

    /** The sum of a column over a territory. Missing values count for nothing. */
    public static double total(double[] values, Territory territory) {
        return Arrays.stream(territory.members())
                .mapToDouble(v -> values[v])
                .filter(value -> !Double.isNaN(value))
                .sum();
    }
}
