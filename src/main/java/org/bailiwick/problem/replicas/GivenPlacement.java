package org.bailiwick.problem.replicas;

import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.replicas.Cover;

/**
 * The replicas that a what-if question is about: those of the plan, or else the existing ones.
 *
 * @param replicaOf each computer's index into {@code hosts}, or -1 where the plan does not say
 */
record GivenPlacement(ReplicaInput input, int[] hosts, int[] replicaOf) {
    static GivenPlacement of(Request<ReplicaParameters> request) {
        return of(ReplicaInput.of(request), request.plan());
    }

    static GivenPlacement of(ReplicaInput input, List<Territory> given) {
        List<Territory> plan = given.stream()
                .filter(territory -> territory.members().length > 0)
                .toList();
        List<String> hostless = plan.stream()
                .filter(territory -> territory.center() == Territory.NO_CENTER)
                .map(Territory::name)
                .toList();
        if (!hostless.isEmpty()) {
            throw new BadInputException("The plan does not say which computer hosts the replica of "
                    + Words.list(hostless) + ". Give each a center, or mark the hosts in a column \"existing\".");
        }
        int[] hosts = plan.isEmpty()
                ? input.hosting().existing().stream().toArray()
                : plan.stream().mapToInt(Territory::center).toArray();
        if (hosts.length == 0) {
            throw new BadInputException(
                    "There are no replicas to examine. Give a plan, or mark their hosts in a column \"existing\".");
        }
        return new GivenPlacement(
                input, hosts, Territory.labels(plan, input.dataset().size()));
    }

    /** What each computer gets when it is free to read from the best of these replicas. */
    static double[] bestSupply(Cover cover, int[] hosts, int computers) {
        return cover.supply(hosts, Territory.labels(List.of(), computers)).bitsPerSecond();
    }
}
