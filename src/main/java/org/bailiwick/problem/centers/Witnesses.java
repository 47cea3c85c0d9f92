package org.bailiwick.problem.centers;

import java.util.List;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Status;
import org.bailiwick.solver.centers.Service;

/** Gives the results of p-center and covering their certificates, where there are short ones. */
final class Witnesses {
    /** A packing shows that no radius is less than the plan's by this fraction. */
    static final double RADIUS_PRECISION = 1e-8;

    /** A packing is sought for a radius larger by this fraction than it is checked for, so that rounding cannot spoil it. */
    private static final double MARGIN = 1e-9;

    private Witnesses() {}

    /** One place proves as much as all, and takes one search to check. */
    static Certificate outOfReach(List<Service.Demand> worstFirst) {
        Site place = worstFirst.get(0).place();
        return place instanceof Site.OnEdge on
                ? new Certificate.LongEdge(on.edge())
                : new Certificate.Unreachable(new int[] {((Site.AtVertex) place).vertex()});
    }

    static Result ofFewestSites(Result plan, SitingInput input, double radius) {
        return packed(plan, input, radius, plan.sites().size());
    }

    static Result ofLeastRadius(Result plan, SitingInput input, int count) {
        double radius = plan.objective().orElseThrow() * (1 - RADIUS_PRECISION);
        return radius > 0 && count < input.dataset().size() ? packed(plan, input, radius, count + 1) : plan;
    }

    private static Result packed(Result plan, SitingInput input, double radius, int wanted) {
        return plan.status() != Status.OPTIMAL
                ? plan
                : TreePacking.of(input, radius * (1 + MARGIN), wanted)
                        .map(packing -> plan.toBuilder().certificate(packing).build())
                        .orElse(plan);
    }
}
