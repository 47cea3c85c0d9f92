package org.bailiwick.problem.partition;

import java.util.List;
import java.util.Locale;
import org.bailiwick.model.Center;
import org.bailiwick.model.ServiceCost;
import org.bailiwick.problem.DistanceKind;
import org.bailiwick.problem.DistanceParameter;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.solver.partition.PartitionInput;
import org.jspecify.annotations.Nullable;

/** What a user asks of {@link LegalPartitionProblem}. */
public record LegalPartitionParameters(
        @Param(
                kind = ParameterKind.CENTERS,
                label = "Centers",
                help = "One per territory. A center's min and max limit its territory.",
                required = true)
        List<Center> centers,

        @Param(
                kind = ParameterKind.COSTS,
                label = "Cost table",
                help =
                        "What it costs when a center serves a place. A center may not serve a place that has no row for it."
                                + " Without a table, the cost is the distance.")
        List<ServiceCost> costs,

        @Nullable Distance distance,

        @Param(
                kind = ParameterKind.BOOLEAN,
                label = "Weigh by population",
                help = "A place costs its population × distance², instead of its distance.")
        boolean inertia,

        @Param(
                kind = ParameterKind.CHOICE,
                label = "Limits apply to",
                help = "Whether a center's min and max limit its territory's population or its summed cost.",
                byDefault = "population",
                advanced = true)
        PartitionInput.BoundOn boundOn,

        @Param(
                kind = ParameterKind.NUMBER_COLUMN,
                label = "Population column",
                help = "The column that counts people, if not the dataset's own.",
                advanced = true)
        @Nullable
        String population)
        implements DistanceParameter {

    /** How the way from a center to a place is measured. */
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
