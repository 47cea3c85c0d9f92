package org.bailiwick.solver.districts.start;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Groups;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;
import org.bailiwick.solver.districts.state.Subregion;
import org.jspecify.annotations.Nullable;

/** Random first plans: connected districts that keep their locks and as much of a given sketch as they can. */
public final class InitialPlans {

    private InitialPlans() {}

    /** Null when this attempt failed. */
    public static int @Nullable [] complete(Region region, int[] sketch, SearchContext context) {
        int[] lock = region.units().lock();
        int[] given = new int[lock.length];
        Arrays.setAll(given, v -> lock[v] == NONE ? Math.max(NONE, sketch[v]) : lock[v]);
        long missing = IntStream.of(given).filter(label -> label == NONE).count();
        Components islands = Components.of(region.units().graph());
        if (islands.count() > 1 && (missing > 0 || context.chance(0.5))) {
            return byIsland(region, given, islands, context);
        }
        return ContiguityRepair.repair(region, missing == 0 ? given : filled(region, given, missing, context), context);
    }

    private static int[] filled(Region region, int[] given, long missing, SearchContext context) {
        boolean tooLarge = missing * region.districtCount() > SearchTuning.LARGEST_DIAGRAM;
        boolean blank = missing == given.length && missing >= region.districtCount();
        boolean diagram = !tooLarge && context.chance(SearchTuning.DIAGRAM_CHANCE.of(region.districtCount()));
        if (diagram) {
            return PowerDiagram.sketch(region, given, context);
        }
        return blank && (tooLarge || context.chance(SearchTuning.SLICES_CHANCE))
                ? Slices.sketch(region, context)
                : given;
    }

    private static int @Nullable [] byIsland(Region region, int[] given, Components islands, SearchContext context) {
        int[] islandOf = Apportionment.of(region, given, islands, context);
        if (islandOf == null) {
            return null;
        }
        int[][] districts = Groups.of(islandOf, islands.count());
        int[][] units = islands.members();
        int[] labels = region.blank();
        for (int island = 0; island < islands.count(); island++) {
            Subregion part = Subregion.of(region, districts[island], units[island]);
            int[] inner = complete(part.region(), part.inward(given), context);
            if (inner == null) {
                return null;
            }
            part.writeOutward(inner, labels);
        }
        return labels;
    }
}
