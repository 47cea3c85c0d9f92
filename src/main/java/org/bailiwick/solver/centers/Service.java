package org.bailiwick.solver.centers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bailiwick.model.Site;

/** How well some new sites, with the existing ones, serve the demand. */
public final class Service {
    private final Siting siting;
    private final List<Site> newSites;
    private final List<Site> allSites;
    private final Space.Nearest nearest;
    private final boolean everyAllowedPoint;
    private final Demand worst;

    /** A point of demand and its weighted distance to the nearest site. */
    public record Demand(Site place, double distance) {}

    private Service(Siting siting, List<Site> newSites, boolean everyAllowedPoint) {
        this.siting = siting;
        this.newSites = newSites;
        this.everyAllowedPoint = everyAllowedPoint;
        allSites = new ArrayList<>(newSites);
        allSites.addAll(siting.sitesWhere(v -> siting.existing()[v]));
        boolean everyVertex =
                everyAllowedPoint && allSites.size() == siting.space().size();
        nearest = everyVertex ? eachItsOwn() : siting.space().nearest(allSites);
        List<Demand> records = new Scan(0, true).run();
        worst = records.isEmpty() ? new Demand(new Site.AtVertex(0), 0) : records.get(records.size() - 1);
    }

    /** With a site at every vertex there is nothing to search for. */
    private Space.Nearest eachItsOwn() {
        int[] site = new int[allSites.size()];
        for (int i = 0; i < site.length; i++) {
            site[siting.vertexAt(allSites.get(i))] = i;
        }
        return new Space.Nearest(new double[site.length], site);
    }

    public static Service of(Siting siting, List<Site> newSites) {
        return new Service(siting, newSites, false);
    }

    /** The service when every allowed point has a site, which no plan can beat. */
    public static Service fullest(Siting siting) {
        return new Service(siting, siting.sitesWhere(v -> siting.allowed()[v] && !siting.existing()[v]), true);
    }

    public List<Site> newSites() {
        return newSites;
    }

    /** The new sites and then the existing ones, as {@link #nearest} numbers them. */
    public List<Site> allSites() {
        return allSites;
    }

    public Space.Nearest nearest() {
        return nearest;
    }

    /** The site that serves a vertex, which some site must reach. */
    Site nearestSite(int vertex) {
        return allSites.get(nearest.site()[vertex]);
    }

    public Demand worst() {
        return worst;
    }

    public double radius() {
        return worst.distance();
    }

    /** The vertices, and the worst point of each stretch of edge, that are served beyond a radius; worst first. */
    public List<Demand> beyond(double radius) {
        List<Demand> demands = new Scan(radius, false).run();
        demands.sort(Comparator.comparingDouble(Demand::distance).reversed());
        return demands;
    }

    /** One pass over the demand, which collects what lies beyond a threshold. */
    private final class Scan {
        private final List<Demand> found = new ArrayList<>();
        private final boolean onlyRecords;
        private double threshold;

        Scan(double threshold, boolean onlyRecords) {
            this.threshold = threshold;
            this.onlyRecords = onlyRecords;
        }

        List<Demand> run() {
            for (int v = 0; v < siting.space().size(); v++) {
                double weight = siting.weights()[v];
                if (weight > 0 && weight * nearest.distance()[v] > threshold) {
                    add(new Site.AtVertex(v), weight * nearest.distance()[v]);
                }
            }
            if (siting.model().demandOnEdges()) {
                scanEdges(siting.network());
            }
            return found;
        }

        /** The way to the nearest site beyond an end counts as a site that far outside the edge. */
        private void scanEdges(Network network) {
            List<Site.OnEdge> inside = newSites.stream()
                    .filter(Site.OnEdge.class::isInstance)
                    .map(Site.OnEdge.class::cast)
                    .sorted(Comparator.comparingInt(Site.OnEdge::edge).thenComparingDouble(Site.OnEdge::offset))
                    .toList();
            int next = 0;
            for (int e = 0; e < network.graph().edgeCount(); e++) {
                double previous = -nearest.distance()[network.graph().from(e)];
                if (Double.isInfinite(previous) || (everyAllowedPoint && siting.allowsEdge(e))) {
                    continue;
                }
                for (; next < inside.size() && inside.get(next).edge() == e; next++) {
                    scanGap(e, previous, inside.get(next).offset());
                    previous = inside.get(next).offset();
                }
                scanGap(
                        e,
                        previous,
                        network.lengths()[e]
                                + nearest.distance()[network.graph().to(e)]);
            }
        }

        private void scanGap(int edge, double left, double right) {
            double middle = (left + right) / 2;
            if ((right - left) / 2 > threshold
                    && middle > 0
                    && middle < siting.network().lengths()[edge]) {
                add(new Site.OnEdge(edge, middle), (right - left) / 2);
            }
        }

        private void add(Site place, double distance) {
            found.add(new Demand(place, distance));
            if (onlyRecords) {
                threshold = distance;
            }
        }
    }
}
