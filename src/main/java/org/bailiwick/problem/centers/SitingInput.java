package org.bailiwick.problem.centers;

import java.util.Arrays;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Distances;
import org.bailiwick.problem.DistanceKind;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.solver.centers.Model;
import org.bailiwick.solver.centers.Siting;
import org.bailiwick.solver.centers.Space;

/** A request for p-center or covering, read and found valid. */
record SitingInput(
        Dataset dataset, Model model, Distances distances, double[] weights, boolean[] existing, boolean[] allowed) {
    /** More sites than this cannot be stored or drawn. Only sites and demand both on edges can come to as many. */
    static final int MOST_SITES = 1_000_000;

    static SitingInput of(Dataset dataset, SitingParameters given) {
        boolean[] forbidden = VertexValues.marks(given.forbidden(), "forbidden", dataset);
        boolean[] allowed = VertexValues.marks(given.candidate(), "candidate", dataset);
        boolean everywhere =
                given.candidate() == null && dataset.column("candidate").isEmpty();
        for (int v = 0; v < allowed.length; v++) {
            allowed[v] = (everywhere || allowed[v]) && !forbidden[v];
        }
        SitingInput input = new SitingInput(
                dataset,
                given.model(),
                distances(dataset, given),
                VertexValues.amounts(given.weight(), "weight", dataset, 1),
                VertexValues.existing(given.existing(), given.existingAt(), dataset),
                allowed);
        input.validate();
        return input;
    }

    private static Distances distances(Dataset dataset, SitingParameters given) {
        DistanceKind kind = given.distanceOr(DistanceKind.usualFor(dataset));
        if (kind == DistanceKind.STRAIGHT && given.model() != Model.V_V) {
            throw new BadInputException(
                    "The model " + given.model() + " puts sites or demand on edges, and straight distances use none."
                            + " Choose the model V/V.",
                    new BadInputException.Question("model", List.of("V/V")));
        }
        return kind.on(dataset);
    }

    private void validate() {
        if (model.demandOnEdges() && Arrays.stream(weights).anyMatch(weight -> weight != 1)) {
            throw new BadInputException(
                    "Weights belong to vertices, and the model " + model + " has demand all along the edges. Set the"
                            + " weight to 1, or choose V/V or A/V.",
                    new BadInputException.Question("weight", List.of("1")));
        }
    }

    /** The instance with every site costing 1. */
    Siting siting() {
        return siting(PerVertex.values(new PerVertex.Constant(1), "cost", dataset, 1));
    }

    Siting siting(double[] costs) {
        return new Siting(Space.of(distances), model, weights, existing, allowed, costs);
    }

    /** What a radius is counted in. */
    String unit() {
        return Answers.weightedUnit(distances, weights);
    }
}
