package org.bailiwick.problem.centers;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.problem.Checks;
import org.bailiwick.problem.DistanceParameter;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.centers.ExtensiveFacility;
import org.bailiwick.solver.centers.Solution;
import org.jspecify.annotations.Nullable;

/** A path- or subtree-shaped facility on a tree. */
public final class ExtensiveFacilityProblem implements Problem<ExtensiveFacilityProblem.Parameters> {
    /** Whether the facility may branch. */
    public enum Shape {
        PATH,
        SUBTREE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Parameters(
            @Param(
                    kind = ParameterKind.NUMBER,
                    label = "Longest facility",
                    help =
                            "Its greatest total length: in metres on maps and road lines, and in the file's own unit where it gives edge lengths.")
            double maxLength,

            @Param(
                    kind = ParameterKind.CHOICE,
                    label = "Shape",
                    help = "A path is one line; a subtree may branch.",
                    byDefault = "path")
            Shape shape,

            @Param(kind = ParameterKind.BOOLEAN, label = "End at vertices", help = "Use whole edges only.")
            boolean discrete,

            @Param(kind = ParameterKind.PER_VERTEX, label = "Weight", help = Help.WEIGHT) @Nullable
            PerVertex weight,

            @Param(kind = ParameterKind.BOOLEAN, label = "Use the minimum spanning tree", help = Help.SPANNING_TREE)
            boolean spanningTree,

            @Param(kind = ParameterKind.CHOICE, label = "Distance", help = Help.EDGE_DISTANCE, advanced = true)
            @Nullable
            Distance distance,

            @Param(
                    kind = ParameterKind.PER_VERTEX,
                    label = "Existing sites column",
                    help = Help.EXISTING,
                    advanced = true)
            @Nullable
            PerVertex existing,

            @Param(kind = ParameterKind.VERTICES, label = "Existing sites", help = Help.EXISTING_AT, advanced = true)
            List<String> existingAt)
            implements DistanceParameter {
        public Parameters {
            if (maxLength < 0) {
                throw new BadInputException("The facility's length must not be negative.");
            }
        }
    }

    @Override
    public Description description() {
        return new Description(
                "extensive-facility",
                "Extensive facility",
                "Where should a line of limited length run so that the farthest place is nearest?",
                "Lays one path or subtree in a tree network so that the worst-served vertex is as near to it, or to an"
                        + " existing site, as it can be.",
                "facility",
                Set.of(Dataset.Kind.MAP, Dataset.Kind.NETWORK),
                false);
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public void validate(Request<Parameters> request) {
        tree(request);
        weights(request);
        existing(request);
    }

    @Override
    public Result solve(Request<Parameters> request, Budget budget) {
        Parameters given = request.parameters();
        Dataset dataset = request.dataset();
        TreeInput tree = tree(request);
        double[] weights = weights(request);
        ExtensiveFacility.Limits limits =
                new ExtensiveFacility.Limits(given.maxLength(), given.shape() == Shape.PATH, given.discrete());
        Solution<ExtensiveFacility.Facility> solution =
                new ExtensiveFacility(tree.network(), weights, existing(request), limits).solve(budget);
        ExtensiveFacility.Facility facility = solution.plan();
        String unit = Answers.weightedUnit(tree.distances(), weights);
        Result.Builder result = Answers.of(solution, "Radius (" + unit + ")")
                .spans(facility.spans())
                .sites(facility.point())
                .addMeasures(List.of(Answers.distances(facility.distances(), tree.distances())));
        if (solution.value() > 0) {
            result.addFindings(List.of(
                    Answers.worstServed(dataset, new Site.AtVertex(facility.worstServed()), solution.value(), unit)));
        }
        return tree.onDataset(result.build());
    }

    @Override
    public List<String> check(Request<Parameters> request, Result result) {
        TreeInput tree = tree(request);
        return tree.onTree(result)
                .map(onTree -> new FacilityCheck(tree, onTree)
                        .faults(
                                new Checks(request.dataset(), result),
                                request.parameters(),
                                weights(request),
                                existing(request)))
                .orElse(List.of("the facility leaves the tree"));
    }

    private static TreeInput tree(Request<Parameters> request) {
        return TreeInput.of(
                request.dataset(), request.parameters(), request.parameters().spanningTree());
    }

    private static double[] weights(Request<Parameters> request) {
        return VertexValues.amounts(request.parameters().weight(), "weight", request.dataset(), 1);
    }

    private static int[] existing(Request<Parameters> request) {
        Parameters given = request.parameters();
        return VertexValues.marked(VertexValues.existing(given.existing(), given.existingAt(), request.dataset()));
    }
}
