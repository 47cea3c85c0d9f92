package org.bailiwick.problem.replicas;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.problem.Checks;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Failure;
import org.bailiwick.solver.replicas.resilient.SoloReads;
import org.bailiwick.solver.replicas.simultaneous.Excuses;
import org.bailiwick.solver.replicas.simultaneous.JointTask;

/** Checks a placement under failures. The solver's flow code only supplies evidence, which plain sums then verify. */
final class SurvivalCheck {
    private final FailureInput input;
    private final CoverTask task;
    private final Budget unlimited = Budget.unlimited();

    SurvivalCheck(FailureInput input) {
        this.input = input;
        task = input.task();
    }

    List<String> faults(Result result) {
        Checks checks = new Checks(input.dataset(), result);
        if (!(result.territories().isEmpty() ? checks : checks.partition().centersInside())
                .faults()
                .isEmpty()) {
            return checks.faults();
        }
        BitSet hosts = new BitSet();
        result.territories().forEach(territory -> hosts.set(territory.center()));
        PlacementCheck.checkHosts(task.hosting(), result, checks);
        checks.require(domainsAmong(hosts.stream()) >= task.domains().least(), "too few domains hold a copy");
        RouteCheck routes = routes(task, hosts);
        checks.require(
                routes.unverified().length == 0,
                "short of bandwidth: " + input.dataset().labels(routes.unverified()));
        JointTask joint = input.joint();
        if (joint != null) {
            LoadCheck loads = new LoadCheck(joint, hosts);
            int[] missed = loads.unsurvived(Excuses.of(task, unlimited), routes);
            checks.require(loads.confirms(result.linkLoads()), "the loads do not add up")
                    .require(
                            missed.length == 0,
                            "not all can read at once after "
                                    + Words.list(IntStream.of(missed)
                                            .mapToObj(input.failures()::name)
                                            .toList()));
        } else if (!task.combined()) {
            RouteCheck intact = routes(task.intact(), hosts);
            int[] home = Territory.labels(result.territories(), task.size());
            checks.require(
                    intact.unverified().length == 0
                            && IntStream.range(0, home.length).allMatch(v -> home[v] == home[intact.firstSender(v)]),
                    "a computer is listed under a replica that is not shown to serve it");
        }
        return checks.faults();
    }

    private RouteCheck routes(CoverTask asked, BitSet hosts) {
        RouteCheck check = new RouteCheck(asked, hosts);
        new SoloReads(asked, false, unlimited).trace(hosts, check::accept);
        return check;
    }

    private long domainsAmong(IntStream computers) {
        return computers.map(v -> task.domains().of()[v]).distinct().count();
    }

    boolean confirms(Certificate certificate) {
        StarvationCheck starvation = new StarvationCheck(task);
        JointTask joint = input.joint();
        if (certificate instanceof Certificate.Starved starved) {
            return (starved.failure() == Failure.INTACT || !task.excusesStranded())
                    && starvation.holds(starved.computer(), starved.failure(), starved.sides());
        }
        if (certificate instanceof Certificate.Congested congested && joint != null) {
            int failure = congested.failure();
            RouteCheck routes = routes(task, task.everywhere());
            return routes.unverified().length == 0
                    && starvation.congests(
                            congested.region(),
                            failure,
                            v -> routes.isExcused(v, failure) ? 0 : joint.drawsAfter(failure)[v]);
        }
        return certificate instanceof Certificate.TooFewDomains
                && domainsAmong(IntStream.range(0, task.size()).filter(task::mayHost))
                        < task.domains().least();
    }
}
