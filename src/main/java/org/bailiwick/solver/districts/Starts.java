package org.bailiwick.solver.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Groups;
import org.jspecify.annotations.Nullable;

/** Random first plans: connected districts that keep their locks and as much of a given sketch as they can. */
final class Starts {
    private static final long LARGEST_DIAGRAM = 6_000_000;

    private Starts() {}

    /** Null when this attempt failed. */
    static int @Nullable [] complete(Region region, int[] sketch, Worker worker) {
        int[] lock = region.units().lock();
        int[] given = new int[lock.length];
        Arrays.setAll(given, v -> lock[v] == NONE ? Math.max(NONE, sketch[v]) : lock[v]);
        long missing = IntStream.of(given).filter(label -> label == NONE).count();
        Components islands = Components.of(region.units().graph());
        if (islands.count() > 1 && (missing > 0 || worker.chance(0.5))) {
            return byIsland(region, given, islands, worker);
        }
        return Mender.mend(region, missing == 0 ? given : filled(region, given, missing, worker), worker);
    }

    private static int[] filled(Region region, int[] given, long missing, Worker worker) {
        boolean tooLarge = missing * region.districtCount() > LARGEST_DIAGRAM;
        boolean blank = missing == given.length && missing >= region.districtCount();
        boolean diagram = !tooLarge && worker.chance(region.districtCount() > 8 ? 0.9 : 0.5);
        if (diagram) {
            return PowerDiagram.sketch(region, given, worker);
        }
        return blank && (tooLarge || worker.chance(0.4)) ? Slices.sketch(region, worker) : given;
    }

    private static int @Nullable [] byIsland(Region region, int[] given, Components islands, Worker worker) {
        int[] islandOf = Apportionment.of(region, given, islands, worker);
        if (islandOf == null) {
            return null;
        }
        int[][] districts = Groups.of(islandOf, islands.count());
        int[][] units = islands.members();
        int[] labels = region.blank();
        for (int island = 0; island < islands.count(); island++) {
            Subregion part = Subregion.of(region, districts[island], units[island]);
            int[] inner = complete(part.region(), part.inward(given), worker);
            if (inner == null) {
                return null;
            }
            part.writeOutward(inner, labels);
        }
        return labels;
    }
}
