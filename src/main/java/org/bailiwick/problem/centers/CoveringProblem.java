package org.bailiwick.problem.centers;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Distances;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Status;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Words;
import org.bailiwick.problem.Analysis;
import org.bailiwick.problem.Checks;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.centers.Covering;
import org.bailiwick.solver.centers.Model;
import org.bailiwick.solver.centers.Service;
import org.bailiwick.solver.centers.Siting;
import org.bailiwick.solver.centers.cover.SearchStopped;
import org.jspecify.annotations.Nullable;

/** The covering problem, in all four models. */
public final class CoveringProblem implements Problem<CoveringProblem.Parameters> {
    public record Parameters(
            @Param(
                    kind = ParameterKind.NUMBER,
                    label = "Radius",
                    help =
                            "The farthest that a place may be from a site, times its weight: in metres on maps, points and road lines, and in the file's own unit where it gives edge lengths.")
            double radius,

            Model model,
            @Nullable Distance distance,
            @Nullable PerVertex weight,

            @Param(kind = ParameterKind.PER_VERTEX, label = "Opening cost", help = Help.COST) @Nullable
            PerVertex cost,

            @Nullable PerVertex existing,
            List<String> existingAt,
            @Nullable PerVertex forbidden,
            @Nullable PerVertex candidate)
            implements SitingParameters {
        public Parameters {
            if (radius < 0) {
                throw new BadInputException("The radius must not be negative.");
            }
        }
    }

    @Override
    public Description description() {
        return new Description(
                "covering",
                "Covering",
                "How few stations bring every place within a given distance?",
                "Opens the fewest or the cheapest new sites so that every place is within the radius of one. Every"
                        + " place goes to its nearest site, and sites have no capacity.",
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
        SitingInput input = input(request);
        double[] costs = costs(request);
        if (input.model().sitesOnEdges() && Arrays.stream(costs).anyMatch(cost -> cost != costs[0])) {
            throw new BadInputException(
                    "Opening costs belong to vertices, and the model " + input.model() + " puts sites on edges too."
                            + " Set the cost to 1, or choose V/V or V/A.",
                    new BadInputException.Question("cost", List.of("1")));
        }
        if (input.model() == Model.A_A && input.distances() instanceof Distances.AlongEdges edges) {
            double least = Arrays.stream(edges.lengths()).sum() / (2 * SitingInput.MOST_SITES);
            if (request.parameters().radius() < least) {
                throw new BadInputException("Covering every point of the edges within this radius would take over a"
                        + " million sites. Choose a radius above " + Words.number(least) + ".");
            }
        }
    }

    @Override
    public Result solve(Request<Parameters> request, Budget budget) {
        try {
            return cover(request, budget);
        } catch (SearchStopped stopped) {
            return Result.unknown("The run ended before it had a first cover. Allow more time, or widen the radius.")
                    .build();
        }
    }

    private static Result cover(Request<Parameters> request, Budget budget) {
        SitingInput input = input(request);
        Siting siting = input.siting(costs(request));
        Service fullest = Service.fullest(siting);
        Covering covering = new Covering(siting, request.parameters().radius());
        List<Service.Demand> unreachable = covering.unreachable(fullest);
        if (unreachable.isEmpty()) {
            boolean counted = Arrays.stream(siting.costs()).allMatch(cost -> cost == 1);
            Result plan = Answers.ofService(
                    input, covering.solve(fullest, budget), counted ? "New sites" : "Cost of new sites");
            boolean equalCosts = Arrays.stream(siting.costs()).allMatch(cost -> cost == siting.costs()[0]);
            return equalCosts
                    ? Witnesses.ofFewestSites(plan, input, request.parameters().radius())
                    : plan;
        }
        Result.Builder refusal = Answers.infeasible(
                        request.dataset(),
                        Answers.placesOf(unreachable),
                        "No place where a site is or may be lies within the radius of %s. Widen it, or allow more places.")
                .certificate(Witnesses.outOfReach(unreachable));
        if (Double.isFinite(fullest.radius())) {
            String least =
                    BigDecimal.valueOf(fullest.radius()).stripTrailingZeros().toPlainString();
            String text = "Use the least radius that can be met, " + Words.number(fullest.radius());
            refusal.addSuggestions(List.of(new Suggestion(text, "radius", least)));
        }
        return refusal.build();
    }

    @Override
    public List<String> check(Request<Parameters> request, Result result) {
        SitingInput input = input(request);
        double[] costs = costs(request);
        double reached = SitingCheck.radius(input, result);
        return SitingCheck.places(input, result)
                .require(
                        reached <= request.parameters().radius() * (1 + 1e-7),
                        "some demand is " + reached + " from a site")
                .minimizes(
                        result.sites().stream()
                                .mapToDouble(site -> site instanceof Site.AtVertex at ? costs[at.vertex()] : costs[0])
                                .sum(),
                        0)
                .faults();
    }

    @Override
    public boolean confirms(Request<Parameters> request, Result result, Certificate certificate) {
        ReachCheck check = new ReachCheck(input(request), request.parameters().radius());
        if (result.status() == Status.INFEASIBLE) {
            return check.isUnreachable(certificate);
        }
        double bound = check.sitesNeeded(certificate)
                * Arrays.stream(costs(request)).min().orElse(0);
        return result.status() == Status.OPTIMAL
                && Checks.proves(bound, result.objective().orElseThrow());
    }

    @Override
    public List<Analysis<Parameters>> analyses() {
        return List.of(new Analysis<>("curve", RadiusCurve.QUESTION, false, (request, budget) -> {
            int count = solve(request, budget.share(0.1)).sites().size();
            return RadiusCurve.around(input(request), count, budget);
        }));
    }

    private static SitingInput input(Request<Parameters> request) {
        return SitingInput.of(request.dataset(), request.parameters());
    }

    private static double[] costs(Request<Parameters> request) {
        return VertexValues.amounts(request.parameters().cost(), "cost", request.dataset(), 1);
    }
}
