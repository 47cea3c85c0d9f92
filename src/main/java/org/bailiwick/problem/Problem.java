package org.bailiwick.problem;

import java.util.List;
import java.util.Set;
import org.bailiwick.Internal;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Client;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Verdict;

/**
 * One entry of the catalogue. The command line, the API and the run form are all made from it.
 *
 * @param <P> the parameters: a record whose components carry {@link Param}
 */
public interface Problem<P extends Record> {
    /**
     * @param name the stable name, as in problem files and the API
     * @param title what the field calls it
     * @param question the user's own question, which names the problem in the run form
     * @param summary what is solved, and the limits of the model, in a sentence or two
     * @param territoryNoun what one territory of the answer is called, such as "district"
     * @param kinds the datasets that the run form offers it for
     * @param usesStart whether it can start from an existing plan
     */
    record Description(
            String name,
            String title,
            String question,
            String summary,
            String territoryNoun,
            Set<Dataset.Kind> kinds,
            boolean usesStart) {}

    Description description();

    Class<P> parameterType();

    /** Throws {@code BadInputException} for a request that makes no sense. It is quick: a run is refused before it is queued. */
    void validate(Request<P> request);

    /** Solves a valid request. An impossible one is a result, not an exception. */
    Result solve(Request<P> request, Budget budget);

    /** The faults of a plan, found by simple means that share no logic with the solver. Empty when it is right. */
    List<String> check(Request<P> request, Result result);

    /** The same for the plan that a result without one offers as its nearest, which may miss the request's goals. */
    @Internal
    default List<String> checkNearest(Request<P> request, Result nearest) {
        return check(request, nearest);
    }

    /** Whether its plans keep a request's limits on scores, and {@link #judge} reads them. */
    @Internal
    default boolean keepsLimits() {
        return false;
    }

    /** Whether its results may have alternatives. */
    @Internal
    default boolean offersAlternatives() {
        return false;
    }

    /**
     * Whether the certificate proves the result's status, judged from the request by means that share no logic with the
     * solver. A result with a plan has passed {@link #check} by then.
     */
    default boolean confirms(Request<P> request, Result result, Certificate certificate) {
        return false;
    }

    /** The limits that a valid request sets, in sentences, where its parameters do not state them outright. */
    default List<String> limits(Request<P> request) {
        return List.of();
    }

    /**
     * How the request's plan stands against each rule that its parameters set. The plan may be anybody's, and in any
     * state. Empty for a problem that judges only its own answers.
     *
     * @param bridges those that count, as {@link #bridges} gives them
     */
    @Internal
    default List<Verdict> judge(Request<P> request, List<Bridge> bridges, Budget budget) {
        return List.of();
    }

    /** How each computer is served by the request's plan, for those who deploy it. Empty for a problem without replicas. */
    @Internal
    default List<Client> clients(Request<P> request, Budget budget) {
        return List.of();
    }

    /** The names of the parameters that {@link #judge} reads. The others concern only a run. */
    default List<String> ruleParameters() {
        return List.of();
    }

    /** The bridges that count under a request, for a plan that has these already. */
    default List<Bridge> bridges(Request<P> request, List<Bridge> present) {
        return List.of();
    }

    /** Whether a larger objective is the better one. */
    default boolean maximizes(P parameters) {
        return false;
    }

    default List<Analysis<P>> analyses() {
        return List.of();
    }
}
