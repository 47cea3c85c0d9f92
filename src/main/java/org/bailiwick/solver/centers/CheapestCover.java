package org.bailiwick.solver.centers;

import java.util.List;
import java.util.function.Supplier;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Site;
import org.bailiwick.model.Status;
import org.bailiwick.solver.centers.cover.CoverModel;
import org.bailiwick.solver.centers.cover.CoverSearch;
import org.bailiwick.solver.centers.cover.Effort;
import org.bailiwick.solver.centers.parametric.CandidateValues;
import org.bailiwick.solver.centers.parametric.Descent;

/** Minimizes the cost of a cover by asking for ever cheaper ones. */
final class CheapestCover implements Descent.Goal {
    private final double[] costs;
    private final Supplier<CoverModel> models;
    private final Budget budget;
    private final CoverSearch search;
    private final CandidateValues totals;
    private List<Site> plan = List.of();
    private double cost = Double.POSITIVE_INFINITY;

    /** Every attempt takes a new model, which may know the demands that earlier ones found. */
    CheapestCover(double[] costs, Supplier<CoverModel> models, Budget budget) {
        this.costs = costs;
        this.models = models;
        this.budget = budget;
        search = new CoverSearch(Descent.searchShare(budget));
        double unit = CandidateValues.unitOf(costs);
        totals = CandidateValues.ofSteps(unit, CandidateValues.isWhole(unit));
    }

    /** A site on an edge costs what the vertices do, which is then the same for all. */
    static double costOf(List<Site> sites, double[] costs) {
        return sites.stream()
                .mapToDouble(site -> costs[site instanceof Site.AtVertex at ? at.vertex() : 0])
                .sum();
    }

    /** Improves on a known cover. */
    Solution<List<Site>> improve(List<Site> cover) {
        plan = cover;
        cost = costOf(cover, costs);
        double bound = Descent.run(this, totals, 0, budget);
        return new Solution<>(plan, cost, bound, Descent.METHOD, search.steps());
    }

    @Override
    public double best() {
        return cost;
    }

    @Override
    public Status attempt(double target, Effort effort) {
        CoverModel model = models.get();
        CoverModel keeping = new CoverModel() {
            @Override
            public Stage stage(List<Site> start) {
                return model.stage(start);
            }

            @Override
            public boolean accepts(List<Site> sites) {
                boolean covers = model.accepts(sites);
                if (covers && costOf(sites, costs) < cost) {
                    plan = sites;
                    cost = costOf(sites, costs);
                }
                return covers;
            }

            @Override
            public boolean isEndless() {
                return model.isEndless();
            }
        };
        return search.attempt(keeping, plan, totals.padded(target), effort);
    }
}
