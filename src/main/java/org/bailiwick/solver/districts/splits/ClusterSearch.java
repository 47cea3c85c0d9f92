package org.bailiwick.solver.districts.splits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;
import org.jspecify.annotations.Nullable;

/**
 * Divides whole groups into as many clusters as it can. It is a random walk that merges a few neighboring clusters and
 * cuts a random spanning tree of their union wherever both sides fit whole districts.
 */
final class ClusterSearch {

    /** @param groups the members, as units of the coarse map that was searched */
    record Cluster(int[] groups, long people, int districts) {}

    private final RegionUnits groups;
    private final Graph graph;
    private final Seats seats;
    private final int districtCount;
    private final SearchContext context;
    private final int[] place;

    /** Each group's cluster, which is named after one of its members. */
    private final int[] label;

    private final int[][] members;
    private final long[] people;
    private int count;

    // The fewest and the most districts that the clusters can fill together.
    private long leastSeats;
    private long mostSeats;

    private ClusterSearch(RegionUnits groups, Seats seats, int districtCount, SearchContext context) {
        this.groups = groups;
        this.seats = seats;
        this.districtCount = districtCount;
        this.context = context;
        graph = groups.graph();
        place = new int[groups.count()];
        label = new int[groups.count()];
        members = new int[groups.count()][];
        people = new long[groups.count()];
        Arrays.stream(Components.of(graph).members()).forEach(this::add);
    }

    /**
     * The most clusters found with so much work. Null when even the separate parts of the map are no clusters.
     *
     * @param groups a unit for each connected piece of a group
     */
    static @Nullable List<Cluster> find(
            RegionUnits groups, Seats seats, int districtCount, long work, SearchContext context) {
        ClusterSearch search = new ClusterSearch(groups, seats, districtCount, context);
        boolean fits = IntStream.of(search.label).allMatch(cluster -> seats.fit(search.people[cluster]))
                && search.leastSeats <= districtCount
                && search.mostSeats >= districtCount;
        return fits ? search.apportion(search.walk(work)) : null;
    }

    private void add(int[] cluster) {
        int name = cluster[0];
        members[name] = cluster;
        people[name] = 0;
        for (int group : cluster) {
            label[group] = name;
            people[name] += groups.people()[group];
        }
        tally(name, 1);
    }

    private void tally(int cluster, int sign) {
        count += sign;
        leastSeats += sign * seats.least(people[cluster]);
        mostSeats += sign * seats.most(people[cluster]);
    }

    private int[] walk(long work) {
        long end = context.work() + work;
        int[] best = label.clone();
        double bestMerit = merit();
        while (context.work() < end && graph.edgeCount() > 0) {
            if (recombine() && count + 1 > bestMerit && merit() > bestMerit) {
                bestMerit = merit();
                best = label.clone();
            }
        }
        return best;
    }

    /** The clusters, less a fraction for those that are hard to balance and for long borders between them. */
    private double merit() {
        context.spend(1 + label.length / 10);
        double flaws = 0;
        for (int cluster = 0; cluster < label.length; cluster++) {
            if (label[cluster] == cluster && seats.least(people[cluster]) > 1) {
                long districts = seats.least(people[cluster]);
                double room = Math.max(
                        seats.room(people[cluster], (int) districts), seats.room(people[cluster], (int) districts + 1));
                flaws += (double) (seats.max() - seats.min()) / (1 + room);
            }
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            flaws += label[graph.from(edge)] == label[graph.to(edge)] ? 0 : 1;
        }
        return count + 1 / (2 + flaws);
    }

