package org.bailiwick.solver.replicas.simultaneous;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.Hosting;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Domains;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;

class RelaxationTest {
    private static JointTask task(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(4, 11);
        Graph graph = Datasets.randomGraph(size, random.nextInt(size), random);
        long unit = seed % 2 == 0 ? 1 : 1_000_000_007;
        long[] draws = random.longs(size, 0, 15 * unit).toArray();
        BitSet existing = new BitSet();
        existing.set(0, seed % 5 == 0);
        CoverTask alone = new CoverTask(
                new FlowNetwork(
                        graph,
                        random.longs(graph.edgeCount(), 0, (seed % 7 == 0 ? 500 : 20) * unit)
                                .toArray()),
                List.of(),
                draws,
                draws,
                random.longs(size, 0, 40 * unit)
                        .map(bits -> seed % 3 == 0 ? bits : CoverTask.UNLIMITED)
                        .toArray(),
                true,
                null,
                false,
                new Hosting(
                        Datasets.values(
                                size,
                                v -> random.nextInt(12) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(1, 3)),
                        existing,
                        size),
                new Domains(IntStream.range(0, size).toArray(), 0));
        return new JointTask(alone, draws, draws);
    }

    private static double optimum(JointTask joint) {
        CoverTask task = joint.alone();
        return IntStream.range(0, 1 << task.size())
                .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                .filter(hosts -> task.hosting().existing().stream().allMatch(hosts::get))
                .filter(hosts -> new JointReads(task, joint.draws(), hosts, Budget.unlimited()).serveAll())
                .mapToDouble(task.hosting()::cost)
                .min()
                .orElseThrow();
    }

    @Test
    void theBoundNeverPassesTheOptimumAndComesNearIt() {
        double bounds = 0;
        double optima = 0;
        for (long seed = 0; seed < 300; seed++) {
            JointTask joint = task(seed);
            double optimum = optimum(joint);
            if (Double.isFinite(optimum)) {
                double bound = new Relaxation(joint, seed).bound(Double.POSITIVE_INFINITY, Budget.ofSteps(1, 1));
                assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
                bounds += bound;
                optima += optimum;
            }
        }
        assertThat(bounds).isGreaterThan(0.95 * optima);
    }
}
