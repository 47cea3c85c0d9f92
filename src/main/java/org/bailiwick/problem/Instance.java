package org.bailiwick.problem;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Report;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;

/** A problem with a valid request: the only way to a solver, so that no plan escapes its checker. */
public final class Instance<P extends Record> {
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

    /** Solves and checks. A plan that fails its check is a fault of this program, and is never returned. */
    public Result solve(Budget budget) {
        Result result = problem.solve(request, budget);
        if (!result.status().hasPlan()) {
            return result;
        }
        List<String> faults = problem.check(request, result);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("The checker rejected the solver's plan: " + Words.list(faults));
        }
        return result.toBuilder()
                .territories(uniquelyNamed(result.territories()))
                .build();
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
