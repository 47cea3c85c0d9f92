package org.bailiwick.solver.districts.splits;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;

/**
 * Divides a cluster into m districts with at most m − 1 splits. Each cut removes one edge of a spanning tree in which
 * every group is a subtree, and so splits one group at most, at each level of groups.
 */
final class TreeHalving {

    /**
     * One way to halve, by an edge of some tree.
     *
     * @param miss the people by which the sides miss their bounds, or leave their districts little room
     * @param tier the higher, the coarser the border that the cut follows
     * @param spread the inertia that the sides' districts can expect
     */
    private record Cut(int below, int districts, double miss, int tier, double spread) {
        static final Cut NONE = new Cut(-1, 0, Double.POSITIVE_INFINITY, 0, 0);

        boolean beats(Cut other) {
            return miss != other.miss
                    ? miss < other.miss
                    : tier != other.tier ? tier > other.tier : spread < other.spread;
        }
    }

    /** What a subtree holds: units, people, and the people's first and second moments. */
    private static final class Sums {
        int units;
        long people;
        double east;
        double north;
        double squares;

        void add(Sums other, int sign) {
            units += sign * other.units;
            people += sign * other.people;
            east += sign * other.east;
            north += sign * other.north;
            squares += sign * other.squares;
        }

        double inertia() {
            return people == 0 ? 0 : squares - (east * east + north * north) / (double) people;
        }
    }

    private final RegionUnits units;
    private final Seats seats;
    private final SearchContext context;
    private final int[] labels;
    private final int[] place;
    private int drawn;

    TreeHalving(RegionUnits units, Seats seats, SearchContext context) {
        this.units = units;
        this.seats = seats;
        this.context = context;
        labels = new int[units.count()];
        place = new int[units.count()];
    }

    int[] labels() {
        return labels;
    }

    /** Gives connected units, at least one for each district, the next free labels. */
    void divide(int[] members, int districts) {
        if (districts == 1) {
            IntStream.of(members).forEach(v -> labels[v] = drawn);
            drawn++;
            return;
        }
        Graph graph = units.graph();
        RandomTrees trees = new RandomTrees(
                graph, members, place, units.groups().length + 1, e -> tier(graph.from(e), graph.to(e)), context);
        Sums[] sums = new Sums[members.length];
        Arrays.setAll(sums, i -> new Sums());
        Cut best = Cut.NONE;
        boolean[] below = new boolean[members.length];
        for (int tree = 0;
                tree < (best.miss > 0 ? SearchTuning.MOST_TREES_PER_CUT : SearchTuning.TREES_PER_CUT);
                tree++) {
            trees.draw();
            Cut cut = bestCut(trees, members, sums, districts);
            if (cut.beats(best)) {
                best = cut;
                Arrays.fill(below, false);
                for (int i = members.length - 2; i >= 0; i--) {
                    int v = trees.order[i];
                    below[v] = v == cut.below || below[trees.parent[v]];
                }
            }
        }
        divide(side(members, below, true), best.districts);
        divide(side(members, below, false), districts - best.districts);
    }

    private static int[] side(int[] members, boolean[] below, boolean wanted) {
        return IntStream.range(0, members.length)
                .filter(i -> below[i] == wanted)
                .map(i -> members[i])
                .toArray();
    }

    /** 0 inside the finest groups, and one more for each level up to the coarsest whose border lies between the units. */
    private int tier(int a, int b) {
        int[][] groups = units.groups();
        int level = 0;
        while (level < groups.length && groups[level][a] == groups[level][b] && groups[level][a] != RegionUnits.NONE) {
            level++;
        }
        return groups.length - level;
    }

    private Cut bestCut(RandomTrees tree, int[] members, Sums[] sums, int districts) {
        Sums all = sumSubtrees(tree, members, sums);
        double wantedRoom = SearchTuning.ROOM_KEPT * Math.max(0, seats.room(all.people, districts));
        Sums rest = new Sums();
        Cut best = Cut.NONE;
        for (int i = 0; i < members.length - 1; i++) {
            int v = tree.order[i];
            Sums subtree = sums[v];
            int share = (int) Math.round((double) districts * subtree.people / Math.max(1, all.people));
            int some = Math.max(
                    Math.max(1, districts - (all.units - subtree.units)),
                    Math.min(share, Math.min(districts - 1, subtree.units)));
            double miss = miss(subtree.people, some, wantedRoom)
                    + miss(all.people - subtree.people, districts - some, wantedRoom);
            if (miss <= best.miss) {
                rest.add(rest, -1);
                rest.add(all, 1);
                rest.add(subtree, -1);
                double spread = subtree.inertia() / some + rest.inertia() / (districts - some);
                Cut cut = new Cut(v, some, miss, tier(members[v], members[tree.parent[v]]), spread);
                best = cut.beats(best) ? cut : best;
            }
        }
        context.spend(members.length / 2);
        return best;
    }

    /** A side that is yet to be divided needs some room, or its districts would have to be exact. */
    private double miss(long people, int districts, double wantedRoom) {
        double room = seats.room(people, districts);
        return districts * (Math.max(0, -room) + (districts == 1 ? 0 : 0.1 * Math.max(0, wantedRoom - room)));
    }

    private Sums sumSubtrees(RandomTrees tree, int[] members, Sums[] sums) {
        for (int i = 0; i < members.length; i++) {
            double east = units.x()[members[i]] - units.x()[members[0]];
            double north = units.y()[members[i]] - units.y()[members[0]];
            Sums own = sums[i];
            own.units = 1;
            own.people = units.people()[members[i]];
            own.east = east * (double) own.people;
            own.north = north * (double) own.people;
            own.squares = east * own.east + north * own.north;
        }
        for (int i = 0; i < members.length - 1; i++) {
            sums[tree.parent[tree.order[i]]].add(sums[tree.order[i]], 1);
        }
        return sums[tree.order[members.length - 1]];
    }
}
