package org.bailiwick.problem.centers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Words;
import org.bailiwick.problem.Analysis;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.centers.Model;
import org.bailiwick.solver.centers.PCenter;
import org.bailiwick.solver.centers.Service;
import org.bailiwick.solver.centers.Siting;
import org.bailiwick.solver.centers.Solution;
import org.jspecify.annotations.Nullable;

/** The p-center problem, in all four models. */
public final class PCenterProblem implements Problem<PCenterProblem.Parameters> {
    public record Parameters(
            @Param(
                    kind = ParameterKind.INTEGER,
                    label = "Number of new sites",
                    help = "The most sites to open.",
                    flag = "--count")
            int p,

            Model model,
            @Nullable Distance distance,
            @Nullable PerVertex weight,
            @Nullable PerVertex existing,
            List<String> existingAt,
            @Nullable PerVertex forbidden,
            @Nullable PerVertex candidate)
            implements SitingParameters {
        public Parameters {
            if (p < 0 || p > SitingInput.MOST_SITES) {
                throw new BadInputException("The number of sites must be from 0 to 1,000,000, not " + p + ".");
            }
        }
    }

    @Override
    public Description description() {
        return new Description(
                "p-center",
                "p-center",
                "Where should the stations go so that the farthest place is nearest?",
                "Places a given number of new sites so that the worst-served place is as near to one as it can be."
                        + " Every place goes to its nearest site, and sites have no capacity.",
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
        input(request);
    }

    @Override
    public Result solve(Request<Parameters> request, Budget budget) {
        SitingInput input = input(request);
        Siting siting = input.siting();
        Service fullest = Service.fullest(siting);
        if (Double.isInfinite(fullest.radius())) {
            List<Service.Demand> unreachable = fullest.beyond(Double.MAX_VALUE);
            return Answers.infeasible(
                            request.dataset(),
                            Answers.placesOf(unreachable),
                            "No place where a site is or may be has a way to %s. Allow a site there.")
                    .certificate(Witnesses.outOfReach(unreachable))
                    .build();
        }
        int[] parts = PCenter.unservedParts(siting);
        int count = request.parameters().p();
        if (parts.length > count) {
            return tooFew(input, parts, count);
        }
        Solution<Service> solution = new PCenter(siting, fullest, count, budget).solve();
        Result plan = Answers.ofService(input, solution, "Radius (" + input.unit() + ")");
        return Witnesses.ofLeastRadius(plan, input, count);
    }

    private static Result tooFew(SitingInput input, int[] parts, int count) {
        List<Suggestion> suggestions = new ArrayList<>();
        suggestions.add(new Suggestion("Open " + Words.count(parts.length, "site"), "p", String.valueOf(parts.length)));
        if (count > 0
                && input.model() == Model.V_V
                && input.dataset().footprints().hasPositions()) {
            suggestions.add(new Suggestion("Measure in straight lines", "distance", Distance.STRAIGHT.toString()));
        }
        String reason = "It takes at least " + Words.count(parts.length, "new site") + ", not " + count
                + ": one for each connected part without a site, which are those of %s.";
        return Answers.infeasible(input.dataset(), Answers.atVertices(parts), reason)
                .certificate(new Certificate.Packing(parts))
                .addSuggestions(suggestions)
                .build();
    }

    @Override
    public List<String> check(Request<Parameters> request, Result result) {
        SitingInput input = input(request);
        double radius = SitingCheck.radius(input, result);
        return SitingCheck.places(input, result)
                .require(result.sites().size() <= request.parameters().p(), "there are too many sites")
                .require(Double.isFinite(radius), "some demand has no way to a site")
                .minimizes(radius)
                .faults();
    }

    @Override
    public boolean confirms(Request<Parameters> request, Result result, Certificate certificate) {
        if (result.status() == Status.INFEASIBLE) {
            ReachCheck check = new ReachCheck(input(request), Double.POSITIVE_INFINITY);
            return check.isUnreachable(certificate)
                    || check.sitesNeeded(certificate) > request.parameters().p();
        }
        double slightlyLess = result.objective().orElse(0) * (1 - Witnesses.RADIUS_PRECISION);
        return result.status() == Status.OPTIMAL
                && new ReachCheck(input(request), slightlyLess).sitesNeeded(certificate)
                        > request.parameters().p();
    }

    @Override
    public List<Analysis<Parameters>> analyses() {
        return List.of(new Analysis<>(
                "curve",
                RadiusCurve.QUESTION,
                false,
                (request, budget) ->
                        RadiusCurve.around(input(request), request.parameters().p(), budget)));
    }

    private static SitingInput input(Request<Parameters> request) {
        return SitingInput.of(request.dataset(), request.parameters());
    }
}
