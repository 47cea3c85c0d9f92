package org.bailiwick.solver.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.bailiwick.model.Site;
import org.bailiwick.solver.centers.parametric.Bisection;
import org.bailiwick.solver.centers.trees.Cactus;
import org.bailiwick.solver.centers.trees.RingCover;

/**
 * The covering test on a cactus, for all models but A/A, in O(n log n). It works up the block tree. Each block takes
 * the fewest sites that its unserved demand forces, placed to leave the best for its top vertex, and hands that up.
 */
final class CactusCover implements CoverTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Siting siting;
    private final Service fullest;
    private final Cactus cactus;
    /** The distance within which the unserved demand below a vertex needs a site. */
    private final double[] need;
    /** The distance to the nearest site below a vertex. */
    private final double[] have;

    CactusCover(Siting siting, Service fullest, Cactus cactus) {
        this.siting = siting;
        this.fullest = fullest;
        this.cactus = cactus;
        need = new double[siting.space().size()];
        have = new double[need.length];
    }

    @Override
    public String method() {
        return "the block-tree covering test for cactus networks";
    }

    @Override
    public Optional<List<Site>> cover(double radius, int limit) {
        Arrays.setAll(need, v -> siting.weights()[v] > 0 ? radius / siting.weights()[v] : NONE);
        Arrays.setAll(have, v -> siting.existing()[v] ? 0 : NONE);
        List<Site> sites = new ArrayList<>();
        for (Cactus.Block block : cactus.blocks()) {
            coverBlock(block, radius, sites);
            if (sites.size() > limit) {
                return Optional.empty();
            }
        }
        for (int root : cactus.roots()) {
            if (need[root] < have[root]) {
                sites.add(fullest.nearestSite(root));
            }
        }
        return sites.size() <= limit ? Optional.of(sites) : Optional.empty();
    }

    private void coverBlock(Cactus.Block block, double radius, List<Site> sites) {
        int[] vertices = block.vertices();
        int top = vertices[0];
        double[] positions = new double[vertices.length + 1];
        for (int i = 0; i < vertices.length; i++) {
            positions[i + 1] = positions[i] + siting.network().lengths()[block.edges()[i]];
        }
        shareSites(block);
        double girth = positions[vertices.length];
        List<RingCover.Demand> demands = new ArrayList<>();
        for (int i = 1; i < vertices.length; i++) {
            if (need[vertices[i]] < have[vertices[i]]) {
                demands.add(new RingCover.Demand(positions[i], need[vertices[i]]));
            }
        }
        if (siting.model().demandOnEdges()) {
            addUnservedStretches(vertices, positions, radius, demands);
        }
        double leftover = NONE;
        for (RingCover.Demand demand : demands) {
            leftover = Math.min(leftover, demand.leftAtTop(girth));
        }
        if (leftover < fullest.nearest().distance()[top]) {
            RingCover.Outcome outcome = new RingCover(stops(block, positions, demands), girth, demands).cover();
            sites.addAll(outcome.sites());
            have[top] = Math.min(have[top], outcome.have());
            leftover = outcome.need();
        }
        need[top] = Math.min(need[top], leftover);
    }

    /** No site's reach ends inside one of these stretches, so each is one demand: a site must serve it whole. */
    private void addUnservedStretches(
            int[] vertices, double[] positions, double radius, List<RingCover.Demand> demands) {
        double[] ends = endsOfReach(vertices, positions, radius);
        // Some site reaches exactly to each end, and rounding must not undo that.
        double slack = Math.min(0.003, 3e-11 * radius);
        int edge = 0;
        for (int i = 1; i < ends.length; i++) {
            double middle = (ends[i - 1] + ends[i]) / 2;
            while (positions[edge + 1] < middle) {
                edge++;
            }
            double behind = have[vertices[edge]] + middle - positions[edge];
            double ahead = have[vertices[(edge + 1) % vertices.length]] + positions[edge + 1] - middle;
            if (ends[i - 1] < ends[i] && Math.min(behind, ahead) > radius) {
                demands.add(new RingCover.Demand(middle, radius + slack - (ends[i] - middle)));
            }
        }
    }

    /** The vertices, the point opposite the top, and where the reach of any open or possible site ends; in order. */
    private double[] endsOfReach(int[] vertices, double[] positions, double radius) {
        double girth = positions[vertices.length];
        DoubleStream.Builder ends = DoubleStream.builder().add(girth / 2).add(girth);
        for (int i = 0; i < vertices.length; i++) {
            ends.add(positions[i]);
            for (double depth :
                    new double[] {have[vertices[i]], fullest.nearest().distance()[vertices[i]]}) {
                double reach = radius - depth;
                if (reach > 0) {
                    ends.add(positions[i] + reach).add(positions[i] + reach - girth);
                    ends.add(positions[i] - reach).add(positions[i] - reach + girth);
                }
            }
        }
        return ends.build().filter(end -> end >= 0 && end <= girth).sorted().toArray();
    }

    /** Carries the distance to the nearest site twice around the ring, in each direction. */
    private void shareSites(Cactus.Block block) {
        int[] vertices = block.vertices();
        int size = vertices.length;
        for (int turn = 0; turn < 2 * size; turn++) {
            int i = turn % size;
            carry(vertices[i], vertices[(i + 1) % size], block.edges()[i]);
            int back = size - 1 - i;
            carry(vertices[(back + 1) % size], vertices[back], block.edges()[back]);
        }
    }

    private void carry(int from, int to, int edge) {
        have[to] = Math.min(have[to], have[from] + siting.network().lengths()[edge]);
    }

    /** The ring's vertices and, where sites may stand on edges, the farthest points that serve each demand. */
    private List<RingCover.Stop> stops(Cactus.Block block, double[] positions, List<RingCover.Demand> demands) {
        int size = block.vertices().length;
        List<RingCover.Stop> stops = new ArrayList<>();
        for (int i = 0; i <= size; i++) {
            int v = block.vertices()[i % size];
            stops.add(new RingCover.Stop(positions[i], fullest.nearest().distance()[v], fullest.nearestSite(v)));
        }
        if (!siting.model().sitesOnEdges()) {
            return stops;
        }
        double girth = positions[size];
        for (RingCover.Demand demand : demands) {
            for (double end : new double[] {demand.from(), demand.to(), demand.from() + girth, demand.to() - girth}) {
                int i = Bisection.first(0, size + 1, stop -> positions[stop] >= end) - 1;
                if (i >= 0 && i < size && end < positions[i + 1] && siting.allowsEdge(block.edges()[i])) {
                    Site site = cactus.forest().along(block.edges()[i], block.vertices()[i], end - positions[i]);
                    stops.add(new RingCover.Stop(end, 0, site));
                }
            }
        }
        stops.sort(Comparator.comparingDouble(RingCover.Stop::position));
        return stops;
    }
}
