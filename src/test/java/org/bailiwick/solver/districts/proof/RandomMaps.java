package org.bailiwick.solver.districts.proof;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.testing.Datasets;

/** Small random inputs with every awkward feature, and their optimum by trying every plan. */
final class RandomMaps {
    /** The best and the worst valid plan; both empty, with an infinite optimum, when there is none. */
    record Extremes(double optimum, int[] best, int[] worst) {}

    private RandomMaps() {}

    static ProofInput input(long seed, ProofInput.Goal goal) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(12) == 0 ? 1 : random.nextInt(2, 5);
        int size = random.nextInt(3, count == 4 ? 8 : count == 3 ? 10 : 13);
        Graph graph = Datasets.randomGraph(size, random.nextInt(2 * size), random);
        if (random.nextInt(8) == 0) {
            graph = Datasets.graph(
                    size,
                    IntStream.generate(() -> 1 + random.nextInt(size - 1))
                            .limit(size + 2)
                            .flatMap(unit -> IntStream.of(unit, random.nextInt(unit)))
                            .toArray());
        }
        int heaviest = random.nextBoolean() ? 5 : 100_000;
        long[] people = LongStream.generate(() -> random.nextInt(6) == 0 ? 0 : random.nextInt(heaviest))
                .limit(size)
                .toArray();
        int places = random.nextBoolean() ? 3 : 50;
        double[] x = Datasets.values(size, unit -> 4e6 + 700.0 * random.nextInt(places));
        double[] y = Datasets.values(size, unit -> 700.0 * random.nextInt(places));
        double ideal = (double) Arrays.stream(people).sum() / count;
        boolean alike = random.nextInt(3) > 0;
        double tolerance = random.nextDouble(0.05, 0.7);
        long[] min = new long[count];
        long[] max = new long[count];
        int[] centers = new int[count];
        int fixed = random.nextBoolean() ? 0 : random.nextBoolean() ? count : 1;
        for (int district = 0; district < count; district++) {
            double share = alike ? 1 : random.nextDouble(0.6, 1.4);
            min[district] = (long) (ideal * share * (1 - tolerance));
            max[district] = seed % 17 == 0 ? Long.MAX_VALUE : (long) Math.ceil(ideal * share * (1 + tolerance));
            centers[district] = district < Math.min(fixed, size) ? size - 1 - district : ProofInput.FREE;
        }
        return new ProofInput(graph, people, x, y, random.nextBoolean() ? 1000 : 0, min, max, centers, goal);
    }

    /** Thirty units of very different sizes, for three or four districts within 4%. */
    static ProofInput grid(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] people = LongStream.generate(() -> (long) (1000 * Math.pow(random.nextDouble(), 2)))
                .limit(30)
                .toArray();
        int count = random.nextInt(3, 5);
        long ideal = Arrays.stream(people).sum() / count;
        return new ProofInput(
                Datasets.gridGraph(6, 5),
                people,
                Datasets.values(30, unit -> 3000.0 * (unit % 6) + random.nextInt(4000)),
                Datasets.values(30, unit -> 3000.0 * Math.floorDiv(unit, 6) + random.nextInt(4000)),
                1000,
                LongStream.generate(() -> ideal * 96 / 100).limit(count).toArray(),
                LongStream.generate(() -> ideal * 104 / 100).limit(count).toArray(),
                IntStream.generate(() -> ProofInput.FREE).limit(count).toArray(),
                ProofInput.Goal.INERTIA);
    }

    static Extremes extremes(ProofInput input) {
        int[] plan = new int[input.unitCount()];
        double least = Double.POSITIVE_INFINITY;
        double greatest = -1;
        int[] best = {};
        int[] worst = {};
        for (int digit = 0; digit < plan.length; ) {
            double value = value(input, plan);
            if (value < least) {
                least = value;
                best = plan.clone();
            }
            if (value > greatest && Double.isFinite(value)) {
                greatest = value;
                worst = plan.clone();
            }
            for (digit = 0; digit < plan.length && ++plan[digit] == input.districtCount(); digit++) {
                plan[digit] = 0;
            }
        }
        return new Extremes(least, best, worst);
    }

    /** Infinite for an invalid plan. */
    static double value(ProofInput input, int[] plan) {
        int[][] members = Groups.of(plan, input.districtCount());
        long[] sizes = new long[members.length];
        for (int district = 0; district < members.length; district++) {
            int center = input.centers()[district];
            sizes[district] = input.populationOf(members[district]);
            if (members[district].length == 0
                    || sizes[district] < input.min()[district]
                    || sizes[district] > input.max()[district]
                    || (center >= 0 && plan[center] != district)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        Graph graph = input.graph();
        UnionFind pieces = new UnionFind(plan.length);
        int joined = 0;
        int cut = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (plan[graph.from(edge)] != plan[graph.to(edge)]) {
                cut++;
            } else if (pieces.union(graph.from(edge), graph.to(edge))) {
                joined++;
            }
        }
        if (plan.length - joined != members.length) {
            return Double.POSITIVE_INFINITY;
        }
        Arrays.sort(sizes);
        return switch (input.goal()) {
            case CUT_EDGES -> cut;
            case DEVIATION -> (double) (sizes[sizes.length - 1] - sizes[0]);
            case ANY_PLAN -> 0;
            case INERTIA ->
                IntStream.range(0, members.length)
                        .mapToDouble(district -> inertia(input, members[district], input.centers()[district]))
                        .sum();
        };
    }

    private static double inertia(ProofInput input, int[] members, int given) {
        double least = Double.POSITIVE_INFINITY;
        double step = input.roundDistanceTo();
        for (int center : given >= 0 ? new int[] {given} : members) {
            double sum = 0;
            for (int unit : members) {
                double metres = Math.hypot(input.x()[unit] - input.x()[center], input.y()[unit] - input.y()[center]);
                double km = (step > 0 ? step * (double) Math.round(metres / step) : metres) / 1000;
                sum += (double) input.populations()[unit] * km * km;
            }
            least = Math.min(least, sum);
        }
        return least;
    }
}
