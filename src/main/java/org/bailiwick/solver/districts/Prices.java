package org.bailiwick.solver.districts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.start.Slices;
import org.bailiwick.solver.districts.state.Criteria;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;

/**
 * Turns the costs that a task states as shares of the objective into prices. They are set against a rough plan of
 * straight cuts, which no seed changes, so that the plans of different seeds can be compared.
 */
final class Prices {
    private Prices() {}

    /** @param plain the task's region, priced by its objective alone */
    static Criteria of(DistrictTask task, Region plain) {
        Criteria criteria = plain.criteria();
        Preferences preferences = task.preferences();
        boolean grouped = Arrays.stream(criteria.groupSizes()).anyMatch(sizes -> sizes.length > 0);
        if (!grouped && !task.weighsShapeOrBalance()) {
            return criteria;
        }
        int[] rough = Slices.sketch(plain, SearchContext.steady());
        double objective = task.objective() == Objective.LEAST_CHANGE
                ? task.totalPeople() / 10.0
                : Plan.of(plain, rough).cost();
        double total = objective > 0 ? objective : 1;
        double perDistrict = total / task.districtCount();
        boolean countsParts =
                task.objective() == Objective.SPLITS || task.goals().splits() != null;
        double[] splitPrices = new double[criteria.groupSizes().length];
        int first = countsParts ? 1 : 0;
        for (int level = first; level < splitPrices.length; level++) {
            double share = task.splitCost() * StrictMath.pow(SearchTuning.FINER_SPLIT_SHARE, level - first);
            splitPrices[level] = criteria.groupSizes()[level].length == 0 ? 0 : share * perDistrict;
        }
        // Cut edges carry the price of their lengths in their weights.
        double borderPrice =
                task.objective() == Objective.CUT_EDGES ? 0 : preferences.borderCost() * total / length(plain, rough);
        return new Criteria(
                criteria.kind(),
                criteria.roundTo(),
                Math.max(criteria.borderPrice(), borderPrice),
                preferences.deviationCost() * total / (double) Math.max(1, task.totalPeople()),
                splitPrices,
                task.objective() == Objective.SPLITS
                        ? SearchTuning.OVERRIDING_PRICE * total
                        : countsParts ? SearchTuning.FIRST_PART_PRICE * perDistrict : 0,
                SearchTuning.DEAREST_SPLIT * perDistrict,
                criteria.groupSizes());
    }

    private static double length(Region region, int[] labels) {
        Graph graph = region.units().graph();
        return Math.max(
                1,
                IntStream.range(0, graph.edgeCount())
                        .filter(e -> labels[graph.from(e)] != labels[graph.to(e)])
                        .mapToDouble(e -> region.units().border()[e])
                        .sum());
    }
}
