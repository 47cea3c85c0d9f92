package org.bailiwick.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bailiwick.graph.Hungarian;

/** Pairs the territories of two plans so that the most people, and then the most units, stay where they were. */
public final class Pairing {
    /** Past this many territories the cubic method gives way to taking the largest overlaps first. */
    private static final int MOST_FOR_EXACT = 500;

    private static final double UNIT_WEIGHT = 1e-3;
    private static final double NAME_WEIGHT = 1e-6;

    private record Overlap(int before, int after, double weight) {}

    private Pairing() {}

    /** For each territory of {@code after}, its partner in {@code before}, or -1. Partners share a unit or a name. */
    public static int[] match(List<Territory> before, List<Territory> after, Dataset dataset) {
        List<Overlap> overlaps = overlaps(before, after, dataset);
        int size = Math.max(before.size(), after.size());
        int[] partners = new int[after.size()];
        Arrays.fill(partners, -1);
        if (size <= MOST_FOR_EXACT) {
            double[][] costs = new double[size][size];
            overlaps.forEach(overlap -> costs[overlap.after()][overlap.before()] = -overlap.weight());
            int[] columns = Hungarian.assign(costs);
            Arrays.setAll(partners, t -> costs[t][columns[t]] < 0 ? columns[t] : -1);
            return partners;
        }
        BitSet taken = new BitSet();
        overlaps.sort(Comparator.comparingDouble(Overlap::weight).reversed());
        for (Overlap overlap : overlaps) {
            if (partners[overlap.after()] < 0 && !taken.get(overlap.before())) {
                partners[overlap.after()] = overlap.before();
                taken.set(overlap.before());
            }
        }
        return partners;
    }

    private static List<Overlap> overlaps(List<Territory> before, List<Territory> after, Dataset dataset) {
        double[] people =
                dataset.vertices().population() == null ? new double[dataset.size()] : dataset.populations(null);
        Memberships former = new Memberships(before, dataset.size());
        Map<String, Integer> byName = new HashMap<>();
        IntStream.range(0, before.size()).forEach(t -> byName.put(before.get(t).name(), t));
        List<Overlap> overlaps = new ArrayList<>();
        for (int t = 0; t < after.size(); t++) {
            Map<Integer, Double> weights = new TreeMap<>();
            Optional.ofNullable(byName.get(after.get(t).name()))
                    .ifPresent(namesake -> weights.put(namesake, NAME_WEIGHT));
            for (int v : after.get(t).members()) {
                for (int old : former.of(v)) {
                    weights.merge(old, people[v] + UNIT_WEIGHT, Double::sum);
                }
            }
            for (Map.Entry<Integer, Double> weight : weights.entrySet()) {
                overlaps.add(new Overlap(weight.getKey(), t, weight.getValue()));
            }
        }
        return overlaps;
    }
}
