package org.bailiwick.solver.districts.proof.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IndexedHeap;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.Indices;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.bailiwick.solver.partition.CenterPrices;

/**
 * Bounds a branch with fixed centers by the transportation problem over its undecided units. Contiguity comes in
 * through paths: a center that takes a unit takes a whole path to it, and pays the reduced costs along that path.
 */
public final class AssignmentRelaxation implements Relaxation {
    /** A detour is branched on before a split unit if it costs this part of the gap. */
    private static final double NOTABLE_DETOUR = 0.02;

    /** For one center: the reduced cost of the cheapest path to each unit, and the unit before it on that path. */
    private record Paths(double[] cost, int[] previous) {}

    private final Branch branch;
    private final Graph graph;
    private final Points points;
    private final Consumer<int[]> onPlan;
    private final WorkMeter meter;
    private final int[] undecided;
    /** Each unit's index in {@code undecided}, or -1. */
    private final int[] slots;
    /** Each unit's group: the only one, or in the end the one with the largest share. */
    private final int[] owners;

    private final double[][] costs;
    private final CenterPrices prices;
    private final double decidedCost;

    public AssignmentRelaxation(Branch branch, Graph graph, Points points, Consumer<int[]> onPlan, WorkMeter meter) {
        this.branch = branch;
        this.graph = graph;
        this.points = points;
        this.onPlan = onPlan;
        this.meter = meter;
        int count = branch.groups().size();
        int[] choices = branch.choices(points.size());
        undecided = IntStream.range(0, points.size())
                .filter(unit -> choices[unit] > 1)
                .toArray();
        slots = new int[points.size()];
        Arrays.fill(slots, -1);
        owners = new int[points.size()];
        costs = new double[undecided.length][count];
        for (int slot = 0; slot < undecided.length; slot++) {
            slots[undecided[slot]] = slot;
            Arrays.fill(costs[slot], Double.POSITIVE_INFINITY);
        }
        double[] min = branch.groups().stream().mapToDouble(DistrictGroup::min).toArray();
        double[] max = branch.groups().stream().mapToDouble(DistrictGroup::max).toArray();
        double sum = 0;
        for (int g = 0; g < count; g++) {
            DistrictGroup group = branch.groups().get(g);
            for (int unit = group.units().nextSetBit(0);
                    unit >= 0;
                    unit = group.units().nextSetBit(unit + 1)) {
                double cost = points.cost(unit, group.centers()[0]);
                if (slots[unit] >= 0) {
                    costs[slots[unit]][g] = cost;
                } else {
                    owners[unit] = g;
                    sum += cost;
                    min[g] -= points.people()[unit];
                    max[g] -= points.people()[unit];
                }
            }
        }
        decidedCost = sum - Points.roundingError(sum, points.size());
        prices = new CenterPrices(
                Arrays.stream(undecided)
                        .mapToDouble(unit -> points.people()[unit])
                        .toArray(),
                min,
                max,
                (slot, byCenter) -> System.arraycopy(costs[slot], 0, byCenter, 0, count),
                Arrays.copyOf(branch.start().centerPrices(), count));
        meter.spend(2000 + 10L * points.size() + 2L * count * undecided.length);
    }

    @Override
    public void step(double cutoff) {
        long before = prices.work();
        prices.step();
        meter.spend(200 + prices.work() - before);
    }

    @Override
    public double bound() {
        return Math.max(branch.bound(), decidedCost + prices.bound());
    }

    @Override
    public boolean finished() {
        return prices.finished();
    }

    @Override
    public List<Branch> divide(double cutoff) {
        int splitUnit = roundShares();
        if (splitUnit < 0) {
            onPlan.accept(Arrays.stream(owners)
                    .map(g -> branch.groups().get(g).districts()[0])
                    .toArray());
        }
        double base = decidedCost + prices.bound();
        double[][] regrets = regrets();
        List<Paths> paths = new ArrayList<>();
        List<DistrictGroup> groups = new ArrayList<>();
        double[] detours = new double[points.size()];
        Arrays.fill(detours, Double.POSITIVE_INFINITY);
        for (int g = 0; g < branch.groups().size(); g++) {
            paths.add(paths(g, regrets));
            double[] cost = paths.get(g).cost;
            BitSet affordable = new BitSet(cost.length);
            for (int unit = 0; unit < cost.length; unit++) {
                detours[unit] = Math.min(detours[unit], cost[unit]);
                if (base + cost[unit] < cutoff) {
                    affordable.set(unit);
                }
            }
            groups.add(branch.groups().get(g).withUnits(affordable));
        }
        int remotest = Indices.ofGreatest(detours);
        Branch reduced = new Branch(
                groups,
                Math.max(bound(), base + detours[remotest]),
                new Branch.Start(new double[0], prices.prices(), List.of()),
                true);
        if (reduced.bound() >= cutoff) {
            return List.of();
        }
        if (detours[remotest] > (splitUnit < 0 ? 0 : NOTABLE_DETOUR * Math.min(cutoff - base, 0.01 * Math.abs(base)))) {
            return splitOnDetour(reduced, remotest, paths, regrets);
        }
        return splitUnit >= 0 ? reduced.splitOnUnit(splitUnit, owners[splitUnit]) : splitOnStray(reduced);
    }

