package org.bailiwick.problem.centers;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Status;
import org.bailiwick.problem.Checks;
import org.bailiwick.problem.DistanceParameter;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.PlainDijkstra;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.centers.ConstrainedCovering;
import org.bailiwick.solver.centers.Network;
import org.bailiwick.solver.centers.Solution;
import org.jspecify.annotations.Nullable;

/** Covering in which a facility does not cover its own vertex. */
public final class ConstrainedCoveringProblem implements Problem<ConstrainedCoveringProblem.Parameters> {
    public record Parameters(
            @Param(
                    kind = ParameterKind.PER_VERTEX,
                    label = "Radius",
                    help =
                            "How far a facility reaches: one number, or a column with each place's own. In metres on maps and road lines, and in the file's own unit where it gives edge lengths.")
            @Nullable
            PerVertex radius,

            @Param(kind = ParameterKind.PER_VERTEX, label = "Opening cost", help = Help.COST) @Nullable
            PerVertex cost,

            @Param(kind = ParameterKind.CHOICE, label = "Distance", help = Help.EDGE_DISTANCE, advanced = true)
            @Nullable
            Distance distance)
            implements DistanceParameter {}

    @Override
    public Description description() {
        return new Description(
                "constrained-covering",
                "Constrained covering",
                "Where should stations go so that every place, and every station, is in reach of another station?",
                "Opens the cheapest facilities at vertices so that every vertex is within the radius of a facility"
                        + " elsewhere. A facility never covers its own place.",
                "service area",
                Set.of(Dataset.Kind.MAP, Dataset.Kind.NETWORK),
                false);
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public void validate(Request<Parameters> request) {
        radii(request);
        costs(request);
        lengths(request);
    }

    @Override
    public Result solve(Request<Parameters> request, Budget budget) {
        Dataset dataset = request.dataset();
        Network network = new Network(dataset.graph(), lengths(request));
        ConstrainedCovering covering = new ConstrainedCovering(network, radii(request), costs(request));
        if (covering.unreachable().length > 0) {
            return Answers.infeasible(
                            dataset,
                            Answers.atVertices(covering.unreachable()),
                            "No facility at another place reaches %s. Widen the radii nearby.")
                    .certificate(new Certificate.Unreachable(new int[] {covering.unreachable()[0]}))
                    .build();
        }
        Solution<List<Site>> solution = covering.solve(budget);
        return Answers.of(solution, "Cost of facilities")
                .sites(solution.plan())
                .territories(Answers.territories(dataset, solution.plan(), network.nearest(solution.plan())))
                .build();
    }

    @Override
    public List<String> check(Request<Parameters> request, Result result) {
        Dataset dataset = request.dataset();
        double[] costs = costs(request);
        int[] facilities = result.sites().stream()
                .filter(Site.AtVertex.class::isInstance)
                .mapToInt(site -> ((Site.AtVertex) site).vertex())
                .toArray();
        double[] radii = DoubleStream.of(radii(request))
                .map(radius -> radius * (1 + 1e-7))
                .toArray();
        int[] uncovered = MutualCoverCheck.uncovered(dataset.graph(), lengths(request), radii, facilities);
        return new Checks(dataset, result)
                .centersInside()
                .require(facilities.length == result.sites().size(), "a facility is not at a vertex")
                .require(uncovered.length == 0, "not covered: " + dataset.labels(uncovered))
                .minimizes(IntStream.of(facilities).mapToDouble(v -> costs[v]).sum(), 0)
                .faults();
    }

    @Override
    public boolean confirms(Request<Parameters> request, Result result, Certificate certificate) {
        return result.status() == Status.INFEASIBLE
                && certificate instanceof Certificate.Unreachable lost
                && lost.vertices().length > 0
                && IntStream.of(lost.vertices()).allMatch(vertex -> noOtherReaches(request, vertex));
    }

    private static boolean noOtherReaches(Request<Parameters> request, int vertex) {
        double[] distances = PlainDijkstra.distances(request.dataset().graph(), lengths(request), vertex);
        double[] radii = radii(request);
        return IntStream.range(0, radii.length).allMatch(other -> other == vertex || distances[other] > radii[other]);
    }

    private static double[] radii(Request<Parameters> request) {
        return VertexValues.amounts(request.parameters().radius(), "radius", request.dataset(), Double.NaN);
    }

    private static double[] costs(Request<Parameters> request) {
        return VertexValues.amounts(request.parameters().cost(), "cost", request.dataset(), 1);
    }

    private static double[] lengths(Request<Parameters> request) {
        return TreeInput.alongEdges(request.parameters(), request.dataset()).lengths();
    }
}
