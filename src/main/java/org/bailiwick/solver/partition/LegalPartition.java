package org.bailiwick.solver.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.bailiwick.solver.mip.ConnectedProgram;
import org.bailiwick.solver.mip.MipSolution;
import org.bailiwick.solver.mip.Natives;

/**
 * Splits a graph into connected parts, one per center, at least total cost (Apollonio, Lari, Puerto, Ricca and Simeone,
 * "A polynomial algorithm for partitioning a tree into single-center subtrees to minimize flat service costs").
 *
 * <p>It takes the first method that applies: Voronoi cells, the tree recurrence, the cheapest centers, a short branch and
 * bound, and otherwise
 * annealing followed by an integer program. The first three ignore bounds, and count only if their answer meets them.
 */
public final class LegalPartition {
    private static final int ANNEALING_ROUNDS = 4;
    /** The integer program waits for one round of annealing per this many choices, as it would long find nothing. */
    private static final int CHOICES_PER_ROUND = 500;

    private static final int MOST_CHOICES = 200_000;
    private static final double TOLERANCE = 1e-9;

    private final PartitionInput input;
    private final Budget budget;
    private int[] best = {};
    private double cost = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private long steps;

    private LegalPartition(PartitionInput input, Budget budget) {
        this.input = input;
        this.budget = budget;
    }

    public static Partition solve(PartitionInput input, Budget budget) {
        LegalPartition solver = new LegalPartition(input, budget);
        return solver.obstacle().or(solver::voronoi).or(solver::tree).orElseGet(solver::search);
    }

    private Optional<Partition> obstacle() {
        Components components = Components.of(input.graph());
        BitSet served = new BitSet();
        Arrays.stream(input.centers()).forEach(center -> served.set(components.labels()[center]));
        Optional<Partition> unserved = blame(
                Partition.Cause.NO_CENTER, vertex -> !served.get(components.labels()[vertex]));
        if (unserved.isPresent() || !limitsPopulation()) {
            return unserved;
        }
        double total = Arrays.stream(input.populations()).sum();
        if (Arrays.stream(input.min()).map(min -> Math.max(0, min)).sum() > total * (1 + TOLERANCE)) {
            return Optional.of(Partition.impossible("counting", Partition.Cause.TOO_FEW_PEOPLE));
        }
        if (Arrays.stream(input.max()).sum() < total * (1 - TOLERANCE)) {
            return Optional.of(Partition.impossible("counting", Partition.Cause.TOO_MANY_PEOPLE));
        }
        int[] centerParts = input.centersAlone();
        double largest = Arrays.stream(input.max()).max().orElseThrow();
        return blame(
                Partition.Cause.OVERSIZED,
                vertex -> input.populations()[vertex]
                        > (centerParts[vertex] < 0 ? largest : input.max()[centerParts[vertex]]));
    }

    private boolean limitsPopulation() {
        return input.hasBounds() && input.boundOn() == PartitionInput.BoundOn.POPULATION;
    }

    private Optional<Partition> blame(Partition.Cause cause, IntPredicate isAtFault) {
        int[] vertices = IntStream.range(0, input.size()).filter(isAtFault).toArray();
        return vertices.length == 0 ? Optional.empty() : Optional.of(Partition.impossible("counting", cause, vertices));
    }

    private Optional<Partition> voronoi() {
        return input.costs() instanceof NetworkCosts costs
                ? bestWithoutBounds(costs.nearest(), "Voronoi cells by shortest paths")
                : Optional.empty();
    }

    private Optional<Partition> tree() {
        RootedForest forest = RootedForest.of(input.graph(), 0);
        if (input.costs() instanceof NetworkCosts || !TreePartition.spans(forest, input.graph())) {
            return Optional.empty();
        }
        return TreePartition.solve(input, forest, budget)
                .flatMap(parts -> bestWithoutBounds(parts, "dynamic programming on the tree"));
    }

    private Optional<Partition> bestWithoutBounds(int[] parts, String method) {
        bound = costOf(parts);
        offer(parts);
        return isProven() ? Optional.of(answer(method)) : Optional.empty();
    }

    private Partition search() {
        for (int part = 0; part < input.partCount() && !budget.interrupted(); part++) {
            if (input.costs() instanceof NetworkCosts costs) {
                costs.from(part);
            }
        }
        Regrets unpriced = new Regrets(input, new double[input.partCount()], budget);
        if (budget.interrupted()) {
            return answer("stopped before the search");
        }
        Optional<int[]> grown = unpriced.grow();
        if (grown.isEmpty()) {
            BitSet reached = new BitSet();
            candidates(unpriced, Double.POSITIVE_INFINITY).forEach(reached::or);
            if (budget.interrupted()) {
                return answer("stopped before the search");
            }
            Optional<Partition> lost = blame(Partition.Cause.OUT_OF_REACH, vertex -> !reached.get(vertex));
            if (lost.isPresent()) {
                return lost.get();
            }
        } else if (IntStream.range(0, input.size()).allMatch(vertex -> unpriced.of(vertex, grown.get()[vertex]) == 0)) {
            Optional<Partition> cheapest =
                    bestWithoutBounds(grown.get(), "Voronoi cells: every vertex has its cheapest center");
            if (cheapest.isPresent()) {
                return cheapest.get();
            }
        }
        grown.ifPresent(this::offer);
        return branchAndBound().orElseGet(() -> improve(grown));
    }

