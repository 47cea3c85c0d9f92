package org.bailiwick.problem.territories;

import java.util.List;
import java.util.Locale;
import org.bailiwick.model.Center;
import org.bailiwick.model.ServiceCost;
import org.bailiwick.problem.DistanceKind;
import org.bailiwick.problem.DistanceParameter;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.jspecify.annotations.Nullable;

/** What a planner chooses for overlapping territories. */
public record TerritoriesParameters(
        @Param(
                kind = ParameterKind.CENTERS,
                label = "Centers",
                help = "The depots, clinics or teams. Each may have its own min and max number of places, and"
                        + " a weight that multiplies its distances.",
                required = true)
        List<Center> centers,

        @Param(
                kind = ParameterKind.INTEGER,
                label = "Fewest places per center",
                help = "The fewest places, its own included, for each center without a min.")
        @Nullable
        Integer minSize,

        @Param(
                kind = ParameterKind.INTEGER,
                label = "Most places per center",
                help = "The most places for each center without a max. Without either there is no limit.")
        @Nullable
        Integer maxSize,

        @Param(
                kind = ParameterKind.PER_VERTEX,
                label = "Fewest centers per place",
                help = "The fewest centers per place, as a number or a column: 2 means a first center and a"
                        + " backup. Without it,"
                        + " the column \"minCover\" is used, or else 1.")
        @Nullable
        PerVertex minCover,

        @Param(
                kind = ParameterKind.PER_VERTEX,
                label = "Most centers per place",
                help = "The most centers per place, as a number or a column. Without it, the column"
                        + " \"maxCover\" is used, or else the"
                        + " place's minimum, and at least 1.")
        @Nullable
        PerVertex maxCover,

        @Param(
                kind = ParameterKind.BOOLEAN,
                label = "Keep each territory connected",
                help = "Keep each territory in one piece: exact on small inputs, with a bound on large ones.")
        boolean connected,

        @Nullable Distance distance,

        @Param(
                kind = ParameterKind.PER_VERTEX,
                label = "Weight of a place",
                help = "A column, such as population, that multiplies a place's distances. Sizes stay counts"
                        + " of places. Without it, the column \"weight\" is used, or else 1.",
                advanced = true)
        @Nullable
        PerVertex weight,

        @Param(
                kind = ParameterKind.COSTS,
                label = "Table of costs",
                help = "Rows of vertex, center and cost, in place of distances. A pair without a row is not"
                        + " allowed, except a center with itself, which then costs 0.",
                advanced = true)
        List<ServiceCost> costs)
        implements DistanceParameter {

    /** How the distance from a center to a place is measured. */
    public enum Distance implements DistanceKind.Spelling {
        GRAPH,
        STRAIGHT,
        HOPS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
