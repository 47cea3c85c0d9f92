package org.bailiwick.solver.districts.start;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;
import org.jspecify.annotations.Nullable;

/** Shares out the districts among the islands of a region that is not connected. */
final class Apportionment {
    private final Bounds bounds;
    private final int[] islandOf;
    private final int[] districtCounts;
    private final int[] unitCounts;

    /** Each island's people, less the maxima and the minima of its districts so far. */
    private final long[] unhoused;

    private final long[] spare;

    private Apportionment(Region region, Components islands) {
        bounds = region.bounds();
        islandOf = RegionUnits.filled(region.districtCount(), NONE);
        districtCounts = new int[islands.count()];
        unitCounts = new int[islands.count()];
        unhoused = new long[islands.count()];
        for (int v = 0; v < islands.labels().length; v++) {
            unitCounts[islands.labels()[v]]++;
            unhoused[islands.labels()[v]] += region.units().people()[v];
        }
        spare = unhoused.clone();
    }

    /** Each district's island, with a district on every island; null when locks or numbers do not allow that. */
    static int @Nullable [] of(Region region, int[] sketch, Components islands, SearchContext context) {
        Apportionment shares = new Apportionment(region, islands);
        int[] lock = region.units().lock();
        int[] sketchedOn = RegionUnits.filled(region.districtCount(), NONE);
        for (int v : context.shuffled(lock.length)) {
            int island = islands.labels()[v];
            if (lock[v] != NONE && shares.islandOf[lock[v]] != island) {
                if (shares.islandOf[lock[v]] != NONE) {
                    return null;
                }
                shares.place(lock[v], island);
            }
            if (sketch[v] != NONE) {
                sketchedOn[sketch[v]] = island;
            }
        }
        List<Integer> waiting = new ArrayList<>();
        IntStream.of(context.shuffled(sketchedOn.length))
                .filter(d -> shares.islandOf[d] == NONE)
                .forEach(waiting::add);
        while (!waiting.isEmpty()) {
            int island = shares.neediest();
            Integer district = Collections.min(
                    waiting, Comparator.comparingInt(d -> sketchedOn[d] == island ? 0 : sketchedOn[d] == NONE ? 1 : 2));
            waiting.remove(district);
            shares.place(district, island);
        }
        return IntStream.of(shares.districtCounts).allMatch(count -> count > 0) ? shares.islandOf : null;
    }

    private void place(int district, int island) {
        islandOf[district] = island;
        districtCounts[island]++;
        unhoused[island] -= bounds.max()[district];
        spare[island] -= bounds.min()[district];
    }

    private int neediest() {
        return IntStream.range(0, spare.length)
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(island -> districtCounts[island] < unitCounts[island])
                        .thenComparing(island -> districtCounts[island] == 0)
                        .thenComparing(island -> unhoused[island] > 0)
                        .thenComparingLong(island -> spare[island]))
                .orElseThrow();
    }
}
