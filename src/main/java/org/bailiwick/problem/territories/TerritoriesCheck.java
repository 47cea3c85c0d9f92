package org.bailiwick.problem.territories;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Checks;
import org.bailiwick.problem.Request;

/**
 * Checks a plan's limits and cost, and its optimality from the prices.
 *
 * <p>Charge every membership its center's price, and refund each center's price times its limit: the maximum for a
 * positive price, the minimum for a negative one. No valid plan gets dearer by that. So when every place chooses
 * freely, the total is a lower bound, whatever the prices are; a plan that costs that much is optimal.
 */
final class TerritoriesCheck {
    /** A sum's rounding error is at most this share of the precision to which figures must agree. */
    private static final double ROUNDING_OVER_PRECISION = 1e-6;

    private final Request<TerritoriesParameters> request;
    private final Result result;
    private final TerritoryLimits limits;
    private final Checks checks;

    TerritoriesCheck(Request<TerritoriesParameters> request, Result result) {
        this.request = request;
        this.result = result;
        limits = TerritoryLimits.of(request);
        checks = new Checks(request.dataset(), result);
    }

    List<String> faults() {
        int[] centers =
                result.territories().stream().mapToInt(Territory::center).toArray();
        if (!Arrays.equals(centers, limits.centers().vertices())) {
            return List.of("the centers are not those given");
        }
        checks.centersInside();
        if (request.parameters().connected()) {
            checks.connected();
        }
        checkLimits();
        RemeasuredCosts measured =
                new RemeasuredCosts(MembershipCosts.read(request, limits.centers()), result.territories());
        double[][] costs = measured.costs();
        double total = 0;
        double terms = 0;
        for (int i = 0; i < centers.length; i++) {
            for (int place : result.territories().get(i).members()) {
                total += costs[i][place];
                terms += Math.abs(costs[i][place]);
            }
        }
        checks.require(Double.isFinite(total), "a member cannot reach its center")
                .minimizes(total, terms);
        if (!request.parameters().connected() || result.certificate().isPresent()) {
            checkCertificate(measured, total, terms);
        }
        return checks.faults();
    }

    private void checkLimits() {
        int[] covers = new int[request.dataset().size()];
        for (int i = 0; i < result.territories().size(); i++) {
            Territory territory = result.territories().get(i);
            int size = territory.members().length;
            checks.require(
                    limits.minSize()[i] <= size && size <= limits.maxSize()[i],
                    territory.name() + " has the wrong size");
            IntStream.of(territory.members()).forEach(place -> covers[place]++);
        }
        int[] wrong = IntStream.range(0, covers.length)
                .filter(v -> covers[v] < limits.minCover()[v] || covers[v] > limits.maxCover()[v])
                .toArray();
        checks.require(
                wrong.length == 0,
                "in too few or too many territories: " + request.dataset().labels(wrong));
    }

    private void checkCertificate(RemeasuredCosts measured, double total, double terms) {
        Optional<double[]> prices = result.measures().stream()
                .filter(measure -> measure.name().equals(TerritoriesResult.PRICE))
                .map(Measure::values)
                .findFirst();
        checks.require(
                prices.isPresent()
                        && Checks.same(lowerBound(measured, prices.get()), total, terms + magnitude(prices.get())),
                "the prices do not prove the plan optimal");
    }

    /** Charges and refunds cancel, but leave their rounding errors, which grow with the prices and the places. */
    private double magnitude(double[] prices) {
        return Arrays.stream(prices).map(Math::abs).sum() * request.dataset().size() * ROUNDING_OVER_PRECISION;
    }

    /** No place would choose a center that charges more than this: it has enough cheaper ones in the plan. */
    private double[] ceilings(double[][] costs, double[] prices) {
        double[] ceilings = new double[request.dataset().size()];
        int[] covers = new int[ceilings.length];
        Arrays.fill(ceilings, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < prices.length; i++) {
            for (int place : result.territories().get(i).members()) {
                ceilings[place] = Math.max(ceilings[place], costs[i][place] + prices[i]);
                covers[place]++;
            }
        }
        Arrays.setAll(ceilings, v -> covers[v] < limits.maxCover()[v] ? Math.max(0, ceilings[v]) : ceilings[v]);
        return ceilings;
    }

    private double lowerBound(RemeasuredCosts measured, double[] prices) {
        double[][] costs = measured.costs();
        measured.measureBelow(ceilings(costs, prices), prices);
        int[] ownCenter = new int[request.dataset().size()];
        Arrays.fill(ownCenter, -1);
        double refunds = 0;
        for (int i = 0; i < prices.length; i++) {
            ownCenter[limits.centers().vertices()[i]] = i;
            refunds += prices[i] * (prices[i] > 0 ? limits.maxSize()[i] : limits.minSize()[i]);
        }
        return IntStream.range(0, ownCenter.length)
                        .mapToDouble(place -> cheapestChoice(costs, prices, place, ownCenter[place]))
                        .sum()
                - refunds;
    }

    /** A place takes its own center, then the cheapest others while it must, or may and gains by it. */
    private double cheapestChoice(double[][] costs, double[] prices, int place, int ownCenter) {
        double[] charges = new double[prices.length];
        for (int i = 0; i < charges.length; i++) {
            charges[i] = costs[i][place] + prices[i];
        }
        double total = 0;
        for (int taken = 0; taken < Math.min(charges.length, limits.maxCover()[place]); taken++) {
            boolean forced = taken == 0 && ownCenter >= 0;
            int next = forced ? ownCenter : cheapest(charges);
            if (!forced && taken >= limits.minCover()[place] && charges[next] >= 0) {
                break;
            }
            total += charges[next];
            charges[next] = Double.POSITIVE_INFINITY;
        }
        return total;
    }

    private static int cheapest(double[] charges) {
        int best = 0;
        for (int i = 1; i < charges.length; i++) {
            best = charges[i] < charges[best] ? i : best;
        }
        return best;
    }
}
