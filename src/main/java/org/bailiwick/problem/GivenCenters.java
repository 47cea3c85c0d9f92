package org.bailiwick.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.graph.Components;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Center;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Distances;
import org.bailiwick.model.Territory;

/** The centers of a request, found in its dataset. */
public record GivenCenters(int[] vertices, List<String> names) {
    /** Refuses unknown and repeated centers. A center without a name takes its vertex's. */
    public static GivenCenters in(Dataset dataset, List<Center> centers) {
        int[] vertices = new int[centers.size()];
        List<String> names = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Center center : centers) {
            int vertex = dataset.require(center.vertex(), "center");
            if (!seen.add(vertex)) {
                throw new BadInputException("Two centers stand at " + dataset.label(vertex) + ". Remove or move one.");
            }
            vertices[names.size()] = vertex;
            names.add(center.name() == null ? dataset.name(vertex) : center.name());
        }
        return new GivenCenters(vertices, List.copyOf(names));
    }

    /**
     * For each territory of a plan, the index of its center, or -1. That is the center that it names as its own; or else
     * one that it holds, its namesake first; or else its namesake.
     */
    @Internal
    public int[] ofTerritories(List<Territory> plan) {
        int[] centerOf = new int[plan.size()];
        Arrays.fill(centerOf, -1);
        BitSet free = new BitSet();
        free.set(0, vertices.length);
        List<BiPredicate<Territory, Integer>> signs = List.of(
                (territory, center) -> territory.center() == vertices[center],
                (territory, center) ->
                        territory.name().equals(names.get(center)) && territory.contains(vertices[center]),
                (territory, center) -> territory.contains(vertices[center]),
                (territory, center) -> territory.name().equals(names.get(center)));
        for (BiPredicate<Territory, Integer> sign : signs) {
            for (int t = 0; t < plan.size(); t++) {
                Territory territory = plan.get(t);
                if (centerOf[t] < 0) {
                    centerOf[t] = free.stream()
                            .filter(center -> sign.test(territory, center))
                            .findFirst()
                            .orElse(-1);
                    if (centerOf[t] >= 0) {
                        free.clear(centerOf[t]);
                    }
                }
            }
        }
        return centerOf;
    }

    /** The members to which their territory's center has no way, or for which it has no cost. */
    @Internal
    public BitSet unserved(List<Territory> plan, int[] centerOf, Distances distances) {
        int[] parts = distances instanceof Distances.AlongEdges edges
                ? Components.of(edges.graph()).labels()
                : null;
        BitSet unserved = new BitSet();
        for (int t = 0; t < plan.size(); t++) {
            if (centerOf[t] >= 0) {
                int center = vertices[centerOf[t]];
                IntToDoubleFunction distance = parts == null
                        ? distances.lookupFrom(center)
                        : v -> parts[v] == parts[center] ? 0 : Double.POSITIVE_INFINITY;
                IntStream.of(plan.get(t).members())
                        .filter(v -> Double.isInfinite(distance.applyAsDouble(v)))
                        .forEach(unserved::set);
            }
        }
        return unserved;
    }
}
