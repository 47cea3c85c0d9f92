package org.bailiwick.server.plans;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * The scores of a whole plan. Null marks one that the dataset cannot give.
 *
 * @param brokenCount territories in more than one piece
 */
@Embeddable
public record Scores(
        int territoryCount,
        int unassignedCount,
        int brokenCount,
        int cutEdges,
        @Nullable Double idealPopulation,
        @Nullable Double maxDeviation,
        @Nullable Double spread,
        @Nullable Double meanPolsbyPopper,
        @Nullable Double meanReock,
        @Nullable Double meanConvexHull,
        @Nullable Double inertia,
        @Nullable Integer splitGroups) {}