    private Optional<Partition> branchAndBound() {
        if (!GrowthSearch.fits(input)) {
            return Optional.empty();
        }
        GrowthSearch search = new GrowthSearch(input, cost, budget);
        boolean complete = search.run();
        offer(search.best());
        if (!complete) {
            return Optional.empty();
        }
        bound = cost;
        String method = "branch and bound";
        return Optional.of(
                best.length > 0 ? answer(method) : Partition.impossible(method, Partition.Cause.NO_COMBINATION));
    }

    /** Prices the population bounds, for at most a fixed amount of work. */
    private CenterPrices price() {
        int[] centerParts = input.centersAlone();
        double[] unlimited = new double[input.partCount()];
        Arrays.fill(unlimited, Double.POSITIVE_INFINITY);
        CenterPrices prices = new CenterPrices(
                input.populations(),
                limitsPopulation() ? input.min() : new double[input.partCount()],
                limitsPopulation() ? input.max() : unlimited,
                (vertex, byPart) -> Arrays.setAll(
                        byPart,
                        part -> centerParts[vertex] < 0 || centerParts[vertex] == part
                                ? input.cost(vertex, part)
                                : Double.POSITIVE_INFINITY),
                new double[input.partCount()]);
        while (!prices.finished() && prices.work() < 1_000_000_000 && !budget.interrupted()) {
            prices.step();
        }
        bound = Math.max(bound, prices.bound());
        return prices;
    }

    private Partition improve(Optional<int[]> grown) {
        Natives.warm();
        CenterPrices prices = price();
        Regrets regrets = new Regrets(input, prices.prices(), budget);
        if (budget.interrupted()) {
            return answer("growing from the centers");
        }
        SplittableRandom random = new SplittableRandom(budget.seed());
        int[] current = regrets.grow().or(() -> grown).orElse(best);
        offer(current);
        while (!isProven() && budget.allowsStep(steps)) {
            if (steps % ANNEALING_ROUNDS == ANNEALING_ROUNDS - 1 || current.length == 0) {
                List<BitSet> candidates = candidates(regrets, cost - prices.bound() + TOLERANCE * Math.abs(cost));
                if (budget.interrupted()) {
                    break;
                }
                long choices =
                        candidates.stream().mapToLong(BitSet::cardinality).sum() - input.size();
                if (current.length == 0 || choices <= Math.min(MOST_CHOICES, CHOICES_PER_ROUND * (steps + 1))) {
                    return solveExactly(candidates);
                }
            }
            double heat = StrictMath.pow(4, (double) (steps % ANNEALING_ROUNDS)) / 30;
            current = new BorderAnnealing(input, best.length > 0 ? best : current, random).run(heat, budget);
            if (!budget.interrupted() || best.length == 0) {
                offer(current);
                steps = budget.interrupted() ? 0 : steps + 1;
            }
        }
        return answer("annealing, with a Lagrangean bound");
    }

    /** Incomplete if the budget interrupted it. */
    private List<BitSet> candidates(Regrets regrets, double allowance) {
        return IntStream.range(0, input.partCount())
                .takeWhile(part -> !budget.interrupted())
                .mapToObj(part -> regrets.within(part, allowance))
                .toList();
    }

    /** The candidates hold every partition that is as good as the best known. */
    private Partition solveExactly(List<BitSet> candidates) {
        budget.report("Solving the integer program", best.length > 0 ? cost : Double.NaN, bound);
        String method = "integer programming with flow constraints";
        ConnectedProgram program = PartitionProgram.of(input, candidates, best);
        MipSolution solution = program.solve(cost, steps, budget);
        if (solution.status() == Status.INFEASIBLE) {
            return Partition.impossible(method, Partition.Cause.NO_COMBINATION);
        }
        double before = cost;
        boolean valid = offer(PartitionProgram.parts(input, program, solution));
        bound = Math.max(bound, valid && solution.status() == Status.OPTIMAL ? cost : solution.bound());
        // No number of steps repeats a plan from an engine that the clock stopped.
        steps = solution.steps() == 0 && cost < before ? 0 : steps + solution.steps();
        return answer(method);
    }

    /** Keeps a connected partition if it is the best within the bounds, and tells whether it is within them. */
    private boolean offer(int[] parts) {
        if (parts.length == 0 || !input.meetsBounds(parts)) {
            return false;
        }
        double offered = costOf(parts);
        if (offered < cost) {
            cost = offered;
            best = parts;
            budget.report("Improving the partition", cost, Double.isFinite(bound) ? Math.min(bound, cost) : Double.NaN);
        }
        return true;
    }

    private double costOf(int[] parts) {
        return IntStream.range(0, parts.length)
                .mapToDouble(vertex -> input.cost(vertex, parts[vertex]))
                .sum();
    }

    private boolean isProven() {
        return best.length > 0 && cost - bound <= TOLERANCE * Math.abs(cost);
    }

    private Partition answer(String method) {
        Status status = isProven() ? Status.OPTIMAL : best.length > 0 ? Status.FEASIBLE : Status.UNKNOWN;
        return new Partition(status, best, cost, isProven() ? cost : bound, method, steps, null);
    }
}
