package org.bailiwick.solver.districts.splits;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;
import org.jspecify.annotations.Nullable;

/** Connected, nearly balanced districts with ragged borders and few splits: as many clusters as were found, each halved repeatedly. */
public final class ClusterSketch {
    private ClusterSketch() {}

    /** Whether the districts are all alike, which the method assumes: the same bounds, and no locks. */
    public static boolean suits(Region region) {
        Bounds bounds = region.bounds();
        return Arrays.stream(bounds.min()).allMatch(min -> min == bounds.min()[0])
                && Arrays.stream(bounds.max()).allMatch(max -> max == bounds.max()[0])
                && IntStream.of(region.units().lock()).allMatch(lock -> lock == NONE);
    }

    /**
     * Null when this attempt failed.
     *
     * @param workPerGroup the work to spend on the search for clusters, for each group
     */
    public static int @Nullable [] draw(Region region, long workPerGroup, SearchContext context) {
        RegionUnits units = region.units();
        Graph graph = units.graph();
        int[] group = units.groups()[0];
        int[][] pieces = Components.using(
                        graph, e -> group[graph.from(e)] != NONE && group[graph.from(e)] == group[graph.to(e)])
                .members();
        context.spend(2L * units.count());
        Seats seats = Seats.of(region.bounds());
        long work = workPerGroup * Math.min(pieces.length, region.criteria().groupSizes()[0].length);
        List<ClusterSearch.Cluster> clusters =
                ClusterSearch.find(units.merged(pieces, d -> d), seats, region.districtCount(), work, context);
        if (clusters == null) {
            return null;
        }
        TreeHalving halving = new TreeHalving(units, seats, context);
        for (ClusterSearch.Cluster cluster : clusters) {
            int[] members = IntStream.of(cluster.groups())
                    .flatMap(piece -> IntStream.of(pieces[piece]))
                    .toArray();
            if (members.length < cluster.districts()) {
                return null;
            }
            halving.divide(members, cluster.districts());
        }
        return halving.labels();
    }
}
