package org.bailiwick.problem;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;

/** Judges any plan, solved, painted or imported, by the rules that a problem's parameters set. */
@Internal
public final class Judge {
    private Judge() {}

    /**
     * Parameters that make no sense raise {@link BadInputException}.
     *
     * @param bridges those that the plan has already
     */
    public static <P extends Record> List<Verdict> verdicts(
            Problem<P> problem,
            Dataset dataset,
            JsonNode parameters,
            List<Territory> plan,
            List<Bridge> bridges,
            Budget budget) {
        Request<P> request = new Request<>(dataset, ParameterBinder.bind(problem.parameterType(), parameters), plan);
        return problem.judge(request, problem.bridges(request, bridges), budget);
    }

    /** The bridges that count under these parameters. */
    public static <P extends Record> List<Bridge> bridges(
            Problem<P> problem, Dataset dataset, JsonNode parameters, List<Bridge> present) {
        return problem.bridges(
                new Request<>(dataset, ParameterBinder.bind(problem.parameterType(), parameters), List.of()), present);
    }
}
