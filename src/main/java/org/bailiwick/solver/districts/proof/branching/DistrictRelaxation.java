package org.bailiwick.solver.districts.proof.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.Indices;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.SmallMap;
import org.bailiwick.solver.districts.proof.data.UnitSet;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.bailiwick.solver.mip.BoxStep;

/**
 * Bounds a branch of a small map by the linear program that covers every unit once with whole, connected districts
 * (Mehrotra, Johnson and Nemhauser, "An optimization based heuristic for political districting"). Its columns come from
 * the exact {@link DistrictPricer}, so every round gives a valid bound.
 */
public final class DistrictRelaxation implements Relaxation {
    private static final int MOST_ROUNDS = 400;
    private static final int INHERITED_DISTRICTS = 600;

    /** Pricing starts shallow, and goes deeper only when the prices have settled without a proof. */
    private static final int FIRST_PRICING_NODES = 200;

    private static final int MOST_PRICING_NODES = 25_000;

    private record Candidate(int group, PricedDistrict district, int[] units) {}

    private final Branch branch;
    private final SmallMap map;
    private final Points points;
    private final Consumer<int[]> onPlan;
    private final WorkMeter meter;
    private final UnitSet[] required;
    private final double scale;
    private final BoxStep ascent;
    private final List<Candidate> candidates = new ArrayList<>();
    /** The best prices of this relaxation, the bound that they prove, and each group's least net cost at them. */
    private double[] bestPrices;

    private double bestValue = Double.NEGATIVE_INFINITY;
    private double[] bestLeast;
    private int pricingNodes = FIRST_PRICING_NODES;
    /** The best value of the Lagrangean function, were the districts found really the cheapest. */
    private double bestAttained = Double.NEGATIVE_INFINITY;

    private int rounds;
    private boolean proposing;
    private boolean finished;

    public DistrictRelaxation(Branch branch, SmallMap map, Points points, Consumer<int[]> onPlan, WorkMeter meter) {
        this.branch = branch;
        this.map = map;
        this.points = points;
        this.onPlan = onPlan;
        this.meter = meter;
        int[] choices = branch.choices(points.size());
        required =
                branch.groups().stream().map(group -> required(group, choices)).toArray(UnitSet[]::new);
        double spread = Math.max(branch.bound(), 0.01 * points.centroid().inertia());
        scale = spread > 0 ? spread : 1;
        bestPrices = branch.start().unitPrices();
        bestLeast = new double[required.length];
        double total = Math.max(1, Arrays.stream(points.people()).sum());
        double[] widths = Arrays.stream(points.people())
                .map(people -> 0.03 * scale * (people / total + 0.1 / points.size()))
                .toArray();
        int[] counts = branch.groups().stream().mapToInt(DistrictGroup::count).toArray();
        ascent = new BoxStep(ones(points.size()), counts, bestPrices, widths, scale);
        for (int group = 0; group < required.length; group++) {
            inherit(group);
        }
    }

