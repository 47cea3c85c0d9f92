package org.bailiwick.solver.centers;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.cover.SearchStopped;
import org.bailiwick.solver.centers.parametric.CandidateValues;
import org.bailiwick.solver.centers.parametric.Descent;

/** Opens the cheapest new sites that bring all demand within a weighted distance. */
public final class Covering {
    private final Siting siting;
    private final double radius;
    private final CandidateValues radii;

    public Covering(Siting siting, double radius) {
        this.siting = siting;
        this.radius = radius;
        radii = siting.radii(0);
    }

    /** The demand that stays out of reach even with a site at every allowed place. */
    public List<Service.Demand> unreachable(Service fullest) {
        return fullest.beyond(radii.padded(radius));
    }

    /**
     * No demand may be {@link #unreachable}.
     *
     * @throws SearchStopped if the budget ends before there is any plan, which only the model A/A risks
     */
    public Solution<Service> solve(Service fullest, Budget budget) {
        double[] costs = IntStream.range(0, siting.space().size())
                .filter(v -> siting.allowed()[v] && !siting.existing()[v])
                .mapToDouble(v -> siting.costs()[v])
                .toArray();
        boolean equalCosts = Arrays.stream(costs).allMatch(cost -> cost == costs[0]);
        Optional<CoverTest> test = equalCosts ? CoverTest.of(siting, fullest) : Optional.empty();
        Solution<List<Site>> found = test.map(this::fewest).orElseGet(() -> search(fullest, budget));
        return new Solution<>(
                Service.of(siting, found.plan()), found.value(), found.bound(), found.method(), found.steps());
    }

    private Solution<List<Site>> fewest(CoverTest test) {
        List<Site> sites = test.plainCover(siting, radius, radii.padded(radius), Integer.MAX_VALUE)
                .orElseThrow();
        double cost = CheapestCover.costOf(sites, siting.costs());
        return new Solution<>(sites, cost, cost, test.method(), 0);
    }

    private Solution<List<Site>> search(Service fullest, Budget budget) {
        KnownDemands demands = new KnownDemands(siting, radii, Descent.searchShare(budget));
        return new CheapestCover(siting.costs(), () -> demands.at(radius, service -> {}), budget)
                .improve(firstCover(fullest, budget.withGrace()));
    }

    /**
     * Gives each demand that is still out of reach a site of its own, so that there is a plan early. Once
     * the budget is spent, it takes the nearest site and not the cheapest, and looks less far for whom else it serves.
     */
    private List<Site> firstCover(Service fullest, Budget budget) {
        double padded = radii.padded(radius);
        Set<Site> sites = new LinkedHashSet<>();
        Space.Nearest nearest = Service.of(siting, List.of()).nearest();
        int[] demands = siting.heaviestFirst();
        for (int v : demands) {
            if (siting.weights()[v] * nearest.distance()[v] > padded) {
                boolean hurried = budget.interrupted();
                double reach = padded / siting.weights()[v];
                Site site = hurried ? fullest.nearestSite(v) : cheapestWithin(v, reach, fullest.nearestSite(v));
                sites.add(site);
                siting.space()
                        .approach(
                                site,
                                hurried ? reach : padded / siting.weights()[demands[demands.length - 1]],
                                nearest);
            }
        }
        boolean grown = siting.model().demandOnEdges();
        while (grown) {
            if (siting.model() == Model.A_A) {
                // Each round may double the sites, far beyond the size of the network.
                SearchStopped.ifInterrupted(budget);
            }
            grown = false;
            for (Service.Demand demand : Service.of(siting, List.copyOf(sites)).beyond(padded)) {
                grown |= sites.addAll(sitesFor(demand.place(), fullest));
            }
        }
        sites.removeIf(site -> site instanceof Site.AtVertex at && siting.existing()[at.vertex()]);
        return List.copyOf(sites);
    }

    private Site cheapestWithin(int vertex, double reach, Site nearest) {
        int cheapest = siting.vertexAt(nearest);
        for (int v : siting.space().ball(new Site.AtVertex(vertex), reach).vertices()) {
            if (siting.allowed()[v] && siting.costs()[v] < siting.costs()[cheapest]) {
                cheapest = v;
            }
        }
        return new Site.AtVertex(cheapest);
    }

    private List<Site> sitesFor(Site place, Service fullest) {
        if (place instanceof Site.OnEdge on && !siting.allowsEdge(on.edge())) {
            Graph graph = siting.network().graph();
            return IntStream.of(graph.from(on.edge()), graph.to(on.edge()))
                    .mapToObj(v -> fullest.nearestSite(v))
                    .toList();
        }
        return List.of(place instanceof Site.AtVertex at ? fullest.nearestSite(at.vertex()) : place);
    }
}
