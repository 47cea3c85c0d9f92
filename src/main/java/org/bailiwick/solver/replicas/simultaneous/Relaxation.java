package org.bailiwick.solver.replicas.simultaneous;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.mip.PrimalDual;
import org.bailiwick.solver.replicas.Hosting;
import org.bailiwick.solver.replicas.resilient.CoverTask;

/**
 * Fractions of hosts with a flow in the intact network, tightened by {@link RegionCuts}. It gives a bound, and a good start.
 * The variables are the hosts, and then each link's flow as a share of its capacity.
 */
final class Relaxation {
    private static final int STEPS_PER_ROUND = 200;
    private static final int MOST_ROUNDS = 100;

    /** The bound has settled when so many rounds have raised it by less than this share. */
    private static final int PATIENCE = 10;

    private static final double LEAST_GAIN = 5e-4;

    private static final int STAGES = 20;
    private static final double NEARLY_WHOLE = 0.95;
    private static final double NEGLIGIBLE = 0.1;

    private final CoverTask task;
    private final RegionCuts regions;
    private final PrimalDual program;
    private final double typicalCost;

    Relaxation(JointTask joint, long seed) {
        task = joint.alone();
        Hosting hosting = task.hosting();
        int size = task.size();
        typicalCost = IntStream.range(0, size)
                .filter(v -> hosting.allowsNew(v) && hosting.costs()[v] > 0)
                .mapToDouble(v -> hosting.costs()[v])
                .average()
                .orElse(1);
        int count = size + task.network().capacities().length;
        program = new PrimalDual(
                IntStream.range(0, count)
                        .mapToDouble(j -> j < size && hosting.allowsNew(j) ? hosting.costs()[j] / typicalCost : 0)
                        .toArray(),
                IntStream.range(0, count)
                        .mapToDouble(j -> j >= size ? -1 : hosting.existing().get(j) ? 1 : 0)
                        .toArray(),
                IntStream.range(0, count)
                        .mapToDouble(j -> j >= size || task.mayHost(j) ? 1 : 0)
                        .toArray());
        JointReads reads = new JointReads(task, joint.draws(), new BitSet(), Budget.unlimited());
        long all = Arrays.stream(joint.draws()).sum();
        // No flow needs more of a link, or of a host, than all draws together.
        long[] capacities = Arrays.stream(task.network().capacities())
                .map(bits -> Math.min(all, bits))
                .toArray();
        IntStream.range(0, size)
                .forEach(v -> program.require(balance(v, reads.draw(v), Math.min(all, reads.offer(v)), capacities)));
        regions = new RegionCuts(task, reads, capacities, seed);
    }

    private PrimalDual.Row balance(int v, long draw, long offer, long[] capacities) {
        Graph graph = task.network().graph();
        int[] variables = new int[graph.degree(v) + 1];
        double[] terms = new double[variables.length];
        variables[0] = v;
        terms[0] = (double) offer;
        for (int i = 1; i < variables.length; i++) {
            int link = graph.edge(graph.firstArc(v) + i - 1);
            variables[i] = task.size() + link;
            terms[i] = (double) (graph.to(link) == v ? capacities[link] : -capacities[link]);
        }
        return PrimalDual.Row.scaled(variables, terms, (double) draw);
    }

    /** Adds cuts until the bound settles or reaches a cost that is in hand, or the time is up. */
    double bound(double inHand, Budget budget) {
        double[] bounds = new double[MOST_ROUNDS + 1];
        int round = 0;
        while (round < MOST_ROUNDS
                && task.hosting().roundedUp(bounds[round]) < inHand
                && (round < 2 * PATIENCE || bounds[round] > bounds[round - PATIENCE] * (1 + LEAST_GAIN))
                && !budget.interrupted()) {
            tighten(budget);
            round++;
            bounds[round] = Math.max(bounds[round - 1], typicalCost * program.bound());
        }
        return task.hosting().roundedUp(bounds[round]);
    }

    /** Makes the largest fractions whole, a few at a time. The hosts may still fall a little short, and no bound can follow. */
    BitSet dive(Budget budget) {
        BitSet hosts = (BitSet) task.hosting().existing().clone();
        for (int stagesLeft = STAGES; stagesLeft > 0; stagesLeft--) {
            boolean last = stagesLeft == 1 || budget.interrupted();
            double[] values = program.values();
            int[] open = IntStream.range(0, task.size())
                    .filter(v -> !hosts.get(v) && values[v] > NEGLIGIBLE)
                    .boxed()
                    .sorted(Comparator.comparingDouble(v -> -values[v]))
                    .mapToInt(v -> v)
                    .toArray();
            long whole =
                    Arrays.stream(open).filter(v -> values[v] >= NEARLY_WHOLE).count();
            double fractions =
                    Arrays.stream(open).skip(whole).mapToDouble(v -> values[v]).sum();
            Arrays.stream(open)
                    .limit(whole + (long) Math.ceil(fractions / (last ? 1 : stagesLeft)))
                    .forEach(v -> {
                        hosts.set(v);
                        program.raise(v);
                    });
            if (last) {
                break;
            }
            tighten(budget);
        }
        return hosts;
    }

    private void tighten(Budget budget) {
        regions.aimAt(program.values());
        program.renewCuts(IntStream.range(0, task.size())
                .takeWhile(v -> !budget.interrupted())
                .mapToObj(regions::around)
                .flatMap(Optional::stream)
                .toList());
        program.run(STEPS_PER_ROUND, budget);
    }
}
