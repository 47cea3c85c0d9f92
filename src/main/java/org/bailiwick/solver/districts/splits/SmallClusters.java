package org.bailiwick.solver.districts.splits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.state.SearchContext;

/** Lists all clusters of no waste around each group, then all of waste 1 and so on, for as long as they are few. */
final class SmallClusters {
    private static final int MOST_WASTE = 3;
    private static final int MOST_CLUSTERS = 60_000;
    private static final int MOST_CLUSTERS_PER_GROUP = 5_000;
    private static final int MOST_SETS_PER_GROUP = 300_000;
    private static final int MOST_MEMBERS = 60;

    record Cluster(int[] groups, int waste) {}

    private final Graph graph;
    private final long[] people;
    private final long[] residue;
    private final Seats seats;
    private final int[] largestFirst;
    private final List<Cluster> found = new ArrayList<>();

    /** All of a group's clusters with less waste than this are listed. */
    private final int[] listedBelow;

    private final IntList members = new IntList();
    private final IntList frontier = new IntList();
    private final boolean[] reached;
    private int turn;
    private int setsLeft;
    private int room;

    SmallClusters(Graph graph, long[] people, Seats seats) {
        this.graph = graph;
        this.people = people;
        this.seats = seats;
        residue = Arrays.stream(people)
                .map(some -> some - (seats.least(some) - 1) * seats.max())
                .toArray();
        largestFirst = IntStream.range(0, people.length)
                .boxed()
                .sorted(Comparator.comparingLong(group -> -residue[group]))
                .mapToInt(Integer::intValue)
                .toArray();
        listedBelow = new int[people.length];
        reached = new boolean[people.length];
    }

    boolean finished() {
        return turn == (MOST_WASTE + 1) * people.length;
    }

    /** Lists the clusters of one waste around one group, or none of them. */
    void step(SearchContext context) {
        int waste = turn / people.length;
        int group = largestFirst[turn++ % people.length];
        context.spend(1);
        if (listedBelow[group] < waste) {
            return;
        }
        int before = found.size();
        setsLeft = MOST_SETS_PER_GROUP;
        room = Math.min(MOST_CLUSTERS, before + MOST_CLUSTERS_PER_GROUP);
        for (int other = 0; other < reached.length; other++) {
            reached[other] = other == group || listedBelow[other] > waste;
        }
        frontier.clear();
        frontier.add(group);
        if (extend(0, 1, 0, 0, waste)) {
            listedBelow[group]++;
        } else {
            found.subList(before, found.size()).clear();
        }
        context.spend((MOST_SETS_PER_GROUP - setsLeft) / 2);
    }

    /** Adds each of some groups of the frontier in turn, doing without those before it. False when they are too many. */
    private boolean extend(int from, int to, long total, long residues, int waste) {
        boolean complete = members.size() < MOST_MEMBERS;
        for (int i = from; i < to && complete; i++) {
            int group = frontier.get(i);
            long more = residues + residue[group];
            if (more > (waste + 1) * seats.max()) {
                continue;
            }
            members.add(group);
            if (seats.least(more) == waste + 1 && seats.fit(total + people[group])) {
                found.add(new Cluster(members.toArray(), waste));
            }
            for (int arc = graph.firstArc(group); arc < graph.endArc(group); arc++) {
                if (!reached[graph.head(arc)]) {
                    reached[graph.head(arc)] = true;
                    frontier.add(graph.head(arc));
                }
            }
            complete = --setsLeft > 0
                    && found.size() <= room
                    && extend(i + 1, frontier.size(), total + people[group], more, waste);
            while (frontier.size() > to) {
                reached[frontier.removeLast()] = false;
            }
            members.removeLast();
        }
        return complete;
    }

    List<Cluster> found() {
        return found;
    }

    /**
     * Prices that no unlisted cluster objects to. Its residues fill s districts at most, and each member has listed only
     * wastes below s − 1, so the caps add up to s × (s − 1) / s at most.
     */
    double[] priceCaps() {
        return IntStream.range(0, people.length)
                .mapToDouble(group ->
                        (double) residue[group] / (double) seats.max() * listedBelow[group] / (listedBelow[group] + 1))
                .toArray();
    }
}