    private static UnitSet required(DistrictGroup group, int[] choices) {
        BitSet units = new BitSet();
        group.units().stream()
                .filter(unit -> group.count() == 1 && choices[unit] == 1)
                .forEach(units::set);
        return UnitSet.of(units);
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    private void inherit(int g) {
        DistrictGroup group = branch.groups().get(g);
        UnitSet allowed = UnitSet.of(group.units());
        BitSet centers = new BitSet();
        Arrays.stream(group.centers()).forEach(centers::set);
        for (PricedDistrict district : branch.start().districts()) {
            if (centers.get(district.center())
                    && allowed.containsAll(district.units())
                    && district.units().containsAll(required[g])) {
                long population = map.population(district.units());
                if (population >= group.min() && population <= group.max()) {
                    add(g, district);
                }
            }
        }
    }

    private void add(int group, PricedDistrict district) {
        int[] units = district.units().toArray();
        candidates.add(new Candidate(group, district, units));
        ascent.add(group, district.inertia(), units, ones(units.length));
        meter.spend(100 + 5L * units.length);
    }

    @Override
    public void step(double cutoff) {
        if (!proposing) {
            price(ascent.trial());
            proposing = true;
            return;
        }
        long before = ascent.work();
        proposing = !ascent.propose();
        meter.spend(ascent.work() - before);
        if (!proposing) {
            settle(cutoff);
        }
    }

    /** Stops when more rounds would add little, unless the fractional solution is a plan that they may prove best. */
    private void settle(double cutoff) {
        boolean whole = ascent.isBalanced() && offerIfWhole();
        double little = 1e-10 * scale + (whole ? 0 : 0.1 * Math.max(0, Math.min(cutoff - bestAttained, 0.02 * scale)));
        boolean settled =
                bestAttained >= cutoff || ascent.promisedGain() <= (ascent.isBalanced() ? little : 1e-10 * scale);
        if (settled && bestAttained - bestValue > little && pricingNodes < MOST_PRICING_NODES) {
            pricingNodes *= 5;
            bestAttained = Double.NEGATIVE_INFINITY;
            ascent.retryCenter();
        } else {
            finished = settled || ++rounds >= MOST_ROUNDS;
        }
    }

    /** Evaluates the Lagrangean function, and adds the districts that beat the known ones. */
    private void price(double[] prices) {
        double[] least = new double[required.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (Candidate candidate : candidates) {
            least[candidate.group] = Math.min(least[candidate.group], netCost(candidate, prices));
        }
        double proven = Arrays.stream(prices).sum();
        double attained = proven;
        for (int g = 0; g < least.length; g++) {
            DistrictGroup group = branch.groups().get(g);
            double known = least[g];
            double cheapest = known;
            for (int center : group.centers()) {
                DistrictPricer.Outcome outcome = pricer(g, center, prices)
                        .cheapest(required[g], Double.isFinite(known) ? known : cheapest, pricingNodes);
                least[g] = Math.min(least[g], outcome.bound());
                List<UnitSet> found = outcome.found();
                for (UnitSet units : found.subList(Math.max(0, found.size() - 3), found.size())) {
                    add(g, new PricedDistrict(units, center, points.inertia(units.toArray(), center)));
                    cheapest = Math.min(cheapest, netCost(candidates.get(candidates.size() - 1), prices));
                }
            }
            proven += group.count() * least[g];
            attained += group.count() * (Double.isFinite(cheapest) ? cheapest : least[g]);
        }
        if (Double.isFinite(proven)) {
            double magnitude = Arrays.stream(prices).map(Math::abs).sum();
            proven -= Points.roundingError(Math.abs(proven) + magnitude * (districtCount() + 2), prices.length);
        }
        if (proven > bestValue) {
            bestValue = proven;
            bestPrices = prices;
            bestLeast = least;
        }
        bestAttained = Math.max(bestAttained, attained);
        ascent.observe(attained);
    }

    private int districtCount() {
        return branch.groups().stream().mapToInt(DistrictGroup::count).sum();
    }

    private DistrictPricer pricer(int group, int center, double[] prices) {
        double[] net = new double[prices.length];
        for (int unit = 0; unit < net.length; unit++) {
            net[unit] = points.cost(unit, center) - prices[unit];
        }
        meter.spend(2L * net.length);
        return new DistrictPricer(map, branch.groups().get(group), center, net, meter);
    }

    private double netCost(Candidate candidate, double[] prices) {
        double net = candidate.district.inertia();
        for (int unit : candidate.units) {
            net -= prices[unit];
        }
        meter.spend(2 + candidate.units.length / 2);
        return net;
    }

    private boolean offerIfWhole() {
        double[] weights = ascent.weights();
        if (Arrays.stream(weights).anyMatch(weight -> weight > 1e-4 && Math.abs(weight - 1) > 1e-4)) {
            return false;
        }
        int[] plan = new int[points.size()];
        int[] placed = new int[required.length];
        for (int column = 0; column < weights.length; column++) {
            if (weights[column] > 0.5) {
                Candidate candidate = candidates.get(column);
                int[] districts = branch.groups().get(candidate.group).districts();
                int district = districts[placed[candidate.group]++ % districts.length];
                Arrays.stream(candidate.units).forEach(unit -> plan[unit] = district);
            }
        }
        onPlan.accept(plan);
        return true;
    }

    @Override
    public double bound() {
        return Math.max(branch.bound(), bestValue);
    }

    @Override
    public boolean finished() {
        return finished;
    }

    @Override
    public List<Branch> divide(double cutoff) {
        double[] weights = ascent.weights();
        double[][] centerUsage = new double[required.length][points.size()];
        double[][] shares = new double[required.length][points.size()];
        double[] excess = new double[candidates.size()];
        for (int column = 0; column < excess.length; column++) {
            Candidate candidate = candidates.get(column);
            excess[column] = netCost(candidate, bestPrices) - bestLeast[candidate.group];
            centerUsage[candidate.group][candidate.district.center()] += weights[column];
            for (int unit : candidate.units) {
                shares[candidate.group][unit] += weights[column];
            }
        }
        List<PricedDistrict> inherited = Arrays.stream(Indices.ascending(excess))
                .limit(INHERITED_DISTRICTS)
                .mapToObj(column -> candidates.get(column).district)
                .toList();
        List<DistrictGroup> groups = IntStream.range(0, required.length)
                .mapToObj(group -> withUsefulCenters(group, cutoff - bestValue))
                .toList();
        if (groups.stream().anyMatch(group -> group.centers().length < group.count())) {
            return List.of();
        }
        Branch reduced = new Branch(groups, bound(), new Branch.Start(bestPrices, new double[0], inherited), true);
        CenterSplit split = new CenterSplit(reduced, centerUsage, points, meter);
        return split.isFractional() || groups.size() < districtCount()
                ? split.children()
                : splitOnUnit(reduced, shares);
    }

    private DistrictGroup withUsefulCenters(int g, double gap) {
        DistrictGroup group = branch.groups().get(g);
        return group.withCenters(Arrays.stream(group.centers())
                .filter(center ->
                        pricer(g, center, bestPrices).mayBeBelow(required[g], bestLeast[g] + gap, pricingNodes))
                .toArray());
    }

    /** Splits on a populous unit that is shared evenly. */
    private List<Branch> splitOnUnit(Branch reduced, double[][] shares) {
        int[] choices = reduced.choices(points.size());
        int bestUnit = -1;
        int bestGroup = -1;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int group = 0; group < shares.length; group++) {
            for (int unit : reduced.groups().get(group).units().stream().toArray()) {
                double score = shares[group][unit] * (1 - shares[group][unit]) * (1 + points.people()[unit]);
                if (choices[unit] > 1 && score > bestScore) {
                    bestScore = score;
                    bestUnit = unit;
                    bestGroup = group;
                }
            }
        }
        return reduced.splitOnUnit(bestUnit, bestGroup);
    }
}