    /** Tells whether the clusters changed. */
    private boolean recombine() {
        IntList merged = neighbors(1 + context.random.nextInt(SearchTuning.MOST_MERGED_CLUSTERS));
        IntList union = new IntList();
        long total = 0;
        for (int i = 0; i < merged.size(); i++) {
            IntStream.of(members[merged.get(i)]).forEach(union::add);
            total += people[merged.get(i)];
            tally(merged.get(i), -1);
        }
        int[] vertices = union.toArray();
        RandomTrees trees = new RandomTrees(graph, vertices, place, 1, edge -> 0, context);
        int wanted = merged.size() - (context.chance(SearchTuning.CLUSTER_LOSS_CHANCE) ? 1 : 0);
        for (int tree = 0; tree < SearchTuning.TREES_PER_MERGE; tree++) {
            trees.draw();
            int[][] clusters = cut(trees, vertices, total, Math.max(2, wanted));
            if (clusters != null) {
                Arrays.stream(clusters).forEach(this::add);
                return true;
            }
        }
        IntStream.of(merged.toArray()).forEach(cluster -> tally(cluster, 1));
        return false;
    }

    /** Up to so many clusters that hang together. */
    private IntList neighbors(int most) {
        IntList merged = new IntList();
        merged.add(label[context.random.nextInt(label.length)]);
        for (int tries = 0; merged.size() < most && tries < 8 * most; tries++) {
            int[] cluster = members[merged.get(context.random.nextInt(merged.size()))];
            int group = cluster[context.random.nextInt(cluster.length)];
            if (graph.degree(group) > 0) {
                int other = label[graph.head(graph.firstArc(group) + context.random.nextInt(graph.degree(group)))];
                boolean known = false;
                for (int i = 0; i < merged.size(); i++) {
                    known |= merged.get(i) == other;
                }
                if (!known) {
                    merged.add(other);
                }
            }
        }
        context.spend(2L * most);
        return merged;
    }

    /** Cuts off each subtree that fits while the rest does too. Null when that gives too few clusters or districts. */
    private int @Nullable [][] cut(RandomTrees tree, int[] vertices, long total, int wanted) {
        long[] below = new long[vertices.length];
        int[] cluster = new int[vertices.length];
        int found = 1;
        long rest = total;
        long least = leastSeats;
        long most = mostSeats;
        for (int i = 0; i < vertices.length - 1; i++) {
            int v = tree.order[i];
            long subtree = below[v] + groups.people()[vertices[v]];
            if (subtree >= seats.min()
                    && seats.fit(subtree)
                    && seats.fit(rest - subtree)
                    && least + seats.least(subtree) + seats.least(rest - subtree) <= districtCount
                    && most + seats.most(subtree) + seats.most(rest - subtree) >= districtCount) {
                cluster[v] = found++;
                rest -= subtree;
                least += seats.least(subtree);
                most += seats.most(subtree);
            } else {
                below[tree.parent[v]] += subtree;
            }
        }
        if (found < wanted) {
            return null;
        }
        for (int i = vertices.length - 2; i >= 0; i--) {
            int v = tree.order[i];
            cluster[v] = cluster[v] == 0 ? cluster[tree.parent[v]] : cluster[v];
        }
        int[][] clusters = Groups.of(cluster, found);
        for (int[] some : clusters) {
            Arrays.setAll(some, i -> vertices[some[i]]);
        }
        return clusters;
    }

    /** Each cluster gets the fewest districts that hold it, and the others go where they leave the most room. */
    private List<Cluster> apportion(int[] labels) {
        List<Cluster> clusters = new ArrayList<>();
        for (int[] some : Groups.of(labels, labels.length)) {
            if (some.length > 0) {
                long total = IntStream.of(some)
                        .mapToLong(group -> groups.people()[group])
                        .sum();
                clusters.add(new Cluster(some, total, (int) seats.least(total)));
            }
        }
        for (int given = clusters.stream().mapToInt(Cluster::districts).sum(); given < districtCount; given++) {
            int next = IntStream.range(0, clusters.size())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            c -> (double) clusters.get(c).people / (clusters.get(c).districts + 1)))
                    .orElseThrow();
            Cluster cluster = clusters.get(next);
            clusters.set(next, new Cluster(cluster.groups, cluster.people, cluster.districts + 1));
        }
        return clusters;
    }
}
