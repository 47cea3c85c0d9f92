package org.bailiwick.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;

/** Collects the faults of one result. It holds the checks that several problems share, written plainly. */
public final class Checks {
    /** Two ways of summing the same figures agree to this fraction. */
    private static final double PRECISION = 1e-7;

    private final Dataset dataset;
    private final Result result;
    private final List<String> faults = new ArrayList<>();

    public Checks(Dataset dataset, Result result) {
        this.dataset = dataset.withEdges(dataset.edges().withBridges(result.bridges()));
        this.result = result;
    }

    public static boolean same(double a, double b) {
        return same(a, b, 1);
    }

    /** Whether two figures agree, relative to themselves or to the magnitude of the terms that they come from. */
    public static boolean same(double a, double b, double magnitude) {
        return Math.abs(a - b) <= PRECISION * Math.max(magnitude, Math.max(Math.abs(a), Math.abs(b)));
    }

    /** Whether a lower bound comes close enough to a plan's cost to prove it optimal, however small both are. */
    public static boolean proves(double bound, double cost) {
        return cost - bound <= PRECISION * Math.abs(cost);
    }

    public Checks require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
        return this;
    }

    /** Every vertex is in exactly one territory. */
    public Checks partition() {
        int[] memberships = new int[dataset.size()];
        for (Territory territory : result.territories()) {
            for (int member : territory.members()) {
                memberships[member]++;
            }
        }
        int[] wrong = IntStream.range(0, dataset.size())
                .filter(v -> memberships[v] != 1)
                .toArray();
        return require(wrong.length == 0, "not in exactly one territory: " + dataset.labels(wrong));
    }

    /** Every territory lists its members in ascending order, once each, its center among them. */
    public Checks centersInside() {
        for (Territory territory : result.territories()) {
            int[] members = territory.members();
            boolean ascending = IntStream.range(1, members.length).allMatch(i -> members[i - 1] < members[i]);
            require(ascending, territory.name() + " has repeated or unsorted members");
            require(territory.contains(territory.center()), territory.name() + " lacks its center");
        }
        return this;
    }

    /** Every territory is in one piece, counting the result's bridges. */
    public Checks connected() {
        Graph graph = dataset.graph();
        for (Territory territory : result.territories()) {
            BitSet unreached = new BitSet();
            IntStream.of(territory.members()).forEach(unreached::set);
            Deque<Integer> reached = new ArrayDeque<>();
            IntStream.of(territory.members()).limit(1).forEach(reached::add);
            while (!reached.isEmpty()) {
                int v = reached.pop();
                if (unreached.get(v)) {
                    unreached.clear(v);
                    IntStream.range(graph.firstArc(v), graph.endArc(v))
                            .map(graph::head)
                            .forEach(reached::push);
                }
            }
            require(unreached.isEmpty(), territory.name() + " is not connected");
        }
        return this;
    }

    /** The stated objective is the recomputed one, and no lower bound lies above it. */
    public Checks minimizes(double recomputed) {
        return minimizes(recomputed, 1);
    }

    /** The same for an objective that may be tiny. Its terms have this magnitude, which is 0 if none cancel. */
    public Checks minimizes(double recomputed, double magnitude) {
        double bound = result.bound().orElse(recomputed);
        return objective(recomputed, magnitude)
                .require(bound <= recomputed || same(bound, recomputed, magnitude), "the bound is above the plan");
    }

    /** The stated objective is the recomputed one, and no upper bound lies below it. */
    public Checks maximizes(double recomputed) {
        double bound = result.bound().orElse(recomputed);
        return objective(recomputed, 1)
                .require(bound >= recomputed || same(bound, recomputed), "the bound is below the plan");
    }

    private Checks objective(double recomputed, double magnitude) {
        double stated = result.objective().orElse(Double.NaN);
        return require(same(stated, recomputed, magnitude), "the objective is " + recomputed + ", not " + stated);
    }

    public List<String> faults() {
        return List.copyOf(faults);
    }
}
