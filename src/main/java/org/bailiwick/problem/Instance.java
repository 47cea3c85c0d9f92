package org.bailiwick.problem;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bailiwick.model.Alternative;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Report;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;

/** A problem with a valid request: the only way to a solver, so that no plan escapes its checker. */
public final class Instance<P extends Record> {
    private static final String NOT_REPEATABLE =
            "The search was stopped in the middle of a step, so no number of steps repeats this plan, and another run may end differently.";
    private static final String OUR_FAULT = " This is a fault of Bailiwick: please report it with the input.";

    private final Problem<P> problem;
    private final Request<P> request;

    public Instance(Problem<P> problem, Request<P> request) {
        problem.validate(request);
        this.problem = problem;
        this.request = request;
    }

    public static <P extends Record> Instance<P> of(
            Problem<P> problem, Dataset dataset, JsonNode parameters, List<Territory> plan) {
        return new Instance<>(
                problem, new Request<>(dataset, ParameterBinder.bind(problem.parameterType(), parameters), plan));
    }

    /**
     * Solves and checks. A plan that fails its check is a fault of this program, and is never returned. A certificate
     * that fails takes the proof with it, and an alternative that fails is left out.
     */
    public Result solve(Budget budget) {
        Result solved = problem.solve(request, budget);
        Result result = withCaveats(solved, budget)
                .territories(uniquelyNamed(solved.territories()))
                .build();
        List<String> faults = result.status().hasPlan() ? problem.check(request, result) : List.of();
        if (!faults.isEmpty()) {
            throw new IllegalStateException("The checker rejected the solver's plan: " + Words.list(faults));
        }
        boolean holds = result.certificate()
                .map(certificate -> problem.confirms(request, result, certificate))
                .orElse(true);
        return withCheckedAlternatives(holds ? result : withoutProof(result));
    }

    private Result withCheckedAlternatives(Result result) {
        Result.Builder checked = result.toBuilder();
        List<Alternative> passed = new ArrayList<>();
        for (Alternative other : result.alternatives()) {
            Result plan = Result.feasible(other.objective(), result.objectiveLabel())
                    .territories(uniquelyNamed(other.territories()))
                    .bridges(result.bridges())
                    .build();
            List<String> faults =
                    result.status().hasPlan() ? problem.check(request, plan) : problem.checkNearest(request, plan);
            if (faults.isEmpty()) {
                passed.add(new Alternative(other.objective(), other.summary(), plan.territories()));
            } else {
                String text = "Another plan failed its check and is left out (" + Words.list(faults) + ")." + OUR_FAULT;
                checked.addFindings(List.of(Finding.about("failed-check", text)));
            }
        }
        return checked.alternatives(passed).build();
    }

    /** Says what kept the search from a proof or a plan, and when no number of steps repeats it. */
    private static Result.Builder withCaveats(Result result, Budget budget) {
        Result.Builder told = result.toBuilder();
        List<String> caveats = budget.caveats();
        if (result.status() == Status.UNKNOWN && !caveats.isEmpty()) {
            told.reason(String.join(" ", caveats) + " " + result.reason());
        }
        if (result.status() == Status.FEASIBLE) {
            told.addFindings(caveats.stream()
                    .map(text -> Finding.about("no-proof", text))
                    .toList());
            if (result.steps() == 0 && budget.wasCutShort()) {
                told.addFindings(List.of(Finding.about("not-repeatable", NOT_REPEATABLE)));
            }
        }
        return told;
    }

    private static Result withoutProof(Result result) {
        if (result.status().hasPlan()) {
            String text = "The plan is valid, but the proof that it is the best failed its check." + OUR_FAULT;
            return result.toBuilder()
                    .unproven()
                    .addFindings(List.of(Finding.about("no-proof", text)))
                    .build();
        }
        return Result.unknown("No plan was found, and the proof that none exists failed its check." + OUR_FAULT)
                .steps(result.steps())
                .build();
    }

    /** The limits that the request sets, in sentences, where its parameters do not state them outright. */
    public List<String> limits() {
        return problem.limits(request);
    }

    /** Whether a larger objective is the better one. */
    public boolean maximizes() {
        return problem.maximizes(request.parameters());
    }

    public Analysis<P> analysis(String name) {
        List<String> known = problem.analyses().stream().map(Analysis::name).toList();
        return problem.analyses().stream()
                .filter(analysis -> analysis.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "The problem " + problem.description().name() + " has no analysis \"" + name + "\"."
                                + (known.isEmpty() ? "" : " Choose from " + Words.list(known) + ".")));
    }

    public Report analyze(String name, Budget budget) {
        Analysis<P> analysis = analysis(name);
        if (analysis.needsPlan() && request.plan().isEmpty()) {
            throw new BadInputException("The analysis \"" + name + "\" examines a plan. Give it one.");
        }
        return analysis.answer().apply(request, budget);
    }

    /** Territories take their centers' names, and two places may have one name. */
    private static List<Territory> uniquelyNamed(List<Territory> territories) {
        Set<String> taken = new HashSet<>();
        List<Territory> named = new ArrayList<>();
        for (Territory territory : territories) {
            String name = territory.name();
            for (int suffix = named.size() + 1; !taken.add(name); suffix++) {
                name = territory.name() + " (" + suffix + ")";
            }
            named.add(territory.named(name));
        }
        return named;
    }
}