    /** Gives each undecided unit to the group with the largest share. Returns a populous split unit, or -1. */
    private int roundShares() {
        List<CenterPrices.Share> mix = prices.shares();
        int splitUnit = -1;
        double bestScore = 0;
        double[] shares = new double[branch.groups().size()];
        for (int slot = 0; slot < undecided.length; slot++) {
            Arrays.fill(shares, 0);
            shares[prices.cheapest(slot, prices.prices())] = 1e-9;
            for (CenterPrices.Share share : mix) {
                shares[prices.cheapest(slot, share.prices())] += share.weight();
            }
            int unit = undecided[slot];
            owners[unit] = Indices.ofGreatest(shares);
            double elsewhere = 1 - shares[owners[unit]];
            if (elsewhere > 1e-4 && elsewhere * points.people()[unit] > bestScore) {
                bestScore = elsewhere * points.people()[unit];
                splitUnit = unit;
            }
        }
        meter.spend((long) undecided.length * shares.length * (mix.size() + 3));
        return splitUnit;
    }

    /** For each undecided unit and each group, what choosing that group adds to the bound. */
    private double[][] regrets() {
        double[] paid = prices.prices();
        double[][] regrets = new double[undecided.length][paid.length];
        for (int slot = 0; slot < undecided.length; slot++) {
            double[] net = regrets[slot];
            for (int g = 0; g < net.length; g++) {
                net[g] = costs[slot][g] - paid[g] * points.people()[undecided[slot]];
            }
            double least = net[Indices.ofLeast(net)];
            Arrays.setAll(net, g -> net[g] - least);
        }
        return regrets;
    }

    /** Dijkstra's algorithm with costs on the units. Units that cost nothing skip the heap. */
    private Paths paths(int g, double[][] regrets) {
        DistrictGroup group = branch.groups().get(g);
        double[] cost = new double[points.size()];
        int[] previous = new int[points.size()];
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        cost[group.centers()[0]] = 0;
        previous[group.centers()[0]] = -1;
        IntList ready = new IntList();
        ready.add(group.centers()[0]);
        IndexedHeap heap = new IndexedHeap(undecided.length);
        while (!ready.isEmpty() || !heap.isEmpty()) {
            int unit = ready.isEmpty() ? undecided[heap.poll()] : ready.removeLast();
            for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
                int next = graph.head(arc);
                if (cost[next] == Double.POSITIVE_INFINITY && group.units().get(next)) {
                    cost[next] = cost[unit] + (slots[next] < 0 ? 0 : regrets[slots[next]][g]);
                    previous[next] = unit;
                    if (cost[next] > cost[unit]) {
                        heap.put(slots[next], cost[next]);
                    } else {
                        ready.add(next);
                    }
                }
            }
        }
        meter.spend(2L * points.size() + 12L * group.units().cardinality());
        return new Paths(cost, previous);
    }

    /** Splits on a unit that is cut off from its favourite center or, if it has no other, on the dearest unit between. */
    private List<Branch> splitOnDetour(Branch reduced, int remotest, List<Paths> paths, double[][] regrets) {
        int group = slots[remotest] < 0 ? owners[remotest] : Indices.ofLeast(regrets[slots[remotest]]);
        if (slots[remotest] >= 0) {
            return reduced.splitOnUnit(remotest, group);
        }
        int dearest = -1;
        for (int unit = remotest; unit >= 0; unit = paths.get(group).previous[unit]) {
            if (slots[unit] >= 0 && (dearest < 0 || regrets[slots[unit]][group] > regrets[slots[dearest]][group])) {
                dearest = unit;
            }
        }
        return reduced.splitOnUnit(dearest, group);
    }

    /** With nothing but ties left, offers a unit that is cut off from its center to a neighbor that is not. */
    private List<Branch> splitOnStray(Branch reduced) {
        int[] pieces = Components.using(graph, edge -> owners[graph.from(edge)] == owners[graph.to(edge)])
                .labels();
        IntPredicate isRooted =
                unit -> pieces[unit] == pieces[branch.groups().get(owners[unit]).centers()[0]];
        meter.spend(15L * points.size());
        for (int unit : undecided) {
            for (int arc = graph.firstArc(unit); arc < graph.endArc(unit) && !isRooted.test(unit); arc++) {
                int group = owners[graph.head(arc)];
                if (isRooted.test(graph.head(arc))
                        && reduced.groups().get(group).units().get(unit)) {
                    return reduced.splitOnUnit(unit, group);
                }
            }
        }
        return reduced.splitOnUnit(undecided[0], owners[undecided[0]]);
    }
}
