package org.bailiwick.problem.territories;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.Center;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Result;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.territories.TerritoryOutcome;
import org.bailiwick.solver.territories.TerritoryOutcome.Collision;

/** Puts the solver's outcome into words, territories and measures. */
record TerritoriesResult(Request<TerritoriesParameters> request, TerritoryLimits limits, MembershipCosts costs) {
    static final String PRICE = "price";

    Result of(TerritoryOutcome outcome) {
        if (outcome instanceof TerritoryOutcome.Plan plan) {
            return planned(plan);
        }
        if (outcome instanceof Collision collision) {
            return explained(describe(collision), collision.centers(), collision.places())
                    .certificate(
                            collision.kind() == Collision.Kind.OUT_OF_REACH
                                    ? new Certificate.Unreachable(collision.places())
                                    : new Certificate.HallSet(collision.centers()))
                    .addSuggestions(suggestions(collision))
                    .build();
        }
        if (outcome instanceof TerritoryOutcome.NeverConnected split) {
            String reason = "The limits can be met, but not by connected territories. In the best plan without that"
                    + " rule, " + request.dataset().labels(split.places()) + " would be cut off from "
                    + names(split.centers()) + ". Widen the limits, or allow split territories.";
            return explained(reason, split.centers(), split.places())
                    .addSuggestions(allowSplit())
                    .build();
        }
        double bound = ((TerritoryOutcome.NotFound) outcome).bound();
        if (Double.isNaN(bound)) {
            return Result.unknown("The run ended before the territories were balanced. Allow more time.")
                    .build();
        }
        return Result.unknown("The limits can be met by split territories, but no connected ones were found. Widen"
                        + " the limits, try another seed or more time, or allow split territories.")
                .bound(bound)
                .addSuggestions(allowSplit())
                .build();
    }

    private Result planned(TerritoryOutcome.Plan plan) {
        List<Territory> territories = new ArrayList<>();
        double[] covers = new double[request.dataset().size()];
        for (int i = 0; i < plan.members().length; i++) {
            territories.add(new Territory(
                    limits.centers().names().get(i), limits.centers().vertices()[i], plan.members()[i]));
            for (int place : plan.members()[i]) {
                covers[place]++;
            }
        }
        String priceLabel = "Price: what one more place of capacity would save"
                + (request.parameters().connected() ? ", if territories could be split" : "");
        Result.Builder result = plan.isOptimal()
                ? Result.optimal(plan.cost(), costs.label())
                : Result.feasible(plan.cost(), costs.label()).bound(plan.bound());
        if (!request.parameters().connected()) {
            result.certificate(new Certificate.Prices());
        }
        return result.method(plan.method())
                .steps(plan.steps())
                .territories(territories)
                .addMeasures(List.of(
                        new Measure(PRICE, priceLabel, Measure.Scope.TERRITORY, Quantity.NUMBER, plan.prices()),
                        new Measure("cover", "Centers per place", Measure.Scope.VERTEX, Quantity.NUMBER, covers)))
                .addFindings(request.parameters().connected() ? List.of() : bindingLimits(plan.prices()))
                .build();
    }

    /** The dearest maximum and the dearest minimum, in words. */
    private List<Finding> bindingLimits(double[] prices) {
        Comparator<Integer> byPrice = Comparator.comparingDouble(center -> prices[center]);
        List<Integer> centers = IntStream.range(0, prices.length).boxed().toList();
        int highest = Collections.max(centers, byPrice);
        int lowest = Collections.min(centers, byPrice);
        List<Finding> findings = new ArrayList<>();
        if (prices[highest] > 0) {
            findings.add(aboutPrice(
                    highest,
                    "This center is full, and room for one more place there would save most: "
                            + Words.number(prices[highest]) + "."));
        }
        if (prices[lowest] < 0) {
            findings.add(aboutPrice(
                    lowest,
                    "This center is held at its minimum, so its price is negative: one more required place"
                            + " there would cost at least " + Words.number(-prices[lowest]) + "."));
        }
        return findings;
    }

    private Finding aboutPrice(int center, String text) {
        return new Finding(PRICE, center, text, placesOf(center), new int[0]);
    }

    private String describe(Collision collision) {
        String places = request.dataset().labels(collision.places());
        // The names come last, because a page shortens a long reason.
        String involved = " This concerns " + names(collision.centers()) + ", and the places " + places + ".";
        String needed = Words.count(collision.needed(), "membership");
        String possible = Words.number((double) collision.possible());
        String lacking = Words.number((double) (collision.needed() - collision.possible()));
        return switch (collision.kind()) {
            case OUT_OF_REACH ->
                "Too few centers are in reach: " + needed + " needed, " + possible + " possible, " + lacking
                        + " short. Add a center or a connection, or ask for fewer centers per place. This concerns "
                        + places + ".";
            case CENTERS_FULL ->
                "The centers' maximums allow " + possible + " in all, but " + needed + " are needed: " + lacking
                        + " too many. Raise them by " + lacking
                        + " in all, ask for fewer centers per place, or add a center." + involved;
            case CENTERS_STARVED ->
                "The centers' minimums need " + needed + " in all, but the places can give only " + possible + ": "
                        + lacking + " too few. Lower them by " + lacking + " in all, or allow more centers per place."
                        + involved;
        };
    }

    private List<Suggestion> suggestions(Collision collision) {
        List<Center> given = request.parameters().centers();
        int[] centers = collision.centers();
        if (collision.kind() == Collision.Kind.OUT_OF_REACH) {
            boolean straightHelps = costs.followsGraph()
                    && request.dataset().footprints().hasPositions()
                    && IntStream.of(limits.minCover()).allMatch(needed -> needed <= given.size());
            return straightHelps
                    ? List.of(new Suggestion("Measure distances in a straight line", "distance", "straight"))
                    : List.of();
        }
        boolean full = collision.kind() == Collision.Kind.CENTERS_FULL;
        if (IntStream.of(centers)
                .anyMatch(i -> (full ? given.get(i).max() : given.get(i).min()) != null)) {
            return List.of();
        }
        long size = full
                ? (collision.needed() + centers.length - 1) / centers.length
                : collision.possible() / centers.length;
        String text = (full ? "Allow " : "Require only ") + Words.count(size, "place") + " per center";
        return List.of(new Suggestion(text, full ? "maxSize" : "minSize", Long.toString(size)));
    }

    private static List<Suggestion> allowSplit() {
        return List.of(new Suggestion("Allow split territories", "connected", "false"));
    }

    private Result.Builder explained(String reason, int[] centers, int[] places) {
        List<Finding> findings = new ArrayList<>();
        if (centers.length > 0) {
            findings.add(Finding.about(
                    "colliding-centers", "The centers involved: " + names(centers) + ".", placesOf(centers)));
        }
        findings.add(Finding.about(
                "colliding-places", "The places involved: " + request.dataset().labels(places) + ".", places));
        return Result.infeasible(reason).addFindings(findings);
    }

    private String names(int... centers) {
        return Words.list(
                IntStream.of(centers).mapToObj(limits.centers().names()::get).toList());
    }

    private int[] placesOf(int... centers) {
        return IntStream.of(centers).map(i -> limits.centers().vertices()[i]).toArray();
    }
}
