package org.bailiwick.solver.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.trees.Forest;

/**
 * The covering test on a forest, for all four models, in O(n + sites). It works upward and opens a site only when the
 * most pressing demand below could not be served from any higher.
 */
final class TreeCover implements CoverTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Siting siting;
    private final Service fullest;
    private final Forest forest;
    private final double[] weights;
    /** The distance to the nearest place where a site is or may be. */
    private final double[] nearestPlace;

    private final double[] existing;
    /** The distance within which the unserved demand below a node needs a site. */
    private final double[] need;
    /** The distance to the nearest site below a node. */
    private final double[] have;

    private List<Site> sites = new ArrayList<>();

    TreeCover(Siting siting, Service fullest, Forest forest) {
        this.siting = siting;
        this.fullest = fullest;
        this.forest = forest;
        weights = forest.byNode(siting.weights());
        nearestPlace = forest.byNode(fullest.nearest().distance());
        existing = Arrays.stream(forest.vertex())
                .mapToDouble(v -> siting.existing()[v] ? 0 : NONE)
                .toArray();
        need = new double[forest.size()];
        have = new double[forest.size()];
    }

    @Override
    public String method() {
        return "the linear covering test for trees";
    }

    @Override
    public Optional<List<Site>> cover(double radius, int limit) {
        sites = new ArrayList<>();
        Arrays.setAll(need, node -> weights[node] > 0 ? radius / weights[node] : NONE);
        System.arraycopy(existing, 0, have, 0, have.length);
        for (int node = forest.size() - 1; node >= 0 && sites.size() <= limit; node--) {
            if (have[node] <= need[node]) {
                need[node] = NONE;
            }
            int parent = forest.parent()[node];
            if (parent < 0) {
                if (need[node] < NONE) {
                    openNearest(node);
                }
                continue;
            }
            if (siting.allowsEdge(forest.edge()[node])) {
                climbOpenEdge(node, radius, limit);
            } else {
                climbClosedEdge(node, radius);
            }
            need[parent] = Math.min(need[parent], need[node] - forest.length()[node]);
            have[parent] = Math.min(have[parent], have[node] + forest.length()[node]);
        }
        return sites.size() <= limit ? Optional.of(sites) : Optional.empty();
    }

    /** Sites may stand anywhere on the edge above the node, so each goes as high as it can. */
    private void climbOpenEdge(int node, double radius, int limit) {
        passOnEdgeDemand(node, radius);
        while (need[node] < forest.length()[node] && sites.size() <= limit) {
            sites.add(forest.above(node, need[node]));
            have[node] = -need[node];
            need[node] = NONE;
            passOnEdgeDemand(node, radius);
        }
    }

    private void climbClosedEdge(int node, double radius) {
        passOnEdgeDemand(node, radius);
        double viaParent = forest.length()[node] + nearestPlace[forest.parent()[node]];
        if (need[node] < viaParent) {
            openNearest(node);
            passOnEdgeDemand(node, radius);
        }
    }

    /** With all served below, the first unserved point of the edge above becomes the most pressing demand. */
    private void passOnEdgeDemand(int node, double radius) {
        double servedHeight = radius - have[node];
        if (siting.model().demandOnEdges() && need[node] == NONE && servedHeight < forest.length()[node]) {
            need[node] = servedHeight + radius;
        }
    }

    private void openNearest(int node) {
        if (nearestPlace[node] < have[node]) {
            sites.add(fullest.nearestSite(forest.vertex()[node]));
            have[node] = nearestPlace[node];
        }
        need[node] = NONE;
    }
}
