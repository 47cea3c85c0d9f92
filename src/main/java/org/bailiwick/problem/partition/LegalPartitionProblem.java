package org.bailiwick.problem.partition;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Center;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.model.Words;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.partition.LegalPartition;
import org.bailiwick.solver.partition.Partition;
import org.bailiwick.solver.partition.PartitionInput;

/** The catalogue entry for the minimum cost legal partition: connected territories around given centers. */
public final class LegalPartitionProblem implements Problem<LegalPartitionParameters> {
    @Override
    public Description description() {
        return new Description(
                "legal-partition",
                "Legal partition",
                "Which center should serve each place, so that every territory is in one piece?",
                "Gives every place to one of your centers, in connected territories, at the least total cost. Costs come"
                        + " from a table or from distances, and each territory's population or cost can be limited.",
                "territory",
                Set.of(Dataset.Kind.MAP, Dataset.Kind.NETWORK),
                false);
    }

    @Override
    public Class<LegalPartitionParameters> parameterType() {
        return LegalPartitionParameters.class;
    }

    @Override
    public void validate(Request<LegalPartitionParameters> request) {
        List<Center> centers = request.parameters().centers();
        if (centers.isEmpty()) {
            throw new BadInputException("A legal partition needs centers. Give at least one.");
        }
        for (Center center : centers) {
            if (min(center) > max(center)) {
                throw new BadInputException(
                        "The center \"" + center.vertex() + "\" has a min of " + Words.number(min(center))
                                + ", above its max of " + Words.number(max(center)) + ". Correct one.");
            }
        }
        CostModel.of(request);
        limitedPopulations(request);
    }

    static double min(Center center) {
        return Objects.requireNonNullElse(center.min(), Double.NEGATIVE_INFINITY);
    }

    static double max(Center center) {
        return Objects.requireNonNullElse(center.max(), Double.POSITIVE_INFINITY);
    }

    /** The populations if some bound applies to them, and otherwise zeros: the dataset then need not have any. */
    static double[] limitedPopulations(Request<LegalPartitionParameters> request) {
        LegalPartitionParameters parameters = request.parameters();
        boolean limited = parameters.boundOn() == PartitionInput.BoundOn.POPULATION
                && parameters.centers().stream().anyMatch(center -> center.min() != null || center.max() != null);
        return limited
                ? request.dataset().populations(parameters.population())
                : new double[request.dataset().size()];
    }

    @Override
    public Result solve(Request<LegalPartitionParameters> request, Budget budget) {
        Dataset dataset = request.dataset();
        List<Center> wanted = request.parameters().centers();
        GivenCenters centers = GivenCenters.in(dataset, wanted);
        CostModel costs = CostModel.of(request);
        PartitionInput input = new PartitionInput(
                dataset.graph(),
                centers.vertices(),
                costs.costs(),
                request.parameters().boundOn(),
                limitedPopulations(request),
                wanted.stream().mapToDouble(LegalPartitionProblem::min).toArray(),
                wanted.stream().mapToDouble(LegalPartitionProblem::max).toArray());
        Partition partition = LegalPartition.solve(input, budget);
        Partition.Obstacle obstacle = partition.obstacle();
        Result.Builder result;
        if (obstacle != null) {
            String reason = reason(obstacle, input, dataset);
            result = Result.infeasible(reason)
                    .addFindings(List.of(Finding.about("obstacle", reason, obstacle.vertices())));
            certificate(obstacle).ifPresent(result::certificate);
        } else if (partition.status().hasPlan()) {
            result = plan(partition, input, centers, costs.label());
        } else {
            result = Result.unknown("No partition was found in time. Allow more time"
                            + (input.hasBounds() ? ", or widen the centers' limits." : "."))
                    .bound(partition.bound());
        }
        return result.method(partition.method()).steps(partition.steps()).build();
    }

    private static Result.Builder plan(Partition partition, PartitionInput input, GivenCenters centers, String label) {
        int[] parts = partition.parts();
        int[][] members = Groups.of(parts, centers.vertices().length);
        double[] byVertex = IntStream.range(0, parts.length)
                .mapToDouble(vertex -> input.cost(vertex, parts[vertex]))
                .toArray();
        double[] byTerritory = Arrays.stream(members)
                .mapToDouble(some -> Arrays.stream(some)
                        .mapToDouble(vertex -> byVertex[vertex])
                        .sum())
                .toArray();
        Result.Builder result = partition.status() == Status.OPTIMAL
                ? Result.optimal(partition.cost(), label)
                : Result.feasible(partition.cost(), label).bound(partition.bound());
        return result.territories(IntStream.range(0, members.length)
                        .mapToObj(part ->
                                new Territory(centers.names().get(part), centers.vertices()[part], members[part]))
                        .toList())
                .addMeasures(List.of(
                        new Measure("cost", "Cost", Measure.Scope.TERRITORY, Quantity.NUMBER, byTerritory),
                        new Measure("serviceCost", "Service cost", Measure.Scope.VERTEX, Quantity.NUMBER, byVertex)));
    }

    private static Optional<Certificate> certificate(Partition.Obstacle obstacle) {
        return switch (obstacle.cause()) {
            case NO_CENTER, OUT_OF_REACH -> Optional.of(new Certificate.Unreachable(obstacle.vertices()));
            case OVERSIZED -> Optional.of(new Certificate.Oversized(obstacle.vertices()));
            case TOO_FEW_PEOPLE, TOO_MANY_PEOPLE -> Optional.of(new Certificate.Totals());
            case NO_COMBINATION -> Optional.empty();
        };
    }

    private static String reason(Partition.Obstacle obstacle, PartitionInput input, Dataset dataset) {
        String places = dataset.labels(obstacle.vertices());
        String population = "The population is "
                + Words.number(Arrays.stream(input.populations()).sum());
        return switch (obstacle.cause()) {
            case NO_CENTER ->
                "No center is connected to " + places + ". Add a center there, or an edge that leads there.";
            case OUT_OF_REACH ->
                "Every way to " + places + " passes another center, or a place that has no cost for the serving center."
                        + " Add the missing costs, or a center.";
            case OVERSIZED ->
                "The population of " + places
                        + " alone exceeds the max of any center that could serve it. Raise the max.";
            case TOO_FEW_PEOPLE -> population + ", less than the centers' min values add up to. Lower them.";
            case TOO_MANY_PEOPLE -> population + ", more than the centers' max values add up to. Raise them.";
            case NO_COMBINATION ->
                input.hasBounds()
                        ? "No connected territories keep every center's " + input.boundOn()
                                + " within its limits. Widen them."
                        : "No connected territories use only the pairs of place and center that have a cost. Add costs.";
        };
    }

    @Override
    public List<String> check(Request<LegalPartitionParameters> request, Result result) {
        return PartitionCheck.faults(request, result);
    }

    @Override
    public List<Verdict> judge(Request<LegalPartitionParameters> request, List<Bridge> bridges, Budget budget) {
        validate(request);
        return PartitionRules.judge(request);
    }

    @Override
    public List<String> ruleParameters() {
        return PartitionRules.PARAMETERS;
    }

    @Override
    public boolean confirms(Request<LegalPartitionParameters> request, Result result, Certificate certificate) {
        return result.status() == Status.INFEASIBLE && new ObstacleCheck(request).confirms(certificate);
    }
}
