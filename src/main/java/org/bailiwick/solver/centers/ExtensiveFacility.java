package org.bailiwick.solver.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.graph.ShortestPaths;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.solver.centers.parametric.Bisection;
import org.bailiwick.solver.centers.parametric.CandidateValues;
import org.bailiwick.solver.centers.trees.Forest;

/**
 * Lays one path or subtree of limited length in a tree, so that the greatest weighted distance to it or to an existing
 * site is least. For a given radius, each edge needs the part that the demand on neither side can reach; the radius is
 * feasible when those parts are short enough together. Each test is O(n).
 */
public final class ExtensiveFacility {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Network network;
    private final Forest tree;
    private final Limits limits;
    private final CandidateValues radii;
    private final double longest;
    private final double[] vertexWeights;
    private final double[] weights;
    private final double[] toExisting;
    /** How far above a node the facility may stay and still serve the demand below. */
    private final double[] below;
    /** The same for all other demand, measured down from the node's parent. */
    private final double[] above;

    /**
     * @param path whether the facility may not branch
     * @param discrete whether it must end at vertices
     */
    public record Limits(double maxLength, boolean path, boolean discrete) {}

    /**
     * Stretches of edges, or else a single point.
     *
     * @param distances from each vertex to the facility or an existing site
     */
    public record Facility(List<Span> spans, List<Site> point, double[] distances, int worstServed) {}

    /** The network must be a tree. */
    public ExtensiveFacility(Network network, double[] weights, int[] existing, Limits limits) {
        this.network = network;
        this.limits = limits;
        tree = Forest.of(network.graph(), network.lengths(), RootedForest.of(network.graph(), 0));
        vertexWeights = weights;
        this.weights = tree.byNode(weights);
        toExisting = tree.byNode(
                ShortestPaths.from(network.graph(), network.lengths(), existing).distance());
        double length = CandidateValues.unitOf(network.lengths());
        double weight = CandidateValues.unitOf(weights);
        radii = limits.discrete()
                ? CandidateValues.ofSteps(
                        length * weight, CandidateValues.isWhole(length) && CandidateValues.isWhole(weight))
                : CandidateValues.CONTINUOUS;
        longest = radii.padded(limits.maxLength());
        below = new double[tree.size()];
        above = new double[tree.size()];
    }

    public Solution<Facility> solve(Budget budget) {
        Bisection search = Bisection.of(radii, 0, radiusFromRoot(), this::fits, budget);
        double radius = search.passing();
        if (!fits(radius)) {
            measure(radii.padded(radius));
        }
        String method = "exact search over the radius with the linear edge-gap test";
        Facility facility = facility();
        int worst = facility.worstServed();
        double value = search.bound() == radius ? radius : vertexWeights[worst] * facility.distances()[worst];
        return new Solution<>(facility, value, Math.min(value, search.bound()), method, search.steps());
    }

    private double radiusFromRoot() {
        double[] depth = new double[tree.size()];
        double radius = 0;
        for (int node = 1; node < tree.size(); node++) {
            depth[node] = depth[tree.parent()[node]] + tree.length()[node];
            radius = Math.max(radius, weights[node] * Math.min(depth[node], toExisting[node]));
        }
        return radius;
    }

    private boolean fits(double radius) {
        measure(radius);
        byte[] branches = new byte[limits.path() ? tree.size() : 0];
        double total = 0;
        for (int node = 1; node < tree.size(); node++) {
            if (isNeeded(node)) {
                total += top(node) - bottom(node);
                if (limits.path() && (++branches[node] > 2 || ++branches[tree.parent()[node]] > 2)) {
                    return false;
                }
            }
        }
        return total <= longest;
    }

    private void measure(double radius) {
        Arrays.setAll(below, node -> allowance(node, radius));
        double[] second = below.clone();
        int[] tightest = new int[tree.size()];
        for (int node = tree.size() - 1; node > 0; node--) {
            int parent = tree.parent()[node];
            double passed = below[node] - tree.length()[node];
            second[parent] = Math.min(second[parent], Math.max(passed, below[parent]));
            if (passed < below[parent]) {
                below[parent] = passed;
                tightest[parent] = node;
            }
        }
        for (int node = 1; node < tree.size(); node++) {
            int parent = tree.parent()[node];
            double beyond = parent == 0 ? NONE : above[parent] - tree.length()[parent];
            above[node] = Math.min(beyond, tightest[parent] == node ? second[parent] : below[parent]);
        }
    }

    private double allowance(int node, double radius) {
        return weights[node] == 0 || weights[node] * toExisting[node] <= radius ? NONE : radius / weights[node];
    }

    /** An edge of length zero is needed too when the facility must pass it. */
    private boolean isNeeded(int node) {
        double length = tree.length()[node];
        return below[node] < length && above[node] < length && (length == 0 || bottom(node) < top(node));
    }

    private double bottom(int node) {
        return limits.discrete() ? 0 : Math.max(0, below[node]);
    }

    private double top(int node) {
        return tree.length()[node] - (limits.discrete() ? 0 : Math.max(0, above[node]));
    }

    private Facility facility() {
        List<Span> spans = IntStream.range(1, tree.size())
                .filter(this::isNeeded)
                .mapToObj(node -> tree.stretch(node, bottom(node), top(node), 0))
                .toList();
        List<Site> point = spans.isEmpty() ? List.of(commonPoint()) : List.of();
        List<Site> ends = new ArrayList<>(point);
        for (Span span : spans) {
            ends.add(new Site.OnEdge(span.edge(), span.start()));
            ends.add(new Site.OnEdge(span.edge(), span.end()));
        }
        double[] distances = network.nearest(ends).distance();
        int worst = tree.vertex()[0];
        for (int node = 0; node < tree.size(); node++) {
            int v = tree.vertex()[node];
            distances[v] = Math.min(distances[v], toExisting[node]);
            if (weights[node] * distances[v] > vertexWeights[worst] * distances[worst]) {
                worst = v;
            }
        }
        return new Facility(spans, point, distances, worst);
    }

    /** When no edge is needed, one point serves all: the highest that the most pressing demand allows. */
    private Site commonPoint() {
        int node = tree.size() - 1;
        while (node > 0 && below[node] >= tree.length()[node]) {
            node--;
        }
        return tree.above(node, bottom(node));
    }
}
