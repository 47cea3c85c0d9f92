package org.bailiwick.solver.districts.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.SmallMap;

/**
 * The rules that a {@link DistrictProver} knows: every district is non-empty, connected and within its bounds.
 *
 * @param x metres; read only for inertia, like {@code y}
 * @param roundDistanceTo metres, or 0 for exact distances
 * @param min the least population of each district; its length is the number of districts
 * @param max the greatest population of each district
 * @param centers each district's center unit, or {@link #FREE} where the cheapest member serves
 * @param populationScale what fractional populations were multiplied by to make them whole; only messages undo it
 */
public record ProofInput(
        Graph graph,
        long[] populations,
        double[] x,
        double[] y,
        double roundDistanceTo,
        long[] min,
        long[] max,
        int[] centers,
        Goal goal,
        double populationScale) {
    public static final int FREE = -1;

    /** What is minimized. */
    public enum Goal {
        /** Population × km² to the district's center. */
        INERTIA,
        /** Edges between districts; parallel edges count separately. */
        CUT_EDGES,
        /** The largest population minus the smallest. */
        DEVIATION,
        /** Something the prover cannot measure. It only decides whether any plan exists. */
        ANY_PLAN
    }

    public ProofInput {
        if (min.length == 0 || max.length != min.length || centers.length != min.length) {
            throw new IllegalArgumentException("Every district needs two bounds and a center, or FREE");
        }
    }

    /** For populations that count whole people. */
    public ProofInput(
            Graph graph,
            long[] populations,
            double[] x,
            double[] y,
            double roundDistanceTo,
            long[] min,
            long[] max,
            int[] centers,
            Goal goal) {
        this(graph, populations, x, y, roundDistanceTo, min, max, centers, goal, 1);
    }

    Points points() {
        double[] people = Arrays.stream(populations).asDoubleStream().toArray();
        return new Points(x, y, people, roundDistanceTo);
    }

    SmallMap smallMap() {
        return new SmallMap(graph, populations);
    }

    private record Rules(long min, long max, int center) {}

    /** The districts by their rules, those with a given center first. Bounds are narrowed to what the others leave. */
    List<DistrictGroup> groups() {
        long total = totalPopulation();
        long spare = total - sumOfMinima();
        long room = sumOfMaxima() - total;
        Map<Rules, IntList> districtsByRules = new LinkedHashMap<>();
        for (int district = 0; district < districtCount(); district++) {
            long least = Math.max(0, min[district]);
            long most = Math.min(total, max[district]);
            long narrowedMin = Math.max(least, most - room);
            long narrowedMax = Math.min(most, least + spare);
            Rules rules = new Rules(narrowedMin, narrowedMax, centers[district]);
            districtsByRules.computeIfAbsent(rules, key -> new IntList()).add(district);
        }
        int[] everyUnit = IntStream.range(0, unitCount()).toArray();
        BitSet units = new BitSet();
        units.set(0, unitCount());
        List<DistrictGroup> groups = new ArrayList<>();
        districtsByRules.forEach((rules, districts) -> groups.add(new DistrictGroup(
                districts.toArray(),
                rules.min,
                rules.max,
                rules.center == FREE ? everyUnit : new int[] {rules.center},
                units)));
        groups.sort(Comparator.comparingInt(group -> group.centers().length));
        return groups;
    }

    int unitCount() {
        return graph.vertexCount();
    }

    int districtCount() {
        return min.length;
    }

    long totalPopulation() {
        return Arrays.stream(populations).sum();
    }

    long populationOf(int[] units) {
        long sum = 0;
        for (int unit : units) {
            sum += populations[unit];
        }
        return sum;
    }

    /** Saturates instead of overflowing. */
    long sumOfMinima() {
        return Arrays.stream(min)
                .map(limit -> Math.max(0, limit))
                .reduce(0, (a, b) -> a + b < 0 ? Long.MAX_VALUE : a + b);
    }

    /** A maximum counts only up to the whole population. */
    long sumOfMaxima() {
        long total = totalPopulation();
        return Arrays.stream(max).map(limit -> Math.min(total, limit)).sum();
    }
}
