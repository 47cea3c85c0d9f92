package org.bailiwick.solver.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Site;
import org.bailiwick.model.Status;
import org.bailiwick.solver.centers.cover.CoverSearch;
import org.bailiwick.solver.centers.cover.Effort;
import org.bailiwick.solver.centers.parametric.Bisection;
import org.bailiwick.solver.centers.parametric.CandidateValues;
import org.bailiwick.solver.centers.parametric.Descent;

/** Places at most p new sites so that the greatest weighted distance from a demand to its nearest site is least. */
public final class PCenter {
    private final Siting siting;
    private final Service fullest;
    private final int count;
    private final Budget budget;
    private final Budget searchBudget;
    private final Budget fillingBudget;
    private final CandidateValues radii;

    /** Whether the clock left sites unused, so that no number of steps repeats the plan. */
    private boolean unfilled;

    /** Every site must cost 1, {@code fullest} must reach every demand, and {@code count} be enough for the {@link #unservedParts}. */
    public PCenter(Siting siting, Service fullest, int count, Budget budget) {
        this.siting = siting;
        this.fullest = fullest;
        this.count = count;
        this.budget = budget;
        radii = siting.radii(count);
        searchBudget = Descent.searchShare(budget);
        fillingBudget = budget.withGrace();
    }

    /** One demand of each connected part that has demand and no existing site. Each part needs a new site. */
    public static int[] unservedParts(Siting siting) {
        Components parts = siting.space().parts();
        boolean[] settled = new boolean[parts.count()];
        for (int v = 0; v < siting.space().size(); v++) {
            settled[parts.labels()[v]] |= siting.existing()[v];
        }
        IntList demands = new IntList();
        for (int v = 0; v < siting.space().size(); v++) {
            if (siting.weights()[v] > 0 && !settled[parts.labels()[v]]) {
                settled[parts.labels()[v]] = true;
                demands.add(v);
            }
        }
        return demands.toArray();
    }

    public Solution<Service> solve() {
        Service start = Service.of(
                siting,
                Arrays.stream(unservedParts(siting))
                        .mapToObj(fullest::nearestSite)
                        .toList());
        return CoverTest.of(siting, fullest).map(test -> bisect(test, start)).orElseGet(() -> descend(start));
    }

    private Solution<Service> bisect(CoverTest test, Service start) {
        Bisection search = Bisection.of(
                radii,
                fullest.radius(),
                start.radius(),
                radius -> test.cover(radius, count).isPresent(),
                budget);
        List<Site> sites = test.plainCover(siting, search.passing(), radii.padded(search.passing()), count)
                .orElse(start.newSites());
        String method = "exact search over the radius with " + test.method();
        return finish(Service.of(siting, sites), search.passing(), search.bound(), method, search.steps());
    }

    private Solution<Service> descend(Service start) {
        Packing packing = new Packing(siting, count, radii, start.radius(), searchBudget);
        List<Site> nearPicks = Arrays.stream(packing.picks())
                .mapToObj(fullest::nearestSite)
                .filter(site -> !siting.existing()[siting.vertexAt(site)])
                .distinct()
                .toList();
        Service packed = Service.of(siting, nearPicks);
        RadiusGoal goal = new RadiusGoal(filled(packed.radius() < start.radius() ? packed : start));
        double bound = Descent.run(goal, radii, Math.max(fullest.radius(), packing.bound()), budget);
        return finish(goal.plan, goal.radius, bound, Descent.METHOD, goal.search.steps());
    }

    private Solution<Service> finish(Service plan, double radius, double bound, String method, long steps) {
        Service full = filled(plan);
        double value = Math.min(radius, full.radius());
        return new Solution<>(
                full, value, radii.anyBetween(bound, value) ? bound : value, method, unfilled ? 0 : steps);
    }

    /** Spends the sites left over on the worst-served places, farthest first and a few at a time. */
    private Service filled(Service plan) {
        Service service = plan;
        while (service.newSites().size() < count) {
            if (fillingBudget.interrupted()) {
                unfilled = true;
                break;
            }
            List<Site> sites = new ArrayList<>(service.newSites());
            Set<Site> open = new HashSet<>(service.allSites());
            Set<Integer> relieved = new HashSet<>();
            int target = Math.min(count, sites.size() + 1 + sites.size() / 2);
            for (Service.Demand demand : service.beyond(0.7 * service.radius())) {
                int vertex = siting.vertexAt(demand.place());
                boolean inPlace = demand.place() instanceof Site.OnEdge on && siting.allowsEdge(on.edge());
                Site site = inPlace ? demand.place() : fullest.nearestSite(vertex);
                boolean spaced = inPlace || !relieved.contains(service.nearest().site()[vertex]);
                if (sites.size() < target && spaced && open.add(site)) {
                    sites.add(site);
                    relieved.add(service.nearest().site()[vertex]);
                }
            }
            if (sites.size() == service.newSites().size()) {
                break;
            }
            service = Service.of(siting, sites);
        }
        return service;
    }

    private final class RadiusGoal implements Descent.Goal {
        private final CoverSearch search = new CoverSearch(searchBudget);
        private final KnownDemands demands = new KnownDemands(siting, radii, searchBudget);
        private Service plan;
        private double radius;

        RadiusGoal(Service start) {
            plan = start;
            radius = start.radius();
        }

        @Override
        public double best() {
            return radius;
        }

        @Override
        public Status attempt(double target, Effort effort) {
            Status status = search.attempt(demands.at(target, this::offer), plan.newSites(), count, effort);
            if (status == Status.FEASIBLE) {
                radius = Math.min(radius, target);
            }
            return status;
        }

        private void offer(Service service) {
            if (service.radius() < plan.radius()) {
                plan = service;
                radius = Math.min(radius, service.radius());
            }
        }
    }
}
