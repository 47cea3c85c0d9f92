package org.bailiwick.solver.centers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.cover.CoverModel;
import org.bailiwick.solver.centers.cover.SearchStopped;
import org.bailiwick.solver.centers.cover.SetCover;
import org.bailiwick.solver.centers.parametric.CandidateValues;
import org.bailiwick.solver.centers.trees.ConstrainedTreeCover;
import org.bailiwick.solver.centers.trees.Forest;
import org.jspecify.annotations.Nullable;

/**
 * Opens the cheapest facilities so that every vertex lies within the radius of a facility at another vertex. A
 * facility's reach at a vertex is its radius less the distance.
 */
public final class ConstrainedCovering {
    private final Network network;
    private final double[] costs;
    private final double[] radii;
    /** For each vertex, the facility at another vertex with the most reach there, or -1. */
    private final int[] bestOther;
    /** For each vertex, the most reach of any facility, its own included. */
    private final double[] mostReach;

    private record Arrival(int vertex, int facility, double reach) {}

    public ConstrainedCovering(Network network, double[] radii, double[] costs) {
        this.network = network;
        this.costs = costs;
        double unit = CandidateValues.unitOf(network.lengths());
        this.radii = Arrays.stream(radii)
                .map(CandidateValues.ofSteps(unit, CandidateValues.isWhole(unit))::padded)
                .toArray();
        bestOther = new int[radii.length];
        mostReach = new double[radii.length];
        findFarthestReaching();
    }

    /** The vertices that no other vertex reaches. There is a plan exactly when there are none. */
    public int[] unreachable() {
        return IntStream.range(0, bestOther.length)
                .filter(v -> bestOther[v] < 0)
                .toArray();
    }

    public Solution<List<Site>> solve(Budget budget) {
        RootedForest rooted = RootedForest.of(network.graph(), 0);
        Optional<List<Site>> onTree = rooted.isAllOf(network.graph())
                ? new ConstrainedTreeCover(
                                Forest.of(network.graph(), network.lengths(), rooted), radii, costs, mostReach)
                        .solve(budget)
                : Optional.empty();
        if (onTree.isPresent()) {
            double cost = CheapestCover.costOf(onTree.get(), costs);
            return new Solution<>(onTree.get(), cost, cost, "dynamic programming over the tree", 0);
        }
        List<Site> first = Arrays.stream(bestOther)
                .distinct()
                .<Site>mapToObj(Site.AtVertex::new)
                .toList();
        CoverModel model = new AllVertices(budget);
        Solution<List<Site>> found = new CheapestCover(costs, () -> model, budget).improve(first);
        String method = "set cover: local search, bounds and MIP";
        return new Solution<>(found.plan(), found.value(), found.bound(), method, found.steps());
    }

    /** Dijkstra's algorithm by falling reach, in which each vertex accepts its first two facilities. O(m log n). */
    private void findFarthestReaching() {
        Graph graph = network.graph();
        int[] first = new int[radii.length];
        int[] accepted = new int[radii.length];
        Arrays.fill(bestOther, -1);
        PriorityQueue<Arrival> queue = new PriorityQueue<>((a, b) -> Double.compare(b.reach(), a.reach()));
        IntStream.range(0, radii.length).forEach(v -> queue.add(new Arrival(v, v, radii[v])));
        while (!queue.isEmpty()) {
            Arrival arrival = queue.remove();
            int v = arrival.vertex();
            if (accepted[v] == 2 || (accepted[v] == 1 && first[v] == arrival.facility())) {
                continue;
            }
            if (accepted[v]++ == 0) {
                first[v] = arrival.facility();
                mostReach[v] = arrival.reach();
            }
            if (bestOther[v] < 0 && arrival.facility() != v) {
                bestOther[v] = arrival.facility();
            }
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                double reach = arrival.reach() - network.lengths()[graph.edge(arc)];
                if (reach >= 0 && accepted[graph.head(arc)] < 2) {
                    queue.add(new Arrival(graph.head(arc), arrival.facility(), reach));
                }
            }
        }
    }

    /** The set cover with every vertex as a row from the start. */
    private final class AllVertices implements CoverModel {
        private final Budget budget;
        private @Nullable SetCover cover;

        AllVertices(Budget budget) {
            this.budget = budget;
        }

        @Override
        public Stage stage(List<Site> start) {
            if (cover == null) {
                cover = SetCover.ofColumns(columns(), radii.length, costs);
            }
            int[] from = start.stream()
                    .mapToInt(site -> ((Site.AtVertex) site).vertex())
                    .toArray();
            return new Stage(cover, Site.AtVertex::new, from);
        }

        @Override
        public boolean accepts(List<Site> sites) {
            return true;
        }

        private int[][] columns() {
            int[][] columns = new int[radii.length][];
            long entries = 0;
            for (int v = 0; v < columns.length; v++) {
                int facility = v;
                columns[v] = Arrays.stream(
                                network.ball(new Site.AtVertex(v), radii[v]).vertices())
                        .filter(other -> other != facility)
                        .sorted()
                        .toArray();
                entries += columns[v].length;
                SearchStopped.ifTooMany(entries);
                SearchStopped.ifInterrupted(budget);
            }
            return columns;
        }
    }
}
