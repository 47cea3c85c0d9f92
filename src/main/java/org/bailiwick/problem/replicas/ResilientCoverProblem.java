package org.bailiwick.problem.replicas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Result;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.replicas.resilient.Hosts;
import org.bailiwick.solver.replicas.resilient.ResilientCover;
import org.bailiwick.solver.replicas.resilient.Shortage;

/** Replicas that serve every computer through any one failure. */
@Internal
public final class ResilientCoverProblem extends SurvivalProblem<ResilientParameters> {
    @Override
    public Description description() {
        return new Description(
                "resilient-cover",
                "Resilient cover",
                "Where should copies of a file go, so that everyone is served through any one failure?",
                "Places the fewest or cheapest replicas with which every computer keeps its bandwidth when a link, a host, a site or a duct fails. "
                        + ReplicaProblem.READS_ALONE,
                "replica",
                Set.of(Dataset.Kind.NETWORK),
                false);
    }

    @Override
    public Class<ResilientParameters> parameterType() {
        return ResilientParameters.class;
    }

    @Override
    public List<String> ruleParameters() {
        return Stream.concat(SurvivalRules.PARAMETERS.stream(), Stream.of("combined", "maxDistance", "distance"))
                .toList();
    }

    @Override
    FailureInput input(Request<ResilientParameters> request) {
        return FailureInput.of(request.dataset(), request.parameters());
    }

    @Override
    Result search(FailureInput input, Budget budget) {
        SurvivalText text = new SurvivalText(input);
        ResilientCover cover = new ResilientCover(input.task(), budget);
        Optional<Shortage> hopeless = cover.begin();
        if (hopeless.isPresent()) {
            return text.impossible(hopeless.get());
        }
        setAsideForCheck(budget);
        Hosts placement = cover.improve(SHARE_FOR_SEARCH);
        List<Finding> findings = new ArrayList<>(List.of(Finding.about("model", ReplicaProblem.READS_ALONE)));
        int[] hosts = placement.chosen().stream().toArray();
        for (int replica = 0; replica < hosts.length && budget.secondsLeft() > 0; replica++) {
            int index = replica;
            cover.without(hosts[replica])
                    .ifPresent(shortage ->
                            findings.add(text.finding("necessary", index, "Without this replica, ", shortage, "")));
        }
        return SurvivalResult.of(input, placement)
                .method("a set cover of the shortages that failures cause")
                .addFindings(findings)
                .build();
    }
}
